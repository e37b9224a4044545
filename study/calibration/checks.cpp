// This holds the thresholds of the checks on a posterior, each with its reason.

#include "study/calibration/checks.h"

#include <algorithm>
#include <boost/math/distributions/normal.hpp>
#include <cmath>
#include <set>

#include "study/statistics.h"
#include "support/fields.h"
#include "support/text.h"

namespace simc::study {

// The strip beside a bound is a tenth as wide as the middle 95% of the sample. A flat posterior has
// 9.5% of its points there, and a normal one 6% if the bound is 1.5 standard deviations away and 3%
// if it is 2.
std::optional<std::string> cautionOnBounds(const Range& range, const std::vector<double>& shares) {
  constexpr double kCrowded = 0.04;
  const report::Interval middle = middle95(shares);
  const auto isCrowded = [&](double bound) {
    const auto near = std::ranges::count_if(shares, [&](double share) {
      return std::abs(share - bound) <= (middle.high - middle.low) / 10;
    });
    return static_cast<double>(near) > kCrowded * static_cast<double>(shares.size());
  };
  const std::string start =
      concat("the posterior of ", inQuotes(range.name()), " presses against ");
  const std::vector<std::string_view> bounds = fieldsOf(range.spelling(), ':');
  if (isCrowded(0) && isCrowded(1)) {
    return start + "both bounds of its range; the targets do not confine it";
  }
  if (!isCrowded(0) && !isCrowded(1)) return std::nullopt;
  return concat(start, isCrowded(0) ? "its lower bound, " : "its upper bound, ",
                bounds[isCrowded(0) ? 0 : 1],
                "; widen the range, unless no value beyond is possible");
}

// Particles that share a seed come from one run, by copying or by steps that kept its luck.
std::optional<std::string> cautionOnCollapse(const std::vector<Particle>& posterior) {
  constexpr std::size_t kMostOfOneSeed = 5;  // on average
  std::set<std::int64_t> seeds;
  for (const Particle& particle : posterior) seeds.insert(particle.luck);
  if (seeds.size() * kMostOfOneSeed > posterior.size()) return std::nullopt;
  return concat("the posterior has collapsed onto few points: its ", posterior.size(),
                " samples stem from ", counted(seeds.size(), "run"),
                ", so its intervals may be too narrow; check that no target's sd is far below the "
                "model's own noise, or ask for more --samples");
}

bool isMissed(const Target& target, const std::vector<double>& values, std::size_t targets) {
  constexpr double kFalseAlarms = 0.01;
  double below = 0;
  for (const double value : values) {
    below += cdf(boost::math::normal(value, target.sd), target.value);
  }
  below /= static_cast<double>(values.size());
  return 2 * std::min(below, 1 - below) < kFalseAlarms / static_cast<double>(targets);
}

}  // namespace simc::study
