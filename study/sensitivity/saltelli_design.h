// Saltelli's design makes a few runs for each sample. It draws two sets of inputs, A and B, and
// runs A, then B, and then for each input in turn A with that input taken from B. The seed is the
// last input, so every other input is changed under the same luck.

#pragma once

#include <cstdint>

#include "study/inputs/ranges.h"
#include "study/runs/design.h"
#include "study/runs/runs_table.h"
#include "study/sobol_points.h"

namespace simc::study {

class SaltelliDesign : public Design {
 public:
  SaltelliDesign(const Ranges& ranges, std::int64_t samples, std::int64_t seed);

  static std::int64_t runsPerSample(const Ranges& ranges) {
    return static_cast<std::int64_t>(ranges.size()) + 3;
  }

  std::int64_t runs() const override { return samples_ * runsPerSample(ranges_); }
  Run run(RunNumber number) const override;

  // runs.csv lists the runs of this many samples in their order.
  RunsLayout layout(std::int64_t listedSamples) const;

 private:
  const Ranges& ranges_;
  std::int64_t samples_;
  std::int64_t seed_;
  SobolPoints points_;
};

}  // namespace simc::study
