// This builds the report of a study from its estimates, and chooses what to leave out when the
// study is too large for a page.

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "report/page.h"
#include "report/report.h"
#include "report/summary_reader.h"
#include "support/text.h"

namespace simc::report {

namespace {

// These keep the page quick to open. estimates.csv has everything.
constexpr std::size_t kMostCombinations = 1024;
constexpr std::size_t kMostOutcomesOfType = 100;
constexpr std::size_t kMostElements = 32;

// The combinations that are shown: all, or a coarser grid that keeps each setting's two ends.
class Grid {
 public:
  explicit Grid(const std::vector<VariedSetting>& varied) {
    for (const VariedSetting& setting : varied) {
      axes_.push_back({setting.values.size(), setting.values.size()});
    }
    while (size() > kMostCombinations) {
      Axis& longest = *std::ranges::max_element(axes_, {}, &Axis::shown);
      longest.shown = std::min(longest.shown - 1, kMostCombinations);
    }
  }

  // Stops counting once it is too large, so that it cannot overflow.
  std::size_t size() const {
    std::size_t size = 1;
    for (const Axis& axis : axes_) size = std::min(size * axis.shown, kMostCombinations + 1);
    return size;
  }

  std::optional<std::size_t> placeOf(std::size_t combination) const {
    std::size_t place = 0;
    std::size_t step = 1;
    for (std::size_t i = axes_.size(); i-- > 0;) {
      const Axis& axis = axes_[i];
      const std::optional<std::size_t> position = axis.positionOf(combination % axis.all);
      if (!position) return std::nullopt;
      place += *position * step;
      step *= axis.shown;
      combination /= axis.all;
    }
    return place;
  }

  // Takes from the plan the values that are not shown, and says so.
  void narrow(StudyPlan& plan) const {
    for (std::size_t i = 0; i < axes_.size(); ++i) {
      const Axis& axis = axes_[i];
      if (axis.shown == axis.all) continue;
      VariedSetting& setting = plan.varied[i];
      Labels values(axis.shown);
      for (std::size_t at = 0; at < axis.shown; ++at) values[at] = setting.values[axis.valueAt(at)];
      setting.values = std::move(values);
      plan.heading.warnings.push_back(concat("This page shows ", axis.shown, " of the ", axis.all,
                                             " values of ", setting.name,
                                             "; estimates.csv has them all."));
    }
  }

 private:
  struct Axis {
    std::size_t all;
    std::size_t shown;

    std::size_t valueAt(std::size_t position) const {
      return shown == 1 ? 0 : position * (all - 1) / (shown - 1);
    }

    std::optional<std::size_t> positionOf(std::size_t value) const {
      const std::size_t position = shown == 1 ? 0 : (value * (shown - 1) + all - 2) / (all - 1);
      return valueAt(position) == value ? std::optional(position) : std::nullopt;
    }
  };

  std::vector<Axis> axes_;
};

bool same(double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); }

// True of a global, a static, or a type with one object.
bool sumsRepeatMeans(const Outcome& outcome) {
  return std::ranges::equal(outcome.means, outcome.sums, [](const Result& mean, const Result& sum) {
    return std::ranges::equal(mean.outcomes, sum.outcomes, [](const auto& a, const auto& b) {
      return same(a.value.estimate, b.value.estimate);
    });
  });
}

}  // namespace

class StudyReport::State {
 public:
  explicit State(StudyPlan plan) : plan_(std::move(plan)), grid_(plan_.varied) {
    grid_.narrow(plan_);
  }

  void addIteration(std::int64_t iteration, const Estimate& estimate) {
    if (Result* result = resultOf(estimate)) {
      result->curves.value.add({iteration, estimate.value}, allowance());
      result->curves.difference.add({iteration, estimate.difference}, allowance());
    }
  }

  void addOutcome(Over over, const Estimate& estimate, bool isRunningTotal) {
    Result* result = resultOf(estimate);
    if (result == nullptr) return;
    result->outcomes[static_cast<std::size_t>(over)] = {estimate.value, estimate.difference};
    if (estimate.statistic == Statistic::Mean) outcomeOf(estimate)->isRunningTotal = isRunningTotal;
  }

  std::string html(const Decision* decision) {
    for (Outcome& outcome : outcomes_) {
      if (sumsRepeatMeans(outcome)) outcome.sums.clear();
      for (std::vector<Result>* results : {&outcome.means, &outcome.sums}) {
        for (Result& result : *results) {
          result.curves.value.thinTo(allowance());
          result.curves.difference.thinTo(allowance());
        }
      }
    }
    if (!leftOut_.empty()) {
      plan_.heading.warnings.push_back(concat("This page leaves out some of ",
                                              listed({leftOut_.begin(), leftOut_.end()}, "and"),
                                              "; estimates.csv has everything."));
    }
    return studyPage(plan_, outcomes_, decision);
  }

 private:
  // Each outcome has two statistics, and each of those a value and a difference.
  std::size_t allowance() const { return Curve::allowance(4 * outcomes_.size() * grid_.size()); }

  Result* resultOf(const Estimate& estimate) {
    const std::optional<std::size_t> place = grid_.placeOf(estimate.combination);
    Outcome* outcome = place ? outcomeOf(estimate) : nullptr;
    if (outcome == nullptr) return nullptr;
    return &(estimate.statistic == Statistic::Mean ? outcome->means : outcome->sums)[*place];
  }

  Outcome* outcomeOf(const Estimate& estimate) {
    const std::string name = concat(estimate.type, '/', estimate.variable);
    if (const auto known = indexes_.find(name); known != indexes_.end()) {
      return &outcomes_[known->second];
    }

    const std::string type(estimate.type);
    const std::string variable(baseName(name));
    if (taken_[type] == kMostOutcomesOfType) {
      leftOut_.insert(concat("the variables of ", type));
      return nullptr;
    }
    if (taken_[variable] == kMostElements) {
      leftOut_.insert(variable);
      return nullptr;
    }
    ++taken_[type];
    ++taken_[variable];
    indexes_[name] = outcomes_.size();
    const std::vector<Result> blank(grid_.size());
    outcomes_.push_back({type, std::string(estimate.variable), blank, blank});
    return &outcomes_.back();
  }

  StudyPlan plan_;
  Grid grid_;
  std::vector<Outcome> outcomes_;
  std::map<std::string, std::size_t> indexes_;  // into outcomes_
  std::map<std::string, std::size_t> taken_;    // outcomes of each "Type" and "Type/array"
  std::set<std::string> leftOut_;
};

StudyReport::StudyReport(StudyPlan plan) : state_(std::make_unique<State>(std::move(plan))) {}
StudyReport::~StudyReport() = default;

void StudyReport::addIteration(std::int64_t iteration, const Estimate& estimate) {
  state_->addIteration(iteration, estimate);
}
void StudyReport::addOutcome(Over over, const Estimate& estimate, bool isRunningTotal) {
  state_->addOutcome(over, estimate, isRunningTotal);
}
std::string StudyReport::html(const Decision* decision) { return state_->html(decision); }

}  // namespace simc::report
