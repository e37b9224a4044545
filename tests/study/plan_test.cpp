// These tests check how --set, --vary and --range are read, and how a plan numbers and seeds its
// runs.

#include "study/sweep/plan.h"

#include <cmath>

#include "study/decimal.h"
#include "study/digest.h"
#include "study/inputs/ranges.h"
#include "study/refusal.h"
#include "tests/driver/user.h"

namespace simc::test {
namespace {

using study::Plan;

std::vector<study::Global> someGlobals() {
  static const ir::Enum policy{"Policy", {}, {"Flat", "Peak"}};
  return {{"price", ir::kFloat},
          {"n", ir::kInt},
          {"n_", ir::kInt},
          {"key", ir::kLong},
          {"rate", ir::kDouble},
          {"open", ir::kBool},
          {"policy", ir::enumType(&policy)}};
}

Plan planWith(const std::vector<std::string>& vary, const std::vector<std::string>& set = {}) {
  Plan plan;
  plan.replications = 10;
  plan.choose(study::parseSettings(set, someGlobals()), vary, someGlobals());
  return plan;
}

std::string valuesOf(const std::string& vary) {
  const Plan plan = planWith({vary});
  std::string values;
  for (std::int64_t i = 0; i < plan.combinations(); ++i) values += plan.variedFields(i);
  return values;
}

std::string refusalOf(const std::vector<std::string>& vary,
                      const std::vector<std::string>& set = {}) {
  try {
    planWith(vary, set);
  } catch (const study::Refusal& refusal) {
    return concat(refusal.what(), "; ", refusal.hint());
  }
  return "accepted";
}

TEST(Values, RangesAreCountedInDecimal) {
  EXPECT_EQ(valuesOf("price=0.2:0.3:0.025"), "0.2,0.225,0.25,0.275,0.3,");
  EXPECT_EQ(valuesOf("price=0.1:0.3:0.1"), "0.1,0.2,0.3,");
  EXPECT_EQ(valuesOf("price=0:1:0.3"), "0,0.3,0.6,0.9,");
  EXPECT_EQ(valuesOf("price=1e-3:-1e-3:-5e-4"), "0.001,0.0005,0,-0.0005,-0.001,");
  EXPECT_EQ(valuesOf("n=5:5:-1"), "5,");
  EXPECT_EQ(valuesOf("n=-2147483648:2147483647:2147483647"), "-2147483648,-1,2147483646,");
}

TEST(Values, ListsKeepTheirOrderAndGetOneSpelling) {
  EXPECT_EQ(valuesOf("price=45.0, +.50,30:50:10,1e3"), "45,0.5,30,40,50,1000,");
  EXPECT_EQ(valuesOf("price=3.14159265358979323846"), "3.14159265358979323846,");
  EXPECT_EQ(valuesOf("policy=Peak,Flat"), "Peak,Flat,");
  EXPECT_EQ(valuesOf("open=false,true"), "false,true,");
}

TEST(Values, WideOnesKeepAllTheirDigits) {
  EXPECT_EQ(valuesOf("key=9007199254740992,9007199254740993,1e18"),
            "9007199254740992,9007199254740993,1000000000000000000,");
  EXPECT_EQ(valuesOf("key=-9223372036854775808:9223372036854775807:9223372036854775807"),
            "-9223372036854775808,-1,9223372036854775806,");
  EXPECT_EQ(valuesOf("key=1:-9223372036854775808:-9223372036854775808"), "1,-9223372036854775807,");
  EXPECT_EQ(valuesOf("rate=1:1.000000000000002:1e-15"), "1,1.000000000000001,1.000000000000002,");
  EXPECT_EQ(valuesOf("rate=0:1e40:1e40"), concat("0,1", std::string(40, '0'), ','));
}

TEST(Values, MistakesAreRefused) {
  const std::pair<const char*, const char*> mistakes[] = {
      {"price", "expected NAME=VALUE"},
      {"prise=1", "did you mean 'price'?"},
      {"price=", "takes a number"},
      {"price=1,,2", "not ''"},
      {"price=NaN", "takes a number"},
      {"price=1e39", "within the range of a float"},
      {"price=1e99999999999", "takes a number"},
      {"price=1:2", "FROM:TO:STEP"},
      {"price=1:2:0.0", "step of zero"},
      {"price=2:1:0.5", "would have to be -0.5"},
      {"price=1:2:-1", "steps away"},
      {"price=0:1e20:1e-3", "more than 18 digits"},
      {"price=1,1.0", "the value 1 twice"},
      {"price=1:1.0000001:0.00000001", "seven digits"},
      {"n=1.5", "takes a whole number"},
      {"n=1:2:0.5", "takes a whole number"},
      {"n=2147483648", "fits 32 bits"},
      {"n=0:10000000:1", "more than 10000000 values"},
      {"key=9223372036854775808", "fits 64 bits"},
      {"key=0.5", "takes a whole number"},
      {"key=-9223372036854775808:9223372036854775807:1", "more than 10000000 values"},
      {"rate=1e309", "within the range of a double"},
      {"rate=1,1.00000000000000001", "sixteen digits"},
      {"rate=0,-1e-400", "twice"},
      {"open=1", "false or true"},
      {"policy=flat", "Flat or Peak"},
      {"policy=Flat:Peak:1", "Flat or Peak"},
  };
  for (const auto& [vary, message] : mistakes) EXPECT_THAT(refusalOf({vary}), HasSubstr(message));
  EXPECT_THAT(refusalOf({"n=1", "n=2"}), HasSubstr("varied twice"));
  EXPECT_THAT(refusalOf({"n=1"}, {"n=2"}), HasSubstr("both set and varied"));
  EXPECT_THAT(refusalOf({}, {"n=1,2"}), HasSubstr("takes a whole number"));
  EXPECT_THAT(refusalOf({"n=1:10000:1", "n_=0:10000:1"}), HasSubstr("at most 1000000000 runs"));
}

TEST(Ranges, SpreadSharesEvenlyOverValuesOrTheirLogarithms) {
  const auto at = [](const char* range, double share) {
    return study::Range(range, someGlobals()).valueAt(share);
  };
  EXPECT_EQ(at("rate=-1:3", 0.25), "0.0");
  EXPECT_NEAR(std::stod(at("rate=0.01:100:log", 0.75)), 10, 1e-12);
  EXPECT_EQ(at("price=0:0.2", 0.5), "0.1");
  EXPECT_EQ(concat(at("n=1:3", 0), at("n=1:3", 0.33), at("n=1:3", 0.34), at("n=1:3", 0.66),
                   at("n=1:3", 0.67), at("n=1:3", 1)),
            "112233");
}

TEST(Ranges, MistakesAreRefused) {
  const std::pair<std::vector<std::string>, const char*> mistakes[] = {
      {{}, "no input has a range"},
      {{"rat=0:1"}, "did you mean 'rate'?"},
      {{"rate=1"}, "LOW:HIGH or LOW:HIGH:log"},
      {{"rate=0:1:0.1"}, "LOW:HIGH or LOW:HIGH:log"},
      {{"rate=0:inf"}, "takes a number"},
      {{"rate=2:1"}, "write 1:2"},
      {{"rate=1:1.0"}, "only one value"},
      {{"price=1:1.00000001"}, "only one value"},
      {{"rate=0:1:log"}, "must lie above 0"},
      {{"n=0:1.5"}, "takes a whole number"},
      {{"key=0:1e15"}, "more than 15 digits"},
      {{"policy=Flat:Peak"}, "is no number"},
      {{"n=0:1", "n=1:2"}, "two ranges"},
      {{"n_=0:1"}, "both set and given a range"},
  };
  for (const auto& [ranges, message] : mistakes) {
    try {
      const study::Ranges accepted(ranges, someGlobals(), {{"n_", "1"}});
      ADD_FAILURE() << message;
    } catch (const study::Refusal& refusal) {
      EXPECT_THAT(concat(refusal.what(), "; ", refusal.hint()), HasSubstr(message));
    }
  }
}

TEST(StudyPlan, AnyOfABillionRunsIsComputedFromItsNumber) {
  const Plan plan = planWith({"n=1:10000:1", "price=0.5:5000:0.5"});
  const study::Conditions conditions{
      .iterations = 7,
      .settings = study::parseSettings({"open=false", "open=true"}, someGlobals())};
  const study::RunNumber number = plan.numberOf(10'002, 10);
  EXPECT_EQ(plan.runs(), 1'000'000'000);
  EXPECT_EQ(conditions.order(number, plan.run(number)),
            concat("900010002 7 --seed ", study::runSeed(1, 10), " --set open=true --set n=2 ",
                   "--set price=1.5 --format summary --no-progress\n"));
}

// From the state 1234567, the reference SplitMix64 first gives 6457827717110365317.
TEST(StudyPlan, SeedsFollowTheDocumentedRule) {
  EXPECT_EQ(study::runSeed(1234567, 1), 6457827717110365317 / 65536 + 1);
  EXPECT_EQ(study::runSeed(1234567, 20), 6457827717110365317 / 65536 + 20);
}

TEST(StudyPlan, VariedNamesGiveWayToTheTablesOwnColumns) {
  EXPECT_EQ(planWith({"price=1", "n=1", "n_=1"}).variedColumns(), "price,n_,n__,");
}

TEST(StudyText, NumbersAreLaidOutAsInASummary) {
  const std::pair<double, const char*> cases[] = {{0, "0.0"},
                                                  {-3, "-3.0"},
                                                  {0.001, "0.001"},
                                                  {0.00025, "2.5E-4"},
                                                  {9999999, "9999999.0"},
                                                  {1e7, "1.0E7"},
                                                  {-1e300, "-1.0E300"},
                                                  {0.1 + 0.2, "0.30000000000000004"},
                                                  {NAN, "NaN"},
                                                  {-INFINITY, "-Infinity"}};
  for (const auto& [value, text] : cases) EXPECT_EQ(study::summaryNumber(value), text);
}

TEST(StudyText, TheDigestIsSha1) {
  EXPECT_EQ(study::digestOf("abc"), "a9993e364706816aba3e25717850c26c9cd0d89d");  // FIPS 180
}

}  // namespace
}  // namespace simc::test
