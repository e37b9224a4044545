// This file infers where the parser stands from the tokens that it expects. For example, `while` is
// expected only at the start of a statement, and `*` only after a value.
#include "parser/syntax_errors.h"

#include <optional>
#include <string>
#include <vector>

#include "support/text.h"

namespace simc::parser {
namespace {

using lexer::TokenKind;
using enum TokenKind;

// Whole families of tokens get one name, and the operators that could always follow get none.
std::string describe(const Expected& expected) {
  if (expected.contains(Import)) return "a definition, 'import' or 'create'";
  if (expected.contains(Watched)) return "a variable, function or enum";
  if (expected.contains(While)) return "a statement";
  if (expected.contains(Real)) return "a value";
  if (expected.contains(Integer)) return "a whole number or text in quotes";
  if (expected.contains(Int)) return "a type such as 'int'";
  if (expected.contains(PlusAssign)) return expected.contains(Name) ? "'=' or '('" : "'='";
  const bool afterValue = expected.contains(Star);
  const bool inPair = afterValue && !expected.contains(Or);
  std::vector<std::string> names;
  for (const auto& [kind, spelling] : expected) {
    const bool continuesValue =
        lexer::isBinaryOperator(kind) || kind == OpenParen || kind == OpenBracket || kind == Dot;
    if (afterValue && continuesValue && !(inPair && kind == Colon)) continue;
    if (kind == Const) continue;
    names.push_back(kind >= Semicolon ? inQuotes(spelling) : std::string(spelling));
  }
  return listed(names, "or");
}

// A mistake whose cure is to write other text.
struct Slip {
  std::string_view hint;
  Span span;
  std::string_view meant;
};

std::optional<Slip> slipIn(const SyntaxError& error) {
  const auto& [previous, found, startsLine, expected] = error;
  const Span at = found.span;
  const bool afterValue = expected.contains(Star);
  if (found.kind == Assign && afterValue)
    return Slip{"to compare two values, write '=='", at, "=="};
  if (found.kind == Equal && expected.contains(Assign)) {
    return Slip{"to assign a value, write '='", at, "="};
  }
  if (afterValue && (found.kind == Ampersand || at.text() == "and")) {
    return Slip{"'and' is written '&&'", at, "&&"};
  }
  if (afterValue && (found.kind == Bar || at.text() == "or")) {
    return Slip{"'or' is written '||'", at, "||"};
  }
  if (afterValue && previous.span.text() == "not") {
    return Slip{"'not' is written '!'", previous.span.to(at.before()), "!"};
  }
  if (found.kind == Less && expected.contains(Assign) && at.file->text()[at.end] == '-') {
    return Slip{"to assign a value, write '='", {at.file, at.begin, at.end + 1}, "="};
  }
  if (found.kind == Star && previous.kind == Star) {
    return Slip{"a power is written '^'", previous.span.to(at), "^"};
  }
  if (found.kind == Semicolon && (expected.contains(While) || expected.contains(Watched))) {
    return Slip{"remove this ';'", at, ""};
  }
  return std::nullopt;
}

// For other mistakes, words alone.
std::string cure(const SyntaxError& error) {
  const auto& [previous, found, startsLine, expected] = error;
  const std::string_view text = found.span.text();
  const bool atStatement = expected.contains(While);
  if (found.kind == Increment || found.kind == Decrement) {
    return concat(inQuotes(text), " is a statement of its own, and cannot be part of a value");
  }
  if (found.kind == Else && atStatement) {
    return "an 'else' follows the one statement of an 'if'; put several in '{' and '}'";
  }
  if ((found.kind == For || found.kind == While || found.kind == If) && expected.contains(Import)) {
    return "put it in a function, and call that here, as in 'setup();'";
  }
  if (found.kind == Void && atStatement) return "a function cannot be defined inside another";
  if (previous.span.text() == "do" && found.kind == OpenBrace) {
    return "the loops are 'while (...) { }' and 'for (...) { }'";
  }
  if (expected.contains(Of)) return "write it as in 'create 10 of Person();'";
  if (expected.contains(Ampersand)) return "each parameter needs a type and a name";
  if (previous.kind == Name && expected.contains(Const) && !expected.contains(Assign) &&
      (found.kind == Assign || found.kind == OpenParen)) {
    return "a definition starts with a type, and a statement belongs inside a function";
  }
  if (found.kind == Watched && atStatement) return "a local variable cannot be watched";
  if (found.kind == Static && (atStatement || expected.contains(Import))) {
    return "only a variable of a type can be static";
  }
  if (found.kind == Watched && previous.kind != Watched && !startsLine) {
    return "the order is 'watched static const int'";
  }
  if (previous.kind == OpenBracket && found.kind == CloseBracket) return "give the index";
  if (found.kind == String && expected.contains(Real)) {
    return "there are no strings, except as the arguments of 'column', 'matrix' and 'cell'";
  }
  if (found.kind == Name && previous.kind == String && text == "by") {
    return "shares need a count, as in 'create 1000 of Person from \"ages.csv\" by share;'";
  }
  if (found.kind == String && previous.span.text() == "by") {
    return "write the column as a name, without quotes; only its letters and digits have to agree";
  }
  if (previous.kind == Comma && found.kind == Integer && !expected.contains(Integer)) {
    return "numbers are written without commas, as in 1000000 or 1.5";
  }
  if (previous.kind == Name && found.kind == Semicolon && expected.contains(OpenParen) &&
      expected.contains(Name)) {
    return concat("a call or 'create' needs brackets: ", previous.span.text(), "()");
  }
  if (lexer::isReserved(found.kind) && expected.contains(Name) && !startsLine && !atStatement) {
    return concat(inQuotes(text), " is a reserved word, and cannot be a name");
  }
  return {};
}

}  // namespace

void reportSyntaxError(const SyntaxError& error, Diagnostics& diagnostics) {
  const Expected& expected = error.expected;
  // What is unfinished at the end of a line is that line's fault.
  const bool between = expected.contains(While) || expected.contains(Watched);
  const bool unfinished = !between && (error.startsLine || error.found.kind == End);
  const std::string found = error.found.kind == End      ? "the end of the file"
                            : error.found.kind == String ? "text in quotes"
                                                         : inQuotes(error.found.span.text());
  Diagnostic& diagnostic = diagnostics.report(
      Problem::Syntax, unfinished ? error.previous.span.after() : error.found.span,
      concat("expected ", describe(expected), unfinished ? " before " : ", but found ", found));
  if (const std::optional<Slip> slip = slipIn(error)) {
    diagnostic.hint(std::string(slip->hint)).replace(slip->span, slip->meant);
  } else if (std::string hint = cure(error); !hint.empty()) {
    diagnostic.hint(std::move(hint));
  }
}

}  // namespace simc::parser
