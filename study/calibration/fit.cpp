// This summarises each input over the posterior, and reads the posterior's runs again for the band
// that the report draws over the targets.

#include "study/calibration/fit.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <set>
#include <utility>

#include "report/decision_reports.h"
#include "study/calibration/checks.h"
#include "study/decimal.h"
#include "study/spilled_columns.h"
#include "study/statistics.h"
#include "support/text.h"

namespace simc::study {
namespace {

constexpr std::int64_t kBandPoints = 400;
constexpr std::size_t kMissesNamed = 3;

void writePosterior(const Fit& fit, const Sink& table) {
  const auto writeRow = [&](const std::vector<std::string>& fields) {
    std::string line = leadingFields(fields);
    line.back() = '\n';
    table(line);
  };
  std::vector<std::string> fields = fit.ranges.names();
  writeRow(fields);
  for (const Particle& particle : fit.posterior) {
    std::ranges::transform(fit.ranges.settingsAt(particle.point), fields.begin(), &Setting::value);
    writeRow(fields);
  }
}

std::vector<report::FittedInput> writeInputs(const Fit& fit, Publication& results) {
  const Sink table = results.file(StudyFolder::kEstimates);
  table("name,mean,sd,q025,median,q975\n");
  std::vector<report::FittedInput> inputs;
  for (std::size_t i = 0; i < fit.ranges.size(); ++i) {
    const Range& range = fit.ranges[i];
    std::vector<double> shares;
    std::vector<double> values;
    Sample sample;
    for (const Particle& particle : fit.posterior) {
      shares.push_back(particle.point[i]);
      values.push_back(std::strtod(range.valueAt(shares.back()).c_str(), nullptr));
      sample.add(values.back());
    }
    const report::Interval middle = middle95(values);
    const double sd = std::sqrt(sample.variance());
    std::string line = range.name();
    for (const double figure : {sample.mean(), sd, middle.low, middle.estimate, middle.high}) {
      line += ',' + summaryNumber(figure);
    }
    table(line + '\n');
    if (auto caution = cautionOnBounds(range, shares)) results.caution(*caution);
    inputs.push_back({range.name(), range.isWhole(), sample.mean(), sd, middle, std::move(values)});
  }
  return inputs;
}

// Those of the targets, and evenly spaced reported ones up to the end of the longest run.
std::vector<std::int64_t> bandIterations(const TargetGroup& group, std::int64_t longest,
                                         std::int64_t every) {
  const std::vector<std::int64_t> ofTargets = group.iterations();
  std::set<std::int64_t> all(ofTargets.begin(), ofTargets.end());
  if (!group.isOfWholeRun()) {
    const std::int64_t stride = every * (1 + longest / every / kBandPoints);
    for (std::int64_t iteration = every; iteration < longest; iteration += stride)
      all.insert(iteration);
    all.insert(longest);
  }
  return {all.begin(), all.end()};
}

report::FittedOutcome fitOf(Study& study, const Fit& fit, const TargetGroup& group,
                            std::int64_t longest) {
  const std::vector<std::int64_t> iterations =
      bandIterations(group, longest, study.conditions().every);
  SpilledColumns columns(study.folder().work() / "outcomes");
  for (const Particle& particle : fit.posterior) {
    const std::vector<double> values = group.valuesAt(iterations, study.read(particle.run).rows);
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (std::isfinite(values[i])) columns.add(i, values[i]);
    }
  }
  report::FittedOutcome fitted{.name = group.outcome.name};
  for (std::size_t i = 0; i < iterations.size(); ++i) {
    fitted.band.push_back({iterations[i], middle95(columns.valuesOf(i))});
  }
  for (const Target& target : group.targets) {
    const auto column = std::ranges::lower_bound(iterations, target.iteration) - iterations.begin();
    const bool missed = isMissed(target, columns.valuesOf(column), fit.targets.size());
    fitted.targets.push_back({target.iteration, target.value, target.sd, missed});
  }
  return fitted;
}

void cautionOnMisses(const std::vector<report::FittedOutcome>& outcomes, Publication& results) {
  std::vector<std::string> missed;
  for (const report::FittedOutcome& outcome : outcomes) {
    for (const report::FittedTarget& target : outcome.targets) {
      if (!target.missed) continue;
      missed.push_back(inQuotes(outcome.name));
      if (target.iteration > 0) missed.back() += concat(" at iteration ", target.iteration);
    }
  }
  const std::size_t count = missed.size();
  if (count == 0) return;
  if (count > kMissesNamed) {
    missed.resize(kMissesNamed);
    missed.push_back(concat(count - kMissesNamed, " more"));
  }
  results.caution(concat("the fit misses ", counted(count, "target"),
                         " by more than chance allows: ", listed(missed, "and"),
                         "; the model, a range or an sd may be wrong"));
}

// Gives the last iteration that any of the posterior's runs reported.
std::int64_t writePosteriorRuns(Study& study, const Fit& fit, const Sink& table) {
  const auto entry = [&](std::int64_t sample) {
    const Particle& particle = fit.posterior[sample];
    return std::pair(particle.run, runOf(particle, fit.ranges, study.seed()));
  };
  std::int64_t longest = 0;
  const auto read = [&](RunNumber run) {
    Record record = study.read(run);
    longest = std::max(longest, lastIterationIn(record.rows));
    return record;
  };
  writeRunsTable(drawnLayout(fit.ranges.names(), "sample", std::ssize(fit.posterior), entry), read,
                 table);
  return longest;
}

}  // namespace

Run runOf(const Particle& particle, const Ranges& ranges, std::int64_t seedOfStudy) {
  return {runSeed(seedOfStudy, particle.luck), ranges.settingsAt(particle.point)};
}

void writeFit(Study& study, const Fit& fit, Publication& results) {
  const std::int64_t longest = writePosteriorRuns(study, fit, results.file(StudyFolder::kRuns));
  writePosterior(fit, results.file(kPosteriorFile));
  report::Calibration found{.inputs = writeInputs(fit, results)};
  if (auto caution = cautionOnCollapse(fit.posterior)) results.caution(*caution);
  for (const TargetGroup& group : fit.targets.groups()) {
    found.outcomes.push_back(fitOf(study, fit, group, longest));
    if (auto text = cautionOnEvery(group.outcome, study.conditions().every)) results.caution(*text);
  }
  cautionOnMisses(found.outcomes, results);

  report::Heading heading = study.heading({"Samples", concat(fit.posterior.size())}, results);
  heading.facts.push_back({"Runs", concat(fit.runs)});
  for (const Setting& range : fit.ranges.spellings())
    heading.facts.push_back({"Range", range.text()});
  results.file(StudyFolder::kReport)(report::calibrationPage(heading, found));
}

}  // namespace simc::study
