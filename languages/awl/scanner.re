// These are the patterns of AWL's tokens, from which re2c generates match(). Spaces, comments other
// than `#`, and the mistakes that any language can have come from rules.re.
#include "languages/awl/grammar.hh"

/*!include:re2c "languages/common/rules.re" */

int simc::languages::awl::match(Scanner& in) {
  using enum Parser::token::token_kind_type;
  for (;;) {
    in.start = in.cursor;
    /*!local:re2c
      "and"         { return AND; }
      "anttype"     { return ANTTYPE; }
      "array"       { return ARRAY; }
      "boolean"     { return BOOLEAN; }
      "center"      { return CENTER; }
      "cmem"        { return CMEM; }
      "common"      { return COMMON; }
      "createAnt"   { return CREATE_ANT; }
      "createTeam"  { return CREATE_TEAM; }
      "direction"   { return DIRECTION; }
      "down"        { return DOWN; }
      "else"        { return ELSE; }
      "endturn"     { return ENDTURN; }
      "false"       { return FALSE; }
      "getProperty" { return GET_PROPERTY; }
      "if"          { return IF; }
      "integer"     { return INTEGER; }
      "left"        { return LEFT; }
      "main"        { return MAIN; }
      "or"          { return OR; }
      "pmem"        { return PMEM; }
      "private"     { return PRIVATE; }
      "process"     { return PROCESS; }
      "random"      { return RANDOM; }
      "return"      { return RETURN; }
      "right"       { return RIGHT; }
      "rule"        { return RULE; }
      "setProperty" { return SET_PROPERTY; }
      "skip"        { return SKIP; }
      "teambrain"   { return TEAMBRAIN; }
      "tmem"        { return TMEM; }
      "true"        { return TRUE; }
      "turn"        { return TURN; }
      "up"          { return UP; }
      "var"         { return VAR; }
      "while"       { return WHILE; }
      "world"       { return WORLD; }

      [A-Za-z] [A-Za-z0-9]* { return in.name(NAME); }
      digits                { return NUMBER; }
      "#" [^\n]*            { continue; }

      ";"  { return SEMICOLON; }
      ","  { return COMMA; }
      ":"  { return COLON; }
      "("  { return OPEN; }
      ")"  { return CLOSE; }
      "["  { return OPEN_INDEX; }
      "]"  { return CLOSE_INDEX; }
      "{"  { return OPEN_BLOCK; }
      "}"  { return CLOSE_BLOCK; }
      "="  { return IS; }
      "==" { return EQUAL; }
      "!=" { return UNEQUAL; }
      "<"  { return LESS; }
      ">"  { return GREATER; }
      "<=" { return AT_MOST; }
      ">=" { return AT_LEAST; }
      "+"  { return PLUS; }
      "-"  { return MINUS; }
      "*"  { return TIMES; }
      "/"  { return DIVIDE; }
      "!"  { return NOT; }

      // The rest are mistakes.

      name { return in.reject(Problem::StrayCharacter, "a name in AWL cannot hold '_'",
                              "join its words with capitals, as in foodLeft"); }
      digits (name | "." digits)+ { return in.notANumber("AWL has whole numbers only, such as 12"); }
      "&&"              { return in.foreignOperator("write 'and'"); }
      "||"              { return in.foreignOperator("write 'or'"); }
      "%"               { return in.foreignOperator("for a % b, write a - a / b * b"); }
      ":="              { return in.foreignOperator("to assign a value, write '='"); }
      "++" | [-+*/] "=" { return in.foreignOperator("write it out, as in n = n + 1"); }
      "≤"               { return in.typographic("<="); }
      "≥"               { return in.typographic(">="); }
      "≠"               { return in.typographic("!="); }

      !use:common;
    */
  }
}
