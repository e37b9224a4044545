// These tests check what is installed: that it works wherever it is moved, that the man page has
// every option, and that Bash's completion offers the right words.
#include <gmock/gmock.h>

#include "support/files.h"
#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

TEST(Installation, WorksAfterItHasBeenMoved) {
  const Workspace workspace;
  const Outcome installed = workspace.shell(concat(
      "cmake --install ", shellWord(buildFolder().string()), " --prefix \"$PWD/a\" && mv a b"));
  ASSERT_EQ(installed.status, 0) << installed;
  for (const char* file :
       {"man/man1/simc.1", "bash-completion/completions/simc", "vim/vimfiles/syntax/siml.vim",
        "vim/vimfiles/ftdetect/siml.vim", "simc/vscode/package.json", "doc/simc/tutorial.md"}) {
    EXPECT_TRUE(workspace.has(concat("b/share/", file))) << file;
  }

  const Outcome links = workspace.shell(R"(
      for page in b/share/doc/simc/*.md b/share/simc/examples/README.md; do
        for link in $(grep -oP '\]\(\K[^#):]+(?=[#)])' "$page"); do
          if [[ -e ${page%/*}/$link ]]; then echo found; else echo "$page: $link"; fi
        done
      done | sort -u)");
  EXPECT_EQ(links.out, "found\n");

  // The simc under test leaves the PATH, so that Make has to find the installed one.
  workspace.write("Makefile", "include Makefile.jasmin\n");
  const Outcome run = workspace.shell(
      "PATH=${PATH#*:}; make -I b/include ITERATIONS=1 RUNFLAGS=--format=summary run"
      " SCENARIO=b/share/simc/examples/railroad/towns.scenario");
  EXPECT_EQ(run.status, 0) << run;
  EXPECT_THAT(run.out, testing::HasSubstr("\n1,Commuter,train,"));
}

TEST(ManPage, DescribesEveryOption) {
  const std::string page = readFile(sourceFolder() / "packaging/simc.1.in");
  const std::vector<std::string> options = linesOf(Workspace()
                                                       .shell(R"(
      for c in '' run sweep sensitivity calibrate explore lsp; do simc $c --help; done |
      sed -nE 's/^ +(-[-a-zA-Z]+).*/\1/p' | sed 's/-/\\-/g')")
                                                       .out);
  EXPECT_GT(options.size(), 20U);
  for (const std::string& option : options) {
    EXPECT_NE(page.find(' ' + option), std::string::npos) << option;
  }
}

class Completion : public testing::Test, protected Workspace {
 protected:
  // `words` follow "simc", split as Bash splits them; the cursor is at the end of the last.
  std::string offered(std::string_view words) const {
    return shell(concat("source ",
                        shellWord((sourceFolder() / "packaging/completion.bash").string()),
                        "\nCOMP_WORDS=(simc ", words, R"(); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                        _simc simc "${COMP_WORDS[-1]#=}" "${COMP_WORDS[-2]}"
                        printf '%s\n' "${COMPREPLY[@]}" | LC_ALL=C sort | paste -sd '|' | tr -d '\n')"))
        .out;
  }
};

TEST_F(Completion, OffersCommandsScenariosAndFolders) {
  for (const char* file : {"rail road.scenario", "rail.model", "results/x"}) write(file, "");
  EXPECT_EQ(offered("r"), "rail road.scenario|results|run");
  EXPECT_EQ(offered("run r"), "rail road.scenario|results");
  EXPECT_EQ(offered("-d r"), "results");
  EXPECT_EQ(offered("s"), "sensitivity|sweep");
  EXPECT_EQ(offered("e"), "explore");
  EXPECT_EQ(offered("l"), "lsp");
  EXPECT_EQ(offered("calibrate --targets rail."), "rail.model");
}

TEST_F(Completion, OffersTheOptionsOfTheCommandAndTheirValues) {
  EXPECT_EQ(offered("run --rep"), "--report");
  EXPECT_EQ(offered("sweep --rep"), "--replications");
  EXPECT_EQ(offered("calibrate --ta"), "--targets");
  EXPECT_EQ(offered("explore --p"), "--package|--port");
  EXPECT_EQ(offered("lsp --s"), "--stdio");
  EXPECT_EQ(offered("run --tr"), "--trace");
  EXPECT_EQ(offered("--ch"), "--check");
  EXPECT_EQ(offered("run --format s"), "summary");
  EXPECT_EQ(offered("run --format = c"), "csv");
  EXPECT_EQ(offered("run --format ="), "csv|summary|text");
}

TEST_F(Completion, OffersTheGlobalsThatCanBeSet) {
  write("m.scenario",
        "float fare; const int fleet = 1; int days; type T { void iterate(int i) {} }"
        "create 1 of T();");
  EXPECT_EQ(offered("sweep m.scenario 7 --vary ''"), "days=|fare=");
  EXPECT_EQ(offered("sensitivity m.scenario 7 --range d"), "days=");
  EXPECT_EQ(offered("run m.scenario 7 --set f"), "fare=");
  EXPECT_EQ(offered("run m.scenario 7 --set fare ="), "");
}

}  // namespace
}  // namespace simc::test
