// This goes through the runs once for runs.csv, once for the costs and effects if they are wanted,
// and once for the estimates and the report. It holds only a run or two in memory.

#include "study/sweep/results.h"

#include "study/decimal.h"
#include "study/spilled_columns.h"
#include "study/sweep/estimates.h"
#include "study/sweep/running_totals.h"
#include "support/text.h"

namespace simc::study {
namespace {

constexpr std::string_view kOutcomeColumns =
    "type,variable,statistic,over,runs,estimate,low,high,difference,difference_low,difference_high,"
    "q025,median,q975";

report::StudyPlan reportPlan(const Study& study, const Plan& plan, const Publication& results) {
  report::StudyPlan described;
  described.heading = study.heading({"Replications", concat(plan.replications)}, results);
  if (plan.rows.size() > 0) {
    described.heading.facts.push_back({"From rows", listed(plan.rows.names(), "and")});
  }
  for (const Varied& one : plan.varied) {
    auto& values = described.varied.emplace_back(report::VariedSetting{one.name(), {}}).values;
    for (std::int64_t i = 0; i < one.size(); ++i) values.push_back(one.value(i));
  }
  described.replications = plan.replications;
  described.every = study.conditions().every;
  return described;
}

// Writes runs.csv, and notes on the way what a reader of the estimates should know.
void writeRuns(Study& study, const Plan& plan, Publication& results) {
  std::optional<std::int64_t> commonEnd;
  bool endsDiffer = false;
  study.writeRuns(plan, plan.layout(plan.replications), results, [&](std::string_view rows) {
    if (!commonEnd) commonEnd = lastIterationIn(rows);
    endsDiffer = endsDiffer || *commonEnd != lastIterationIn(rows);
  });
  if (endsDiffer) {
    results.caution(
        "runs stopped at different iterations; the estimate for an iteration rests only on the "
        "runs that reported it, but outcomes.csv counts them all");
  }
  if (plan.replications == 1) results.caution("one replication gives no intervals");
}

class EstimateWriter {
 public:
  EstimateWriter(Study& study, const Plan& plan, Publication& results, report::StudyReport& page)
      : study_(study),
        plan_(plan),
        page_(page),
        estimates_(results.file(StudyFolder::kEstimates)),
        outcomes_(results.file("outcomes.csv")),
        running_(study.subject().program) {
    estimates_(concat(plan.variedColumns(), kEstimateColumns, '\n'));
    outcomes_(concat(plan.variedColumns(kOutcomeColumns), kOutcomeColumns, '\n'));
  }

  void write(std::int64_t combination) {
    Estimates estimates(combination, series_);
    SpilledColumns values(study_.folder().work() / "outcomes");
    for (std::int64_t replication = 1; replication <= plan_.replications; ++replication) {
      const RunFigures baseline = figuresOf(0, replication);
      const RunFigures other =
          combination == 0 ? RunFigures() : figuresOf(combination, replication);
      const RunFigures& run = combination == 0 ? baseline : other;
      estimates.add(run, baseline);
      running_.add(run);
      keepOutcomes(run, values);
    }

    const std::string varied = plan_.variedFields(combination);
    estimates.eachIteration([&](std::int64_t iteration, const Row& row) {
      estimates_(concat(varied, iteration, ',', row.nameFields(), ',', row.figureFields(), '\n'));
      page_.addIteration(iteration, row.estimate);
    });
    estimates.eachOutcome([&](Over over, const Row& row) {
      const auto statistic = static_cast<std::size_t>(row.estimate.statistic);
      const auto [median, low, high] =
          middle95(values.valuesOf(columnOf(row.series, statistic, over)));
      std::string line =
          concat(varied, row.nameFields(), ',', kOvers[static_cast<std::size_t>(over)], ',',
                 row.values, ',', row.figureFields());
      for (const double quantile : {low, median, high}) {
        line += concat(',', row.values > 0 ? summaryNumber(quantile) : "");
      }
      outcomes_(line + '\n');
      page_.addOutcome(over, row.estimate, running_.includes(row));
    });
  }

 private:
  static std::size_t columnOf(std::size_t series, std::size_t statistic, Over over) {
    return (series * kStatistics.size() + statistic) * kOvers.size() +
           static_cast<std::size_t>(over);
  }

  static void keepOutcomes(const RunFigures& run, SpilledColumns& values) {
    for (std::size_t series = 0; series < run.courses.size(); ++series) {
      for (std::size_t i = 0; run.courses[series] && i < kStatistics.size(); ++i) {
        for (const Over over : {Over::Final, Over::Total, Over::Peak}) {
          const std::optional<double> value = (*run.courses[series])[i].over(over);
          if (value) values.add(columnOf(series, i, over), *value);
        }
      }
    }
  }

  RunFigures figuresOf(std::int64_t combination, std::int64_t replication) {
    return {study_.read(plan_.numberOf(combination, replication)).rows, series_};
  }

  Study& study_;
  const Plan& plan_;
  report::StudyReport& page_;
  Sink estimates_;
  Sink outcomes_;
  SeriesNames series_;
  RunningTotals running_;
};

}  // namespace

void writeSweepResults(Study& study, const Plan& plan, const std::optional<Economics>& economics,
                       Publication& results) {
  writeRuns(study, plan, results);
  std::optional<report::Decision> decision;
  if (economics) {
    decision = writeEconomics(study, plan, *economics, results);
  } else {
    for (const std::string_view name : {kIcerFile, kAcceptabilityFile}) results.omit(name);
  }

  report::StudyReport page(reportPlan(study, plan, results));
  EstimateWriter writer(study, plan, results, page);
  for (std::int64_t combination = 0; combination < plan.combinations(); ++combination) {
    writer.write(combination);
  }
  results.file(StudyFolder::kReport)(page.html(decision ? &*decision : nullptr));
}

}  // namespace simc::study
