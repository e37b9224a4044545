// This is the grammar of Siml, from which Bison generates the parser. Its actions only build syntax
// nodes, through Builder. Its `error` rules leave it to TokenStream to skip what is broken.
%require "3.8"
%language "c++"
%expect 0

%define api.namespace {simc::parser}
%define api.parser.class {Parser}
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define api.token.raw
%define api.location.type {simc::Span}
%define parse.error custom
%define parse.lac full
%locations
%parse-param {TokenStream& tokens} {Builder& build}
%lex-param {TokenStream& tokens} {const Parser* this} {Builder& build}

%code requires {
#include "ast/syntax.h"

namespace simc::parser {
class Builder;
class TokenStream;
}
}

%code {
#include "parser/builder.h"
#include "parser/token_stream.h"

#define YYLLOC_DEFAULT(span, parts, count) \
  (span) = (count) > 0 ? YYRHSLOC(parts, 1).to(YYRHSLOC(parts, count)) : YYRHSLOC(parts, 0).after()

// The stream has moved on to where parsing can resume.
#define RESUME() yyclearin; yyerrok; if (tokens.gaveUp()) YYABORT

namespace simc::parser {
namespace {

using namespace syntax;

Parser::symbol_type yylex(TokenStream& tokens, const Parser* parser, const Builder& build) {
  if (build.tooDeep()) tokens.giveUp();
  return tokens.next(*parser);
}

template <typename Entries, typename Entry>
Entries with(Entries entries, Entry entry) {
  entries.push_back(std::move(entry));
  return entries;
}

}  // namespace

void Parser::report_syntax_error(const context& where) const { tokens.reportUnexpected(where); }

// Bison calls this only for exceptions that no action here throws.
void Parser::error(const Span&, const std::string& message) { throw std::logic_error(message); }

}  // namespace simc::parser
}

%token End 0 "the end of the file"
%token Invalid Name "a name" String "a file name in quotes" Integer Real
%token Bool "'bool'" Break "'break'" Const "'const'" Continue "'continue'" Create "'create'"
%token Else "'else'" Enum "'enum'" Extern "'extern'" False "'false'" Float "'float'" For "'for'"
%token If "'if'" Import "'import'" Int "'int'" Of "'of'" Return "'return'" Static "'static'"
%token True "'true'" Type "'type'" Void "'void'" Watched "'watched'" While "'while'"
%token Semicolon ";" Comma "," CloseParen ")" CloseBracket "]" CloseBrace "}"
%token OpenParen "(" OpenBracket "[" OpenBrace "{" Dot "." Ampersand "&"
%token Assign "=" PlusAssign "+=" MinusAssign "-=" StarAssign "*=" SlashAssign "/="
%token PercentAssign "%=" Increment "++" Decrement "--" Not "!"
%token Or "||" And "&&" Equal "==" NotEqual "!=" Less "<" Greater ">" LessEqual "<="
%token GreaterEqual ">=" Colon ":" Bar "|" Plus "+" Minus "-" Star "*" Slash "/" Percent "%"
%token Caret "^" Ellipsis "..."

%precedence WithoutElse
%precedence Else

%type <const syntax::Expr*> expr conjunction equality relation choice sum product power range
%type <const syntax::Expr*> prefixed primary place call initialiser condition optional_expr argument
%type <const syntax::Expr*> set
%type <syntax::Exprs> pairs arguments some_arguments entries sizes shape
%type <syntax::Stmt*> statement block simple loop_start loop_step
%type <std::vector<const syntax::Stmt*>> statements
%type <syntax::TypeName> qualified
%type <const syntax::Declarator*> declarator
%type <std::vector<const syntax::Declarator*>> declarators extern_names
%type <syntax::Variables*> variables field
%type <std::vector<syntax::Parameter>> parameters some_parameters
%type <syntax::Parameter> parameter
%type <const syntax::Header*> header
%type <const syntax::Enum*> enum
%type <std::vector<syntax::Enumerand>> enumerands
%type <syntax::Enumerand> enumerand
%type <syntax::ObjectType*> type members
%type <const syntax::Create*> create
%type <ArithmeticOp> compound step additive multiplicative
%type <CompareOp> equates relates

