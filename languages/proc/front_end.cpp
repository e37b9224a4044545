// This file says how the procedure language is written, and joins its parser to its lowering.

#include "languages/proc/front_end.h"

#include <string>

#include "languages/common/parse.h"
#include "languages/proc/grammar.hh"
#include "languages/proc/lowering.h"
#include "support/text.h"

namespace simc::languages::proc {
namespace {

std::string hintFor(const SyntaxError& error) {
  const auto& [previous, found, alias, startsLine, expected] = error;
  if (expected.contains("program")) {
    return "commands stand in a procedure, or in the 'program NAME(...) { }' that ends the file";
  }
  if (expected.contains("the end of the file")) return "globals and procedures go above 'program'";
  if (expected.contains(":=") && alias == "==") return "to assign a value, write ':='";
  if (expected.contains(":=") && alias == "(") {
    return concat("a call is written 'call ", previous.text(), "(...)'");
  }
  if (alias == ":=" && (previous.text() == "int" || previous.text() == "bool")) {
    return "a variable starts as 0 or false; assign to it in a command of its own";
  }
  if (alias == ":=" && expected.contains("==")) return "to compare two values, write '=='";
  if (alias == "else" && previous.text() == ";") return "no ';' stands before an 'else'";
  if (alias == "not") return "'not' binds loosely; put it in brackets, with what it negates";
  if (alias == "ref" || expected.contains("ref")) {
    return "references come last, as in 'procedure p(a: int; ref r: int)' and 'call p(1; x)'";
  }
  if (alias == "var" && expected.contains("while")) return "a 'var' stands directly in a block";
  if (alias == "int" || alias == "bool") return "a variable is declared as in 'var x: int'";
  if ((alias == "==" || alias == "<=") && expected.contains("and")) {
    return "comparisons do not chain; join them with 'and'";
  }
  return {};
}

Notation notation() {
  return {
      .language = "the procedure language",
      .match = match,
      .openBlock = "{",
      .closeBlock = "}",
      .semicolons = Notation::Semicolons::AreOptional,
      .joiners = {"and", "do", "else", "not", "or", "ref", "then"},
      .operators = {"?", "or", "and", "==", "<=", "+", "-", "*", "/"},
      .families = {{"program", "'var', 'procedure' or 'program'", true},
                   {"while", "a command", true},
                   {"the end of the file", "the end of the file", true},
                   {"a number", "a value"}},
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

}  // namespace simc::languages::proc
