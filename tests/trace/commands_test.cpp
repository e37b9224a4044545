// These tests type the commands around a trace: the option's mistakes, a model that was not
// compiled for it, and the command that `simc run` suggests after a runtime error.

#include "tests/driver/user.h"

namespace simc::test {
namespace {

using testing::EndsWith;

constexpr std::string_view kRisky = R"(int trace = 1;
type Person {
  watched float luck;
  void iterate(int day) { luck = 0.0 ... 1.0; assert(trace == 1 || luck < 0.99); }
}
type Place { void iterate(int day) { } }
create 2000 of Person();
)";

class Commands : public User {
 protected:
  Commands() { write("m.scenario", kRisky); }

  void build(std::string_view options) const {
    succeed(concat("simc m.scenario ", options, " && jasmin *.j"));
  }
};

TEST_F(Commands, ADrawIsTheValueThatTheModelWatches) {
  const Outcome run = type("simc run m.scenario 1 --format csv --trace Person:2 --trace Place:1");
  const std::string luck = split(linesOf(run.out).at(2), ',').at(3);
  EXPECT_THAT(linesOf(run.err),
              ElementsAre("Person:2 (0) m.scenario:7: is created (by the top level)",
                          "Person:2 (0) m.scenario:3: luck = 0.0",
                          "Person:2 (1) m.scenario:4: draws 0.0 ... 1.0: " + luck,
                          "Person:2 (1) m.scenario:4: luck: 0.0 -> " + luck,
                          "Scenario: note: Place:1 never existed; no Place was created"));
}

TEST_F(Commands, MistakesAreRefusedBeforeTheRun) {
  build("--traceable");
  EXPECT_THAT(fail(2, "java Scenario 1 --trace plaec:3"),
              HasSubstr("there is no type 'plaec'; the nearest is 'Place'"));
  for (const char* value : {"Person", ":1", "Person:0", "Person:-1", "Person:2147483648"}) {
    EXPECT_THAT(fail(2, concat("java Scenario 1 --trace ", value)),
                HasSubstr(concat("as in Person:1, not '", value, "'")));
  }
  const Outcome untraced = type("java Scenario 1 --set trace=1 --format summary");
  EXPECT_THAT(untraced.out, HasSubstr("1,Person,luck,2000,"));
  EXPECT_EQ(untraced.err, "");
}

TEST_F(Commands, APlainBuildHasNothingOfTracingAndSaysHowToGetIt) {
  build("");
  EXPECT_EQ(succeed("cat *.j | grep -c -e simrt/trace -e traceable || true"), "0\n");
  EXPECT_THAT(succeed("java -verbose:class Scenario 1 --format summary"),
              AllOf(HasSubstr("simrt.engine.Engine"), Not(HasSubstr("simrt.trace")),
                    Not(HasSubstr("Observer")), Not(HasSubstr("FieldInfo"))));
  EXPECT_THAT(fail(2, "java Scenario 1 --trace Person:1"),
              HasSubstr("compile m.scenario again with 'simc --traceable'"));
  EXPECT_THAT(linesOf(fail(1, "java Scenario 1 --set trace=0")),
              ElementsAre(HasSubstr("runtime error")));
}

TEST_F(Commands, AProgramWithoutObjectsRefuses) {
  write("p.while", "x := 1");
  EXPECT_THAT(fail(2, "simc run p.while 1 --trace Scenario:1"),
              HasSubstr("--trace follows an object, and p.while has none"));
}

TEST_F(Commands, TheCommandAfterAnErrorTracesTheObjectAtFault) {
  write("Ann's model.scenario", kRisky);
  const std::vector<std::string> first =
      linesOf(fail(1, R"(simc run "Ann's model.scenario" 3 --seed random --set trace=0)"));
  ASSERT_EQ(first.size(), 4);
  const std::string seed = split(first[0], ' ').back();
  const std::string& error = first[1];
  const std::string object = concat("Person:", std::stoi(error.substr(error.find("(Person") + 8)));
  EXPECT_EQ(first[2], concat("simc: note: to see what led ", object, " there, run:"));
  EXPECT_EQ(first[3], concat(R"(    simc run 'Ann'\''s model.scenario' 3 --set trace=0 --seed )",
                             seed, " --trace ", object));
  EXPECT_THAT(fail(1, first[3]), AllOf(StartsWith(object + " (0) "), EndsWith(error + '\n')));
}

TEST_F(Commands, AFunctionThatCannotBeCutGetsALocatedError) {
  write("m.scenario", concat("type P { int n; void iterate(int day) { if (day > 9) iterate(0); ",
                             repeated("n = 1 ... 2; ", 2500), "} }\ncreate 1 of P();"));
  succeed("simc m.scenario --check");
  EXPECT_THAT(fail(1, "simc m.scenario --check --traceable"),
              AllOf(StartsWith("m.scenario:1:"), HasSubstr("'iterate' is too large to trace")));
}

}  // namespace
}  // namespace simc::test
