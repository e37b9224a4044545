// These tests follow the tutorial and the worked examples as a reader would. They save each page's
// files, type its commands, and compare what those print with what the page shows.
#include <gmock/gmock.h>

#include "support/files.h"
#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

struct Block {
  std::string language;
  std::vector<std::string> lines;
};

std::vector<Block> fencedBlocks(std::string_view markdown) {
  std::vector<Block> blocks;
  bool inside = false;
  for (const std::string& line : linesOf(markdown)) {
    if (line.starts_with("```")) {
      inside = !inside;
      if (inside) blocks.push_back({line.substr(3), {}});
    } else if (inside) {
      blocks.back().lines.push_back(line);
    }
  }
  return blocks;
}

std::string textOf(const Block& block) {
  std::string text;
  for (const std::string& line : block.lines) text += line + '\n';
  return text;
}

// A file's first line is a comment that begins with its name.
void save(const Workspace& workspace, const Block& model) {
  const std::string text = textOf(model);
  const std::size_t name = text.find(' ') + 1;
  workspace.write(text.substr(name, text.find_first_of(":\n") - name), text);
}

struct Step {
  std::string command;
  std::string output;
};

std::vector<Step> stepsOf(const Block& transcript) {
  std::vector<Step> steps;
  for (const std::string& line : transcript.lines) {
    if (line.starts_with("$ ")) {
      steps.push_back({line.substr(2), ""});
    } else {
      steps.back().output += line + '\n';
    }
  }
  return steps;
}

void follow(const char* page, const Workspace& workspace, std::string_view prelude = "") {
  std::filesystem::create_directory_symlink(sourceFolder() / "examples",
                                            workspace.path() / "examples");

  for (const Block& block : fencedBlocks(readFile(sourceFolder() / "docs" / page))) {
    if (block.language != "console") {
      save(workspace, block);
      continue;
    }
    for (const auto& [command, output] : stepsOf(block)) {
      const Outcome outcome =
          workspace.shell(concat(prelude, "exec 2>&1; set -o pipefail; ", command));
      EXPECT_EQ(outcome.out, output) << command;
      ASSERT_EQ(outcome.status != 0, output.find("error: ") != std::string::npos) << command;
    }
  }
}

TEST(Tutorial, EveryCommandPrintsWhatThePageShows) {
  const Workspace workspace;
  follow("tutorial.md", workspace);
  EXPECT_TRUE(workspace.has("week.html"));

  // The figures that the text reads off the two reports, as their data has them.
  const auto holds = [&](const char* study, std::string_view figure) {
    return workspace.read(concat(study, "/report.html")).find(figure) != std::string::npos;
  };
  for (const char* revenue : {"[227884.8", "[215951"})
    EXPECT_TRUE(holds("fares", revenue)) << revenue;
  for (const char* difference : {"[-1724.8,-2044.6596,-1404.9404]", "[-5.4,-199.35691,188.55691]",
                                 "[-1565.1167,-1846.3242,-1283.9091]"}) {
    EXPECT_TRUE(holds("close", difference)) << difference;
  }
}

// `simc explore` runs until it is interrupted, and has a suite of its own.
TEST(Readme, ItsCommandsRunItsModel) {
  const Workspace workspace;
  const std::string page = readFile(sourceFolder() / "README.md");
  workspace.write("fares.scenario", textOf(fencedBlocks(page).at(0)));
  std::string printed;
  for (const std::string& line : linesOf(page)) {
    if (!line.starts_with("    simc ") || line.find("fares.scenario") == std::string::npos)
      continue;
    if (line.starts_with("    simc explore")) continue;
    const Outcome outcome = workspace.shell(concat("set -o pipefail; {", line, "\n} | tail -n 1"));
    EXPECT_EQ(outcome.status, 0) << line << outcome;
    printed += outcome.out;
  }
  EXPECT_THAT(linesOf(printed),
              testing::ElementsAre(testing::StartsWith("20,Rider,revenue,100000,"),
                                   testing::StartsWith("Rider/revenue (20): ")));
  EXPECT_TRUE(workspace.has("study/report.html"));
}

TEST(WorkedExample, SickSicker) { follow("sick-sicker.md", Workspace()); }

TEST(WorkedExample, Influenza) { follow("influenza.md", Workspace()); }

TEST(WorkedExample, PandasAndR) {
  const Workspace workspace;
  // The system's pandas is not seen by a Python from elsewhere that stands first on the path.
  const std::string prelude =
      R"(python3 -c 'import pandas' 2>/dev/null || python3() { /usr/bin/python3 "$@"; }; )";
  if (workspace.shell(prelude + "python3 -c 'import pandas' && Rscript --version").status != 0) {
    GTEST_SKIP() << "needs pandas and R";
  }
  follow("results.md", workspace, prelude);
}

}  // namespace
}  // namespace simc::test
