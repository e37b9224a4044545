// These are the patterns of the procedure language's tokens, from which re2c generates match().
#include "languages/proc/grammar.hh"

/*!include:re2c "languages/common/rules.re" */

int simc::languages::proc::match(Scanner& in) {
  using enum Parser::token::token_kind_type;
  for (;;) {
    in.start = in.cursor;
    /*!local:re2c
      "and" | "∧" { return AND; }
      "not" | "¬" { return NOT; }
      "or" | "∨"  { return OR; }
      "bool"      { return BOOL; }
      "call"      { return CALL; }
      "do"        { return DO; }
      "else"      { return ELSE; }
      "false"     { return FALSE; }
      "if"        { return IF; }
      "int"       { return INT; }
      "procedure" { return PROCEDURE; }
      "program"   { return PROGRAM; }
      "ref"       { return REF; }
      "then"      { return THEN; }
      "true"      { return TRUE; }
      "var"       { return VAR; }
      "while"     { return WHILE; }
      name        { return in.name(NAME); }
      digits      { return NUMBER; }

      ";"        { return SEMICOLON; }
      ","        { return COMMA; }
      ":"        { return COLON; }
      "?"        { return QUESTION; }
      "("        { return OPEN; }
      ")"        { return CLOSE; }
      "{"        { return OPEN_BLOCK; }
      "}"        { return CLOSE_BLOCK; }
      ":="       { return BECOMES; }
      "==" | "=" { return EQUAL; }
      "<=" | "≤" { return AT_MOST; }
      "+"        { return PLUS; }
      "-"        { return MINUS; }
      "*"        { return TIMES; }
      "/"        { return OVER; }

      // The rest are mistakes.

      digits (name | "." digits)+ { return in.notANumber("numbers are whole, such as 12"); }
      "<"        { return in.foreignOperator("for a < b, write not b <= a"); }
      ">"        { return in.foreignOperator("for a > b, write not a <= b"); }
      ">=" | "≥" { return in.foreignOperator("for a >= b, write b <= a"); }
      "!=" | "≠" { return in.foreignOperator("for a != b, write not a == b"); }
      "%"        { return in.foreignOperator("for a % b, write a - a / b * b"); }
      "&&"       { return in.foreignOperator("write 'and'"); }
      "||"       { return in.foreignOperator("write 'or'"); }
      "!"        { return in.foreignOperator("write 'not'"); }

      !use:common;
    */
  }
}
