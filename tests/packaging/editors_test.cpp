// These tests check that the highlighters for Vim and VS Code know every word of the language, and
// that Vim really applies its one.
#include <gmock/gmock.h>

#include "ir/builtins.h"
#include "ir/spaces.h"
#include "support/files.h"
#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

std::vector<std::string> wordsOfTheLanguage() {
  const std::vector<std::string> tokens = {
#define SIMC_TOKEN(kind) lowercase(#kind),
#include "lexer/tokens.def"
  };
  std::vector<std::string> words(std::ranges::find(tokens, "bool"),
                                 std::ranges::find(tokens, "while") + 1);
  for (const auto& builtin : ir::builtins()) {
    if (builtin.group != ir::BuiltinGroup::Internal) words.emplace_back(builtin.name);
  }
  for (const auto& op : ir::spaceOps()) {
    if (op.group != ir::SpaceGroup::Makes) words.emplace_back(op.name);
  }
  words.insert(words.end(),
               {"long", "double", "column", "matrix",  "cell",  "shuffled", "simultaneous", "self",
                "none", "Grid",   "Plane",  "Network", "grid",  "plane",    "torus",        "all",
                "near", "alive",  "pick",   "first",   "least", "most"});
  return words;
}

TEST(Highlighting, KnowsEveryReservedWordAndBuiltIn) {
  for (const char* file : {"vim/syntax/siml.vim", "vscode/siml.tmLanguage.json"}) {
    const std::string rules = readFile(sourceFolder() / "packaging" / file);
    for (const std::string& word : wordsOfTheLanguage()) {
      EXPECT_THAT(rules, testing::ContainsRegex(concat("[ (|]", word, "[ )|\n]"))) << file;
    }
  }
}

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
