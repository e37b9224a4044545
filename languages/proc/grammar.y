// This is the grammar of the procedure language, from which Bison generates the parser. Its actions
// only build nodes. The settings that all the grammars share are in languages/CMakeLists.txt.
%expect 0
%define api.namespace {simc::languages::proc}
%parse-param {Tokens& tokens} {Tree<Expr, Stmt>& tree} {File& file}
%lex-param {Tokens& tokens} {const Parser* this}

%code requires {
#include "languages/proc/syntax.h"
}
%code {
#include "languages/common/bison.h"
}

%token END 0 "the end of the file" NAME "a name" NUMBER "a number"
%token AND "and" BOOL "bool" CALL "call" DO "do" ELSE "else" FALSE "false" IF "if" INT "int"
%token NOT "not" OR "or" PROCEDURE "procedure" PROGRAM "program" REF "ref" THEN "then" TRUE "true"
%token VAR "var" WHILE "while"
%token SEMICOLON ";" COMMA "," COLON ":" QUESTION "?" OPEN "(" CLOSE ")" OPEN_BLOCK "{"
%token CLOSE_BLOCK "}" BECOMES ":=" EQUAL "==" AT_MOST "<=" PLUS "+" MINUS "-" TIMES "*" OVER "/"

%type <Declaration> declaration
%type <std::vector<Declaration>> parameters some_parameters reference_parameters
%type <std::vector<const Stmt*>> commands
%type <Stmt*> block command local
%type <std::vector<const Expr*>> values some_values references some_references
%type <Expr*> expr sum variable expr_then expr_do

// An `else` belongs to the nearest `if`.
%precedence "if"
%precedence "else"

%precedence ":"
%precedence "?"
%left "or"
%left "and"
%precedence "not"
%left "+" "-"
%left "*" "/"
%precedence PREFIX

%%

file: items "program" NAME "(" parameters ")" block { file.program = {@3, $5, {}, $7}; }

items: %empty | items item

item:
  "var" declaration     { file.items.emplace_back($2); }
| "var" declaration ";" { file.items.emplace_back($2); }
| "procedure" NAME "(" parameters reference_parameters ")" block
    { file.items.emplace_back(Procedure{@2, $4, $5, $7}); }
| error { tokens.skipStatement(@1); file.lacksItems = true; SIMC_RESUME(); }

declaration:
  NAME ":" "int"  { $$ = {@1, ir::kInt}; }
| NAME ":" "bool" { $$ = {@1, ir::kBool}; }

parameters: %empty {} | some_parameters { $$ = $1; }

some_parameters:
  declaration                     { $$ = {$1}; }
| some_parameters "," declaration { $$ = with($1, $3); }

reference_parameters: %empty {} | ";" {} | ";" "ref" parameters { $$ = $3; }

block: "{" commands "}" { $$ = tree.stmt(Block<Stmt>{$2}, @$); }

commands:
  %empty           {}
| commands ";"     { $$ = $1; }
| commands local   { $$ = with($1, $2); }
| commands command { $$ = with($1, $2); }

local: "var" declaration { $$ = tree.stmt($2, @$); }

command:
  block                                 { $$ = $1; }
| variable ":=" expr                    { $$ = tree.stmt(Assign<Expr>{$1, $3}, @$); }
| "while" expr_do command               { $$ = tree.stmt(While<Expr, Stmt>{$2, $3}, @$); }
| "if" expr_then command                { $$ = tree.branch($2, $3, @3, nullptr, @$); }
| "if" expr_then command "else" command { $$ = tree.branch($2, $3, @3, $5, @$); }
| "call" NAME "(" values references ")" { $$ = tree.stmt(Call{@2, $4, $5}, @$); }
| error { tokens.skipStatement(@1); $$ = tree.stmt(Skipped{}, @$); SIMC_RESUME(); }

expr_then:
  expr "then" { $$ = $1; }
| error { tokens.skipCondition(@1, "then"); $$ = tree.expr(Skipped{}, @$); SIMC_RESUME(); }

expr_do:
  expr "do" { $$ = $1; }
| error { tokens.skipCondition(@1, "do"); $$ = tree.expr(Skipped{}, @$); SIMC_RESUME(); }

values: %empty {} | some_values { $$ = $1; }

some_values: expr { $$ = {$1}; } | some_values "," expr { $$ = with($1, $3); }

references: %empty {} | ";" {} | ";" some_references { $$ = $2; }

some_references: variable { $$ = {$1}; } | some_references "," variable { $$ = with($1, $3); }

expr:
  expr "?" expr ":" expr { $$ = tree.expr(Conditional{$1, $3, $5}, @$); }
| expr "or" expr         { $$ = tree.infix($1, LogicalOp::Or, @2, $3, @$); }
| expr "and" expr        { $$ = tree.infix($1, LogicalOp::And, @2, $3, @$); }
| "not" expr             { $$ = tree.prefix(UnaryOp::Not, @1, $2, @$); }
| sum "==" sum           { $$ = tree.infix($1, CompareOp::Equal, @2, $3, @$); }
| sum "<=" sum           { $$ = tree.infix($1, CompareOp::LessEqual, @2, $3, @$); }
| sum                    { $$ = $1; }

sum:
  sum "+" sum          { $$ = tree.infix($1, ArithmeticOp::Add, @2, $3, @$); }
| sum "-" sum          { $$ = tree.infix($1, ArithmeticOp::Subtract, @2, $3, @$); }
| sum "*" sum          { $$ = tree.infix($1, ArithmeticOp::Multiply, @2, $3, @$); }
| sum "/" sum          { $$ = tree.infix($1, ArithmeticOp::Divide, @2, $3, @$); }
| "-" sum %prec PREFIX { $$ = tree.prefix(UnaryOp::Negate, @1, $2, @$); }
| "(" expr ")"         { $$ = tree.expr(Group<Expr>{$2}, @$); }
| NUMBER               { $$ = tree.expr(Number{}, @$); }
| "true"               { $$ = tree.expr(Truth{true}, @$); }
| "false"              { $$ = tree.expr(Truth{false}, @$); }
| variable             { $$ = $1; }

variable: NAME { $$ = tree.expr(Name{}, @$); }

%%

SIMC_REPORT_SYNTAX_ERRORS(simc::languages::proc::Parser)
