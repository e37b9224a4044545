// These are the settings and patterns that the scanners share. A scanner includes this file, and
// ends its own patterns with `!use:common;`, so that its own win where both match. The actions
// expect a Scanner named `in`, inside a loop that `continue` starts again.

/*!re2c
  re2c:define:YYCTYPE = "unsigned char";
  re2c:define:YYCURSOR = in.cursor;
  re2c:define:YYMARKER = in.marker;
  re2c:define:YYLIMIT = in.limit;
  re2c:yyfill:enable = 0;
  re2c:eof = 0;
  re2c:encoding:utf8 = 1;

  digits  = [0-9]+;
  name    = [A-Za-z_] [A-Za-z_0-9]*;
  foreign = [\u00B5\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u1FFF\u3040-\uD7FF];
*/

/*!rules:re2c:common
  $                                    { return kEnd; }
  [ \t\n\v\f\u00A0\u2007\u202F\uFEFF]+ { continue; }
  "//" [^\n]*                          { continue; }
  "/*"                                 { in.skipBlockComment(); continue; }

  // The rest are mistakes.

  name? foreign (name | foreign | [0-9])* { return in.foreignName(); }
  [\u2010-\u2015\u2212]                   { return in.typographic("-"); }
  [\u00D7\u00B7\u2217]                    { return in.typographic("*"); }
  "#" [^\n]*                              { in.stray("a comment starts with '//'"); continue; }
  ["] [^"\n]* ["]                         { return in.stray("there is no text in quotes"); }
  [^]                                     { return in.stray(); }
  *                                       { return in.stray(); }
*/
