// These tests hold the text, csv and summary formats to outputs that were worked out by hand.

#include <gmock/gmock.h>

#include "tests/engine/built.h"

namespace simc::test {
namespace {

constexpr std::string_view kShops = R"(
  enum State { Open, Shut }
  watched float type_ = 0.1;
  type Shop {
    watched int id = 10 * id();
    watched State state;
    watched float cost[State] = {1.5, 1e10};
    watched static int sold;
    void iterate(int day) { if (id() == 3) state = Shut; sold++; }
  }
  type Van { watched bool full = true; watched int id = -2147483648; void iterate(int day) {} }
  type Ghost { watched int boo[1][2]; void iterate(int day) {} }
  watched int day;
  create 1 of Shop();
  create 1 of Van();
  create 2 of Shop();
)";

TEST(Formats, TextHasALineForEachValueAndThePackageFirst) {
  const Outcome outcome = Built(kShops, "--package a.b").shell("java a/b/Scenario 1 | sed 7,14d");
  EXPECT_EQ(outcome.out,
            "a/b/Shop/id (1): 10\n"
            "a/b/Shop/state (1): Open\n"
            "a/b/Shop/cost[Open] (1): 1.5\n"
            "a/b/Shop/cost[Shut] (1): 1.0E10\n"
            "a/b/Van/full (1): true\n"
            "a/b/Van/id (1): -2147483648\n"
            "a/b/Scenario/type_ (1): 0.1\n"
            "a/b/Shop/sold (1): 3\n"
            "a/b/Scenario/day (1): 0\n");
}

TEST(Formats, CsvHasARowForEachObjectAndOwner) {
  EXPECT_EQ(Built(kShops).run("2 --format csv --every 2").out,
            "iteration,type,id,id_,state,cost[Open],cost[Shut],full,boo[0][0],boo[0][1],type_,sold,"
            "day\n"
            "2,Shop,1,10,Open,1.5,1.0E10,,,,,,\n"
            "2,Van,1,-2147483648,,,,true,,,,,\n"
            "2,Shop,2,20,Open,1.5,1.0E10,,,,,,\n"
            "2,Shop,3,30,Shut,1.5,1.0E10,,,,,,\n"
            "2,Scenario,,,,,,,,,0.1,,0\n"
            "2,Shop,,,,,,,,,,6,\n");
}

TEST(Formats, CsvShowsAlsoThoseWhoWatchNothing) {
  const Built model(
      "type A { void iterate(int i) {} } type B { watched int x; void iterate(int i) {} }"
      "create 1 of A(); create 1 of B();");
  EXPECT_EQ(model.run("1 --format csv").out, "iteration,type,id,x\n1,A,1,\n1,B,1,0\n");
}

TEST(Formats, CsvSharesTheElementsThatAreWrittenAlike) {
  const Built model(R"(
    enum Side { Left, Right }
    type A { watched int a[1][2] = 1; void iterate(int i) {} }
    type B { watched int a[2][3] = 2; void iterate(int i) {} }
    type C { watched int a[1][Side] = 3; void iterate(int i) {} }
    watched int a[1] = 4;
    create 1 of A(); create 1 of B(); create 1 of C();)");
  EXPECT_EQ(model.run("1 --format csv").out,
            "iteration,type,id,a[0][0],a[0][1],a[0][2],a[1][0],a[1][1],a[1][2],a[0][Left],"
            "a[0][Right],a[0]\n"
            "1,A,1,1,1,,,,,,,\n1,B,1,2,2,2,2,2,2,,,\n1,C,1,,,,,,,3,3,\n1,Scenario,,,,,,,,,,4\n");
}

constexpr std::string_view kLateBorn = R"(
  int size = 2, birthday = 1, failure = 0, crowd = 1;
  type Late { watched int a[size + id() - 1] = 9; void iterate(int day) {} }
  type Early {
    watched int x, a[1] = 5;
    void iterate(int day) {
      x = day;
      assert(day != failure);
      if (day == birthday && id() == 1) create 1 of Late();
    }
  }
  create crowd of Early();
)";

