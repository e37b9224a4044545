// These tests give Makefile.jasmin files whose names mean something to Make or to the shell. Each
// must be built from, watched and cleaned like any other, and none may be run as code.
#include "tests/make/make.h"

namespace simc::test {
namespace {

std::vector<std::string> oddNames() {
  return {"a$A",
          "$(shell touch code)",
          "`touch code`",
          "a%b",
          "a#b",
          "a:b",
          "a;b",
          "a=b",
          "a\\b",
          "a\\ b",
          "a*",
          "a?b",
          "a[-]b",
          "a(b)",
          "a (b",
          "a|b",
          "~",
          "~root",
          "a'b",
          "a  b",
          "a\tb",
          "a,b",
          "a&",
          "-a",
          "@a",
          "a\\",
          ".IGNORE",
          "define"};
}

std::string forMake(std::string_view name) {
  std::string doubled;
  for (const char c : name) doubled.append(c == '$' ? 2 : 1, c);
  return shellWord(doubled);
}

class MakeNames : public Make {
 protected:
  MakeNames() { writeQuickJasmin(); }

  // Changes only this file's time, and puts it back.
  Outcome afterTouching(const std::string& name, const std::string& command) const {
    return shell(concat("f=./", shellWord(name), R"(; touch -d tomorrow "$f"; )", command,
                        R"(; status=$?; touch -d yesterday "$f"; exit $status)"));
  }
};

TEST_F(MakeNames, ImportsAndDataMayHaveAnyName) {
  // In an import a backslash separates folders, so a real one can come only from -I.
  std::vector<std::string> names = oddNames();
  std::erase_if(names,
                [](const std::string& name) { return name.find('\\') != std::string::npos; });
  write("a\\ b\\/far.model", "");
  std::string scenario = R"(import "shop.model"; import "far.model";)";
  for (const std::string& name : names) {
    write(name, "");
    write(name + ".csv", "units\n1\n");
    scenario += concat("import \"", name, "\"; create Shop from \"", name, ".csv\";\n");
  }
  write("town.scenario", scenario);
  write("Makefile",
        concat(".SECONDEXPANSION:\nSIMCFLAGS = -I 'a\\ b\\'\ninclude ", makefile(), '\n'));
  const std::string make = "make -s SCENARIO=town.scenario ";
  ASSERT_THAT(shell(make + "classes town.jar"), Prints(""));

  EXPECT_THAT(afterTouching("a\\ b\\/far.model", make + "-q classes"), IsOutOfDate());
  for (const std::string& name : names) {
    SCOPED_TRACE(name);
    EXPECT_THAT(afterTouching(name, make + "-q classes"), IsOutOfDate());
    EXPECT_THAT(afterTouching(name + ".csv", "make -q town.jar"), IsOutOfDate());
    const std::string file = "./" + shellWord(name);
    EXPECT_THAT(shell(concat("mv ", file, " away; ", make, "-q classes; s=$?; mv away ", file,
                             "; exit $s")),
                IsOutOfDate());
  }
  EXPECT_THAT(afterTouching("a-b", make + "-q classes town.jar"), IsUpToDate());
  EXPECT_FALSE(has("code"));
}

TEST_F(MakeNames, TheScenarioAndTheOutputFolderMayHaveAnyName) {
  write("jar-tool", R"(touch "$2")");
  ASSERT_THAT(alone("JASMIN='sh quick' classes clean"), Prints(""));
  for (const std::string& name : oddNames()) {
    SCOPED_TRACE(name);
    write(name + ".scenario", read("town.scenario"));
    const std::string make = concat("make -s -f ", shellWord(makefile()),
                                    " JASMIN='sh quick' JAR='sh jar-tool' OUT=", forMake(name),
                                    " SCENARIO=", forMake(name + ".scenario"));
    EXPECT_THAT(shell(make + " ITERATIONS=1 run jar"), Prints("Shop/takings (1): 10\n"));
    EXPECT_TRUE(has(name + "/Shop.class") && has(name + ".jar"));
    EXPECT_THAT(shell(make + " -q classes jar"), IsUpToDate());
    EXPECT_THAT(afterTouching("shop.model", make + " -q classes"), IsOutOfDate());
    EXPECT_THAT(afterTouching(name + ".scenario", make + " -q jar"), IsOutOfDate());
    EXPECT_THAT(shell(make + " clean"), Prints(""));
    EXPECT_FALSE(has(name) || has(name + ".jar") || has("code"));
  }
}

TEST_F(MakeNames, AScenarioThatExistsNeedsNoDoubledDollar) {
  write("$(shell touch code).scenario", read("town.scenario"));
  EXPECT_THAT(alone("SCENARIO='$(shell touch code).scenario' ITERATIONS=1 run"),
              Prints("Shop/takings (1): 10\n"));
  EXPECT_FALSE(has("code"));
  EXPECT_THAT(alone("SCENARIO='$(X).scenario' X=town JASMIN='sh quick'"), Prints(""));
}

TEST_F(MakeNames, ThePatternRulesTakeOddNamesToo) {
  write("a$(b)%#'.scenario", read("town.scenario"));
  writeMakefile("ITERATIONS = 1\n");
  const std::string goal = shellWord("a$(b)%#'.csv");
  EXPECT_THAT(shell("make " + goal), Prints(""));
  EXPECT_EQ(read("a$(b)%#'.csv"), "iteration,type,id,takings\n1,Shop,1,10\n");
  EXPECT_THAT(shell("make -q " + goal), IsUpToDate());
  EXPECT_THAT(afterTouching("shop.model", "make -q " + goal), IsOutOfDate());
}

}  // namespace
}  // namespace simc::test
