// The frontier is the lower convex hull of the strategies in the plane of effect and cost. The
// value of perfect information is the least that any one strategy is expected to give up.

#include "study/sweep/cost_effectiveness.h"

#include <algorithm>
#include <limits>
#include <tuple>
#include <utility>

namespace simc::study {
namespace {

using report::RankedStrategy;

// Ratios that are equal on paper, as with effects of 0.1, 0.2 and 0.3, differ by rounding.
constexpr double kSameRatio = 1 + 1e-9;

double ratioBetween(const RankedStrategy& cheaper, const RankedStrategy& dearer) {
  return (dearer.mean.cost - cheaper.mean.cost) / (dearer.mean.effect - cheaper.mean.effect);
}

double netBenefit(double willing, const CostAndEffect& of) { return willing * of.effect - of.cost; }

}  // namespace

std::vector<RankedStrategy> rankStrategies(const std::vector<CostAndEffect>& means) {
  std::vector<RankedStrategy> table(means.size());
  for (std::size_t i = 0; i < means.size(); ++i) table[i] = {.strategy = i, .mean = means[i]};
  std::ranges::sort(table, {}, [](const RankedStrategy& row) {
    return std::tuple(row.mean.cost, -row.mean.effect, row.strategy);
  });

  std::vector<RankedStrategy*> frontier;
  for (RankedStrategy& row : table) {
    if (!frontier.empty() && row.mean.effect <= frontier.back()->mean.effect) {
      row.status = report::Standing::Dominated;
      continue;
    }
    // Removing one may expose the one before it.
    while (frontier.size() > 1 && ratioBetween(*frontier[frontier.size() - 2], *frontier.back()) >
                                      kSameRatio * ratioBetween(*frontier.back(), row)) {
      frontier.back()->status = report::Standing::Extended;
      frontier.pop_back();
    }
    frontier.push_back(&row);
  }
  for (std::size_t i = 1; i < frontier.size(); ++i) {
    frontier[i]->extra = {frontier[i]->mean.cost - frontier[i - 1]->mean.cost,
                          frontier[i]->mean.effect - frontier[i - 1]->mean.effect};
  }
  return table;
}

Acceptability::Acceptability(std::vector<double> willing, std::size_t strategies)
    : willing_(std::move(willing)),
      costs_(strategies),
      effects_(strategies),
      scores_(willing_.size(), std::vector<Score>(strategies)) {}

void Acceptability::add(const std::vector<CostAndEffect>& replication) {
  for (std::size_t i = 0; i < replication.size(); ++i) {
    costs_[i].add(replication[i].cost);
    effects_[i].add(replication[i].effect);
  }
  std::vector<double> benefits(replication.size());
  for (std::size_t w = 0; w < willing_.size(); ++w) {
    for (std::size_t i = 0; i < benefits.size(); ++i) {
      benefits[i] = netBenefit(willing_[w], replication[i]);
    }
    const double best = std::ranges::max(benefits);
    const auto winners = static_cast<double>(std::ranges::count(benefits, best));
    for (std::size_t i = 0; i < benefits.size(); ++i) {
      if (benefits[i] == best) scores_[w][i].wins += 1 / winners;
      scores_[w][i].losses += best - benefits[i];
    }
  }
}

std::vector<CostAndEffect> Acceptability::means() const {
  std::vector<CostAndEffect> all(costs_.size());
  for (std::size_t i = 0; i < all.size(); ++i) all[i] = {costs_[i].mean(), effects_[i].mean()};
  return all;
}

report::Choice Acceptability::at(std::size_t willingIndex) const {
  const auto n = static_cast<double>(replications());
  report::Choice choice{.willing = willing_[willingIndex],
                        .evpi = std::numeric_limits<double>::infinity()};
  for (const CostAndEffect& mean : means()) {
    choice.netBenefits.push_back(netBenefit(choice.willing, mean));
  }
  for (const Score& score : scores_[willingIndex]) {
    choice.probabilities.push_back(score.wins / n);
    choice.evpi = std::min(choice.evpi, score.losses / n);
  }
  return choice;
}

}  // namespace simc::study
