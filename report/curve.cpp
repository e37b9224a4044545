// This thins a curve by merging neighbouring stretches whenever it has too many.

#include "report/curve.h"

#include <algorithm>
#include <cmath>

namespace simc::report {

std::size_t Curve::allowance(std::size_t curves) {
  constexpr std::size_t kPerPage = 100'000;  // a few megabytes
  constexpr std::size_t kMost = 500;         // a stretch to about every pixel
  constexpr std::size_t kLeast = 4;
  return std::clamp(kPerPage / std::max<std::size_t>(curves, 1), kLeast, kMost);
}

void Curve::Stretch::absorb(const Stretch& later) {
  // A point that cannot be drawn stays only until one comes that can.
  if (!std::isfinite(lowest.value.estimate)) {
    *this = later;
  } else if (std::isfinite(later.lowest.value.estimate)) {
    if (later.lowest.value.estimate < lowest.value.estimate) lowest = later.lowest;
    if (later.highest.value.estimate >= highest.value.estimate) highest = later.highest;
  }
}

void Curve::add(const Point& point, std::size_t allowance) {
  if (count_ == 0) first_ = point;
  last_ = point;
  if (count_++ % width_ == 0) {
    stretches_.push_back({point, point});
  } else if (thinned()) {
    stretches_.back().absorb({point, point});
  } else {
    stretches_.back().highest = point;  // until thinning begins, a stretch is just a pair
  }
  thinTo(allowance);
}

void Curve::thinTo(std::size_t allowance) {
  while (stretches_.size() > allowance) {
    std::vector<Stretch> merged;
    for (std::size_t i = 0; i < stretches_.size(); ++i) {
      const auto [one, other] = stretches_[i];
      if (i % 2 == 0) merged.push_back({one, one});
      merged.back().absorb({one, one});
      merged.back().absorb({other, other});
    }
    stretches_ = std::move(merged);
    width_ *= 2;
  }
}

std::vector<Point> Curve::points() const {
  if (count_ == 0) return {};
  std::vector<Point> points = {first_, last_};
  for (const Stretch& stretch : stretches_) {
    points.insert(points.end(), {stretch.lowest, stretch.highest});
  }
  std::ranges::sort(points, {}, &Point::iteration);
  const auto same = [](const Point& a, const Point& b) { return a.iteration == b.iteration; };
  points.erase(std::unique(points.begin(), points.end(), same), points.end());
  return points;
}

}  // namespace simc::report
