// These tests check which column each field gets, and when a type is kept as objects instead.

#include <gmock/gmock.h>

#include "passes/explain.h"
#include "support/text.h"
#include "tests/harness/compiled.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

using enum passes::Column;
using testing::ElementsAre;
using testing::HasSubstr;

Compiled withMembers(std::string_view members, std::string_view before = "") {
  return Compiled::valid(concat("enum E { A, B } void set(bool& b) { b = true; }", before,
                                "\ntype T { ", members, " } create 1 of T();"));
}

std::vector<passes::Column> columnsOf(const Compiled& compiled) {
  std::vector<passes::Column> columns;
  for (const ir::Definition* field : compiled.program.types.back()->fields) {
    columns.push_back(compiled.findings.columns.at(field->variable));
  }
  return columns;
}

TEST(Storage, IsAsNarrowAsEachFieldAllows) {
  const Compiled compiled = withMembers(
      "watched bool b; watched E e; watched float f; watched long l; watched bool row[9];"
      "void iterate(int i) {}");
  EXPECT_THAT(columnsOf(compiled), ElementsAre(Bytes, Bytes, Values, Values, Values));
  EXPECT_THAT(passes::explain(compiled.program, compiled.findings),
              HasSubstr("stored in columns: 30 bytes an object, and its arrays\n"));
}

TEST(Storage, PutsUpTo127EnumerandsInAByte) {
  const std::string enums =
      concat("enum Fits {", repeated("f#,", 127), "} enum Wide {", repeated("w#,", 128), "}");
  EXPECT_THAT(
      columnsOf(withMembers("watched Fits f; watched Wide w; void iterate(int i) {}", enums)),
      ElementsAre(Bytes, Values));
}

TEST(Storage, HasNoColumnForWhatOnlyConstructionUses) {
  EXPECT_THAT(columnsOf(withMembers("int early, idle; int read = early, written, measured;"
                                    "int get() { return read + count(T.measured > 0); }"
                                    "void iterate(int i) { written = get(); }")),
              ElementsAre(None, None, Values, Values, Values));
}

TEST(Storage, BoxesALentFieldOnlyIfABirthCouldKeepIt) {
  const char* lender = "bool b; void iterate(int i) { set(b); }";
  EXPECT_THAT(columnsOf(withMembers(lender)), ElementsAre(Values));
  EXPECT_THAT(columnsOf(withMembers(lender, "type K { void K(int& n) {} void iterate(int i) {} }")),
              ElementsAre(Boxes));
}

// A store takes 5 bytes to a field and 7 to a column, and the JIT compiles up to 8,000. The
// function is recursive, or it would be cut into pieces.
TEST(Storage, FallsBackToObjectsBeforeAFunctionIsTooLargeToCompile) {
  const auto storing = [](int stores) {
    return withMembers(concat("int v; void iterate(int i) {", repeated("v = 1;", stores),
                              "if (i > 1) iterate(1); }"));
  };
  EXPECT_FALSE(storing(1100).output.columnObstacles.at(0));
  const Compiled large = storing(1500);
  EXPECT_EQ(large.messages(), "");
  ASSERT_TRUE(large.output.columnObstacles.at(0));
  EXPECT_EQ(large.output.columnObstacles[0].value_or(passes::Obstacle{}).span.text(), "iterate");
  EXPECT_THAT(large.output.assembly.at(1).bytes, HasSubstr(".super simrt/model/ModelObject"));
}

}  // namespace
}  // namespace simc::test