TEST(Formats, CsvWaitsForTheSizesOfTheLateBorn) {
  const Built model(kLateBorn);
  const auto csv = [&](const char* words) { return model.run(concat(words, " --format csv")); };
  const std::string late =
      "iteration,type,id,a[0],a[1],x\n1,Early,1,5,,1\n2,Early,1,5,,2\n2,Late,1,9,9,\n";
  EXPECT_EQ(csv("2").out, late);
  EXPECT_EQ(csv("5 --set failure=3").out, late);

  // What no report has seen, or brings no new column, leaves the header as it was.
  const std::string early = "iteration,type,id,x,a[0]\n1,Early,1,1,5\n";
  EXPECT_EQ(csv("1").out, early);
  EXPECT_EQ(csv("2 --set birthday=9").out, early + "2,Early,1,2,5\n");
  EXPECT_EQ(csv("2 --set size=1").out, early + "2,Early,1,2,5\n2,Late,1,,9\n");
  const Outcome failed = csv("2 --set failure=2");
  EXPECT_EQ(failed.out, early);
  EXPECT_EQ(failed.status, 1);
  EXPECT_EQ(csv("2 --set failure=1").out, "");
}

TEST(Formats, CsvHoldsBackMoreRowsThanTheHeapCould) {
  const Built model(kLateBorn);
  const auto check = [&](const char* java, int days) {
    return model
        .shell(concat(java, " Scenario ", days, " --format csv --set crowd=10000",
                      " --set birthday=", days - 1, R"( |
        awk -F, '$0 == $1 ",Early," (NR - 2) % 10000 + 1 ",5,," $1 { ++right; next } { print }
                 END { print right }')"))
        .out;
  };
  const std::string header = "iteration,type,id,a[0],a[1],x\n";
  EXPECT_EQ(check("mkdir held; TMPDIR=held java -Xmx16m", 100),
            header + "100,Late,1,9,9,\n1000000\n");
  EXPECT_EQ(model.shell("ls -A held").out, "");
  EXPECT_EQ(check("TMPDIR=missing java", 10), header + "10,Late,1,9,9,\n100000\n");
}

TEST(Formats, SummaryHasARowForEachVariableAndEnumerand) {
  EXPECT_EQ(Built(kShops).run("1 --format summary | grep -v cost").out,
            "iteration,type,variable,n,sum,mean,sd,min,max\n"
            "1,Shop,id,3,60.0,20.0,10.0,10.0,30.0\n"
            "1,Shop,state=Open,3,2.0,0.6666666666666666,0.5773502691896257,0.0,1.0\n"
            "1,Shop,state=Shut,3,1.0,0.3333333333333333,0.5773502691896257,0.0,1.0\n"
            "1,Van,full,1,1.0,1.0,,1.0,1.0\n"
            "1,Van,id,1,-2.147483648E9,-2.147483648E9,,-2.147483648E9,-2.147483648E9\n"
            "1,Ghost,boo[0][0],0,0.0,,,,\n"
            "1,Ghost,boo[0][1],0,0.0,,,,\n"
            "1,Scenario,type_,1,0.10000000149011612,0.10000000149011612,,0.10000000149011612,"
            "0.10000000149011612\n"
            "1,Shop,sold,1,3.0,3.0,,3.0,3.0\n"
            "1,Scenario,day,1,0.0,0.0,,0.0,0.0\n");
}

// Half are one above the other half, so the variance is n / (n - 1) / 4.
TEST(Formats, SummaryKeepsASmallVarianceBesideALargeMean) {
  const Built model(
      "type T { watched int x = 2000000000 + id() % 2; void iterate(int i) {} }"
      "create 10000 of T();");
  EXPECT_NEAR(std::stod(model.run("1 --format summary | tail -1 | cut -d, -f7").out),
              0.50002500187515627, 1e-12);
}

TEST(Formats, AnErrorLeavesEarlierIterationsWholeAndNothingElse) {
  const Built model(
      "int last = 2;\n"
      "type T { watched int x; void iterate(int i) { x = 1 / (last * 5000 - i * id()); } }\n"
      "create 5000 of T();");
  const Outcome csv = model.run("3 --format csv");
  EXPECT_EQ(csv.err, "m.scenario:2: runtime error: division by zero (T 5000, iteration 2)\n");
  EXPECT_EQ(csv.status, 1);
  EXPECT_EQ(linesOf(csv.out).size(), 5001);
  EXPECT_EQ(linesOf(model.run("3 --format summary").out).size(), 2);
  EXPECT_EQ(model.run("3 --format csv --set last=1").out, "");
}

}  // namespace
}  // namespace simc::test
