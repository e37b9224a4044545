// This gives each run of a sensitivity analysis its inputs, from one point of the Sobol sequence
// that has both A and B in it.

#include "study/sensitivity/saltelli_design.h"

#include <utility>

namespace simc::study {

SaltelliDesign::SaltelliDesign(const Ranges& ranges, std::int64_t samples, std::int64_t seed)
    : ranges_(ranges), samples_(samples), seed_(seed), points_(2 * ranges.size(), seed) {}

Run SaltelliDesign::run(RunNumber number) const {
  const std::int64_t sample = number / runsPerSample(ranges_);
  const auto part = static_cast<std::size_t>(number % runsPerSample(ranges_));
  const auto isFromB = [&](std::size_t input) { return part == 1 || part == input + 2; };

  const std::size_t inputs = ranges_.size();
  std::vector<double> point = points_[sample];
  for (std::size_t input = 0; input < inputs; ++input) {
    if (isFromB(input)) point[input] = point[inputs + input];
  }
  return {runSeed(seed_, 2 * sample + (isFromB(inputs) ? 2 : 1)), ranges_.settingsAt(point)};
}

RunsLayout SaltelliDesign::layout(std::int64_t listedSamples) const {
  return drawnLayout(ranges_.names(), "run", listedSamples * runsPerSample(ranges_),
                     [this](RunNumber number) { return std::pair(number, run(number)); });
}

}  // namespace simc::study
