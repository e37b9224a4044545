// This file says how SPLAD is written, and joins its parser to its lowering.

#include "languages/splad/front_end.h"

#include <string>

#include "languages/common/parse.h"
#include "languages/splad/grammar.hh"
#include "languages/splad/lowering.h"
#include "support/text.h"

namespace simc::languages::splad {
namespace {

std::string hintFor(const SyntaxError& error) {
  const auto& [previous, found, alias, startsLine, expected] = error;
  if (expected.contains("<--")) {
    if (alias == "=" || alias == "<") return "to assign a value, write '<--'";
    if (alias == "(") return concat("a call is written 'call ", previous.text(), "(...);'");
    if (alias == ";" && !expected.contains("[")) return "a variable needs a first value";
  }
  if (alias == "<--" && expected.contains("<")) {
    return "'<--' assigns; compare with '=', or with '< -' before a negative number";
  }
  if (found.text() == "and" || found.text() == "or") return "'AND' and 'OR' are in capitals";
  if (expected.contains("step") || expected.contains("to")) {
    return "the loop is written 'from i <-- 1 to 10 step 1 begin ... end'";
  }
  if (expected.contains("begin")) return "even one command needs 'begin' and 'end' around it";
  if (expected.contains("var") && !expected.contains("while")) return "a parameter is 'var NAME'";
  if (alias == "proc") return "a procedure cannot be declared inside a block";
  if (alias == ";" && expected.contains("while")) return "remove this ';'";
  if (expected.contains("AND") && Words{"=", "!=", "<", ">", "<=", ">="}.contains(alias)) {
    return "comparisons do not chain; join them with 'AND'";
  }
  return {};
}

Notation notation() {
  return {
      .language = "SPLAD",
      .match = match,
      .openBlock = "begin",
      .closeBlock = "end",
      .semicolons = Notation::Semicolons::EndStatements,
      .joiners = {"AND", "OR", "begin", "else", "is", "step", "to"},
      .operators = {"OR", "AND", "=", "!=", "<", ">", "<=", ">=", "+", "-", "*", "/", "["},
      .families = {{"while", "a declaration or a command", true}, {"a number", "a value"}},
      .hint = hintFor,
  };
}

}  // namespace

void translate(const SourceFile& file, ir::Program& program, Diagnostics& diagnostics) {
  parse<Parser, Expr, Stmt, File>(file, notation(), diagnostics,
                                  [&](const File& root, const Tokens& tokens) {
                                    lowerFile(root, tokens, program, diagnostics);
                                  });
}

}  // namespace simc::languages::splad
