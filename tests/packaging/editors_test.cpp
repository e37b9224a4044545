// This test checks that Vim really applies its highlighter. That the highlighters know every word
// of the language is checked in tests/lsp/vocabulary_test.cpp.
#include <gmock/gmock.h>

#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

TEST(Highlighting, WorksInVim) {
  const Workspace workspace;
  if (workspace.shell("vim --version | grep +syntax").status != 0) GTEST_SKIP() << "needs Vim";
  workspace.write(
      "a.model",
      "watched\nmax(\nmax\n1...3\nfrom \"a\"\nfrom\n/* a\nint */\ndouble x\ndouble = 1\n");
  workspace.write("probe.vim", R"(
    filetype on
    syntax on
    edit a.model
    call writefile(map(range(1, 10), 'synIDattr(synID(v:val, 1, 1), "name")'), 'groups')
    quit!
  )");
  workspace.shell(
      concat("ln -s ", shellWord((sourceFolder() / "packaging/vim").string()),
             " siml && vim -es -N -n -u NONE -i NONE --cmd 'set rtp^=siml' -S probe.vim"));
  EXPECT_THAT(
      linesOf(workspace.read("groups")),
      testing::ElementsAre("simlQualifier", "simlBuiltin", "", "simlNumber", "simlStatement", "",
                           "simlComment", "simlComment", "simlType", ""));
}

}  // namespace
}  // namespace simc::test
