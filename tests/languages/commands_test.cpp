// These tests type simc's commands at programs that are not Siml, since everything after the front
// end is meant to be shared. They also hold the examples to the answers in their pages.
#include "tests/driver/user.h"

namespace simc::test {
namespace {

class OtherLanguages : public User {
 protected:
  OtherLanguages() {
    std::filesystem::copy(sourceFolder() / "examples/languages", path());
    write("count.awl",
          "world(1, 1, 0) { common var n : integer = 0; main { cmem n = cmem n + 1; } }");
  }
};

TEST_F(OtherLanguages, TheExamplesGiveTheirAnswers) {
  EXPECT_EQ(succeed("simc factorial.proc -d out --depfile out.d && cd out && jasmin *.j >/dev/null"
                    " && java Scenario 1 --set n=5"),
            "Scenario/n (1): 1\nScenario/result (1): 120\n");
  EXPECT_THAT(read("out.d"), HasSubstr(" factorial.proc"));
  EXPECT_THAT(succeed("simc run collatz.while 1 --set n=27 --format csv"),
              AllOf(HasSubstr("steps,peak,n,half\n"), HasSubstr(",111,9232,1,1\n")));
  EXPECT_THAT(
      succeed("simc run heat.splad 200 --every 200 --set hot=80 --format summary"),
      AllOf(HasSubstr("200,Scenario,rod[1],1,80"), HasSubstr("200,Scenario,rod[3],1,39.99999"),
            HasSubstr("rod[5]"), Not(HasSubstr("rod[0]"))));
}

TEST_F(OtherLanguages, CheckAndHelpNeedNoRun) {
  EXPECT_EQ(succeed("for each in *.*; do simc --check --dump-ir $each >/dev/null || exit; done"),
            "");
  EXPECT_THAT(succeed("simc run heat.splad --help"),
              testing::EndsWith("can be set:\n  double hot\n  double points\n"));
  succeed("cp collatz.while COLLATZ.WHILE && simc --check COLLATZ.WHILE");
  EXPECT_THAT(fail(1, "simc absent.while"), HasSubstr("cannot read 'absent.while'"));
  for (const char* suffix : {".awl", ".while", ".proc", ".splad"}) {
    EXPECT_THAT(succeed("simc --help"), HasSubstr(suffix));
    EXPECT_THAT(readFile(sourceFolder() / "packaging/simc.1.in"), HasSubstr(suffix));
  }
}

TEST_F(OtherLanguages, OnlyTheStateCanBeSet) {
  write("a.proc", "var g: int program p(x: int) {\n x := x * 65536 }");
  succeed("simc a.proc -d out --strict && jasmin -d out out/*.j");
  EXPECT_THAT(fail(2, "java -cp out Scenario 1 --set g=1"), HasSubstr("cannot set 'g'"));
  EXPECT_THAT(fail(1, "java -cp out Scenario 2 --set x=1 --every 2"),
              AllOf(StartsWith("a.proc:2: runtime error: overflow"), Not(HasSubstr("long")),
                    testing::EndsWith(" (iteration 2)\n")));
}

TEST_F(OtherLanguages, CanBeSweptAndDrawn) {
  succeed("simc sweep factorial.proc 1 --vary n=4,5 --replications 2 -d study");
  EXPECT_THAT(read("study/runs.csv"), AllOf(HasSubstr(",result,1,24"), HasSubstr(",result,1,120")));
  EXPECT_THAT(read("study/report.html"), HasSubstr("factorial.proc"));
  succeed("simc run heat.splad 20 --report heat.html");
  EXPECT_THAT(read("heat.html"), AllOf(HasSubstr("heat.splad"), HasSubstr("rod")));
}

TEST_F(OtherLanguages, AreKnownToMake) {
  const std::string make = "make -s -f " + shellWord((sourceFolder() / "Makefile.jasmin").string());
  succeed(make + " ITERATIONS=2 count.csv");
  EXPECT_THAT(read("count.csv"), StartsWith("iteration,type,id,n,"));
  EXPECT_EQ(succeed(make + " SCENARIO=factorial.proc ITERATIONS=1 RUNFLAGS=--set=n=3 run"),
            "Scenario/n (1): 1\nScenario/result (1): 6\n");
  EXPECT_THAT(succeed(make + " -n SCENARIO=collatz.while jar heat.jar"),
              AllOf(HasSubstr("'collatz.jar'"), HasSubstr("'heat.splad'")));
}

TEST_F(OtherLanguages, AreCompletedByBash) {
  const std::string offer =
      concat("source ", shellWord((sourceFolder() / "packaging/completion.bash").string()), R"(
      offer() {
        COMP_WORDS=(simc "$@" ''); COMP_CWORD=$(($# + 1)); _simc simc '' "${COMP_WORDS[-2]}"
        echo "${COMPREPLY[@]}"
      }
      offer )");
  EXPECT_THAT(split(linesOf(succeed(offer + "run")).at(0), ' '),
              testing::UnorderedElementsAre("count.awl", "foragers.awl", "collatz.while",
                                            "factorial.proc", "heat.splad", "tmp"));
  EXPECT_EQ(succeed(offer + "run factorial.proc 1 --set"), "n= result=\n");
}

}  // namespace
}  // namespace simc::test