%%

file
  : %empty
  | file item
  ;

item
  : Import String ";"                 { build.add(syntax::Import{@2}); }
  | Extern qualified extern_names ";" { build.add(ExternVariables{build.make(Variables{$2, $3})}); }
  | Extern typename extern_names ";"  { build.add(ExternVariables{build.make(Variables{{@2}, $3})}); }
  | Extern header ";"                 { build.add(ExternFunction{$2}); }
  | variables ";"                     { build.add($1); }
  | Watched variables ";"             { auto* it = $2; it->watched = true; build.add(it); }
  | enum                              { build.add($1); }
  | header block                      { build.add(Function{$1, $2}); }
  | type optional_semicolon           { build.add($1); }
  | Name type optional_semicolon      { auto* it = $2; it->turns = @1; build.add(it); }
  | call ";"                          { build.add(Evaluate{$1}); }
  | create                            { build.add($1); }
  | error                             { build.add(tokens.skipStatement(@1)); RESUME(); }
  ;

// A rule of its own, so that an error just after the brace is not taken to be inside the type.
type: Type Name "{" members "}" { $$ = $4; $$->name = @2; $$->span = @$; };

extern_names
  : Name shape                  { $$.push_back(build.make(Declarator{@1, $2})); }
  | extern_names "," Name shape { $$ = with($1, build.make(Declarator{@3, $4})); }
  ;

typename: Int | Float | Bool | Name;

qualified
  : Const typename { $$ = {@2, true}; }
  | typename Const { $$ = {@1, true}; }
  ;

variables
  : qualified declarators { $$ = build.make(Variables{$1, $2}); }
  | typename declarators  { $$ = build.make(Variables{{@1}, $2}); }
  ;

declarators
  : declarator                 { $$.push_back($1); }
  | declarators "," declarator { $$ = with($1, $3); }
  ;

declarator
  : Name sizes                 { $$ = build.make(Declarator{@1, $2}); }
  | Name sizes "=" initialiser { $$ = build.make(Declarator{@1, $2, $4}); }
  ;

sizes
  : %empty             {}
  | sizes "[" expr "]" { $$ = with($1, $3); }
  | sizes "[" "]"      { $$ = with($1, nullptr); }
  ;

shape
  : %empty             {}
  | shape "[" "]"      { $$ = with($1, nullptr); }
  | shape "[" Name "]" { $$ = with($1, build.expr(Identifier{}, @3)); }
  ;

initialiser
  : expr
  | "{" entries "}" { $$ = build.expr(List{$2}, @$); }
  ;

entries
  : initialiser             { $$.push_back($1); }
  | entries "," initialiser { $$ = with($1, $3); }
  ;

enum
  : Enum Name "{" enumerands optional_comma "}" optional_semicolon
                        { $$ = build.make(syntax::Enum{@2, $4, @$}); }
  ;

enumerands
  : enumerand                { $$.push_back($1); }
  | enumerands "," enumerand { $$ = with($1, $3); }
  ;

enumerand
  : Name                 { $$ = {@1}; }
  | Name "=" String      { $$ = {@1, @3}; }
  | Name "=" Integer     { $$ = {@1, @3}; }
  | Name "=" "-" Integer { $$ = {@1, @4, true}; }
  ;

optional_comma: %empty | ",";
optional_semicolon: %empty | ";";

header
  : typename Name "(" parameters ")" { $$ = build.make(Header{{@1}, @2, $4}); }
  | Void Name "(" parameters ")"     { $$ = build.make(Header{{@1}, @2, $4}); }
  ;

parameters
  : %empty {}
  | some_parameters
  ;

some_parameters
  : parameter                     { $$.push_back($1); }
  | some_parameters "," parameter { $$ = with($1, $3); }
  ;

parameter
  : typename Name shape     { $$ = {{@1}, build.make(Declarator{@2, $3}), false}; }
  | qualified Name shape    { $$ = {$1, build.make(Declarator{@2, $3}), false}; }
  | typename Name "=" expr  { $$ = {{@1}, build.make(Declarator{@2, {}, $4}), false}; }
  | qualified Name "=" expr { $$ = {$1, build.make(Declarator{@2, {}, $4}), false}; }
  | typename "&" Name       { $$ = {{@1}, build.make(Declarator{@3, {}}), true}; }
  | qualified "&" Name      { $$ = {$1, build.make(Declarator{@3, {}}), true}; }
  ;

