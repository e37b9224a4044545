// These tests put an AWL program on each side of the limits, and run those that are within them.

#include <gmock/gmock.h>

#include "support/limits.h"
#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test::awl {
namespace {

using testing::HasSubstr;

class AwlLimits : public testing::Test, protected Workspace {
 protected:
  Outcome simc(const std::string& command, const std::string& source) const {
    write("war.awl", source);
    return shell("simc " + command);
  }

  void expectLimit(const std::string& within, const std::string& beyond, const char* words) const {
    const Outcome accepted = simc("--check -w war.awl", within);
    EXPECT_EQ(accepted.status, 0) << accepted.err.substr(0, 500);
    const Outcome refused = simc("--check war.awl", beyond);
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.err, HasSubstr(words));
  }

  static std::string world(const std::string& inside) { return "world(1, 1, 0) {" + inside + "}"; }
};

TEST_F(AwlLimits, TheStoreHasAtMost2To24Locations) {
  // That is 9 + 2 * 8388600 for the header and food, 1 common variable, and a team of 4 + 2.
  const std::string start = "world(1, 1, 8388600) { common var c : integer = 0; ";
  const std::string end = "main { createTeam(red); } }";
  expectLimit(start + end, start + "private var p : integer; " + end, "16777216 locations");
  expectLimit("world(2147483647, 2147483647, 0) { main {} }",
              "world(1, 2147483647, 2147483647) { private var p : integer; " + end, "too large");
}

TEST_F(AwlLimits, NestingIsBounded) {
  const auto reads = [](int n) {
    return world("common var c : boolean = " + repeated("getProperty(", n) + "3" +
                 repeated(")", n) + "; main {}");
  };
  expectLimit(reads(limits::kNesting - 1), reads(limits::kNesting), "nested too deeply");
  const auto loops = [](int n) {
    return world("main {" + repeated("while (false) {", n) + repeated("}", n) + "}");
  };
  expectLimit(loops(limits::kNesting / 2 - 1), loops(limits::kNesting / 2), "nested too deeply");
}

TEST_F(AwlLimits, NamesParametersAndCodeAreBounded) {
  const auto name = [](std::size_t n) {
    return world("anttype " + std::string(n, 'A') + "{} main {}");
  };
  expectLimit(name(limits::kNameLength), name(limits::kNameLength + 1), "the limit is 200");
  const auto rule = [](int n) {
    return world("rule f(" + repeated("var a# : integer;", n) + ") { f(" +
                 repeated("random(9);", n) + "); } main {}");
  };
  expectLimit(rule(limits::kParameterSlots), rule(limits::kParameterSlots + 1), "the limit is 253");
  const auto ants = [](int n) {
    return world("rule grow() {" + repeated("createAnt(#);", n) + "grow(); } main { grow(); }");
  };
  expectLimit(ants(2000), ants(8000), "'grow' is too large");
}

// What copies these to the results is too much for one method that the JVM would speed up.
TEST_F(AwlLimits, MemoryVariablesHaveNoLimitOfTheirOwn) {
  const Outcome run = simc("run war.awl 1 -Werror",
                           world(repeated("teambrain var t# : boolean;", 1000) +
                                 "main { createTeam(a); createTeam(b); tmem t999 = true; }"));
  EXPECT_EQ(run.status, 0) << run.err;
  EXPECT_THAT(run.out, HasSubstr("t999[a] (1): true\nScenario/t999[b] (1): false\n"));
}

}  // namespace
}  // namespace simc::test::awl
