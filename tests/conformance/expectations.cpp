// This file parses a case's comments, puts simc's messages into the same form, and compares the
// two.
#include "tests/conformance/expectations.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <regex>

#include "support/encoding.h"
#include "support/files.h"
#include "support/text.h"

namespace simc::test {
namespace {

namespace fs = std::filesystem;

using Faults = std::vector<std::string>;
using Messages = Expectations::Messages;

std::vector<std::string> linesIn(const fs::path& file) {
  return linesOf(decodeText(readFile(file)));
}

void readMarks(const fs::path& file, Messages& marks) {
  static const std::regex kMark("// (error|warning|advice|runtime error)(?:: (.*))?$");
  int number = 0;
  for (const std::string& line : linesIn(file)) {
    ++number;
    if (std::smatch match; std::regex_search(line, match, kMark)) {
      marks[concat(file.filename().string(), ':', number, ": ", match.str(1))] = match[2];
    }
  }
}

// For each place and kind, gives all that was said there except the quoted source lines.
Messages messagesIn(const std::string& standardError) {
  static const std::regex kHeading(
      R"((?:[^:]*/)?([^:/]+(?::\d+)?)(?::\d+)?: (error|warning|advice|runtime error): (.*))");
  static const std::regex kExcerpt(R"( *\d* \| .*)");
  Messages messages;
  std::string ignored;
  std::string* current = &ignored;
  for (const std::string& line : linesOf(standardError)) {
    if (std::smatch match; std::regex_match(line, match, kHeading)) {
      current = &messages[concat(match.str(1), ": ", match.str(2))];
      *current += match.str(3) + '\n';
    } else if (!std::regex_match(line, kExcerpt)) {
      *current += line + '\n';
    }
  }
  return messages;
}

Messages ofKind(const std::string& kind, Messages messages) {
  std::erase_if(messages, [&](const auto& each) { return !each.first.ends_with(": " + kind); });
  return messages;
}

bool mentions(const std::string& message, const std::string& words) {
  return lowercase(message).find(lowercase(words)) != std::string::npos;
}

void compareMessages(const std::string& kind, const Messages& marks, const std::string& said,
                     Faults& faults) {
  Messages found = ofKind(kind, messagesIn(said));
  for (const auto& [place, words] : ofKind(kind, marks)) {
    if (!found.contains(place)) {
      faults.push_back("missing " + place);
    } else if (!mentions(found[place], words)) {
      faults.push_back(concat(place, " does not mention ", inQuotes(words)));
    }
    found.erase(place);
  }
  if (kind == "advice") return;
  for (const auto& [place, text] : found) faults.push_back("surplus " + place);
}

void checkRefusal(const Expectations& expected, const BatchResult& result, Faults& faults) {
  const Outcome& simc = result.compilation;
  if (simc.status != 1) faults.push_back(concat("simc exited with ", simc.status, ", not 1"));
  if (result.wroteFiles) faults.emplace_back("simc wrote files");
  if (!expected.errorAnywhere) {
    compareMessages("error", expected.messages, simc.err, faults);
  } else if (std::ranges::none_of(ofKind("error", messagesIn(simc.err)), [&](const auto& each) {
               return mentions(each.second, *expected.errorAnywhere);
             })) {
    faults.push_back("no error mentions " + inQuotes(*expected.errorAnywhere));
  }
}

double meanOf(const std::string& label, const std::vector<std::string>& lines) {
  double sum = 0;
  int count = 0;
  for (const std::string& line : lines) {
    if (!line.starts_with(label + ": ")) continue;
    const std::string value = line.substr(label.size() + 2);
    sum += value == "true" ? 1 : value == "false" ? 0 : std::stod(value);
    ++count;
  }
  return count > 0 ? sum / count : std::nan("");
}

// Holds for two lines with one label whose values, unless both are integers, are the same float.
bool sameAsFloats(const std::string& first, const std::string& second) {
  static const std::regex kLine(R"((.*): (-?\d+((?:\.\d+)?(?:[eE][-+]?\d+)?)))");
  std::smatch a;
  std::smatch b;
  if (!std::regex_match(first, a, kLine) || !std::regex_match(second, b, kLine)) return false;
  const auto x = static_cast<float>(std::strtod(a.str(2).c_str(), nullptr));
  const auto y = static_cast<float>(std::strtod(b.str(2).c_str(), nullptr));
  return a[1] == b[1] && a.length(3) + b.length(3) > 0 && std::isfinite(x) && x == y &&
         std::signbit(x) == std::signbit(y);
}

void compareLines(const Expectations& expected, std::vector<std::string> lines, Faults& faults) {
  std::vector<std::string> wanted = expected.output;
  wanted.emplace_back("(the end)");
  lines.emplace_back("(the end)");
  const auto [want, got] = std::ranges::mismatch(wanted, lines, [&](const auto& a, const auto& b) {
    return a == b || (!expected.exact && sameAsFloats(a, b));
  });
  if (want != wanted.end() && got != lines.end()) {
    faults.push_back(concat("expected ", inQuotes(*want), ", but got ", inQuotes(*got)));
  }
}

void checkRun(const Expectations& expected, const Outcome& run, Faults& faults) {
  const bool fails = !ofKind("runtime error", expected.messages).empty();
  if (run.status != (fails ? 1 : 0)) faults.push_back(concat("java exited with ", run.status));
  if (mentions(run.err, "\tat ")) faults.emplace_back("java printed a stack trace");
  compareMessages("runtime error", expected.messages, run.err, faults);

  const std::vector<std::string> lines = linesOf(run.out);
  for (const auto& [label, value, slack] : expected.means) {
    const double mean = meanOf(label, lines);
    if (std::abs(mean - value) <= slack) continue;
    faults.push_back(concat("the mean of ", label, " is ", std::to_string(mean)));
  }
  const bool outputIsFree = fails && expected.output.empty() && !expected.exact;
  if (expected.means.empty() && !outputIsFree) compareLines(expected, lines, faults);
}

}  // namespace

Expectations::Expectations(const fs::path& program) {
  static const std::regex kDirective("// (compile|run|expect|exact|error anywhere): (.*)");
  static const std::regex kMean(R"(// mean: (.*) = (\S+) \+- (\S+))");
  for (const std::string& line : linesIn(program)) {
    std::smatch match;
    if (std::regex_match(line, match, kDirective)) {
      if (match[1] == "compile") options += ' ' + match.str(2);
      if (match[1] == "run") arguments = match[2];
      if (match[1] == "expect") output.push_back(match[2]);
      if (match[1] == "exact") exact = true;
      if (match[1] == "error anywhere") errorAnywhere = match[2];
    } else if (std::regex_match(line, match, kMean)) {
      means.push_back({match[1], std::stod(match[2]), std::stod(match[3])});
    }
  }
  readMarks(program, messages);
  if (program.stem() != "main") return;
  for (const auto& entry : fs::recursive_directory_iterator(program.parent_path())) {
    if (entry.path().extension() == ".model") readMarks(entry.path(), messages);
  }
}

Faults Expectations::faultsIn(const BatchResult& result) const {
  Faults faults;
  if (errorAnywhere || !ofKind("error", messages).empty()) {
    checkRefusal(*this, result, faults);
  } else if (result.compilation.status != 0) {
    faults.push_back(concat("simc exited with ", result.compilation.status));
  } else if (!result.assemblyErrors.empty()) {
    faults.push_back("Jasmin failed: " + result.assemblyErrors);
  } else {
    compareMessages("warning", messages, result.compilation.err, faults);
    compareMessages("advice", messages, result.compilation.err, faults);
    checkRun(*this, result.runs.at(0), faults);
  }
  return faults;
}

}  // namespace simc::test
