// These tests check how the cells of a data file become values of each type, and what is said about
// a cell that cannot. Many are about telling decimal marks from marks between thousands.
#include "support/render.h"
#include "tests/data/reading.h"

namespace simc::test {
namespace {

using data::Use;
using ir::kBool;
using ir::kDouble;
using ir::kFloat;
using ir::kInt;
using ir::kLong;
using testing::HasSubstr;

// Reads the cells as the column x of a file with two.
std::string cells(const ir::Type& type, char separator, const std::vector<std::string>& texts,
                  Use use = Use::Parameter) {
  std::string bytes = concat('x', separator, "other\n");
  for (const std::string& text : texts) bytes += concat('"', text, '"', separator, "a\n");
  return Reading(bytes, {{column("x", type, use)}, {}}).text();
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

TEST(DataCells, LongsKeepEveryDigit) {
  EXPECT_EQ(cells(kLong, ',',
                  {"9007199254740993", "-9223372036854775808", "9.007199254740993e15", "1200e-2",
                   "-0.0", "0e99999999999", "9,223,372,036,854,775,807.00"}),
            "9007199254740993|-9223372036854775808|9007199254740993|12|0|0|9223372036854775807");
  for (const char* text : {"9223372036854775808", "-9223372036854775809", "1e99999999999"}) {
    EXPECT_EQ(cells(kLong, ',', {text}), complaint(text, "does not fit a long"));
  }
  for (const char* text : {"9007199254740993.5", "1e-99999999999"}) {
    EXPECT_EQ(cells(kLong, ',', {text}), complaint(text, "is not a whole number"));
  }
}

TEST(DataCells, Doubles) {
  EXPECT_EQ(cells(kDouble, ';', {"0,1", "1e300", "1.234.567,8901"}), "0.1|1e+300|1234567.8901");
  EXPECT_EQ(cells(kDouble, ',', {"1e309"}), complaint("1e309", "does not fit a double"));
}

TEST(DataCells, LostDigitsGetAdvice) {
  const auto advice = [](const ir::Type& type, std::string_view rows) {
    return faultsIn(Reading(concat("x\n", rows), {{column("x", type)}, {}}).diagnostics());
  };
  EXPECT_EQ(advice(kFloat, "16777216\n16777218\n1e30\n20000000.5\n"), "");
  EXPECT_EQ(advice(kFloat, "16777217\n2009000012345\n"),
            "2:1 advice: '16777217' in column 'x' is a whole number that a float cannot hold (the "
            "first of 2 such cells in 'x')");
  EXPECT_EQ(advice(kLong, "1e+12\n1E+05\n2.009000012345E+12\n"), "");
  EXPECT_THAT(advice(kLong, "2.00901E+12\n"), HasSubstr("may have lost its last digits"));
}

TEST(DataCells, MissingValuesNeedADefault) {
  const std::vector<std::string> texts = {"NA", "1", "", "n/a", "#N/A", "NaN", "NULL", "."};
  for (const ir::Type& type : {kInt, kLong, kFloat, kDouble, kBool}) {
    EXPECT_EQ(cells(type, ',', texts, Use::OptionalParameter), "?|1|?|?|?|?|?|?");
    EXPECT_EQ(cells(type, ',', texts),
              complaint("NA", "is a missing value (the first of 7 such cells in 'x')"));
  }
  EXPECT_THAT(render(Reading("x\nNA\n", {{column("x", kFloat)}, {}}).diagnostics(), false),
              HasSubstr("as in 'float x = 0.0'"));
}

TEST(DataCells, FloatsAreRoundedOnce) {
  // Just above halfway between 1 and the next float. As a double it is exactly halfway.
  EXPECT_EQ(cells(kFloat, ',', {"1.00000005960464477539062500001"}), "1.0000001");
}

TEST(DataCells, RefusesWhatIsNotANumber) {
  for (const char* text : {"inf", "#REF!", "-", "..", "85+", "0x10", "1e", "12%", "$5", "1.2.2024",
                           "1,23,456", "1 2", "1,234 567", "--1", "(5)"}) {
    EXPECT_EQ(cells(kFloat, ',', {text}), complaint(text, "is not a number"));
  }
}

TEST(DataCells, AdviceFitsTheCell) {
  for (const auto& [text, advice] :
       std::map<std::string, std::string>{{"#DIV/0!", "error value"},
                                          {"years", "rows of units"},
                                          {"12%", "0.25 or 25"},
                                          {"(5)", "as -25"},
                                          {"5-", "as -25"},
                                          {"5 km", "or a unit"},
                                          {"0-4", "enum with labels"},
                                          {"\"1,234\"", "write 1234 for"}}) {
    const Reading reading(concat("x\n", text), {{column("x", kFloat)}, {}});
    EXPECT_THAT(render(reading.diagnostics(), false), HasSubstr(advice));
  }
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

TEST(DataCells, CodesAndLabels) {
  const ir::Enum coded{
      "Coded", {}, {"One", "Refused", "Young", "NA", "Swapped"}, {1, -9, "0-17", {}, "One"}};
  const ir::Type type = ir::enumType(&coded);
  EXPECT_EQ(
      cells(type, ',', {"1", "01", "1.0", "-9", "0-17", "0\u201317", "young", "NA", "One", "."},
            Use::OptionalParameter),
      "1|1|1|2|3|3|3|4|5|?");
  const Reading reading("x\n2\n2\n17\n2\n", {{column("x", type)}, {}});
  EXPECT_EQ(reading.text(),
            complaint("2", "is not a value of 'Coded' (the first of 4 such cells in 'x')"));
  EXPECT_THAT(render(reading.diagnostics(), false), HasSubstr("see also '17' on line 4\n"));
}

TEST(DataCells, EachSortOfFaultIsReported) {
  EXPECT_EQ(cells(kInt, ',', {" ", "1", std::string(50, 'x')}),
            "2:1 cell: the cell in column 'x' is empty, so a value is missing\n4:1 cell: '" +
                std::string(40, 'x') + "...' in column 'x' is not a number");
}

TEST(DataCells, SharesBecomeWholeNumbersInTheSameProportion) {
  const data::TableRequest request{{}, column("s", kDouble, Use::Share)};
  for (const char* rows : {"0.1\n0.3\n0\n0.7", "10%\n30 %\n0\n0.7", "1e300\n3e300\n0\n7e300",
                           "1e-300\n3e-300\n0\n7e-300"}) {
    constexpr std::int64_t kUnit = 10'000'000'000'000;
    EXPECT_THAT(Reading(concat("s\n", rows), request).table().value().shares,
                testing::ElementsAre(kUnit, 3 * kUnit, 0, 7 * kUnit));
  }
  EXPECT_EQ(Reading("s\n1\n-1\n", request).text(),
            "3:1 cell: '-1' in column 's' is a negative share");
  for (const char* bytes : {"s\n", "s\n0\n"}) {
    EXPECT_THAT(Reading(bytes, request).text(), HasSubstr("no row has a share above zero"));
  }
}

TEST(DataCells, ALastRowOfTotalsIsAnError) {
  const data::TableRequest counts{{column("age", kInt)}, column("n", kInt, Use::Count)};
  EXPECT_EQ(
      Reading("age,n\n1,2\n2,3\nGrand total:,5\n\n", counts).text(),
      "4:1 total: this last row is a total: its '5' in column 'n' is the sum of the rows above");
  EXPECT_EQ(Reading("z,age,n\na,1,2\nSum,2,3\n", counts).text(), "2x 1|3x 2");
  EXPECT_EQ(Reading("z,age,n\na,1,2\nb,2,2\n", counts).text(), "2x 1|2x 2");
  EXPECT_EQ(Reading("z,age,n\na,1,2\nSum,2,2\nb,3,1\n", counts).text(), "2x 1|2x 2|1x 3");
  EXPECT_THAT(
      Reading("z,s\na,33.3\nb,33.3\nc,33.3\nTOTAL,100\n", {{}, column("s", kDouble, Use::Share)})
          .text(),
      HasSubstr("5:1 total"));
}

TEST(DataCells, Counts) {
  const data::TableRequest request{{column("age", kInt)}, column("n", kInt, Use::Count)};
  EXPECT_EQ(Reading("n,age\n2,30\n0,40\n", request).text(), "2x 30|0x 40");
  EXPECT_EQ(Reading("n,age\n-1,30\n", request).text(),
            "2:1 cell: '-1' in column 'n' is a negative number of objects");
  EXPECT_EQ(Reading("n,age\n2147483647,1\n1,1\n1,1\n", request).text(),
            "3:1 cell: '1' in column 'n' brings the total to more than 2147483647 objects");
}

}  // namespace
}  // namespace simc::test
