// This takes each strategy's cost and effect from its runs, a replication at a time, and lays out
// the two tables.

#include "study/sweep/economics.h"

#include <algorithm>
#include <cstdlib>

#include "study/decimal.h"
#include "study/refusal.h"
#include "study/sweep/cost_effectiveness.h"
#include "support/text.h"

namespace simc::study {
namespace {

constexpr std::string_view kDefaultWilling = "0:200000:5000";
// Each row of acceptability.csv has a tally in memory, which every replication adds to.
constexpr std::int64_t kMostAcceptabilityRows = 10'000'000;

constexpr std::string_view kIcerColumns = "cost,effect,extra_cost,extra_effect,icer,status";
constexpr std::string_view kAcceptabilityColumns = "probability,net_benefit,evpi";

std::vector<double> numbersOf(const Varied& values) {
  std::vector<double> numbers(values.size());
  for (std::int64_t i = 0; i < values.size(); ++i) {
    numbers[i] = std::strtod(values.value(i).c_str(), nullptr);
  }
  return numbers;
}

class Comparison {
 public:
  Comparison(Study& study, const Plan& plan, const Economics& economics)
      : study_(study), plan_(plan), economics_(economics) {
    // A combination that has figures in no replication is left out, or it would spoil them all.
    for (std::int64_t combination = 0; combination < plan.combinations(); ++combination) {
      std::int64_t replication = 1;
      while (replication <= plan.replications && !figuresOf(combination, replication))
        ++replication;
      if (replication <= plan.replications) strategies_.push_back(combination);
    }
  }

  // The combinations that are compared.
  const std::vector<std::int64_t>& strategies() const { return strategies_; }

  // Gives nothing unless every strategy has figures in it, since the comparison is paired.
  std::optional<std::vector<CostAndEffect>> replication(std::int64_t number) const {
    std::vector<CostAndEffect> all;
    for (const std::int64_t combination : strategies_) {
      const std::optional<CostAndEffect> figures = figuresOf(combination, number);
      if (!figures) return std::nullopt;
      all.push_back(*figures);
    }
    return all;
  }

 private:
  std::optional<CostAndEffect> figuresOf(std::int64_t combination, std::int64_t replication) const {
    const std::string rows = study_.read(plan_.numberOf(combination, replication)).rows;
    const std::optional<double> cost = economics_.cost.valueIn(rows);
    const std::optional<double> effect = economics_.effect.valueIn(rows);
    return cost && effect ? std::optional(CostAndEffect{*cost, *effect}) : std::nullopt;
  }

  Study& study_;
  const Plan& plan_;
  const Economics& economics_;
  std::vector<std::int64_t> strategies_;
};

std::string icerFields(const report::RankedStrategy& row) {
  const std::string extras =
      !row.extra ? ",,"
                 : concat(summaryNumber(row.extra->cost), ',', summaryNumber(row.extra->effect),
                          ',', summaryNumber(row.extra->cost / row.extra->effect));
  return concat(summaryNumber(row.mean.cost), ',', summaryNumber(row.mean.effect), ',', extras, ',',
                report::spelling(row.status));
}

// "A" if one name is varied, and otherwise "strategy = A, age = 40".
std::string strategyName(const Plan& plan, std::int64_t combination) {
  std::string name;
  for (const auto& [global, value] : plan.variedIn(combination)) {
    const bool isEnumerand = value != "true" && value != "false" && !Decimal::parse(value);
    if (plan.varied.size() == 1 && isEnumerand) return value;
    name += concat(name.empty() ? "" : ", ", global, " = ", value);
  }
  return name.empty() ? "the only strategy" : name;
}

}  // namespace

std::optional<Economics> economicsOf(const SweepOptions& sweep, const Plan& plan,
                                     const OutcomeNames& names) {
  if (!sweep.cost && !sweep.effect && !sweep.willing) return std::nullopt;
  if (!sweep.cost || !sweep.effect) {
    throw Refusal("a cost-effectiveness analysis needs both --cost and --effect",
                  "each names an outcome, as in: --cost Patient/cost --effect Patient/qalys");
  }
  const std::string willing = concat("--willing=", sweep.willing.value_or(concat(kDefaultWilling)));
  Economics economics{names.parse(*sweep.cost), names.parse(*sweep.effect),
                      Varied(willing, {{"--willing", ir::kDouble}})};
  if (economics.willing.size() * plan.combinations() > kMostAcceptabilityRows) {
    throw Refusal(
        concat(kAcceptabilityFile, " would have more than ", kMostAcceptabilityRows, " rows"),
        "give --willing fewer values");
  }
  if (std::ranges::min(numbersOf(economics.willing)) < 0) {
    throw Refusal("--willing takes no negative value");
  }
  return economics;
}

std::optional<report::Decision> writeEconomics(Study& study, const Plan& plan,
                                               const Economics& economics, Publication& results) {
  const Sink icers = results.file(kIcerFile);
  const Sink curves = results.file(kAcceptabilityFile);
  icers(concat(plan.variedColumns(kIcerColumns), kIcerColumns, '\n'));
  curves(concat("willing,", plan.variedColumns(concat("willing,", kAcceptabilityColumns)),
                kAcceptabilityColumns, '\n'));
  for (const Outcome* outcome : {&economics.cost, &economics.effect}) {
    if (auto caution = cautionOnEvery(*outcome, study.conditions().every))
      results.caution(*caution);
  }

  const Comparison comparison(study, plan, economics);
  const std::vector<std::int64_t>& strategies = comparison.strategies();
  const std::string lacking = "for want of a finite cost and effect";
  if (const auto left = plan.combinations() - std::ssize(strategies); left > 0) {
    results.caution(concat("the comparison of costs leaves out ", left, " of ",
                           counted(plan.combinations(), "combination"), ' ', lacking));
  }
  if (strategies.empty()) return std::nullopt;

  report::Decision decision{economics.cost.name, economics.effect.name};
  Acceptability acceptability(numbersOf(economics.willing), strategies.size());
  for (std::int64_t number = 1; number <= plan.replications; ++number) {
    if (const auto replication = comparison.replication(number)) {
      acceptability.add(*replication);
      decision.addReplication(*replication);
    }
  }
  if (const auto left = plan.replications - acceptability.replications(); left > 0) {
    results.caution(concat("the comparison of costs leaves out ", left, " of ",
                           counted(plan.replications, "replication"), ' ', lacking,
                           " in every combination"));
  }
  if (acceptability.replications() == 0) return std::nullopt;

  std::vector<std::string> fields;
  for (const std::int64_t combination : strategies) {
    fields.push_back(plan.variedFields(combination));
    decision.names.push_back(strategyName(plan, combination));
  }
  decision.table = rankStrategies(acceptability.means());
  for (const report::RankedStrategy& row : decision.table) {
    icers(concat(fields[row.strategy], icerFields(row), '\n'));
  }
  for (std::int64_t w = 0; w < economics.willing.size(); ++w) {
    const report::Choice& choice = decision.choices.emplace_back(acceptability.at(w));
    for (std::size_t i = 0; i < fields.size(); ++i) {
      curves(concat(economics.willing.value(w), ',', fields[i],
                    summaryNumber(choice.probabilities[i]), ',',
                    summaryNumber(choice.netBenefits[i]), ',', summaryNumber(choice.evpi), '\n'));
    }
  }
  return decision;
}

}  // namespace simc::study
