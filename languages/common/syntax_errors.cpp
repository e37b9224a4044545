// This file shortens a list of expected tokens to a phrase, and picks the place to blame.

#include "languages/common/syntax_errors.h"

#include <algorithm>
#include <cctype>
#include <utility>

#include "support/limits.h"
#include "support/text.h"

namespace simc::languages {
namespace {

bool isDescription(std::string_view alias) { return alias.find(' ') != std::string_view::npos; }

std::string listOf(const Words& expected, const Notation& notation) {
  const bool afterValue = std::ranges::any_of(expected, [&](std::string_view alias) {
    return alias != "(" && alias != "[" && notation.operators.contains(alias);
  });
  std::vector<std::string> all;
  std::vector<std::string> telling;
  for (const std::string_view alias : expected) {
    all.push_back(isDescription(alias) ? std::string(alias) : inQuotes(alias));
    if (!afterValue || !notation.operators.contains(alias)) telling.push_back(all.back());
  }
  return listed(telling.empty() ? all : telling, "or");
}

}  // namespace

bool isWord(std::string_view text) {
  return !text.empty() &&
         (std::isalpha(static_cast<unsigned char>(text[0])) != 0 || text[0] == '_');
}

void reportSyntaxError(const SyntaxError& error, const Notation& notation,
                       Diagnostics& diagnostics) {
  const auto family = std::ranges::find_if(
      notation.families, [&](const auto& each) { return error.expected.contains(each.sign); });
  const bool named = family != notation.families.end();
  const bool between = named && family->startsStatement;
  const std::string_view text = error.found.text();

  // What is unfinished at the end of a line is that line's fault.
  const bool unfinished =
      !error.previous.text().empty() && (text.empty() || (error.startsLine && !between));
  Diagnostic& diagnostic = diagnostics.report(
      Problem::Syntax, unfinished ? error.previous.after() : error.found,
      concat("expected ", named ? std::string(family->phrase) : listOf(error.expected, notation),
             unfinished ? " before " : ", but found ",
             text.empty() ? "the end of the file" : inQuotes(text.substr(0, limits::kNameLength))));

  std::string hint = notation.hint(error);
  if (hint.empty() && isWord(text) && !isDescription(error.foundAlias) && !error.startsLine &&
      !between && error.expected.contains("a name") &&
      !(notation.joiners.contains(text) && error.expected.contains("a number"))) {
    hint = concat(inQuotes(text), " is a reserved word, and cannot be a name");
  }
  if (!hint.empty()) diagnostic.hint(std::move(hint));
}

void reportTooDeep(Span where, Diagnostics& diagnostics) {
  diagnostics
      .report(Problem::NestedTooDeeply, where,
              concat("this is nested too deeply: the limit is ", limits::kNesting,
                     " levels of brackets, operators or statements"))
      .hint("split it up, with variables for the parts");
}

}  // namespace simc::languages
