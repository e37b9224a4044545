// These tests feed summaries to the report of a run, and check the data in its page.

#include <gmock/gmock.h>

#include "support/text.h"
#include "tests/report/pages.h"

namespace simc::test {
namespace {

using testing::HasSubstr;
using testing::Not;

Json cardsOf(std::string_view rows) { return dataOf(runReport(rows))["cards"]; }

TEST(RunReport, PlotsEachStatisticOfAField) {
  const Json cards = cardsOf(
      "1,Shop,stock,2,6.0,3.0,1.5,2.0,4.0\n"
      "2,Shop,stock,2,1.0E10,5.0E9,0.123456789012,-1.0,7.0\n");
  EXPECT_EQ(cards, R"([{
    "kind": "lines", "title": "Shop/stock", "notes": [], "lines": ["stock"],
    "statistics": ["mean", "sum", "standard deviation", "minimum", "maximum"],
    "curves": [[[[1, 3], [2, 5000000000]]], [[[1, 6], [2, 10000000000]]],
               [[[1, 1.5], [2, 0.12345679]]], [[[1, 2], [2, -1]]], [[[1, 4], [2, 7]]]]}])"_json);
}

TEST(RunReport, PlotsAShortArrayAsALineForEachElement) {
  const Json card = cardsOf(globalRow(1, "cost[Well]", 2) + globalRow(1, "cost[Sick]", 9))[0];
  EXPECT_EQ(card["statistics"], R"(["value"])"_json);
  EXPECT_EQ(card["lines"], R"(["cost[Well]", "cost[Sick]"])"_json);
  EXPECT_EQ(card["curves"], "[[[[1, 2]], [[1, 9]]]]"_json);
}

TEST(RunReport, PlotsALongArrayAsBars) {
  std::string rows;
  for (int i = 0; i < 13; ++i) rows += globalRow(1, concat("ages[", i, ']'), i * i);
  const Json card = cardsOf(rows)[0];
  EXPECT_EQ(card["kind"], "bars");
  EXPECT_EQ(card["columns"][12], "12");
  EXPECT_EQ(card["frames"][0]["cells"][12], 144);
}

TEST(RunReport, StacksTheEnumerandsOfEachElement) {
  const Json cards = cardsOf(
      "1,P,s[0]=Well,4,3.0,0.75,0.5,0.0,1.0\n1,P,s[0]=Sick,4,1.0,0.25,0.5,0.0,1.0\n"
      "1,P,s[1]=Well,4,0.0,0.0,0.0,0.0,0.0\n1,P,s[1]=Sick,4,4.0,1.0,0.0,1.0,1.0\n");
  ASSERT_EQ(cards.size(), 2U);
  EXPECT_EQ(cards[0]["frames"][0]["cells"], "[3, 1]"_json);
  EXPECT_EQ(cards[1], R"({"kind": "shares", "title": "P/s[1]", "notes": [],
    "enumerands": ["Well", "Sick"], "frames": [{"iteration": 1, "cells": [0, 4]}]})"_json);
}

TEST(RunReport, ShowsATwoDimensionalArrayOfEnumsAsABoard) {
  std::string rows;
  for (int cell = 0; cell < 6; ++cell) {
    const std::string name = concat("town[", cell / 3, "][", cell % 3, "]=");
    rows += globalRow(7, name + "Empty", cell == 4 ? 0 : 1);
    rows += globalRow(7, name + "Red", cell == 4 ? 1 : 0);
  }
  EXPECT_EQ(cardsOf(rows), R"([{"kind": "board", "title": "Scenario/town", "notes": [],
    "rows": ["0", "1"], "columns": ["0", "1", "2"], "enumerands": ["Empty", "Red"],
    "frames": [{"iteration": 7, "cells": [0, 0, 0, 0, 1, 0]}]}])"_json);
}

TEST(RunReport, PlotsAPopulationThatChangesAndLeavesAGapWhereItIsGone) {
  const Json cards = cardsOf(
      "1,Sheep,age,2,2.0,1.0,0.0,1.0,1.0\n1,Sheep,grass,1,5.0,5.0,,5.0,5.0\n"
      "2,Sheep,age,0,0.0,,,,\n2,Sheep,grass,1,5.0,5.0,,5.0,5.0\n");
  ASSERT_EQ(cards.size(), 3U);
  EXPECT_EQ(cards[0]["curves"][0][0], "[[1, 1], [2, null]]"_json);
  EXPECT_EQ(cards[2]["title"], "Number of Sheep");
  EXPECT_EQ(cards[2]["curves"][0][0], "[[1, 2], [2, 0]]"_json);
}

