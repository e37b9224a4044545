// These are the patterns of SPLAD's tokens, from which re2c generates match().
#include "languages/splad/grammar.hh"

/*!include:re2c "languages/common/rules.re" */

int simc::languages::splad::match(Scanner& in) {
  using enum Parser::token::token_kind_type;
  for (;;) {
    in.start = in.cursor;
    /*!local:re2c
      "AND" | "∧"          { return AND; }
      "OR" | "∨"           { return OR; }
      "array"              { return ARRAY; }
      "begin"              { return OPEN_BLOCK; }
      "call"               { return CALL; }
      "else"               { return ELSE; }
      "end"                { return CLOSE_BLOCK; }
      "false"              { return FALSE; }
      "from"               { return FROM; }
      "if"                 { return IF; }
      "is"                 { return IS; }
      "proc"               { return PROC; }
      "step"               { return STEP; }
      "to"                 { return TO; }
      "true"               { return TRUE; }
      "var"                { return VAR; }
      "while"              { return WHILE; }
      name                 { return in.name(NAME); }
      digits ("." digits)? { return NUMBER; }

      ";"         { return SEMICOLON; }
      ","         { return COMMA; }
      "("         { return OPEN; }
      ")"         { return CLOSE; }
      "["         { return OPEN_INDEX; }
      "]"         { return CLOSE_INDEX; }
      "<--" | "←" { return BECOMES; }
      "="         { return EQUAL; }
      "!=" | "≠"  { return UNEQUAL; }
      "<"         { return LESS; }
      ">"         { return GREATER; }
      "<=" | "≤"  { return AT_MOST; }
      ">=" | "≥"  { return AT_LEAST; }
      "+"         { return PLUS; }
      "-"         { return MINUS; }
      "*"         { return TIMES; }
      "/"         { return OVER; }
      "!" | "¬"   { return NOT; }

      // The rest are mistakes.

      digits (name | "." digits)+ | digits "." | "." digits {
        return in.notANumber("numbers look like 12 or 0.5, and have no exponent");
      }
      "<" [\u2013\u2014] { return in.typographic("<--"); }
      ":="               { return in.foreignOperator("to assign a value, write '<--'"); }
      "=="               { return in.foreignOperator("to compare two values, write '='"); }
      "&&"               { return in.foreignOperator("write 'AND'"); }
      "||"               { return in.foreignOperator("write 'OR'"); }
      "{" | "}"          { return in.foreignOperator("a block runs from 'begin' to 'end'"); }

      !use:common;
    */
  }
}
