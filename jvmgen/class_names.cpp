// This file keeps the names of classes and packages clear of what Jasmin, the JVM or a file system
// reserves.

#include "jvmgen/class_names.h"

#include <algorithm>
#include <map>

#include "jvmgen/generate.h"
#include "jvmgen/jasmin_text.h"
#include "support/limits.h"
#include "support/text.h"

namespace simc::jvmgen {
namespace {

bool isDigit(char c) { return c >= '0' && c <= '9'; }

bool isWindowsDevice(const std::string& lower) {
  if (lower == "con" || lower == "prn" || lower == "aux" || lower == "nul") return true;
  return lower.size() == 4 && (lower.starts_with("com") || lower.starts_with("lpt")) &&
         isDigit(lower.back());
}

bool isName(std::string_view text) {
  const auto allowed = [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c) || c == '_';
  };
  return !text.empty() && !isDigit(text.front()) && std::all_of(text.begin(), text.end(), allowed);
}

}  // namespace

std::vector<std::string> classNames(const ir::Program& program) {
  // Some file systems ignore case.
  std::map<std::string, int> claims{{lowercase(kScenario), 1}};
  std::vector<std::string> names;
  for (const ir::ObjectType* type : program.types) {
    const std::string lower = lowercase(type->name);
    int& earlier = claims[lower];
    if (earlier == 0 && (isJasminWord(type->name) || isWindowsDevice(lower))) earlier = 1;
    names.push_back(earlier == 0   ? type->name
                    : earlier == 1 ? type->name + '$'
                                   : concat(type->name, '$', earlier));
    ++earlier;
  }
  return names;
}

std::optional<std::string> packageNamed(std::string_view name) {
  std::string path(name);
  std::replace(path.begin(), path.end(), '.', '/');
  if (path.size() > limits::kNameLength) return std::nullopt;
  for (std::size_t start = 0; start <= path.size();) {
    const std::size_t end = std::min(path.find('/', start), path.size());
    const std::string_view part = std::string_view(path).substr(start, end - start);
    // The JVM keeps these to itself and its modules, and the last is the runtime's.
    const bool taken =
        part == "java" || part == "javax" || part == "jdk" || part == "sun" || part == "simrt";
    if (!isName(part) || (start == 0 && taken)) return std::nullopt;
    start = end + 1;
  }
  return path;
}

}  // namespace simc::jvmgen