members
  : %empty               { $$ = build.make(ObjectType{}); }
  | members field ";"    { $$ = $1; $$->members.emplace_back($2); }
  | members header block { $$ = $1; $$->members.emplace_back(Function{$2, $3}); }
  | members enum         { $$ = $1; $$->members.emplace_back($2); }
  | members error        { $$ = $1; $$->members.emplace_back(tokens.skipStatement(@2)); RESUME(); }
  ;

field
  : variables
  | Watched variables        { $$ = $2; $$->watched = true; }
  | Static variables         { $$ = $2; $$->isStatic = true; }
  | Watched Static variables { $$ = $3; $$->watched = $$->isStatic = true; }
  ;

create
  : Create expr Of Name "(" arguments ")" ";"
                                { $$ = build.make(syntax::Create{@$, $2, @4, $6, {}, {}}); }
  | Create expr Of Name Name String ";"
                                { $$ = build.make(syntax::Create{@$, $2, @4, {}, @5, @6}); }
  | Create expr Of Name Name String Name Name ";"
                                { $$ = build.make(syntax::Create{@$, $2, @4, {}, @5, @6, @7, @8}); }
  | Create Name Name String ";" { $$ = build.make(syntax::Create{@$, nullptr, @2, {}, @3, @4}); }
  ;

block: "{" statements "}" { $$ = build.stmt(Block{$2}, @$); };

statements
  : %empty               {}
  | statements statement { $$ = with($1, $2); }
  ;

statement
  : block
  | variables ";"                            { $$ = build.stmt($1, @$); }
  | simple ";"
  | If condition statement %prec WithoutElse { $$ = build.branch({$2, $3}, nullptr, @$); }
  | If condition statement Else statement    { $$ = build.branch({$2, $3}, $5, @$); }
  | While condition statement                { $$ = build.stmt(Loop{nullptr, $2, nullptr, $3}, @$); }
  | For "(" loop_start ";" optional_expr ";" loop_step ")" statement
                                             { $$ = build.stmt(Loop{$3, $5, $7, $9}, @$); }
  | For "(" set ")" statement                { $$ = build.stmt(ForEach{$3, $5}, @$); }
  | Return optional_expr ";"                 { $$ = build.stmt(syntax::Return{$2}, @$); }
  | Break ";"                                { $$ = build.stmt(syntax::Break{}, @1); }
  | Continue ";"                             { $$ = build.stmt(syntax::Continue{}, @1); }
  | create                                   { $$ = build.stmt($1, @$); }
  | error                                    { $$ = build.stmt(tokens.skipStatement(@1), @$); RESUME(); }
  ;

condition
  : "(" expr ")" { $$ = $2; }
  | "(" error    { $$ = build.expr(tokens.skipCondition(@1), @$); RESUME(); }
  ;

loop_start
  : %empty    { $$ = nullptr; }
  | variables { $$ = build.stmt($1, @$); }
  | simple
  ;

loop_step
  : %empty { $$ = nullptr; }
  | simple
  ;

simple
  : place "=" expr      { $$ = build.stmt(syntax::Assign{$1, std::nullopt, $3, @2}, @$); }
  | place compound expr { $$ = build.stmt(syntax::Assign{$1, $2, $3, @2}, @$); }
  | step place          { $$ = build.stmt(syntax::Assign{$2, $1, nullptr, @1}, @$); }
  | place step          { $$ = build.stmt(syntax::Assign{$1, $2, nullptr, @2}, @$); }
  | call                { $$ = build.stmt(Evaluate{$1}, @$); }
  ;

compound
  : "+=" { $$ = ArithmeticOp::Add; }
  | "-=" { $$ = ArithmeticOp::Subtract; }
  | "*=" { $$ = ArithmeticOp::Multiply; }
  | "/=" { $$ = ArithmeticOp::Divide; }
  | "%=" { $$ = ArithmeticOp::Remainder; }
  ;

