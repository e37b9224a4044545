#include "driver/depfile.h"

#include <set>

#include "support/text.h"
#include "system/failure.h"

namespace simc::driver {
namespace {

// Make reads `%` and `|` in one way before a rule's colon and in another after it.
enum class Side { Target, Prerequisite };

// Make has no spelling for a line break, loses a tab or a final backslash, and takes `a(b)` for a
// member of an archive.
void requireSpelling(std::string_view name) {
  if (name.find_first_of("\n\r\t") != std::string_view::npos || name.ends_with('\\') ||
      (name.ends_with(')') && name.find('(') != std::string_view::npos)) {
    throw Failure(Status::Usage, concat("Make cannot name the file ", inQuotes(name)),
                  "rename it, or leave out --depfile");
  }
}

// A name with a wildcard goes through glob(), which takes off a level of backslashes of its own.
std::string globEscaped(std::string_view name) {
  if (name.find_first_of("*?[") == std::string_view::npos) return std::string(name);
  std::string escaped;
  for (const char c : name) {
    if (c == '*' || c == '?' || c == '[' || c == '\\') escaped += '\\';
    escaped += c;
  }
  return escaped;
}

std::string makeWord(std::string_view name, Side side) {
  requireSpelling(name);
  const std::string_view special = side == Side::Target ? " #:;%" : " #:;|";
  // A bare word could be a directive, such as `define`. Make drops the `./` again.
  std::string word =
      name.find_first_not_of("abcdefghijklmnopqrstuvwxyz-") == std::string_view::npos ? "./" : "";
  std::size_t backslashes = 0;  // they are doubled only before a character that needs one
  for (const char c : globEscaped(name)) {
    if (special.find(c) != std::string_view::npos) word.append(backslashes + 1, '\\');
    backslashes = c == '\\' ? backslashes + 1 : 0;
    switch (c) {
      case '$': word += "$$"; break;
      // The line is searched for these before it is expanded, too.
      case '=': word += "$(strip =)"; break;
      case ';': word += "$(strip ;)"; break;
      default: word += c;
    }
  }
  return word.ends_with('&') ? word + ' ' : word;  // `&:` would group targets
}

}  // namespace

std::string dependencyRules(std::string_view target, const std::vector<std::string>& inputs) {
  std::string rule = makeWord(target, Side::Target) + ':';
  std::string emptyRules;
  std::set<std::string_view> seen;
  for (const std::string& input : inputs) {
    if (!seen.insert(input).second) continue;
    rule += " \\\n  " + makeWord(input, Side::Prerequisite);
    emptyRules += concat('\n', makeWord(input, Side::Target), ":\n");
  }
  return concat(rule, '\n', emptyRules);
}

}  // namespace simc::driver
