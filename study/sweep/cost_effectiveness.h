// This is the arithmetic of a cost-effectiveness analysis, as health economists define it. It
// compares strategies, each of which has a cost and an effect, and knows nothing of runs or files.

#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "report/decision_reports.h"
#include "study/statistics.h"

namespace simc::study {

using report::CostAndEffect;

// Gives the table of incremental ratios, by rising cost and then by falling effect.
//
// A strategy is dominated if another costs no more and achieves no less; of two that are equal in
// both, the earlier stays. It is extendedly dominated if a mix of two others would cost less for
// the same effect. One that lies on the line between two others stays on the frontier.
std::vector<report::RankedStrategy> rankStrategies(const std::vector<CostAndEffect>& means);

// Takes the replications one at a time, and tells how sure the choice is at each willingness to
// pay.
class Acceptability {
 public:
  Acceptability(std::vector<double> willing, std::size_t strategies);

  // Takes every strategy's figures under the same inputs and luck.
  void add(const std::vector<CostAndEffect>& replication);

  std::int64_t replications() const { return costs_.front().size(); }
  std::vector<CostAndEffect> means() const;
  // Strategies that tie for the highest net benefit share that replication equally.
  report::Choice at(std::size_t willingIndex) const;

 private:
  struct Score {
    double wins = 0;
    double losses = 0;  // what choosing it gave up, against the best of each replication
  };

  std::vector<double> willing_;
  std::vector<Sample> costs_;
  std::vector<Sample> effects_;
  std::vector<std::vector<Score>> scores_;  // by willingness and strategy
};

}  // namespace simc::study
