// This is the grammar of AWL, from which Bison generates the parser. Its actions only build nodes.
// It leaves a missing `else`, and the order of definitions and declarations, to the checks.
%expect 0
%define api.namespace {simc::languages::awl}
%parse-param {Tokens& tokens} {Tree<Expr, Stmt>& tree} {World& world}
%lex-param {Tokens& tokens} {const Parser* this}

%code requires {
#include "languages/awl/syntax.h"
}
%code {
#include "languages/common/bison.h"
}

%token END 0 "the end of the file" NAME "a name" NUMBER "a number"
%token AND "and" ANTTYPE "anttype" ARRAY "array" BOOLEAN "boolean" CENTER "center" CMEM "cmem"
%token COMMON "common" CREATE_ANT "createAnt" CREATE_TEAM "createTeam" DIRECTION "direction"
%token DOWN "down" ELSE "else" ENDTURN "endturn" FALSE "false" GET_PROPERTY "getProperty" IF "if"
%token INTEGER "integer" LEFT "left" MAIN "main" OR "or" PMEM "pmem" PRIVATE "private"
%token PROCESS "process" RANDOM "random" RETURN "return" RIGHT "right" RULE "rule"
%token SET_PROPERTY "setProperty" SKIP "skip" TEAMBRAIN "teambrain" TMEM "tmem" TRUE "true"
%token TURN "turn" UP "up" VAR "var" WHILE "while" WORLD "world"
%token SEMICOLON ";" COMMA "," COLON ":" OPEN "(" CLOSE ")" OPEN_INDEX "[" CLOSE_INDEX "]"
%token OPEN_BLOCK "{" CLOSE_BLOCK "}" IS "=" EQUAL "==" UNEQUAL "!=" LESS "<" GREATER ">"
%token AT_MOST "<=" AT_LEAST ">=" PLUS "+" MINUS "-" TIMES "*" DIVIDE "/" NOT "!"

%type <Definition> definition memory
%type <Variable> variable
%type <std::vector<Variable>> parameters parameter_list
%type <Type> type result
%type <std::vector<const Stmt*>> commands
%type <Stmt*> block command body else broken
%type <StmtNode> simple
%type <Call> call
%type <std::vector<const Expr*>> argument_list
%type <Expr*> condition expr place
%type <ExprNode> primary

%left "or"
%left "and"
%left "==" "!="
%left "<" ">" "<=" ">="
%left "+" "-"
%left "*" "/"
%precedence "!"

%%

world: "world" header "{" definitions "}" { world.end = @5; } rest

rest: %empty | error { YYACCEPT; }

header:
  "(" NUMBER "," NUMBER "," NUMBER ")" { world.size = @2; world.ants = @4; world.food = @6; }
| error                                { tokens.skipCondition(@1); SIMC_RESUME(); }

definitions:
  %empty
| definitions definition { world.definitions.push_back($2); }
| definitions error      { tokens.skipStatement(@2); SIMC_RESUME(); }

definition:
  memory ";"                          { $$ = $1; }
| "rule" NAME parameters result block { $$ = {Part::Rule, @2, $4, nullptr, $3, $5}; }
| "turn" NAME parameters block        { $$ = {Part::Turn, @2, Type::Void, nullptr, $3, $4}; }
| "anttype" NAME block                { $$ = {.part = Part::AntType, .name = @2, .body = $3}; }
| "main" block                        { $$ = {.part = Part::Main, .name = @1, .body = $2}; }

memory:
  "common" "var" NAME ":" type "=" expr { $$ = {Part::Common, @3, $5, $7}; }
| "teambrain" "var" NAME ":" type       { $$ = {Part::Teambrain, @3, $5}; }
| "private" "var" NAME ":" type         { $$ = {Part::Private, @3, $5}; }

parameters: "(" ")" { $$ = {}; } | "(" parameter_list close { $$ = $2; }

parameter_list:
  variable                    { $$ = {$1}; }
| parameter_list ";" variable { $$ = with($1, $3); }

close: ")" | ";" ")"

result: %empty { $$ = Type::Void; } | ":" type { $$ = $2; }

variable: "var" NAME ":" type { $$ = {@2, $4}; }

type:
  "integer"   { $$ = Type::Integer; }
| "boolean"   { $$ = Type::Boolean; }
| "direction" { $$ = Type::Direction; }

block: "{" commands "}" { $$ = tree.stmt(Block<Stmt>{$2}, @$); }

commands: %empty { $$ = {}; } | commands command { $$ = with($1, $2); }

command:
  simple ";"               { $$ = tree.stmt($1, @$); }
