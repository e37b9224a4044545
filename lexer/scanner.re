// These are the patterns of Siml's tokens, from which re2c generates Scanner::match(). After the
// valid tokens come patterns for common mistakes, so that each can get a message of its own.
#include "lexer/scanner.h"

namespace simc::lexer {

std::optional<TokenKind> Scanner::match() {
  using enum TokenKind;
  const unsigned char* marker = nullptr;
  for (;;) {
    start_ = cursor_;
    /*!re2c
      re2c:define:YYCTYPE = "unsigned char";
      re2c:define:YYCURSOR = cursor_;
      re2c:define:YYMARKER = marker;
      re2c:define:YYLIMIT = limit_;
      re2c:yyfill:enable = 0;
      re2c:eof = 0;
      re2c:encoding:utf8 = 1;

      digits   = [0-9]+;
      exponent = [eE] [+-]? digits;
      real     = digits "." digits exponent? | digits exponent;
      letter   = [A-Za-z_];
      name     = letter (letter | [0-9])*;
      foreign  = [\u00B5\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u1FFF\u3040-\uD7FF];
      quote    = [\u201C-\u201F\u00AB\u00BB\u2018-\u201B];

      $ { return End; }

      [ \t\v\f\u00A0\u2007\u202F\uFEFF]+ { continue; }
      "\n"                               { startsLine_ = true; continue; }
      "//" [^\n]*                        { continue; }
      "/*"                               { if (skipBlockComment()) continue; return std::nullopt; }

      "bool"     { return Bool; }
      "break"    { return Break; }
      "const"    { return Const; }
      "continue" { return Continue; }
      "create"   { return Create; }
      "else"     { return Else; }
      "enum"     { return Enum; }
      "extern"   { return Extern; }
      "false"    { return False; }
      "float"    { return Float; }
      "for"      { return For; }
      "if"       { return If; }
      "import"   { return Import; }
      "int"      { return Int; }
      "of"       { return Of; }
      "return"   { return Return; }
      "static"   { return Static; }
      "true"     { return True; }
      "type"     { return Type; }
      "void"     { return Void; }
      "watched"  { return Watched; }
      "while"    { return While; }
      name       { return name(); }

      digits           { return Integer; }
      digits / ".."    { return Integer; }
      digits / "of"    { return Integer; }
      real             { return Real; }
      ["] [^"\n]* ["]  { return String; }

      ";"   { return Semicolon; }
      ","   { return Comma; }
      "("   { return OpenParen; }
      ")"   { return CloseParen; }
      "["   { return OpenBracket; }
      "]"   { return CloseBracket; }
      "{"   { return OpenBrace; }
      "}"   { return CloseBrace; }
      "."   { return Dot; }
      "&"   { return Ampersand; }
      "="   { return Assign; }
      "+="  { return PlusAssign; }
      "-="  { return MinusAssign; }
      "*="  { return StarAssign; }
      "/="  { return SlashAssign; }
      "%="  { return PercentAssign; }
      "++"  { return Increment; }
      "--"  { return Decrement; }
      "!"   { return Not; }
      "||"  { return Or; }
      "&&"  { return And; }
      "=="  { return Equal; }
      "!="  { return NotEqual; }
      "<"   { return Less; }
      ">"   { return Greater; }
      "<="  { return LessEqual; }
      ">="  { return GreaterEqual; }
      ":"   { return Colon; }
      "|"   { return Bar; }
      "+"   { return Plus; }
      "-"   { return Minus; }
      "*"   { return Star; }
      "/"   { return Slash; }
      "%"   { return Percent; }
      "^"   { return Caret; }
      "..." { return Ellipsis; }

      // The rest are mistakes.

      "." digits exponent?  { return bareFraction(); }
      digits "." exponent?  { return bareDot(); }
      ".." | "...." "."*    { return malformed(Ellipsis, "a range has three dots", "..."); }
      (digits | real) (letter | [0-9] | "." digits)+ { return notANumber(); }

      ["] [^"\n]*                     { return unterminatedString(); }
      (quote | "'") ([^"'\n] \ quote)* (quote | ["']) { return wronglyQuoted(); }
      quote                           { return typographic(Invalid, "\""); }
      [\u2010-\u2015\u2212]           { return typographic(Minus, "-"); }
      "\u2026"                        { return typographic(Ellipsis, "..."); }
      [\u00D7\u00B7\u2217]            { return typographic(Star, "*"); }
      "\u00F7"                        { return typographic(Slash, "/"); }
      "\u2264"                        { return typographic(LessEqual, "<="); }
      "\u2265"                        { return typographic(GreaterEqual, ">="); }
      "\u2260"                        { return typographic(NotEqual, "!="); }

      (letter | foreign) (letter | foreign | [0-9])* { return foreignName(); }
      "#" [^\n]*  { stray(); continue; }
      [^]         { return stray(); }
      *           { return stray(); }
    */
  }
}

}  // namespace simc::lexer
