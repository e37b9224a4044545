// These tests check the runtime's mathematical built-ins and its power operator.

#include "tests/numerics/probe.h"

namespace simc::test {
namespace {

TEST(Maths, OrdersAndLimits) {
  expectAnswers("maths", {{"abs -3", "3"},
                          {"abs -2147483648", "-2147483648"},
                          {"abs -0.0", "0.0"},
                          {"min 2 -1", "-1"},
                          {"max 2 -1", "2"},
                          {"min 0.0 -0.0", "-0.0"},
                          {"max 1.0 NaN", "NaN"},
                          {"clamp 7 1 5", "5"},
                          {"clamp -7.0 1.0 5.0", "1.0"},
                          {"clamp 3 5 1", "1"}});
}

TEST(Maths, RoundsAndSaturates) {
  expectAnswers("maths", {{"floor -0.5", "-1"},
                          {"ceil -0.5", "0"},
                          {"ceil 2.01", "3"},
                          {"round 2.5", "3"},
                          {"round -2.5", "-3"},
                          {"round 0.49999997", "0"},
                          {"round 8388609.0", "8388609"},
                          {"round NaN", "0"},
                          {"floor 1e20", "2147483647"},
                          {"ceil -Infinity", "-2147483648"}});
}

TEST(Maths, FunctionsGiveTheNearestFloatAndNeverFail) {
  expectAnswers("maths", {{"sqrt 2.0", "1.4142135"},
                          {"sqrt -1.0", "NaN"},
                          {"exp 1.0", "2.7182817"},
                          {"exp 100.0", "Infinity"},
                          {"log 2.0", "0.6931472"},
                          {"log 0.0", "-Infinity"},
                          {"log10 1000.0", "3.0"},
                          {"sin 1.0", "0.84147096"},
                          {"cos 1.0", "0.5403023"},
                          {"tan 1.0", "1.5574077"},
                          {"atan2 1.0 0.0", "1.5707964"}});
}

TEST(Maths, PowersNarrowAsStrictMathsDo) { expectAnswers("powers", {{"200000", "tried 200000"}}); }

}  // namespace
}  // namespace simc::test
