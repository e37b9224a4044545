// This file says how While is written and what its values are, and lowers the one thing that is its
// own: a name, which needs no declaration and is part of the state.

#include "languages/while/front_end.h"

#include <string>

#include "languages/common/lowering.h"
#include "languages/common/names.h"
#include "languages/common/parse.h"
#include "languages/while/grammar.hh"

namespace simc::languages::while_language {
namespace {

std::string hintFor(const SyntaxError& error) {
  const std::string_view found = error.found.text();
  const bool wantsValue = error.expected.contains("a number");
  if (error.expected.contains("else")) {
    return "every 'if' has an 'else', if only 'else skip', and no ';' stands before it";
  }
  if (found == "else") return "to put several statements under an 'if', group them in brackets";
  if (found == "-" && wantsValue) return "there is no prefix '-': write 0 - x";
  if (found == "or") return "for a or b, write not (not a and not b)";
  if (found == "==" && error.expected.contains(":=")) return "to assign a value, write '=' or ':='";
  if ((found == "true" || found == "false") && wantsValue) return "variables hold numbers only";
  return {};
}

Notation notation() {
  return {
      .language = "While",
      .match = match,
      .openBlock = {},
      .closeBlock = {},
      .semicolons = Notation::Semicolons::SeparateStatements,
      .joiners = {"and", "do", "else", "not", "then"},
      .operators = {"+", "-", "*", "and"},
      .families = {{"while", "a statement", true},
                   {"true", "a test"},
                   {"a number", "a number or a variable"},
                   {":=", "'=' or ':='"},
                   {"<=", "'==' or '<='"}},
      .hint = hintFor,
  };
}

constexpr Dialect kDialect{
    .number = ir::kLong,
    .describe = [](const ir::Type& type) -> std::string {
      return type == ir::kBool ? "a test" : "a number";
    },
};

class Lowerer : public Lowering<Lowerer, Expr, Stmt> {
 public:
  using Lowering::lower;
  using Lowering::Lowering;

  // The walk is in the order of the text, so the state is in order of first appearance.
  const ir::Expr* lower(const Name& /*node*/, Span name) {
    if (const auto known = state_.find(name.text())) return at(name).read(*known);
    ir::Variable* global = variable(name, ir::kLong, ir::Storage::Global);
    global->watched = true;
    at(name).defineGlobal(global);
    state_.define(name, global);
    return at(name).read(global);
  }

 private:
  Names<const ir::Variable*> state_{*this, "variable"};
};

}  // namespace

void translate(const SourceFile& file, ir::Program& program, Diagnostics& diagnostics) {
  const auto lower = [&](const Stmt* body, const Tokens& tokens) {
    Lowerer lowerer(kDialect, tokens, program, diagnostics);
    lowerer.iteration(body->span, lowerer.statement(body));
  };
  parse<Parser, Expr, Stmt, const Stmt*>(file, notation(), diagnostics, lower);
}

}  // namespace simc::languages::while_language
