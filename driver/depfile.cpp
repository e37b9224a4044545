// This file spells file names for GNU Make, which has a different escape for almost every special
// character and none at all for some.
#include "driver/depfile.h"

#include <pwd.h>

#include <set>

#include "support/text.h"
#include "system/failure.h"

namespace simc::driver {
namespace {

// Make reads `%` and `|` in one way before a rule's colon and in another after it.
enum class Side { Target, Prerequisite };

// Make has no spelling for a line break, loses a tab or a final backslash, and takes `a(b)` for a
// member of an archive.
bool hasSpelling(std::string_view name) {
  return name.find_first_of("\n\r\t\v\f") == std::string_view::npos && !name.ends_with('\\') &&
         !(name.ends_with(')') && name.find('(') != std::string_view::npos);
}

// Make drops any `./` before it looks at a name, so that is no protection.
std::string_view withoutDotSlash(std::string_view name) {
  while (name.starts_with("./")) name.remove_prefix(2);
  return name;
}

// A rule for a name such as .IGNORE would change how Make works.
bool isSpecialTarget(std::string_view name) {
  name = withoutDotSlash(name);
  return name.starts_with('.') &&
         name.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ_", 1) == std::string_view::npos;
}

// Make puts a home folder in place of `~` or `~user` at the start of a path.
bool startsAtHome(std::string_view name) {
  name = withoutDotSlash(name);
  if (!name.starts_with('~')) return false;
  const std::string user(name.substr(1, name.find('/') - 1));
  return user.empty() || getpwnam(user.c_str()) != nullptr;
}

// A name with a wildcard goes through glob(), which takes off a level of backslashes of its own.
std::string globEscaped(std::string_view name) {
  const bool atHome = startsAtHome(name);
  if (!atHome && name.find_first_of("*?[") == std::string_view::npos) return std::string(name);
  std::string escaped;
  for (const char c : name) {
    if (c == '*' || c == '?' || c == '[' || c == '\\') escaped += '\\';
    escaped += c;
  }
  return atHome ? escaped.replace(escaped.find('~'), 1, "[~]") : escaped;
}

std::string makeWord(std::string_view name, Side side) {
  if (!hasSpelling(name)) {
    throw Failure(Status::Usage, concat("Make cannot name the file ", inQuotes(name)),
                  "rename it, or leave out --depfile");
  }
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
    if (!isSpecialTarget(input)) emptyRules += concat('\n', makeWord(input, Side::Target), ":\n");
  }
  return concat(rule, '\n', emptyRules);
}

std::string inputList(const std::vector<std::string>& inputs) {
  std::string list;
  for (const std::string& input : inputs) {
    // Under .SECONDEXPANSION a `$` has another spelling.
    const bool safe =
        hasSpelling(input) && !isSpecialTarget(input) && input.find('$') == std::string::npos;
    list += concat(safe ? makeWord(input, Side::Prerequisite) : "", '\t',
                   safe ? makeWord(input, Side::Target) : "", '\t', input, '\n');
  }
  return list;
}

}  // namespace simc::driver
