// This test follows docs/tutorial.md as a reader would. It saves the page's models, types its
// commands, and compares what they print with what the page shows.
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

// A model's first line is a comment that begins with the name of its file.
void save(const Workspace& workspace, const Block& model) {
  std::string text;
  for (const std::string& line : model.lines) text += line + '\n';
  workspace.write(text.substr(3, text.find_first_of(":\n") - 3), text);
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

TEST(Tutorial, EveryCommandPrintsWhatThePageShows) {
  const Workspace workspace;
  std::filesystem::create_directory_symlink(sourceFolder() / "examples",
                                            workspace.path() / "examples");

  for (const Block& block : fencedBlocks(readFile(sourceFolder() / "docs/tutorial.md"))) {
    if (block.language == "siml") {
      save(workspace, block);
      continue;
    }
    ASSERT_EQ(block.language, "console");
    for (const auto& [command, output] : stepsOf(block)) {
      const Outcome outcome = workspace.shell(concat("exec 2>&1; set -o pipefail; ", command));
      EXPECT_EQ(outcome.out, output) << command;
      ASSERT_EQ(outcome.status != 0, output.find("error: ") != std::string::npos) << command;
    }
  }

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

}  // namespace
}  // namespace simc::test
