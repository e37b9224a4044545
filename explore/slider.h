// This chooses the ends and the step of a number's slider: from --range, or else from its value.

#pragma once

#include "ir/types.h"
#include "study/inputs/ranges.h"

namespace simc::explore {

struct Slider {
  double low = 0;
  double high = 1;
  double step = 0.01;  // a power of ten; a logarithmic slider has no use for it
  bool logarithmic = false;

  bool reaches(double value) const { return low <= value && value <= high; }
};

Slider sliderOver(const study::Range& range);

// It goes from 0 to about twice the value, and as far below 0 if that is negative. A fraction is
// taken for a probability, so its slider stops at 1.
Slider sliderAround(double value, const ir::Type& type);

// Has the ends of `slider`, or those of a slider around the value where they lie further out.
Slider widened(const Slider& slider, double value, const ir::Type& type);

}  // namespace simc::explore
