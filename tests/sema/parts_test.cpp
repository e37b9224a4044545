// These tests check a model without its scenario, as `simc --check P.model` does, and a program
// whose files exist only in memory.

#include <gmock/gmock.h>

#include "tests/harness/compiled.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

std::vector<Problem> problemsOfPart(std::string text) {
  MemoryFiles files;
  files.add("P.model", std::move(text));
  return Compiled({.scenario = "P.model", .files = &files, .isPart = true}).problems();
}

TEST(AModelAlone, MayLeaveCreationsExternsAndTypesToItsScenario) {
  EXPECT_THAT(problemsOfPart("type Person { void iterate(int i) {} }"), IsEmpty());
  EXPECT_THAT(problemsOfPart("extern int board[][]; extern int f(); type Person { int n;"
                             "void iterate(int i) { n = board[0][f()] + count(Wolf.age > 1);"
                             "create 1 of Sheep(n); } }"),
              IsEmpty());
}

TEST(AModelAlone, StillHasItsOwnMistakesFound) {
  EXPECT_THAT(problemsOfPart("type Person { void iterate(int i) { n = count(Persn); } }"),
              ElementsAre(Problem::UnknownName, Problem::UnknownName));
  EXPECT_THAT(problemsOfPart("extern int n; bool b = n;"), ElementsAre(Problem::TypeMismatch));
}

TEST(AModelAlone, PassesOnlyACheck) {
  const Workspace folder;
  folder.write("P.model", "extern int n; type P { int x = n; void iterate(int i) {} }");
  const Outcome outcome = folder.shell(
      "cp P.model p.scenario; for words in '--check P.model' P.model '--check p.scenario'; do "
      "simc $words 2>/dev/null; echo $?; done; ls");
  EXPECT_EQ(outcome.out, "0\n1\n1\nP.model\np.scenario\n");
}

TEST(FilesInMemory, ServeImportsDataAndSuggestions) {
  MemoryFiles files;
  files.add("app/main.scenario",
            R"(import "../lib/P.model"; import "P.model"; create P from "p.csv";)");
  files.add("lib/P.model", "type P { void P(int age) {} void iterate(int i) {} }");
  files.add("app/p.csv", "age\n4\n5\n");
  const Compiled found({"app/main.scenario", {"lib"}, &files});
  ASSERT_EQ(found.messages(), "");
  EXPECT_THAT(found.program.creations[0]->table->cells, ElementsAre(4, 5));

  files.add("app/main.scenario", R"(import "../lib/P.modle";)");
  EXPECT_THAT(Compiled({"app/main.scenario", {}, &files}).messages(),
              testing::HasSubstr("did you mean 'P.model'?"));
}

}  // namespace
}  // namespace simc::test
