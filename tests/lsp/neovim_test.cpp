// This test has a real client use the server: Neovim, set up with the lines that docs/editors.md
// gives, and driven by neovim.lua.
#include <gmock/gmock.h>

#include "support/files.h"
#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

TEST(Neovim, WorksWithTheLinesFromTheManual) {
  const Workspace workspace;
  if (workspace.shell("nvim --version").status != 0) GTEST_SKIP() << "needs Neovim";
  const std::string manual = readFile(sourceFolder() / "docs/editors.md");
  const std::size_t start = manual.find('\n', manual.find("```lua"));
  workspace.write("init.lua", manual.substr(start, manual.find("```", start) - start));
  workspace.write("my town/b.model", "/* 😀 */ float fare = 2.0;\r\n");
  workspace.write("my town/a.scenario", R"(import "b.model";
type Rider {
  float paid;
  void iterate(int day) { /* 😀 */ paid = fares; }
}
create 1 of Rider();
)");
  workspace.write("my town/c.while", "`");
  std::filesystem::copy(sourceFolder() / "tests/lsp/neovim.lua", workspace.path());
  std::filesystem::create_directory_symlink(sourceFolder() / "packaging/vim",
                                            workspace.path() / "vim");

  const Outcome outcome = workspace.shell(
      "cd 'my town' && HOME=$PWD XDG_CACHE_HOME=$PWD XDG_STATE_HOME=$PWD timeout 120 "
      "nvim --headless -n -i NONE --cmd 'set rtp^=../vim' -u ../init.lua -S ../neovim.lua "
      "</dev/null");
  ASSERT_EQ(outcome.status, 0) << outcome;
  EXPECT_THAT(
      linesOf(workspace.read("my town/seen")),
      testing::ElementsAre("error at fares", "fix: Write 'fare'", "no errors", "hover: float fare",
                           "completion: paid", "definition: b.model fare",
                           "renamed: /* 😀 */ float price = 2.0;",
                           "renamed: void iterate(int day) { /* 😀 */ paid = price; }",
                           "after a change to the import: error at price", "in While: error at `",
                           "symbols: Rider paid iterate"));
}

}  // namespace
}  // namespace simc::test
