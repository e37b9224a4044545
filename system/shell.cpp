// A word is put in single quotes unless all its characters are known to mean nothing to a shell.

#include "system/shell.h"

#include <algorithm>
#include <cctype>
#include <string_view>

namespace simc::system {
namespace {

bool isPlain(unsigned char c) {
  constexpr std::string_view kPunctuation = "+,-./:=@_";
  return std::isalnum(c) != 0 || kPunctuation.find(static_cast<char>(c)) != std::string_view::npos;
}

std::string shellWord(const std::string& word) {
  if (!word.empty() && std::all_of(word.begin(), word.end(), isPlain)) return word;
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? R"('\'')" : std::string(1, c);
  return quoted + '\'';
}

}  // namespace

std::string shellLine(const std::vector<std::string>& words) {
  std::string line;
  for (const std::string& word : words) line += (line.empty() ? "" : " ") + shellWord(word);
  return line;
}

}  // namespace simc::system
