// The tests of the examples share this fixture, which works in a copy of examples/, and these
// readers of CSV output.
#pragma once

#include <gmock/gmock.h>

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {

using CsvRow = std::map<std::string, std::string>;

// For files without quotes.
inline std::vector<CsvRow> csvRows(const std::string& text) {
  std::vector<CsvRow> rows;
  std::vector<std::string> names;
  for (const std::string& line : linesOf(text)) {
    const std::vector<std::string> cells = split(line, ',');
    if (names.empty()) {
      names = cells;
      continue;
    }
    CsvRow& row = rows.emplace_back();
    for (std::size_t i = 0; i < cells.size(); ++i) row[names.at(i)] = cells[i];
  }
  return rows;
}

class Summary {
 public:
  explicit Summary(const std::string& text) {
    for (const CsvRow& row : csvRows(text)) {
      last_ = std::stoi(row.at("iteration"));
      rows_[concat(last_, ' ', row.at("type"), '/', row.at("variable"))] = row;
    }
  }

  int last() const { return last_; }

  // `variable` is as in "Commuter/train".
  double at(int iteration, const std::string& variable, const std::string& statistic) const {
    return std::stod(rows_.at(concat(iteration, ' ', variable)).at(statistic));
  }

 private:
  std::map<std::string, CsvRow> rows_;
  int last_ = 0;
};

// Works in a copy of the examples.
class Example : public testing::Test, protected Workspace {
 protected:
  Example() {
    namespace fs = std::filesystem;
    fs::copy(sourceFolder() / "examples", path() / "examples", fs::copy_options::recursive);
    fs::copy(sourceFolder() / "Makefile.jasmin", path());
  }

  std::string succeed(const std::string& script) const {
    const Outcome outcome = shell("cd examples && " + script);
    EXPECT_EQ(outcome.status, 0) << outcome;
    return outcome.out;
  }

  Summary summary(const std::string& arguments) const {
    return Summary(succeed("simc run --format summary " + arguments));
  }
};

}  // namespace simc::test
