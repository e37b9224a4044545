// These tests check what tables, shares and defaults become in the middle form, and that their
// values reach the output without passing through Jasmin.

#include <gmock/gmock.h>

#include "ir/printer.h"
#include "ir/verifier.h"
#include "support/text.h"
#include "tests/harness/compiled.h"

namespace simc::test {
namespace {

using testing::HasSubstr;

class Tables : public testing::Test {
 protected:
  Compiled compile(std::string_view source, std::string rows = "k,v\n1,0.5\n2,NA\n") {
    files_.add("m.scenario", concat(source, kOneObject));
    files_.add("t.csv", std::move(rows));
    return Compiled({"m.scenario", {}, &files_});
  }

  MemoryFiles files_;
};

// The depfile and a study's identity are both made from the sources.
TEST_F(Tables, ListTheirFileAmongTheSourcesOnce) {
  const Compiled compiled =
      compile(R"(int k[] = column("t.csv", "k"); double v = cell("./t.csv", "v", "k", 1);)");
  ASSERT_EQ(compiled.messages(), "");
  ASSERT_EQ(compiled.sources.size(), 2U);
  EXPECT_EQ(compiled.sources.back().path(), "t.csv");
}

TEST_F(Tables, TellAFaultOnceHoweverOftenTheFileIsRead) {
  EXPECT_THAT(
      compile(R"(double a[] = column("t.csv", "v"), b[] = column("t.csv", "v");)").problems(),
      testing::ElementsAre(Problem::DataCell));
}

TEST_F(Tables, AreDataOfADefinitionWhoseShapeIsVerified) {
  Compiled compiled = compile(R"(const double k[] = column("t.csv", "k", "k");)");
  EXPECT_THAT(ir::print(compiled.program), HasSubstr("@k sized(3) = data(2 values)"));
  compiled.program.arena.all<ir::Elements>().front().values.pop_back();
  EXPECT_THAT(ir::verify(compiled.program).value_or(""), HasSubstr("a value for each element"));
}

TEST_F(Tables, TakeTheSameAssemblyWhateverTheirValues) {
  const char* source = R"(double v[] = column("t.csv", "v");)";
  const Compiled one = compile(source, "v\n1\n2\n");
  const Compiled other = compile(source, "v\n3\n4\n");
  EXPECT_EQ(one.output.assembly.at(0).bytes, other.output.assembly.at(0).bytes);
  // Two ints for the first indexes, and then 3.0 and 4.0.
  EXPECT_EQ(other.output.data.at(0).bytes,
            std::string("\0\0\0\0\0\0\0\0\x40\x08\0\0\0\0\0\0\x40\x10\0\0\0\0\0\0", 24));
}

TEST_F(Tables, DefaultsBecomeAConstructorAndSharesKeepTheirCount) {
  const Compiled compiled = compile(R"(type P { void P(float v = 2.0) {} void iterate(int i) {} }
                                       create 7 of P from "t.csv" by k;)");
  const std::string printed = ir::print(compiled.program);
  EXPECT_THAT(printed, HasSubstr("P(float v, bool v_missing)"));
  EXPECT_THAT(printed, HasSubstr("create 7 of P from 2 rows by share"));
}

TEST_F(Tables, ADefaultCountsTowardsTheLimitOnParameters) {
  const auto problemsWith = [&](const char* last) {
    std::string source = "type P { void P(";
    for (int i = 0; i < 126; ++i) source += concat("int a", i, " = 0, ");
    return compile(concat(source, last, ") {} void iterate(int i) {} }")).problems();
  };
  EXPECT_THAT(problemsWith("int z"), testing::IsEmpty());
  EXPECT_THAT(problemsWith("int z = 0"), testing::ElementsAre(Problem::TooManyParameters));
}

}  // namespace
}  // namespace simc::test
