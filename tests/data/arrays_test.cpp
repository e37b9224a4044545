// These tests check how `column`, `matrix` and `cell` place a file's values by their keys, and what
// is said about keys that repeat or leave a gap.
#include "data/array_reader.h"
#include "support/limits.h"
#include "tests/data/reading.h"

namespace simc::test {
namespace {

using testing::HasSubstr;

const ir::Enum& sexes() {
  static const ir::Enum kSexes{"Sex", {}, {"Male", "Not_male"}, {1, 2}};
  return kSexes;
}

// A letter for each dimension: `S` for the enum, and `n` for whole numbers.
ir::Type shaped(ir::Type type, std::string_view dimensions) {
  for (const char each : dimensions)
    type.indexedBy.at(type.rank++) = each == 'S' ? &sexes() : nullptr;
  return type;
}

// Gives each dimension's indexes and then the values, as "[1,3): 5 6", or else the faults.
std::string arrayOf(const std::string& bytes, const ir::Type& type, const char* values,
                    const std::vector<std::string>& keys) {
  const SourceFile file("table.csv", "table.csv", bytes);
  data::ArrayRequest request{type, {}, {}, {}};
  for (const std::string& key : keys) request.keys.push_back({key, {}});
  if (values != nullptr) request.values = {values, {}};
  Diagnostics diagnostics;
  const std::optional<data::Array> array = data::readArray(file, request, diagnostics);
  EXPECT_EQ(array.has_value(), !diagnostics.failed());
  if (!array) return faultsIn(diagnostics);

  std::string text;
  for (std::size_t i = 0; i < array->sizes.size(); ++i) {
    text += concat('[', array->elements.first[i], ',', array->sizes[i], ')');
  }
  text += ':';
  for (std::span<const std::int32_t> words = array->elements.values; !words.empty();) {
    text += concat(' ', takeText(words, type.scalar()));
  }
  return text;
}

std::string byAge(const std::string& rows, const ir::Type& element = ir::kDouble) {
  return arrayOf("age,v\n" + rows, shaped(element, "n"), "v", {"age"});
}

std::string matrixOf(const std::string& bytes, std::string_view dimensions,
                     const std::string& key = "k") {
  return arrayOf(bytes, shaped(ir::kDouble, dimensions), nullptr, {key});
}

TEST(DataColumn, WithoutAKeyTakesTheRowsInOrder) {
  EXPECT_EQ(arrayOf("v\n5\n0\n85+\n", shaped(ir::kInt, "n"), "v", {}), "[0,3): 5 0 85");
  EXPECT_EQ(arrayOf("v\n", shaped(ir::kInt, "n"), "v", {}), "[0,0):");
  EXPECT_EQ(arrayOf("v\n5\n", shaped(ir::kInt, "S"), "v", {}),
            "1:1 key: this file has 1 row, but 'Sex' has 2 values");
}

TEST(DataColumn, PlacesRowsByTheirKeys) {
  EXPECT_EQ(byAge("2+,7\n0,5\n1.0,6\n"), "[0,3): 5 6 7");
  EXPECT_EQ(byAge("2016,2\n2015,1\n"), "[2015,2017): 1 2");
  EXPECT_EQ(
      arrayOf("s,y,v\n2,8,4\nmale,7,1\n2,7,3\n1,8,2\n", shaped(ir::kFloat, "Sn"), "v", {"s", "y"}),
      "[0,2)[7,9): 1 2 3 4");
}

TEST(DataColumn, PrefersTheNameWithTheSameCapitals) {
  EXPECT_EQ(arrayOf("lx,Lx\n1,2\n", shaped(ir::kInt, "n"), "Lx", {}), "[0,1): 2");
  EXPECT_EQ(arrayOf("lx,Lx\n1,2\n", shaped(ir::kInt, "n"), "LX", {}),
            "1:4 column: two columns are named 'LX'");
}

TEST(DataColumn, AsksTheOtherColumnsAboutADecimalMark) {
  const auto with = [](const char* value, const char* other) {
    return arrayOf(concat("lx\tqx\n", value, '\t', other), shaped(ir::kDouble, "n"), "lx", {});
  };
  EXPECT_EQ(with("98,500", "0.02"), "[0,1): 98500");
  EXPECT_EQ(with("98,500", "0,02"), "[0,1): 98.5");
  EXPECT_EQ(with("98.500", "0.02"), "[0,1): 98.5");
  EXPECT_THAT(with("98.500", "0,02"), HasSubstr("is ambiguous"));
  EXPECT_THAT(with("98,500", "2"), HasSubstr("is ambiguous"));
}

TEST(DataColumn, ReportsRepeatsAndGapsOnce) {
  EXPECT_EQ(
      byAge("0,1\n1,1\n0,1\n1,1\n"),
      "4:1 key: the key is repeated: this is a second row for age 0 (the first of 2 such rows)");
  EXPECT_EQ(byAge("0,1\n1,1\n2147483647,1\n"),
            "3:1 key: there is a gap in the keys: the row for age 2 is missing (the first of "
            "2147483645)");
  EXPECT_EQ(arrayOf("y,s,v\n7,1,0\n7,2,0\n8,2,0\n", shaped(ir::kFloat, "nS"), "v", {"y", "s"}),
            "3:1 key: there is a gap in the keys: the row for y 8 and s Male is missing");
}

TEST(DataColumn, RefusesKeysThatAreNoIndexes) {
  EXPECT_THAT(byAge("-1,1\n"), HasSubstr("2:1 cell: '-1' in column 'age' is negative"));
  EXPECT_THAT(byAge("0.5,1\n"), HasSubstr("is not a whole number"));
  EXPECT_THAT(byAge("0,1\nTotal,1\n"), HasSubstr("3:1 cell: 'Total'"));
  EXPECT_THAT(byAge("0,NA\n"), HasSubstr("is a missing value"));
  EXPECT_EQ(byAge(""), "1:1 key: there are no rows below the header");
  EXPECT_EQ(byAge("1,5\n", ir::kInt),
            "2:1 key: the least key is 1, so the elements below it have no value");
}

TEST(DataColumn, HasALimitOnItsElements) {
  constexpr std::size_t kMost = limits::kTableElements;
  EXPECT_EQ(byAge(concat(kMost - 1, ",5\n")), concat('[', kMost - 1, ',', kMost, "): 5"));
  EXPECT_THAT(byAge(concat(kMost, ",5\n")), HasSubstr("the limit is"));
}

TEST(DataMatrix, FindsAColumnForEachEnumerand) {
  for (const char* header : {"Total,not male,MALE", "x,2,1", ",Not.Male,Male"}) {
    EXPECT_EQ(matrixOf(concat("k,", header, "\n1,.,4,3\n0,.,2,1\n"), "nS"), "[0,2)[0,2): 1 2 3 4");
  }
  EXPECT_EQ(matrixOf("\"\",1,2,\n2,3,4,\n1,1,2,\n", "SS", ""), "[0,2)[0,2): 1 2 3 4");
  EXPECT_EQ(matrixOf("k,Male\n0,1\n", "nS"), "1:1 column: no column is named 'Not_male'");
  EXPECT_EQ(matrixOf("k,Male,2,1\n", "nS"), "1:10 column: two columns are named 'Male'");
}

TEST(DataMatrix, FindsTheColumnsThatAreWholeNumbers) {
  for (const char* header : {"8+,note,7", "X8.,X,X7", "8.0,X9,7", "8,1-4,7"}) {
    EXPECT_EQ(matrixOf(concat("k,", header, "\n0,2,a,1\n"), "nn"), "[0,1)[7,9): 1 2") << header;
  }
  EXPECT_EQ(matrixOf("k,a\n0,1\n", "nn"), "1:1 column: no column is headed by a whole number");
  EXPECT_EQ(matrixOf("k,1,3\n", "nn"),
            "1:3 key: there is a gap in the keys: the column for 2 is missing");
  EXPECT_EQ(matrixOf("k,1,01\n", "nn"),
            "1:5 key: the key is repeated: this is a second column for 1");
}

TEST(DataMatrix, CountsTheFaultsOfAllItsColumnsTogether) {
  EXPECT_EQ(matrixOf("k,0,1\n0,1,.\n1,.,.\n", "nn"),
            "2:5 cell: '.' in column '1' is a missing value (the first of 3 such cells)");
}

TEST(DataCell, ComesFromTheOneRowThatMatches) {
  const SourceFile file(
      "inputs.csv", "inputs.csv",
      "name;value\nLx;1,234\nlx;2\ncost of care;0,5\nmode;train\nZu\u0308rich;3\n");
  const auto cell = [&](const char* name) {
    Diagnostics diagnostics;
    const auto value = data::readCell(file, column("value", ir::kDouble, data::Use::Element),
                                      {{{"name", {}}, {name, {}}}}, diagnostics);
    return value ? spelling(*value, ir::kDouble) : faultsIn(diagnostics);
  };
  EXPECT_EQ(cell("Lx"), "1.234");
  EXPECT_EQ(cell("Cost_of_care"), "0.5");
  EXPECT_EQ(cell("Z\u00FCrich"), "3.0");
  EXPECT_EQ(cell("LX"), "3:1 key: the key is repeated: two rows have 'LX' in column 'name'");
  EXPECT_EQ(cell("price"), "key: no row has 'price' in column 'name'");
  EXPECT_EQ(cell("mode"), "5:6 cell: 'train' in column 'value' is not a number");
}

}  // namespace
}  // namespace simc::test
