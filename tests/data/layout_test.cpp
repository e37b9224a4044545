// These tests check that the header, rows and cells of a data file are found however a spreadsheet
// saved it, and that a fault in its layout is reported at the right place.
#include "support/render.h"
#include "tests/data/reading.h"

namespace simc::test {
namespace {

using testing::HasSubstr;

data::TableRequest ageAndPay() {
  return {{column("age", ir::kInt), column("net_pay", ir::kFloat)}, {}};
}

std::string people(std::string_view bytes) { return Reading(bytes, ageAndPay()).text(); }

constexpr std::string_view kTwoPeople = "30 1200.5|41 80";

TEST(DataLayout, MatchesColumnsByNameAndIgnoresOthers) {
  EXPECT_EQ(people("name,net_pay,age\nA,1200.5,30\nB,80,41\n"), kTwoPeople);
  EXPECT_EQ(people(",age,net_pay\n0,30,1200.5\n1,41,80"), kTwoPeople);
  for (const char* name : {" Net Pay ", "NET-PAY", "net\u00A0pay", "\"Net \nPay\""}) {
    EXPECT_EQ(people(concat("Age,", name, "\n30,1200.5\n41,80\n")), kTwoPeople) << name;
  }
}

TEST(DataLayout, OtherwiseComparesOnlyLettersAndDigits) {
  for (const char* name :
       {"Net.Pay", "netpay", "n\u00E9t\uFF08pay\uFF09", "ne\u0301t pay", "(net) pay [\u20AC]"}) {
    EXPECT_EQ(people(concat("Age,", name, "\n30,1200.5\n41,80\n")), kTwoPeople) << name;
  }
  EXPECT_EQ(people("age,netpay,net pay\n30,0,1200.5\n41,0,80\n"), kTwoPeople);
  EXPECT_EQ(people("Age:,Net pay:\nage,net pay\n30,1200.5\n41,80\n"), kTwoPeople);
  EXPECT_EQ(people("age,netpay,net.pay\n"), "1:12 column: two columns are named 'net_pay'");
  EXPECT_EQ(people("age,netp\u00DFay\n"), "1:1 column: no column is named 'net_pay'");
}

TEST(DataLayout, ALooseNameTakesNoColumnThatIsNotItsOwn) {
  const data::TableRequest request{{column("p_1", ir::kInt), column("p1", ir::kInt)}, {}};
  for (const char* bytes : {"p_1\n2\n", "p.1\n2\n"}) {
    EXPECT_EQ(Reading(bytes, request).text(), "1:1 column: no column is named 'p1'");
  }
  EXPECT_EQ(Reading("p,1\n0,5\n", {{column("p1", ir::kFloat)}, {}}).text(),
            "1:1 column: no column is named 'p1'");
}

TEST(DataLayout, LoneQuotesAreAMissingValueInAFileWithOneColumn) {
  const data::TableRequest request{{column("age", ir::kInt, data::Use::OptionalParameter)}, {}};
  EXPECT_EQ(Reading("age\n1\n\"\"\n\n2\n\"\"", request).text(), "1|?|2|?");
  EXPECT_EQ(Reading("age,x\n1,a\n\"\"\n,b\n", request).text(), "1|?");
}

TEST(DataLayout, FindsTheSeparator) {
  EXPECT_EQ(people("age;net pay\n30;1200,5\n41;80\n"), kTwoPeople);
  EXPECT_EQ(people("age\tnote\tnet pay\n30\t\t1200.5\n41\ta, b; c\t80\n"), kTwoPeople);
  EXPECT_EQ(people("\"age\";\"a, b, c, d\";\"net pay\"\n30;x;1200,5\n41;y;80\n"), kTwoPeople);
}

TEST(DataLayout, ObeysASeparatorLine) {
  EXPECT_EQ(people("sep=;\nage;net pay\n30;1200,5\n41;80\n"), kTwoPeople);
  EXPECT_EQ(people("\"SEP=|\"\nage|net pay\n30|1200.5\n41|80\n"), kTwoPeople);
  EXPECT_EQ(people("sep=,,\nage,net pay\n30,1200.5\n41,80\n"), kTwoPeople);
}

TEST(DataLayout, SkipsTitlesBlankRowsAndTrailingSeparators) {
  EXPECT_EQ(people("Pay, by \"age\"\nAge\n\nage;net pay;;\n;;;\n30;1200,5;;\n \n41;80\n\n"),
            kTwoPeople);
  EXPECT_EQ(people("age,net pay\n30,1200.5,\n41,80,"), kTwoPeople);
  EXPECT_EQ(Reading("Age\nname,age\nA,3\n", {{column("age", ir::kInt)}, {}}).text(), "3");
}

TEST(DataLayout, ReadsQuotedCells) {
  EXPECT_EQ(people("note,age,net pay\n\"a,\n\"\"b\"\"\", \"30\" ,\" 1200.5\"\n\"\",41,\"80\""),
            kTwoPeople);
}

TEST(DataLayout, ReadsEveryEncodingAndLineEnd) {
  EXPECT_EQ(people("\xEF\xBB\xBF"
                   "age,net pay\r\n30,1200.5\r\n41,80\r\n"),
            kTwoPeople);
  EXPECT_EQ(people("age;net pay;town\r30;1\xA0"
                   "200,5;K\xF6ln\r41;80;x"),
            kTwoPeople);
  std::string utf16 = "\xFF\xFE";
  for (const char c : std::string("age\tnet pay\r\n30\t1200.5\r\n41\t80\r\n")) utf16 += {c, '\0'};
  EXPECT_EQ(people(utf16), kTwoPeople);
  EXPECT_EQ(people(utf16.substr(2)),
            "1:1 syntax: this file is not text, or is UTF-16 without a byte-order mark");
}

TEST(DataLayout, OneColumnMayHaveDecimalCommas) {
  const data::TableRequest request{{column("pay", ir::kFloat)}, {}};
  EXPECT_EQ(Reading("pay\n1,5\n2,250\n", request).text(), "1.5|2.25");
  EXPECT_EQ(Reading("pay,\n1.5,\n", request).text(), "1.5");
  EXPECT_THAT(Reading("pay\n2,250\n", request).text(), HasSubstr("ambiguous"));
}

TEST(DataLayout, CountsRowsWhenNoColumnIsWanted) {
  for (const char* bytes :
       {"name\nA\nB\n", "People, 2024\nname;pay\nA;1,5\nB;2,5\n", "People,\n,name\n0,A\n1,B\n"}) {
    EXPECT_EQ(Reading(bytes, {}).table().value().rows, 2U) << bytes;
  }
}

TEST(DataLayout, AHeaderAloneIsNoRows) { EXPECT_EQ(people("age,net pay\n"), ""); }

TEST(DataLayout, ReportsMissingAndRepeatedColumns) {
  EXPECT_EQ(people("Title\nage,net_pai\n1,2\n"), "2:1 column: no column is named 'net_pay'");
  EXPECT_EQ(people("age,net pay,x,x,AGE\n1,2,3,4,5\n"), "1:17 column: two columns are named 'age'");
  EXPECT_EQ(people(""), "1:1 column: this data file is empty");
  EXPECT_EQ(people("\n \n"), "1:1 column: this data file is empty");
}

TEST(DataLayout, HelpsToFindAMissingColumn) {
  const Reading reading("years,net_pai\n1,2\n", ageAndPay());
  const std::string messages = render(reading.diagnostics(), false);
  EXPECT_THAT(messages, HasSubstr("the header has 'years' and 'net_pai'"));
  EXPECT_THAT(messages, HasSubstr("is it 'net_pai'?"));
}

TEST(DataLayout, ReportsQuotesWhereTheyStand) {
  const std::string unclosed = " syntax: this quoted cell does not end with a closing quote";
  EXPECT_EQ(people("age,net pay\n1,\"2\n3,4\n"), "2:3" + unclosed);
  EXPECT_EQ(people("age,net pay\n1,\"2\n3,\"4\"\n"), "2:3" + unclosed);
  EXPECT_EQ(people("age,net pay\n1,\""), "2:3" + unclosed);
  EXPECT_EQ(people("\"age,net pay\n1,2\n"), "1:1" + unclosed);
  EXPECT_EQ(people("age,net pay,x\n1,2,5\" disk\n"), "2:6 syntax: a quote in the middle of a cell");
}

TEST(DataLayout, ReportsRowsOfTheWrongLength) {
  EXPECT_EQ(people("age,net pay\n30,1,200\n41\n"),
            "2:6 syntax: this row has 3 cells, but the header has 2\n"
            "3:3 cell: this row ends before column 'net_pay'");
  EXPECT_EQ(people("age,net pay,\n30,1,200,\n"),
            "2:6 syntax: this row has 3 cells, but the header has 2");
}

TEST(DataLayout, RecognisesAWorkbook) {
  EXPECT_EQ(people(std::string("PK\3\4\24\0", 6)),
            "1:1 syntax: this is a spreadsheet's own file, not CSV");
}

TEST(DataLayout, LinesAreCountedThroughQuotedLineEnds) {
  EXPECT_EQ(people("x,age,net pay\n\"a\nb\",  old,1\n"),
            "3:6 cell: 'old' in column 'age' is not a number");
}

TEST(DataLayout, TellsARepeatedFaultOnce) {
  std::string bytes = "age,net pay\n";
  for (int i = 0; i < 1000; ++i) bytes += "x,1\n1\n";
  EXPECT_EQ(
      people(bytes),
      "2:1 cell: 'x' in column 'age' is not a number (the first of 1000 such cells in 'age')\n"
      "3:2 cell: this row ends before column 'net_pay' (the first of 1000 such rows)");
}

TEST(DataLayout, ReadsAMillionRows) {
  constexpr int kRows = 1'000'000;
  std::string bytes = "age,net pay\n";
  for (int i = 0; i < kRows; ++i) bytes += concat(i, ",0.5\n");
  const Reading reading(bytes, ageAndPay());
  ASSERT_EQ(reading.table().value().cells.size(), 2U * kRows);
  EXPECT_EQ(reading.table()->cells[2 * kRows - 2], kRows - 1);
}

}  // namespace
}  // namespace simc::test