| "if" condition body else { $$ = tree.branch($2, $3, @3, $4, @$); }
| "while" condition body   { $$ = tree.stmt(While<Expr, Stmt>{$2, $3}, @$); }
| broken                   { $$ = $1; }

body: block { $$ = $1; } | broken { $$ = $1; }

else: "else" body { $$ = $2; } | %empty { $$ = nullptr; }

broken: error { tokens.skipStatement(@1); $$ = tree.stmt(Skipped{}, @$); SIMC_RESUME(); }

simple:
  "createTeam" "(" NAME ")"                     { $$ = CreateTeam{@3}; }
| variable "=" expr                             { $$ = Declare{$1, {}, $3}; }
| "array" NAME "[" NUMBER "]" ":" type "=" expr { $$ = Declare{{@2, $7}, @4, $9}; }
| place "=" expr                                { $$ = Assign<Expr>{$1, $3}; }
| call                                          { $$ = CallRule{$1}; }
| "endturn" call                                { $$ = EndTurn{$2}; }
| "return" expr                                 { $$ = Return{$2}; }
| "skip"                                        { $$ = Block<Stmt>{}; }
| "process" "(" expr "," expr "," NAME ")"      { $$ = Process{$3, $5, @7}; }
| "createAnt" "(" expr ")"                      { $$ = CreateAnt{$3}; }
| "setProperty" "(" expr "," expr ")"           { $$ = SetProperty{$3, $5}; }

condition:
  "(" expr ")" { $$ = $2; }
| error        { tokens.skipCondition(@1); $$ = tree.expr(Skipped{}, @$); SIMC_RESUME(); }

call:
  NAME "(" ")"                 { $$ = {@1, {}}; }
| NAME "(" argument_list close { $$ = {@1, $3}; }

argument_list:
  expr                   { $$ = {$1}; }
| argument_list ";" expr { $$ = with($1, $3); }

place:
  NAME              { $$ = tree.expr(Name{}, @$); }
| NAME "[" expr "]" { $$ = tree.expr(Element{@1, $3}, @$); }
| "cmem" NAME       { $$ = tree.expr(Memory{Part::Common, @2}, @$); }
| "tmem" NAME       { $$ = tree.expr(Memory{Part::Teambrain, @2}, @$); }
| "pmem" NAME       { $$ = tree.expr(Memory{Part::Private, @2}, @$); }

primary:
  NUMBER                     { $$ = Number{}; }
| "true"                     { $$ = Truth{true}; }
| "false"                    { $$ = Truth{false}; }
| "center"                   { $$ = Direction{0}; }
| "left"                     { $$ = Direction{1}; }
| "right"                    { $$ = Direction{2}; }
| "up"                       { $$ = Direction{3}; }
| "down"                     { $$ = Direction{4}; }
| call                       { $$ = $1; }
| "(" expr ")"               { $$ = Group<Expr>{$2}; }
| "random" "(" expr ")"      { $$ = Random{$3}; }
| "getProperty" "(" expr ")" { $$ = GetProperty{$3}; }

expr:
  primary            { $$ = tree.expr($1, @$); }
| place              { $$ = $1; }
| "-" expr %prec "!" { $$ = tree.prefix(UnaryOp::Negate, @1, $2, @$); }
| "!" expr           { $$ = tree.prefix(UnaryOp::Not, @1, $2, @$); }
| expr "*" expr      { $$ = tree.infix($1, ArithmeticOp::Multiply, @2, $3, @$); }
| expr "/" expr      { $$ = tree.infix($1, ArithmeticOp::Divide, @2, $3, @$); }
| expr "+" expr      { $$ = tree.infix($1, ArithmeticOp::Add, @2, $3, @$); }
| expr "-" expr      { $$ = tree.infix($1, ArithmeticOp::Subtract, @2, $3, @$); }
| expr "<" expr      { $$ = tree.infix($1, CompareOp::Less, @2, $3, @$); }
| expr ">" expr      { $$ = tree.infix($1, CompareOp::Greater, @2, $3, @$); }
| expr "<=" expr     { $$ = tree.infix($1, CompareOp::LessEqual, @2, $3, @$); }
| expr ">=" expr     { $$ = tree.infix($1, CompareOp::GreaterEqual, @2, $3, @$); }
| expr "==" expr     { $$ = tree.infix($1, CompareOp::Equal, @2, $3, @$); }
| expr "!=" expr     { $$ = tree.infix($1, CompareOp::NotEqual, @2, $3, @$); }
| expr "and" expr    { $$ = tree.infix($1, LogicalOp::And, @2, $3, @$); }
| expr "or" expr     { $$ = tree.infix($1, LogicalOp::Or, @2, $3, @$); }

%%

SIMC_REPORT_SYNTAX_ERRORS(simc::languages::awl::Parser)
