// These tests check outcomes.csv, the names of outcomes, and inputs that come from --rows.

#include "tests/study/study_user.h"

namespace simc::test {
namespace {

using Outcomes = StudyUser;

// With the ends 1, 2 and 6, x runs through 5; 5 8; and 5 8 9 8 5 0. So the final values are 5, 8
// and 0, the totals 5, 13 and 35, and the peaks 5, 8 and 9.
TEST_F(Outcomes, CountEveryRunWheneverItStops) {
  write("s.scenario", R"(int end = 1; int lift = 0;
      type T { watched int x; void iterate(int i) { x = i * (6 - i) + lift; if (i == end) stop(); } }
      create 2 of T();)");
  write("ends.csv", "end\n1\n2\n6\n");
  EXPECT_THAT(fail(0, "simc sweep s.scenario 9 --vary lift=0,10 --rows ends.csv -d out --jobs 1"),
              HasSubstr("outcomes.csv counts them all"));
  const auto near = [](const std::vector<double>& values) {
    return testing::Pointwise(testing::DoubleNear(1e-3), values);
  };
  // The intervals reach 4.302653 standard errors.
  EXPECT_THAT(figures("out/outcomes.csv", "0,T,x,mean,final,", 5),
              near({3, 4.3333, -5.7062, 14.3729, 0, 0, 0, 0.25, 5, 7.85}));
  EXPECT_THAT(figures("out/outcomes.csv", "0,T,x,sum,total,", 5),
              near({3, 35.3333, -41.8478, 112.5145, 0, 0, 0, 10.8, 26, 67.8}));
  EXPECT_THAT(figures("out/outcomes.csv", "10,T,x,mean,peak,", 5),
              near({3, 17.3333, 12.1622, 22.5045, 10, 10, 10, 15.15, 18, 18.95}));
}

TEST_F(Outcomes, TheReportKnowsARunningTotal) {
  write("r.scenario", R"(watched int balance; watched int copy; watched int flow;
      type T { void iterate(int i) { flow = i % 2 * 4 - 1; balance += flow; copy = copy + i; } }
      create 1 of T();)");
  EXPECT_EQ(
      succeed(R"(simc sweep r.scenario 4 --replications 2 --jobs 1 -d out
      grep -oE '"running":[a-z]+|"variable":"[a-z]+' out/report.html | paste -sd ' ' | tr -d '"')"),
      "running:true variable:balance running:true variable:copy running:false variable:flow\n");
}

TEST_F(Outcomes, AWrongNameIsRefusedWithTheNearestRightOne) {
  write("n.scenario", R"(enum Health { Well, Ill } float a; int wards = 3;
      watched int beds[wards]; watched float price[Health]; float hidden;
      type Person { watched Health health; watched float cost; void iterate(int i) {} }
      create 1 of Person();)");
  const std::pair<const char*, const char*> mistakes[] = {
      {"Person/cots", "did you mean 'Person/cost'?"},
      {"Persons/cost:sum", "did you mean 'Person/cost:sum'?"},
      {"cost", "did you mean 'Person/cost'?"},
      {"Person/cost:totl", "did you mean 'Person/cost:total'?"},
      {"Person/cost:peak:sum", "did you mean 'Person/cost:sum:peak'?"},
      {"Person/health", "did you mean 'Person/health=Well'?"},
      {"Person/health=ill:sum", "did you mean 'Person/health=Ill:sum'?"},
      {"Scenario/beds[3]", "did you mean 'Scenario/beds[2]'?"},
      {"Scenario/price[Wel]", "did you mean 'Scenario/price[Well]'?"},
      {"Scenario/hidden", "write 'watched' before 'hidden'"},
      {"nothing/like:it", "the model watches Scenario/beds, Scenario/price, Person/health and"},
  };
  for (const auto& [name, message] : mistakes) {
    EXPECT_THAT(fail(2, concat("simc sensitivity n.scenario 1 -d out --range a=0:1 --outcome ",
                               shellWord(name))),
                HasSubstr(message));
  }
  EXPECT_FALSE(has("out"));
}

using RowsOfInputs = StudyUser;

TEST_F(RowsOfInputs, EachReplicationTakesOneInEveryCombination) {
  write("r.scenario", R"(enum Side { Heads, Tails } int k = 0;
      watched double rate = 0.0; watched Side side; watched double drawn = gamma(2.0, 1.0);
      type T { void iterate(int i) {} } create 1 of T();)");
  write("in.csv",
        "\"\",\"rate\",\"side\",\"kk\"\r\n\"1\",0.1234567890123456,\"Tails\",7\r\n"
        "\"2\",1e-04,\"Heads\",7\r\n\"3\",3,\"Heads\",7\r\n");
  const std::string sweep = "simc sweep r.scenario 1 --vary k=1,2 --jobs 1 -d out --rows in.csv ";
  EXPECT_THAT(fail(0, sweep + "--replications 2"), HasSubstr("column 1 and 'kk'"));
  EXPECT_THAT(fail(0, sweep), HasSubstr("holds 4 of 6 runs"));
  const auto column = [&](std::string_view variable) {
    std::vector<std::string> values;
    for (const auto& row : rows("out/runs.csv", variable)) values.push_back(row.at(7));
    return values;
  };
  EXPECT_THAT(column(",rate,"), ElementsAre("0.1234567890123456", "1.0E-4", "3.0",
                                            "0.1234567890123456", "1.0E-4", "3.0"));
  EXPECT_THAT(column("=Tails,"), ElementsAre("1.0", "0.0", "0.0", "1.0", "0.0", "0.0"));
  const std::vector<std::string> drawn = column(",drawn,");
  EXPECT_THAT(drawn, ElementsAre(drawn[3], drawn[4], drawn[5], Not(drawn[1]), Not(drawn[2]),
                                 Not(drawn[0])));

  write("in.csv", "rate,side\n0.5,Tails\n1e-4,Heads\n3,Heads\n");
  EXPECT_THAT(fail(2, sweep), HasSubstr("other values in the file of --rows"));
}

TEST_F(RowsOfInputs, MistakesAreRefusedBeforeAnythingIsWritten) {
  const std::tuple<const char*, const char*, const char*> mistakes[] = {
      {"bonus\n1\n2.5\n", "", "in.csv:3:1: error"},
      {"bonus,side\n1,Edge\n", "", "in.csv:2:3: error"},
      {"bonus,side\n,Heads\n", "", "in.csv:2:1: error"},
      {"bonus,bonus\n1,2\n", "", "in.csv:1:"},
      {"bonsu\n1\n", "", "meant as 'bonus'?"},
      {"bonus\n", "", "no row follows"},
      {"", "", "in.csv:1:1: error"},
      {"bonus\n1\n", "--replications 2", "has only 1 row for 2 replications"},
      {"bonus\n1\n", "--vary bonus=1,2", "also has a column"},
      {"bonus\n1\n", "--rows none.csv", "cannot read 'none.csv'"},
  };
  for (const auto& [text, more, message] : mistakes) {
    write("in.csv", text);
    EXPECT_THAT(fail(2, concat("simc sweep m.scenario 1 -d out --rows in.csv ", more)),
                HasSubstr(message));
  }
  EXPECT_FALSE(has("out"));
}

}  // namespace
}  // namespace simc::test