step
  : "++" { $$ = ArithmeticOp::Add; }
  | "--" { $$ = ArithmeticOp::Subtract; }
  ;

optional_expr
  : %empty { $$ = nullptr; }
  | expr
  ;

expr
  : conjunction
  | expr "||" conjunction { $$ = build.binary($1, LogicalOp::Or, @2, $3); }
  ;

conjunction
  : equality
  | conjunction "&&" equality { $$ = build.binary($1, LogicalOp::And, @2, $3); }
  ;

equality
  : relation
  | equality equates relation { $$ = build.binary($1, $2, @2, $3); }
  ;

equates
  : "==" { $$ = CompareOp::Equal; }
  | "!=" { $$ = CompareOp::NotEqual; }
  ;

relation
  : choice
  | relation relates choice { $$ = build.binary($1, $2, @2, $3); }
  ;

relates
  : "<"  { $$ = CompareOp::Less; }
  | ">"  { $$ = CompareOp::Greater; }
  | "<=" { $$ = CompareOp::LessEqual; }
  | ">=" { $$ = CompareOp::GreaterEqual; }
  ;

choice
  : sum
  | pairs { $$ = build.expr(Choice{$1}, @$); }
  ;

pairs
  : sum ":" sum           { $$ = {$1, $3}; }
  | pairs "|" sum ":" sum { $$ = with(with($1, $3), $5); }
  ;

sum
  : product
  | sum additive product { $$ = build.binary($1, $2, @2, $3); }
  ;

additive
  : "+" { $$ = ArithmeticOp::Add; }
  | "-" { $$ = ArithmeticOp::Subtract; }
  ;

product
  : power
  | product multiplicative power { $$ = build.binary($1, $2, @2, $3); }
  ;

multiplicative
  : "*" { $$ = ArithmeticOp::Multiply; }
  | "/" { $$ = ArithmeticOp::Divide; }
  | "%" { $$ = ArithmeticOp::Remainder; }
  ;

power
  : range
  | range "^" power { $$ = build.binary($1, ArithmeticOp::Power, @2, $3); }
  ;

range
  : prefixed
  | prefixed "..." range { $$ = build.binary($1, RangeOp{}, @2, $3); }
  ;

prefixed
  : primary
  | "!" prefixed { $$ = build.expr(Unary{UnaryOp::Not, $2}, @$); }
  | "-" prefixed { $$ = build.expr(Unary{UnaryOp::Negate, $2}, @$); }
  ;

primary
  : Integer       { $$ = build.expr(syntax::Integer{}, @$); }
  | Real          { $$ = build.expr(syntax::Real{}, @$); }
  | True          { $$ = build.expr(Boolean{true}, @$); }
  | False         { $$ = build.expr(Boolean{false}, @$); }
  | "(" expr ")"  { $$ = build.expr(Group{$2}, @$); }
  | place
  | call
  ;

place
  : Name               { $$ = build.expr(Identifier{}, @$); }
  | place "[" expr "]" { $$ = build.expr(Index{$1, $3}, @$); }
  | place "." Name     { $$ = build.expr(Member{$1, @3}, @$); }
  | call "." Name      { $$ = build.expr(Member{$1, @3}, @$); }
  ;

call
  : Name "(" arguments ")"           { $$ = build.expr(Call{@1, $3}, @$); }
  | place "." Name "(" arguments ")" { $$ = build.expr(MemberCall{$1, {@3, $5}}, @$); }
  | call "." Name "(" arguments ")"  { $$ = build.expr(MemberCall{$1, {@3, $5}}, @$); }
  ;

arguments
  : %empty {}
  | some_arguments
  ;

some_arguments
  : argument                    { $$.push_back($1); }
  | some_arguments "," argument { $$ = with($1, $3); }
  ;

argument
  : expr
  | String { $$ = build.expr(syntax::String{}, @$); }
  | set
  ;

set
  : typename Name ":" call         { $$ = build.expr(Set{@1, @2, $4, nullptr}, @$); }
  | typename Name ":" call If expr { $$ = build.expr(Set{@1, @2, $4, $6}, @$); }
  ;
