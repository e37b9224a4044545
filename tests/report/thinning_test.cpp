// These tests check which points and frames a report keeps of a long run.

#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>

#include "report/curve.h"
#include "report/film.h"

namespace simc::test {
namespace {

using testing::ElementsAre;

template <typename Items>
std::vector<std::int64_t> iterationsOf(const Items& items) {
  std::vector<std::int64_t> iterations;
  iterations.reserve(items.size());
  for (const auto& item : items) iterations.push_back(item.iteration);
  return iterations;
}

report::Curve curveOf(const std::vector<double>& values, std::size_t allowance) {
  report::Curve curve;
  std::int64_t iteration = 0;
  for (const double value : values) curve.add({++iteration, {value}}, allowance);
  return curve;
}

TEST(Curve, KeepsEveryPointThatFits) {
  const report::Curve curve = curveOf({3, 3, NAN, 1, 2, NAN}, 3);
  EXPECT_FALSE(curve.thinned());
  EXPECT_THAT(iterationsOf(curve.points()), ElementsAre(1, 2, 3, 4, 5, 6));
}

TEST(Curve, KeepsTheEndsAndTheExtremesOfEachStretch) {
  const report::Curve curve = curveOf({5, 9, 1, 5, /**/ 7, NAN, 2, 5}, 2);
  EXPECT_TRUE(curve.thinned());
  EXPECT_THAT(iterationsOf(curve.points()), ElementsAre(1, 2, 3, 5, 7, 8));
}

TEST(Curve, KeepsOneSpikeInAMillion) {
  std::vector<double> values(1'000'000, 1.0);
  values[123'456] = 50;
  values[654'321] = -50;
  const auto iterations = iterationsOf(curveOf(values, 100).points());
  EXPECT_LE(iterations.size(), 202U);
  EXPECT_THAT(iterations, testing::IsSupersetOf({1, 123'457, 654'322, 1'000'000}));
}

TEST(Film, KeepsTheEndsAndEvenlySpacedFrames) {
  report::Film film(5);
  for (int i = 1; i <= 5; ++i) film.add({i, {}});
  EXPECT_FALSE(film.thinned());
  for (int i = 6; i <= 14; ++i) film.add({i, {}});
  EXPECT_TRUE(film.thinned());
  EXPECT_THAT(iterationsOf(film.frames()), ElementsAre(1, 5, 9, 13, 14));
}

TEST(Film, NeverOutgrowsItsCapacity) {
  for (std::size_t capacity = 2; capacity < 8; ++capacity) {
    report::Film film(capacity);
    for (int i = 1; i <= 300; ++i) {
      film.add({i, {static_cast<double>(i)}});
      ASSERT_LE(film.frames().size(), capacity);
      ASSERT_EQ(film.frames().front().iteration, 1);
      ASSERT_EQ(film.frames().back().iteration, i);
      for (const auto& frame : film.frames())
        ASSERT_THAT(frame.cells, ElementsAre(frame.iteration));
    }
  }
}

}  // namespace
}  // namespace simc::test
