// These structs hold what a study found about a decision: which strategy is worth its cost, which
// inputs matter, and which values fit the data. The study computes every figure, and the report
// only chooses how much of it fits on a page.

#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "report/curve.h"
#include "report/report.h"

namespace simc::report {

struct CostAndEffect {
  double cost = 0;
  double effect = 0;
};

enum class Standing : std::uint8_t { Frontier, Dominated, Extended };

// As icer.csv has it.
std::string_view spelling(Standing standing);

struct RankedStrategy {
  std::size_t strategy = 0;
  CostAndEffect mean;
  Standing status = Standing::Frontier;
  std::optional<CostAndEffect> extra{};  // over the strategy before it on the frontier
};

// The choice at one willingness to pay. The lists have a figure for each strategy.
struct Choice {
  double willing = 0;
  double evpi = 0;
  std::vector<double> probabilities{};
  std::vector<double> netBenefits{};
};

// This is the part of a sweep's report that compares costs and effects.
struct Decision {
  std::string costName;
  std::string effectName;
  std::vector<std::string> names{};  // of the strategies
  std::vector<RankedStrategy> table{};
  std::vector<Choice> choices{};
  std::vector<std::vector<CostAndEffect>> replications{};

  // Keeps the first ones, as many as a plot can show.
  void addReplication(const std::vector<CostAndEffect>& strategies);
};

struct Indices {
  Interval first;
  Interval total;
};

struct Sensitivity {
  struct Outcome {
    std::string name;
    std::vector<Indices> indices;  // of each input, or empty if it has none
  };

  std::vector<std::string> inputs;  // the last is the model's own chance
  std::vector<Outcome> outcomes{};
};

std::string sensitivityPage(const Heading& heading, const Sensitivity& sensitivity);

struct FittedInput {
  std::string name;
  bool isWhole = false;
  double mean = 0;
  double sd = 0;
  Interval middle;  // the median and the middle 95%
  std::vector<double> sample;
};

struct FittedTarget {
  std::int64_t iteration = 0;  // 0 for an outcome of the whole run
  double value = 0;
  double sd = 0;
  bool missed = false;
};

struct FittedOutcome {
  std::string name;
  std::vector<Point> band{};  // it has a point at the iteration of each target
  std::vector<FittedTarget> targets{};
};

struct Calibration {
  std::vector<FittedInput> inputs;
  std::vector<FittedOutcome> outcomes{};
};

std::string calibrationPage(const Heading& heading, const Calibration& calibration);

}  // namespace simc::report
