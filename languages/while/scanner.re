// These are the patterns of While's tokens, from which re2c generates match(). Spaces, comments and
// the mistakes that any language can have come from rules.re.
#include "languages/while/grammar.hh"

/*!include:re2c "languages/common/rules.re" */

int simc::languages::while_language::match(Scanner& in) {
  using enum Parser::token::token_kind_type;
  for (;;) {
    in.start = in.cursor;
    /*!local:re2c
      "and" | "&&" | "∧" { return AND; }
      "not" | "!" | "¬"  { return NOT; }
      "do"               { return DO; }
      "else"             { return ELSE; }
      "false"            { return FALSE; }
      "if"               { return IF; }
      "skip"             { return SKIP; }
      "then"             { return THEN; }
      "true"             { return TRUE; }
      "while"            { return WHILE; }
      name               { return in.name(NAME); }
      digits             { return NUMBER; }

      ";"             { return SEMICOLON; }
      "("             { return OPEN; }
      ")"             { return CLOSE; }
      ":="            { return BECOMES; }
      "="             { return IS; }
      "=="            { return EQUAL; }
      "<=" | "≤"      { return AT_MOST; }
      "+"             { return PLUS; }
      "-"             { return MINUS; }
      "*" | "⋆" | "×" { return TIMES; }

      // The rest are mistakes.

      digits (name | "." digits)+ { return in.notANumber("While has whole numbers only, such as 12"); }
      "<"        { return in.foreignOperator("for a < b, write not b <= a"); }
      ">"        { return in.foreignOperator("for a > b, write not a <= b"); }
      ">=" | "≥" { return in.foreignOperator("for a >= b, write b <= a"); }
      "!=" | "≠" { return in.foreignOperator("for a != b, write not a == b"); }
      "||" | "∨" { return in.foreignOperator("for a or b, write not (not a and not b)"); }
      "/" | "%"  { return in.foreignOperator("divide by subtracting in a loop"); }
      "{" | "}"  { return in.foreignOperator("statements are grouped with '(' and ')'"); }

      !use:common;
    */
  }
}