TEST(RunReport, SaysThatItCannotDrawNaNOrInfinity) {
  const Json card = cardsOf(globalRow(1, "x", 1) + "2,Scenario,x,1,NaN,NaN,,NaN,NaN\n" +
                            "3,Scenario,x,1,-Infinity,-Infinity,,-Infinity,-Infinity\n")[0];
  EXPECT_EQ(card["curves"][0][0], "[[1, 1], [2, null], [3, null]]"_json);
  EXPECT_THAT(card["notes"][0].get<std::string>(), HasSubstr("first in iteration 2"));
}

TEST(RunReport, KeepsAScalarApartFromAnArrayOfTheSameName) {
  const Json cards = cardsOf(globalRow(1, "x", 1) + globalRow(1, "x[0]", 10) +
                             globalRow(2, "x", 2) + globalRow(2, "x[0]", 20));
  ASSERT_EQ(cards.size(), 2U);
  EXPECT_EQ(cards[0]["curves"][0][0], "[[1, 1], [2, 2]]"_json);
  EXPECT_EQ(cards[1]["curves"][0][0], "[[1, 10], [2, 20]]"_json);
}

TEST(RunReport, KeepsTheDigitsThatTellPointsApart) {
  const auto heightsOf = [](std::initializer_list<const char*> figures) {
    std::string rows;
    int iteration = 0;
    for (const char* x : figures)
      rows += concat(++iteration, ",T,x,1,", x, ',', x, ",,", x, ',', x, '\n');
    const Json cards = cardsOf(rows);
    Json heights;
    for (const Json& point : cards[0]["curves"][0][0]) heights.push_back(point[1]);
    return heights;
  };
  EXPECT_EQ(heightsOf({"1000000.0", "1000000.125", "1000000.25"}),
            "[1000000, 1000000.125, 1000000.25]"_json);
  EXPECT_EQ(heightsOf({"1.00000000125E-7", "1.0000000025E-7"}),
            "[1.00000000125e-7, 1.0000000025e-7]"_json);
  EXPECT_EQ(heightsOf({"0.10000000149011612", "0.3333333333333333"}), "[0.1, 0.33333333]"_json);
  EXPECT_EQ(heightsOf({"0.3", "0.30000000000000004"}), "[0.3, 0.3]"_json);
}

TEST(RunReport, DoesNotDependOnHowTheSummaryIsCut) {
  const std::string rows = globalRow(1, "x", 1) + globalRow(2, "x", 4);
  report::RunReport page({});
  for (const char& byte : concat(kSummaryHeader, rows)) page.feed({&byte, 1});
  EXPECT_TRUE(page.html() == runReport(rows));
}

TEST(RunReport, ThinsALongRunAndSaysSo) {
  std::string rows;
  for (int i = 1; i <= 100'000; ++i) rows += globalRow(i, "x", i % 7);
  const Json card = cardsOf(rows)[0];
  const Json& points = card["curves"][0][0];
  EXPECT_LE(points.size(), 1002U);
  EXPECT_EQ(points.back(), "[100000, 5]"_json);
  EXPECT_THAT(card["notes"][0].get<std::string>(), HasSubstr("Thinned"));
}

TEST(RunReport, RefusesWhatIsNotASummary) {
  const auto refuses = [](std::string_view rows, const char* reason) {
    EXPECT_THAT([&] { runReport(rows); },
                testing::ThrowsMessage<std::runtime_error>(HasSubstr(reason)));
  };
  refuses("1,T,x,1\n", "line 2 of the run's summary has the wrong number of cells");
  refuses("1,T,x,1,one,1,,1,1\n", "has 'one' for a number");
  refuses("1,T,x,1,1,1,,1,1", "line 2 of the run's summary is cut short");
  refuses(globalRow(1, "g[0][0]", 0) + globalRow(1, "g[1][1]", 0),
          "lacks elements of 'Scenario/g'");
  EXPECT_THROW(report::RunReport({}).feed("T/x (1): 5\n"), std::runtime_error);
}

TEST(RunReport, CarriesTheLicenceOfItsLibraryAndLoadsNothing) {
  const std::string html = runReport("");
  EXPECT_TRUE(html.find("Permission is hereby granted") != std::string::npos);
  EXPECT_TRUE(html.find("Chart.js v3") != std::string::npos);
  EXPECT_THAT(html, Not(testing::AnyOf(HasSubstr(" src="), HasSubstr(" href="))));
}

TEST(RunReport, MendsATitleThatIsNotUtf8) {
  EXPECT_EQ(dataOf(runReport("", {"caf\xe9 @data@", {}, {}}))["title"], "caf\uFFFD @data@");
}

}  // namespace
}  // namespace simc::test
