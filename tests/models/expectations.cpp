#include "tests/models/expectations.h"

#include <algorithm>
#include <regex>

#include "support/encoding.h"
#include "support/files.h"
#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {

namespace fs = std::filesystem;

Expectations::Expectations(const fs::path& scenario) {
  read(scenario);
  if (scenario.stem() != "main") return;
  for (const auto& entry : fs::recursive_directory_iterator(scenario.parent_path())) {
    if (entry.path().extension() == ".model") read(entry.path());
  }
}

bool Expectations::expects(const std::string& kind) const {
  return std::any_of(messages.begin(), messages.end(),
                     [&](const auto& each) { return each.first.ends_with(": " + kind); });
}

void Expectations::read(const fs::path& file) {
  static const std::regex kDirective("// (run|expect|error anywhere): (.*)");
  static const std::regex kMean(R"(// mean: (.*) = (\S+) \+- (\S+))");
  static const std::regex kMark(".*// (error|warning|runtime error)(?:: (.*))?");
  int number = 0;
  for (const std::string& line : linesOf(decodeText(readFile(file)))) {
    ++number;
    std::smatch match;
    if (std::regex_match(line, match, kDirective)) {
      if (match[1] == "run") arguments = match[2];
      if (match[1] == "expect") output += match.str(2) + '\n';
      if (match[1] == "error anywhere") messages["simc: error"] = match[2];
    } else if (std::regex_match(line, match, kMean)) {
      means.push_back({match[1], std::stod(match[2]), std::stod(match[3])});
    } else if (std::regex_match(line, match, kMark)) {
      messages[concat(file.filename().string(), ':', number, ": ", match.str(1))] = match[2];
    }
  }
}

Expectations::Messages messagesIn(const std::string& standardError) {
  static const std::regex kHeading(
      R"((?:[^:]*/)?([^:/]+(?::\d+)?)(?::\d+)?: (error|warning|runtime error): (.*))");
  static const std::regex kExcerpt(R"( *\d* \| .*)");
  const bool failed = standardError.find(": error: ") != std::string::npos;
  Expectations::Messages messages;
  std::string ignored;
  std::string* current = &ignored;
  for (const std::string& line : linesOf(standardError)) {
    std::smatch match;
    if (std::regex_match(line, match, kHeading)) {
      const bool counts = !failed || match[2] == "error";
      current = counts ? &messages[concat(match.str(1), ": ", match.str(2))] : &ignored;
      *current += match.str(3) + '\n';
    } else if (!std::regex_match(line, kExcerpt)) {
      *current += line + '\n';
    }
  }
  return messages;
}

}  // namespace simc::test
