// This file says how AWL is written, and has the help for its familiar syntax errors.

#include "languages/awl/parse.h"

#include <string>

#include "languages/awl/grammar.hh"

namespace simc::languages::awl {
namespace {

std::string hintFor(const SyntaxError& error) {
  const std::string_view found = error.found.text();
  const std::string_view previous = error.previous.text();
  const auto wants = [&](std::string_view alias) { return error.expected.contains(alias); };
  if (wants("world")) return "a program has the form world(SIZE, ANTS, FOOD) { ... }";
  if (previous == "else" && found == "if") return "write 'else { if ... }'";
  if (wants("rule") && (found == "var" || found == "array")) {
    return "outside a body, a variable is 'common var', 'teambrain var' or 'private var'";
  }
  if (wants("var") && !wants("skip")) return "a variable is declared as in 'var steps : integer'";
  if (found == "," && wants(";") && wants(")")) return "';' separates arguments and parameters";
  if (found == ";" && wants(","))
    return "',' separates the parts of world, process and setProperty";
  if (found == ";" && previous == "return") return "only a rule with a result has a 'return'";
  if (found == ";" && previous == "endturn") return "name the turn, as in 'endturn rest();'";
  if (found == "=" && wants("==")) return "to compare two values, write '=='";
  if (found == "==" && wants("=")) return "to assign a value, write '='";
  if (previous == "integer" || previous == "boolean" || previous == "direction") {
    if (wants("=")) return "this kind of variable needs a first value";
    if (found == "=") return "this kind of variable takes no first value";
    if (found == "{") return "a rule's result is written as in 'rule f() : integer'";
  }
  if (found == ";" && previous == "}") return "no ';' follows a '}'";
  if (found == ":" && previous == ")" && wants("{")) return "only a rule can have a result";
  return {};
}

const Notation& notation() {
  static const Notation kNotation{
      .language = "AWL",
      .match = match,
      .openBlock = "{",
      .closeBlock = "}",
      .semicolons = Notation::Semicolons::EndStatements,
      .joiners = {"and", "else", "or"},
      .operators = {"(", "[", "+", "-", "*", "/", "<", ">", "<=", ">=", "==", "!=", "and", "or"},
      .families = {{"rule", "a memory variable, a rule, a turn, an ant type or 'main'", true},
                   {"skip", "a command", true},
                   {"the end of the file", "nothing after the world", true},
                   {"true", "a value"}},
      .hint = hintFor,
  };
  return kNotation;
}

}  // namespace

Parsed::Parsed(const SourceFile& file, Diagnostics& diagnostics)
    : tokens(file, notation(), diagnostics) {
  reachedEnd = Parser(tokens, tree, world).parse() == 0 && !tokens.gaveUp();
}

}  // namespace simc::languages::awl
