// These tests hold the example in examples/languages/foragers.awl to what docs/awl.md says of it.

#include <algorithm>
#include <set>

#include "support/files.h"
#include "tests/examples/example.h"

namespace simc::test::awl {
namespace {

using Foragers = Example;

TEST_F(Foragers, AMatchKeepsItsBooksAndItsReportPlaysTheBoard) {
  const std::string run =
      "simc run languages/foragers.awl 60 --report match.html --output rows.csv";
  const Summary match(succeed(run + " && cat rows.csv"));
  const auto at = [&](int turn, const std::string& line) {
    return match.at(turn, "Scenario/" + line, "sum");
  };
  for (int turn = 1; turn <= 60; ++turn) {
    EXPECT_EQ(at(turn, "lead"), at(turn, "delivered[scouts]") - at(turn, "delivered[wanderers]"));
    for (const char* team : {"[scouts]", "[wanderers]"}) {
      EXPECT_EQ(at(turn, concat("ants", team)),
                std::min(5 + at(turn, concat("delivered", team)), 20.0));
    }
  }
  std::set<double> marks;
  for (int cell = 0; cell < 24 * 24; ++cell) {
    marks.insert(at(60, concat("board[", cell / 24, "][", cell % 24, ']')));
  }
  EXPECT_THAT(marks, testing::ElementsAre(0, 1, 2, 3, 4));
  EXPECT_THAT(read("examples/match.html"), testing::HasSubstr("\"title\":\"Scenario/board\""));
}

TEST_F(Foragers, ScoutsWinOnSmallPatchesAndLoseOnScatteredFood) {
  succeed(
      "simc sweep languages/foragers.awl 400 --every 400 --vary spread=3,24 --replications 12 "
      "-d study");
  std::map<std::string, CsvRow> lead;
  for (const CsvRow& row : csvRows(read("examples/study/estimates.csv"))) {
    if (row.at("variable") == "lead" && row.at("statistic") == "mean") lead[row.at("spread")] = row;
  }
  EXPECT_GT(std::stod(lead["3"].at("low")), 0);
  EXPECT_LT(std::stod(lead["24"].at("high")), 0);
}

TEST_F(Foragers, TheProgramInTheDocsPrintsTheLinesThatTheyShow) {
  const std::string page = readFile(sourceFolder() / "docs/awl.md");
  const std::size_t start = page.find("world(");
  write("examples/docs.awl", page.substr(start, page.find("```", start) - start));
  const std::string out = succeed("simc run docs.awl 1");
  int shown = 0;
  for (const std::string& line : linesOf(page)) {
    if (!line.starts_with("| `Scenario/")) continue;
    EXPECT_THAT(out, testing::HasSubstr(split(line, '`')[1] + '\n'));
    ++shown;
  }
  EXPECT_EQ(shown, 4);
}

}  // namespace
}  // namespace simc::test::awl
