// A curve holds the points of one line in a plot, for both kinds of report.

#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "report/report.h"

namespace simc::report {

struct Point {
  std::int64_t iteration = 0;
  Interval value;
};

// A figure over time, in bounded memory. Of each stretch of iterations it keeps the lowest and the
// highest point: taking every kth would lose peaks, and turn a weekly cycle into a slower one.
class Curve {
 public:
  static constexpr std::string_view kThinnedNote =
      "Thinned to the lowest and the highest point of each stretch of iterations.";

  // How many stretches each may keep when a page has this many curves.
  static std::size_t allowance(std::size_t curves);

  void add(const Point& point, std::size_t allowance);
  void thinTo(std::size_t allowance);

  // Points that were added, in order, among them the first and the last.
  std::vector<Point> points() const;
  bool thinned() const { return width_ > 2; }

 private:
  struct Stretch {
    Point lowest;
    Point highest;

    void absorb(const Stretch& later);
  };

  std::vector<Stretch> stretches_;
  std::size_t width_ = 2;  // points in each stretch but the last
  std::size_t count_ = 0;
  Point first_;
  Point last_;
};

}  // namespace simc::report
