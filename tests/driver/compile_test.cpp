// These tests check what the plain compile command writes into its output folder, and what it
// leaves alone.

#include "tests/driver/models.h"
#include "tests/driver/user.h"

namespace simc::test {
namespace {

class Compile : public User {
 protected:
  Compile() {
    write("m.scenario", kCounter);
    write("two.scenario", concat(kCounter, "type Extra { void iterate(int i) {} }\n"));
  }
};

TEST_F(Compile, ThreeStepsRunTheModel) {
  EXPECT_EQ(succeed("simc m.scenario -d a/b/ && jasmin -d a/b a/b/*.j >&2 && "
                    "java -cp a/b Scenario 2"),
            "Counter/n (1): 2\nCounter/n (2): 4\n");
}

TEST_F(Compile, TheSameInputGivesTheSameBytesFromAnywhere) {
  succeed("simc m.scenario -d a && mkdir b && cd b && simc ../m.scenario");
  EXPECT_EQ(contents("a"), contents("b"));
}

TEST_F(Compile, CheckWritesNothing) {
  const Files before = contents(".");
  EXPECT_EQ(succeed("simc m.scenario --check -d out --depfile m.d"), "");
  EXPECT_EQ(contents("."), before);
}

TEST_F(Compile, AFailureLeavesTheFolderAsItWas) {
  succeed("simc two.scenario -d out --depfile out/m.d");
  const Files before = contents("out");
  write("bad.scenario", "int x = ;");
  EXPECT_THAT(fail(1, "simc bad.scenario -d out --depfile out/m.d"), StartsWith("bad.scenario:1:"));
  EXPECT_THAT(fail(1, "simc missing.scenario -d out"), HasSubstr("missing.scenario"));
  EXPECT_THAT(fail(3, "simc m.scenario -d out --depfile out/simrt"), HasSubstr("Is a directory"));
  EXPECT_EQ(contents("out"), before);
}

TEST_F(Compile, RemovesWhatIsStaleAndNothingElse) {
  const std::string mine = "mkdir -p out/simrt; touch out/{Mine.j,Mine.class,simrt/Mine.class}\n";
  succeed(mine + "simc m.scenario -d out && mv out fresh");
  succeed(mine + "simc two.scenario -d out --package a.b && jasmin -d out out/{S,C,E}*.j");
  ASSERT_TRUE(has("out/a/b/Extra.class"));
  succeed("simc m.scenario -d out");
  EXPECT_EQ(contents("out"), contents("fresh"));
}

TEST_F(Compile, AClassGoesOnlyIfItsAssemblyChanges) {
  succeed("simc two.scenario -d out && touch out/{Scenario,Counter,Extra}.class");
  succeed("sed -i 's/n + fixed/n - fixed/' two.scenario && simc two.scenario -d out");
  EXPECT_FALSE(has("out/Counter.class"));
  EXPECT_TRUE(has("out/Extra.class"));
}

TEST_F(Compile, ADamagedListingRemovesNothingOutsideTheFolder) {
  write("notes", "keep");
  write("out/.simc-files", concat("../notes\n", (path() / "notes").string(), "\n\n.\nsimrt/\n"));
  succeed("simc m.scenario -d out");
  EXPECT_EQ(read("notes"), "keep");
}

TEST_F(Compile, TheDepfileListsImportsAndData) {
  write("lib/p.model", "type P { void P(int age) {} void iterate(int i) {} }");
  write("people.csv", "age\n30\n");
  write("s.scenario", "import \"p.model\"; create P from \"people.csv\";");
  succeed("simc s.scenario -I lib -d out/ --depfile deps/s.d");
  EXPECT_EQ(read("deps/s.d"),
            "out/Scenario.j: \\\n  s.scenario \\\n  lib/p.model \\\n  people.csv\n"
            "\ns.scenario:\n\nlib/p.model:\n\npeople.csv:\n");
}

TEST_F(Compile, ExplainNamesTheLineThatHoldsATypeBack) {
  write("s.scenario", R"(int total;
type Writer { void iterate(int i) {
  total = total + 1; } }
type Reader { int seen; void iterate(int i) { seen = total; } }
type Loner { int n; void iterate(int i) { n = i; } }
create 1 of Writer(); create 1 of Reader(); create 1 of Loner();
)");
  const std::string optimised = "  optimised, with no branch on an object";
  const std::string hoisted = "    what is the same for all objects is worked out ahead of them";
  EXPECT_THAT(
      linesOf(succeed("simc s.scenario --check --explain")),
      ElementsAre(
          StartsWith("Writer: ordered"),
          AllOf(StartsWith("  s.scenario:3: not parallel: "), HasSubstr("'total'")),
          "  stored in columns: 12 bytes an object", optimised, StartsWith("Reader: parallel"),
          AllOf(StartsWith("  s.scenario:4: not independent: "), HasSubstr("'total'")),
          "  stored in columns: 16 bytes an object", optimised, hoisted,
          StartsWith("Loner: independent"), "  stored in columns: 16 bytes an object", optimised));
}

TEST_F(Compile, DeepNestingDoesNotNeedTheShellsStack) {
  write("deep.scenario",
        concat(kCounter, "int x = ", std::string(900, '('), 1, std::string(900, ')'), ';'));
  EXPECT_EQ(fail(0, "ulimit -s 128; simc --check deep.scenario"), "");
}

}  // namespace
}  // namespace simc::test
