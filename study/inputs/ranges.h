// A sensitivity analysis and a calibration draw their inputs from the ranges of --range. Both work
// with points in the unit cube, which has a dimension for each range, and this turns such a point
// into settings.

#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "ir/types.h"
#include "study/settings.h"

namespace simc::study {

class Range {
 public:
  // Takes NAME=LOW:HIGH or NAME=LOW:HIGH:log. Throws Refusal.
  Range(std::string_view text, const std::vector<Global>& globals);

  const std::string& name() const { return name_; }
  // What stood after the `=`, in one spelling.
  const std::string& spelling() const { return spelling_; }
  double low() const { return low_; }
  double high() const { return high_; }
  bool isLogarithmic() const { return logarithmic_; }
  bool isWhole() const { return type_.isWhole(); }

  // The value at this share of the way, as the model will hold it. For a uniform share, it or its
  // logarithm is uniform. A whole number has the stretch from itself to the next.
  std::string valueAt(double share) const;

 private:
  std::string name_;
  std::string spelling_;
  ir::Type type_;
  double low_ = 0;
  double high_ = 0;
  bool logarithmic_ = false;
};

class Ranges {
 public:
  // Boost's Sobol sequences have 3,667 dimensions, and Saltelli's design takes two for each range.
  static constexpr std::size_t kMost = 1'000;

  // Throws Refusal, also for a name that is among those that are `set`.
  Ranges(const std::vector<std::string>& texts, const std::vector<Global>& globals,
         const std::vector<Setting>& set);

  std::size_t size() const { return ranges_.size(); }
  const Range& operator[](std::size_t index) const { return ranges_[index]; }
  std::vector<std::string> names() const;
  // Each name with its range's spelling.
  std::vector<Setting> spellings() const;

  std::vector<Setting> settingsAt(std::span<const double> point) const;

 private:
  std::vector<Range> ranges_;
};

}  // namespace simc::study
