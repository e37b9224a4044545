// This is the grammar of While, from which Bison generates the parser. Its actions only build
// nodes. The settings that all the grammars share are in languages/CMakeLists.txt.
%expect 0
%define api.namespace {simc::languages::while_language}
%parse-param {Tokens& tokens} {Tree<Expr, Stmt>& tree} {const Stmt*& program}
%lex-param {Tokens& tokens} {const Parser* this}

%code requires {
#include "languages/while/syntax.h"
}
%code {
#include "languages/common/bison.h"
}

%token END 0 "the end of the file" NAME "a name" NUMBER "a number"
%token AND "and" DO "do" ELSE "else" FALSE "false" IF "if" NOT "not" SKIP "skip" THEN "then"
%token TRUE "true" WHILE "while"
%token SEMICOLON ";" OPEN "(" CLOSE ")" BECOMES ":=" IS "=" EQUAL "==" AT_MOST "<="
%token PLUS "+" MINUS "-" TIMES "*"

%type <std::vector<const Stmt*>> sequence statements
%type <Stmt*> statement else broken
%type <Expr*> variable sum test test_then test_do
%type <CompareOp> comparison

%left "and"
%precedence "not"
%left "+" "-"
%left "*"

%%

program: sequence { @$.statements = 0; program = tree.stmt(Block<Stmt>{$1}, @$); }

sequence: statements { $$ = $1; } | statements ";" { $$ = $1; }

statements:
  statement                { $$ = {$1}; }
| statements ";" statement { $$ = with($1, $3); }

statement:
  variable becomes sum              { $$ = tree.stmt(Assign<Expr>{$1, $3}, @$); }
| "skip"                            { $$ = tree.stmt(Block<Stmt>{}, @$); }
| "(" sequence ")"                  { $$ = tree.stmt(Block<Stmt>{$2}, @$); }
| "while" test_do statement         { $$ = tree.stmt(While<Expr, Stmt>{$2, $3}, @$); }
| "if" test_then statement else     { $$ = tree.branch($2, $3, @3, $4, @$); }
| broken                            { $$ = $1; }

becomes: "=" | ":="

else: "else" statement { $$ = $2; } | broken { $$ = $1; }

broken: error { tokens.skipStatement(@1); $$ = tree.stmt(Skipped{}, @$); SIMC_RESUME(); }

test_then:
  test "then" { $$ = $1; }
| error { tokens.skipCondition(@1, "then"); $$ = tree.expr(Skipped{}, @$); SIMC_RESUME(); }

test_do:
  test "do" { $$ = $1; }
| error { tokens.skipCondition(@1, "do"); $$ = tree.expr(Skipped{}, @$); SIMC_RESUME(); }

test:
  "true"             { $$ = tree.expr(Truth{true}, @$); }
| "false"            { $$ = tree.expr(Truth{false}, @$); }
| "(" test ")"       { $$ = tree.expr(Group<Expr>{$2}, @$); }
| "not" test         { $$ = tree.prefix(UnaryOp::Not, @1, $2, @$); }
| test "and" test    { $$ = tree.infix($1, LogicalOp::And, @2, $3, @$); }
| sum comparison sum { $$ = tree.infix($1, $2, @2, $3, @$); }

comparison:
  "==" { $$ = CompareOp::Equal; }
| "="  { $$ = CompareOp::Equal; }
| "<=" { $$ = CompareOp::LessEqual; }

sum:
  NUMBER      { $$ = tree.expr(Number{}, @$); }
| variable    { $$ = $1; }
| "(" sum ")" { $$ = tree.expr(Group<Expr>{$2}, @$); }
| sum "+" sum { $$ = tree.infix($1, ArithmeticOp::Add, @2, $3, @$); }
| sum "-" sum { $$ = tree.infix($1, ArithmeticOp::Subtract, @2, $3, @$); }
| sum "*" sum { $$ = tree.infix($1, ArithmeticOp::Multiply, @2, $3, @$); }

variable: NAME { $$ = tree.expr(Name{}, @$); }

%%

SIMC_REPORT_SYNTAX_ERRORS(simc::languages::while_language::Parser)
