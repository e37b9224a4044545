// These tests check how the cells of a data file become values of each type, and what is said about
// a cell that cannot. Many are about telling decimal marks from marks between thousands.
#include "support/render.h"
#include "tests/data/reading.h"

namespace simc::test {
namespace {

using ir::kBool;
using ir::kFloat;
using ir::kInt;

// Reads the cells as the column x of a file with two.
std::string cells(const ir::Type& type, char separator, const std::vector<std::string>& texts) {
  std::string bytes = concat('x', separator, "other\n");
  for (const std::string& text : texts) bytes += concat('"', text, '"', separator, "a\n");
  return Reading(bytes, {{column("x", type)}, {}}).text();
}

std::string complaint(const std::string& text, const std::string& what) {
  return concat("2:1 cell: '", text, "' in column 'x' ", what);
}

TEST(DataCells, Ints) {
  EXPECT_EQ(cells(kInt, ',', {"3", "3.0", "+007", "1E+3", "-2147483648", "2,147,483,647"}),
            "3|3|7|1000|-2147483648|2147483647");
  EXPECT_EQ(cells(kInt, ';', {"3,0", "1.000"}), "3|1000");
  EXPECT_EQ(cells(kInt, ',', {"3.5"}), complaint("3.5", "is not a whole number"));
  for (const char* text : {"2147483648", "-2147483649", "1e999"}) {
    EXPECT_EQ(cells(kInt, ',', {text}), complaint(text, "does not fit an int"));
  }
}

TEST(DataCells, Floats) {
  EXPECT_EQ(cells(kFloat, ',', {".5", "5.", "\u22122.5e-3", "1e-60", "1 234.5", "1'234'567"}),
            "0.5|5|-0.0025|0|1234.5|1234567");
  EXPECT_EQ(cells(kFloat, ';', {"1.234,5", "1\u202F234,5", "1,5E+03"}), "1234.5|1234.5|1500");
  EXPECT_EQ(cells(kFloat, ',', {"1e39"}), complaint("1e39", "does not fit a float"));
}

TEST(DataCells, FloatsAreRoundedOnce) {
  // Just above halfway between 1 and the next float. As a double it is exactly halfway.
  EXPECT_EQ(cells(kFloat, ',', {"1.00000005960464477539062500001"}), "1.0000001");
}

TEST(DataCells, RefusesWhatIsNotANumber) {
  for (const char* text : {"NaN", "inf", "#N/A", "-", ".", "0x10", "1e", "12%", "$5", "1.2.2024",
                           "1,23,456", "1 2", "1,234 567", "--1", "(5)"}) {
    EXPECT_EQ(cells(kFloat, ',', {text}), complaint(text, "is not a number"));
  }
}

TEST(DataCells, AdviceFitsTheCell) {
  const Reading reading("x\n#DIV/0!\nNA\n12%\n(5)\n5-\n5 km\n\"1,234\"\n",
                        {{column("x", kFloat)}, {}});
  EXPECT_THAT(render(reading.diagnostics(), false),
              testing::ContainsRegex("error value.*missing values.*0.25 or 25.*as -25.*as -25.*or "
                                     "a unit.*write 1234 for thousands"));
}

TEST(DataCells, OtherNumbersSettleTheDecimalMark) {
  for (const char separator : {',', ';', '\t'}) {
    EXPECT_EQ(cells(kFloat, separator, {"1,234", "1.234", "0.125"}), "1234|1.234|0.125");
    EXPECT_EQ(cells(kFloat, separator, {"1,234", "1.234", "2,5"}), "1.234|1234|2.5");
    EXPECT_EQ(cells(kFloat, separator, {"1,234", "1,234,567"}), "1234|1234567");
  }
}

TEST(DataCells, OtherwiseTheSeparatorDoes) {
  EXPECT_EQ(cells(kInt, ',', {"3.000"}), "3");
  EXPECT_EQ(cells(kFloat, ',', {"1.234"}), "1.234");
  EXPECT_EQ(cells(kFloat, '\t', {"1.234"}), "1.234");
  EXPECT_EQ(cells(kFloat, ';', {"1,234"}), "1.234");
}

TEST(DataCells, AnUnsettledMarkIsAnError) {
  const std::string comma = "is ambiguous: the comma could mark decimals or thousands";
  const std::string point = "is ambiguous: the point could mark decimals or thousands";
  EXPECT_EQ(cells(kFloat, ',', {"1,234", "7"}), complaint("1,234", comma));
  EXPECT_EQ(cells(kFloat, '\t', {"1,234"}), complaint("1,234", comma));
  EXPECT_EQ(cells(kInt, ';', {"1,000"}), complaint("1,000", comma));
  EXPECT_EQ(cells(kInt, '\t', {"1.000"}), complaint("1.000", point));
  EXPECT_EQ(cells(kFloat, ';', {"1.234"}), complaint("1.234", point));
  EXPECT_EQ(cells(kFloat, ',', {"1.234", "1.5", "1,5"}), complaint("1.234", point));
}

TEST(DataCells, Bools) {
  EXPECT_EQ(cells(kBool, ',', {"TRUE", "yes", "1", "WAHR", "False", "No", "0", "FAUX"}),
            "1|1|1|1|0|0|0|0");
  EXPECT_EQ(cells(kBool, ',', {"2"}), complaint("2", "is neither true nor false"));
}

TEST(DataCells, Enumerands) {
  const ir::Enum mode{"Mode", {}, {"Bus", "On_foot", "Car", "CAR"}};
  const ir::Type type = ir::enumType(&mode);
  EXPECT_EQ(cells(type, ',', {"BUS", "on foot", "Car", "CAR"}), "1|2|3|4");
  EXPECT_EQ(cells(type, ',', {"1"}), complaint("1", "is not a value of 'Mode'"));
  EXPECT_EQ(cells(type, ',', {"car"}),
            complaint("car", "is ambiguous: it could be 'Car' or 'CAR'"));
}

TEST(DataCells, EveryBadCellIsReported) {
  EXPECT_EQ(cells(kInt, ',', {" ", "1", std::string(50, 'x')}),
            "2:1 cell: the cell in column 'x' is empty\n4:1 cell: '" + std::string(40, 'x') +
                "...' in column 'x' is not a number");
}

TEST(DataCells, Counts) {
  const data::TableRequest request{{column("age", kInt)}, column("n", kInt)};
  EXPECT_EQ(Reading("n,age\n2,30\n0,40\n", request).text(), "2x 30|0x 40");
  EXPECT_EQ(Reading("n,age\n-1,30\n", request).text(),
            "2:1 cell: '-1' in column 'n' is a negative number of objects");
  EXPECT_EQ(Reading("n,age\n2147483647,1\n1,1\n1,1\n", request).text(),
            "3:1 cell: '1' in column 'n' brings the total to more than 2147483647 objects");
}

}  // namespace
}  // namespace simc::test
