// This goes through the runs twice, once for runs.csv and once for the estimates and the report,
// holding only a run or two in memory.

#include "study/results.h"

#include "study/digest.h"
#include "study/estimates.h"
#include "study/fields.h"
#include "support/text.h"

namespace simc::study {
namespace {

report::StudyPlan reportPlan(const Plan& plan, const std::string& title,
                             const std::vector<std::string>& cautions) {
  report::StudyPlan described;
  described.heading = {title,
                       {{"Iterations", concat(plan.iterations)},
                        {"Replications", concat(plan.replications)},
                        {"Seed", concat(plan.seed)}},
                       cautions};
  for (const Setting& setting : plan.settings) {
    described.heading.facts.push_back({"Set", setting.text()});
  }
  for (const Varied& one : plan.varied) {
    auto& values = described.varied.emplace_back(report::VariedSetting{one.name(), {}}).values;
    for (std::int64_t i = 0; i < one.size(); ++i) values.push_back(one.value(i));
  }
  described.replications = plan.replications;
  described.every = plan.every;
  return described;
}

std::string_view lastIterationIn(std::string_view rows) {
  if (rows.empty()) return "0";
  rows.remove_suffix(1);
  rows.remove_prefix(rows.rfind('\n') + 1);
  return rows.substr(0, rows.find(','));
}

// Writes runs.csv, and notes on the way what a reader of the estimates should know.
std::vector<std::string> writeRuns(const Plan& plan, const RunReader& read,
                                   const ResultSinks& sinks) {
  std::int64_t failed = 0;
  std::optional<std::string> commonEnd;
  bool endsDiffer = false;
  sinks.runs(concat(plan.variedColumns(), kRunColumns, '\n'));
  for (std::int64_t combination = 0; combination < plan.combinations(); ++combination) {
    const std::string varied = plan.variedFields(combination);
    for (std::int64_t replication = 1; replication <= plan.replications; ++replication) {
      const RunNumber run = plan.run(combination, replication);
      const Record record = read(run);
      if (record.ending != Ending::Success) {
        ++failed;
        sinks.failure(run, record);
        continue;
      }
      if (!commonEnd) commonEnd = lastIterationIn(record.rows);
      endsDiffer = endsDiffer || *commonEnd != lastIterationIn(record.rows);
      const std::string key = concat(varied, replication, ',', plan.seedOf(replication), ',');
      for (std::string_view rest = record.rows; !rest.empty();) {
        sinks.runs(concat(key, takeLine(rest), '\n'));
      }
    }
  }

  std::vector<std::string> cautions;
  if (failed > 0) {
    cautions.push_back(concat(failed, " of ", counted(plan.runs(), "run"),
                              " failed; leaving them out may bias the estimates"));
  }
  if (endsDiffer) {
    cautions.emplace_back(
        "runs stopped at different iterations; the estimate for an iteration rests only on the "
        "runs that reported it");
  }
  if (plan.replications == 1) cautions.emplace_back("one replication gives no intervals");
  return cautions;
}

void writeEstimates(const Plan& plan, const RunReader& read, const Sink& table,
                    report::StudyReport& page) {
  table(concat(plan.variedColumns(), kEstimateColumns, '\n'));
  SeriesNames series;
  for (std::int64_t combination = 0; combination < plan.combinations(); ++combination) {
    Estimates estimates(combination, series);
    for (std::int64_t replication = 1; replication <= plan.replications; ++replication) {
      const RunFigures baseline(read(plan.run(0, replication)).rows, series);
      if (combination == 0) {
        estimates.add(baseline, baseline);
      } else {
        estimates.add({read(plan.run(combination, replication)).rows, series}, baseline);
      }
    }
    const std::string varied = plan.variedFields(combination);
    estimates.eachIteration([&](std::int64_t iteration, const Row& row) {
      table(concat(varied, iteration, ',', row.fields(), '\n'));
      page.addIteration(iteration, row.estimate);
    });
    estimates.eachLast([&](const Row& row) { page.addLast(row.estimate); });
    estimates.eachTotal([&](const Row& row) { page.addTotal(row.estimate); });
  }
}

}  // namespace

std::vector<std::string> writeResults(const Plan& plan, const std::string& title,
                                      const RunReader& read, const ResultSinks& sinks) {
  std::vector<std::string> cautions = writeRuns(plan, read, sinks);
  report::StudyReport page(reportPlan(plan, title, cautions));
  writeEstimates(plan, read, sinks.estimates, page);
  sinks.report(page.html());
  return cautions;
}

std::string recoverRuns(const Plan& plan, std::istream& table, const Sink& journal) {
  Digest digest;
  std::string line;
  const auto advance = [&] {
    if (std::getline(table, line)) digest.add(table.eof() ? line : line + '\n');
  };
  advance();  // to the header
  advance();
  for (std::int64_t combination = 0; table && combination < plan.combinations(); ++combination) {
    const std::string varied = plan.variedFields(combination);
    while (table && line.starts_with(varied)) {
      const auto replication = numberIn<std::int32_t>(fieldsOf(line.substr(varied.size()), ',')[0]);
      if (!replication) return "";
      const std::string key = concat(varied, *replication, ',', plan.seedOf(*replication), ',');
      Record record{Ending::Success, "", ""};
      for (; table && line.starts_with(key); advance())
        record.rows.append(line, key.size()) += '\n';
      if (record.rows.empty()) return "";
      journal(formatRecord(plan.run(combination, *replication), record));
    }
  }
  return table ? "" : digest.finish();
}

}  // namespace simc::study
