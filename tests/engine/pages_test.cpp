// These tests run populations of several pages, as columns and as objects, and hold each object's
// values together while the dead are removed around it.

#include <gmock/gmock.h>

#include <vector>

#include "tests/engine/built.h"

namespace simc::test {
namespace {

// Each field follows from the id, and each kind of column occurs.
constexpr std::string_view kChurn = R"(
  enum Suit { Clubs, Hearts, Spades }
  int founders, period;
  void bump(int& n) { n++; }
  type T {
    int twice = 2 * id();
    int start;
    watched int age;
    watched bool odd = id() % 2 == 1;
    Suit suit;
    float real = floatify(twice);
    long big = id();
    double fine = real;
    int pair[2] = id();
    void T() { assert(start == 0); start = 1; if (odd) suit = Spades; }
    void iterate(int i) {
      assert(real == floatify(2 * id()) && big == id() && fine == real && pair[1] == id());
      assert((suit == Spades) == odd && (suit == Clubs) != odd);
      bump(age);
      if ((id() + i) % period == 0 || (i == 3 && id() > 1000 && id() < 3100)) { die(); die(); }
      if (id() % 4 == i) create 1 of T();
    }
  }
  create founders of T();)";

std::string churnedRows(int founders, int period, int iterations) {
  struct Object {
    int id;
    int age;
  };
  std::vector<Object> objects;
  int lastId = 0;
  int births = founders;
  std::string rows = "iteration,type,id,age,odd\n";
  for (int i = 1; i <= iterations; ++i) {
    for (; births > 0; --births) objects.push_back({++lastId, 0});
    for (auto& [id, age] : objects) {
      rows += concat(i, ",T,", id, ',', ++age, id % 2 == 1 ? ",true\n" : ",false\n");
      births += id % 4 == i ? 1 : 0;
    }
    std::erase_if(objects, [&](const Object& it) {
      return (it.id + i) % period == 0 || (i == 3 && it.id > 1000 && it.id < 3100);
    });
  }
  return rows;
}

class Pages : public testing::TestWithParam<const char*> {};

// A long period leaves few gaps in a page, a short one many, and 1 leaves only the newborn.
TEST_P(Pages, KeepEachObjectWholeThroughBirthsAndDeaths) {
  const Built model(kChurn, GetParam());
  for (const auto& [founders, period] : {std::pair(4096, 500), {3300, 3}, {900, 1000}, {2048, 1}}) {
    const Outcome outcome =
        model.shell(concat("java -Dsimrt.eager=true Scenario 5 --format csv --threads 3",
                           " --set founders=", founders, " --set period=", period));
    EXPECT_TRUE(outcome.out == churnedRows(founders, period, 5)) << period << ' ' << outcome.err;
  }
}

// The totals are those of the iteration before: 3,000 times n, until a third die in the fourth.
TEST_P(Pages, AreMeasuredAheadOnlyWhereThatGivesTheSameTotals) {
  const Built model(R"(
    int limit;
    watched int steady, moving;
    type A { int n; void iterate(int i) { n++; if (i == 4 && id() % 3 == 0) die(); } }
    type B { int n; void iterate(int i) { n++; } }
    type Last {
      void iterate(int i) {
        steady = intify(sum(A.n));
        moving = count(B.n < limit);
        limit = (i % 2) * 100;
      }
    }
    create 3000 of A(); create 3000 of B(); create 1 of Last();)",
                    GetParam());
  EXPECT_EQ(model.run("7 --format csv | grep Scenario | cut -d, -f4- | tr '\\n' ' '").out,
            "0,0 3000,3000 6000,0 9000,3000 8000,0 10000,3000 12000,0 ");
}

INSTANTIATE_TEST_SUITE_P(Storage, Pages, testing::Values("-O0", "-O1"),
                         [](const auto& each) { return each.index == 0 ? "Objects" : "Columns"; });

// As objects they would take 96 MB.
TEST(Columns, HoldAPersonWithAnEnumInThirteenBytes) {
  const Built model(R"(
    enum Health { Well, Ill }
    type Person {
      float onlyAtFirst = floatify(id());
      watched Health health;
      void Person() { if (onlyAtFirst > 1000.0) health = Ill; }
      void iterate(int i) { if (id() % 1000 == 0) die(); }
    }
    create 3000000 of Person();)");
  EXPECT_EQ(model.shell("java -Xmx48m Scenario 2 --format summary | cut -d, -f5").out,
            "sum\n1000.0\n2999000.0\n999.0\n2996001.0\n");
}

}  // namespace
}  // namespace simc::test
