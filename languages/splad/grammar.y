// This is the grammar of SPLAD, from which Bison generates the parser. Its actions only build
// nodes. The settings that all the grammars share are in languages/CMakeLists.txt.
%expect 0
%define api.namespace {simc::languages::splad}
%parse-param {Tokens& tokens} {Tree<Expr, Stmt>& tree} {File& file}
%lex-param {Tokens& tokens} {const Parser* this}

%code requires {
#include "languages/splad/syntax.h"
}
%code {
#include "languages/common/bison.h"
}

%token END 0 "the end of the file" NAME "a name" NUMBER "a number"
%token AND "AND" ARRAY "array" OPEN_BLOCK "begin" CALL "call" ELSE "else" CLOSE_BLOCK "end"
%token FALSE "false" FROM "from" IF "if" IS "is" OR "OR" PROC "proc" STEP "step" TO "to" TRUE "true"
%token VAR "var" WHILE "while"
%token SEMICOLON ";" COMMA "," OPEN "(" CLOSE ")" OPEN_INDEX "[" CLOSE_INDEX "]" BECOMES "<--"
%token EQUAL "=" UNEQUAL "!=" LESS "<" GREATER ">" AT_MOST "<=" AT_LEAST ">="
%token PLUS "+" MINUS "-" TIMES "*" OVER "/" NOT "!"

%type <Declaration> declaration
%type <std::vector<Span>> parameters some_parameters
%type <std::vector<const Stmt*>> commands
%type <Stmt*> block body broken local command if
%type <std::vector<const Expr*>> arguments some_arguments
%type <Expr*> condition expr sum place variable
%type <CompareOp> comparison

%left "OR"
%left "AND"
%left "+" "-"
%left "*" "/"
%precedence "!"

%%

file: %empty | file item

item:
  declaration                       { file.items.emplace_back($1); }
| command                           { file.items.emplace_back($1); }
| "proc" NAME parameters "is" block { file.items.emplace_back(Procedure{@2, $3, $5}); }

declaration:
  "var" NAME "<--" expr ";"                { $$ = {@2, nullptr, $4}; }
| "array" NAME "[" expr "]" ";"            { $$ = {@2, $4, nullptr}; }
| "array" NAME "[" expr "]" "<--" expr ";" { $$ = {@2, $4, $7}; }

parameters: %empty {} | "(" ")" {} | "(" some_parameters ")" { $$ = $2; }

some_parameters:
  "var" NAME                     { $$ = {@2}; }
| some_parameters "," "var" NAME { $$ = with($1, @4); }

block: "begin" commands end { $$ = tree.stmt(Block<Stmt>{$2}, @$); }

end: "end" | "end" ";"

commands:
  %empty           {}
| commands local   { $$ = with($1, $2); }
| commands command { $$ = with($1, $2); }

local: declaration { $$ = tree.stmt($1, @$); }

command:
  if                        { $$ = $1; }
| place "<--" expr ";"      { $$ = tree.stmt(Assign<Expr>{$1, $3}, @$); }
| "while" condition body    { $$ = tree.stmt(While<Expr, Stmt>{$2, $3}, @$); }
| "call" NAME arguments ";" { $$ = tree.stmt(Call{@2, $3}, @$); }
| "from" variable "<--" expr "to" expr "step" expr block
    { $$ = tree.stmt(From{$2, $4, $6, $8, $9}, @$); }
| broken                    { $$ = $1; }

if:
  "if" condition body             { $$ = tree.branch($2, $3, @3, nullptr, @$); }
| "if" condition body "else" body { $$ = tree.branch($2, $3, @3, $5, @$); }
| "if" condition body "else" if   { $$ = tree.branch($2, $3, @3, $5, @$); }

condition:
  "(" expr ")" { $$ = $2; }
| error { tokens.skipCondition(@1); $$ = tree.expr(Skipped{}, @$); SIMC_RESUME(); }

body: block { $$ = $1; } | broken { $$ = $1; }

broken: error { tokens.skipStatement(@1); $$ = tree.stmt(Skipped{}, @$); SIMC_RESUME(); }

arguments: %empty {} | "(" ")" {} | "(" some_arguments ")" { $$ = $2; }

some_arguments: expr { $$ = {$1}; } | some_arguments "," expr { $$ = with($1, $3); }

expr:
  expr "OR" expr     { $$ = tree.infix($1, LogicalOp::Or, @2, $3, @$); }
| expr "AND" expr    { $$ = tree.infix($1, LogicalOp::And, @2, $3, @$); }
| sum comparison sum { $$ = tree.infix($1, $2, @2, $3, @$); }
| sum                { $$ = $1; }

comparison:
  "="  { $$ = CompareOp::Equal; }
| "!=" { $$ = CompareOp::NotEqual; }
| "<"  { $$ = CompareOp::Less; }
| ">"  { $$ = CompareOp::Greater; }
| "<=" { $$ = CompareOp::LessEqual; }
| ">=" { $$ = CompareOp::GreaterEqual; }

sum:
  sum "+" sum       { $$ = tree.infix($1, ArithmeticOp::Add, @2, $3, @$); }
| sum "-" sum       { $$ = tree.infix($1, ArithmeticOp::Subtract, @2, $3, @$); }
| sum "*" sum       { $$ = tree.infix($1, ArithmeticOp::Multiply, @2, $3, @$); }
| sum "/" sum       { $$ = tree.infix($1, ArithmeticOp::Divide, @2, $3, @$); }
| "-" sum %prec "!" { $$ = tree.prefix(UnaryOp::Negate, @1, $2, @$); }
| "!" sum           { $$ = tree.prefix(UnaryOp::Not, @1, $2, @$); }
| "(" expr ")"      { $$ = tree.expr(Group<Expr>{$2}, @$); }
| NUMBER            { $$ = tree.expr(Number{}, @$); }
| "true"            { $$ = tree.expr(Truth{true}, @$); }
| "false"           { $$ = tree.expr(Truth{false}, @$); }
| place             { $$ = $1; }

place: variable { $$ = $1; } | NAME "[" expr "]" { $$ = tree.expr(Element{@1, $3}, @$); }

variable: NAME { $$ = tree.expr(Name{}, @$); }

%%

SIMC_REPORT_SYNTAX_ERRORS(simc::languages::splad::Parser)
