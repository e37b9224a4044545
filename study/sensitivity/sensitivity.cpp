// This checks the options of a sensitivity analysis, hands its design to the study, and writes
// indices.csv and the report.

#include "study/sensitivity/sensitivity.h"

#include <algorithm>
#include <utility>

#include "study/decimal.h"
#include "study/inputs/outcome_names.h"
#include "study/refusal.h"
#include "study/runs/study.h"
#include "study/sensitivity/saltelli_design.h"
#include "study/sensitivity/sobol_indices.h"
#include "study/spilled_columns.h"
#include "support/text.h"

namespace simc::study {
namespace {

constexpr std::string_view kIndicesFile = "indices.csv";
constexpr std::string_view kChance = "(chance)";

std::vector<Outcome> outcomesOf(const std::vector<std::string>& texts, const OutcomeNames& names) {
  if (texts.empty()) {
    throw Refusal("a sensitivity analysis needs an outcome",
                  "name a watched variable, as in: --outcome TYPE/VARIABLE");
  }
  std::vector<Outcome> outcomes;
  for (const std::string& text : texts) {
    if (std::ranges::count(outcomes, text, &Outcome::name) == 0)
      outcomes.push_back(names.parse(text));
  }
  return outcomes;
}

// Fills a column for each outcome. The runs of a sample are of use only together, so a sample is
// left out if any of them lacks the outcome.
void gather(Study& study, const std::vector<Outcome>& outcomes, std::int64_t samples,
            std::int64_t width, SpilledColumns& columns) {
  for (std::int64_t sample = 0; sample < samples; ++sample) {
    std::vector<std::vector<double>> values(outcomes.size());
    for (RunNumber run = sample * width; run < (sample + 1) * width; ++run) {
      const std::string rows = study.read(run).rows;
      for (std::size_t i = 0; i < outcomes.size(); ++i) {
        if (const auto value = outcomes[i].valueIn(rows)) values[i].push_back(*value);
      }
    }
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
      if (std::ssize(values[i]) < width) continue;
      for (const double value : values[i]) columns.add(i, value);
    }
  }
}

std::string fieldsOfIndex(const report::Interval& index) {
  return concat(summaryNumber(index.estimate), ',', summaryNumber(index.low), ',',
                summaryNumber(index.high));
}

void writeIndices(Study& study, const Ranges& ranges, const std::vector<Outcome>& outcomes,
                  std::int64_t samples, Publication& results) {
  const std::int64_t width = SaltelliDesign::runsPerSample(ranges);
  SpilledColumns columns(study.folder().work() / "outcomes");
  gather(study, outcomes, samples, width, columns);

  report::Sensitivity found{.inputs = ranges.names()};
  found.inputs.emplace_back(kChance);
  const Sink table = results.file(kIndicesFile);
  table("outcome,name,first,first_low,first_high,total,total_low,total_high\n");
  for (std::size_t i = 0; i < outcomes.size(); ++i) {
    const std::string& name = outcomes[i].name;
    std::vector<double> values = columns.valuesOf(i);
    const std::int64_t used = std::ssize(values) / width;
    const auto indices = sobolIndices(std::move(values), found.inputs.size(), study.seed());
    for (std::size_t input = 0; input < found.inputs.size(); ++input) {
      table(concat(name, ',', found.inputs[input], ',',
                   indices.empty() ? ",,,,,"
                                   : concat(fieldsOfIndex(indices[input].first), ',',
                                            fieldsOfIndex(indices[input].total)),
                   '\n'));
    }
    found.outcomes.push_back({name, indices});

    if (auto text = cautionOnEvery(outcomes[i], study.conditions().every)) results.caution(*text);
    if (used < samples) {
      results.caution(concat("the indices of ", inQuotes(name), " leave out ", samples - used,
                             " of ", counted(samples, "sample"),
                             ", in which a run gave it no finite value"));
    }
    if (used > 1 && indices.empty()) {
      results.caution(inQuotes(name) + " does not vary between the samples, so it has no indices");
    }
  }

  report::Heading heading = study.heading({"Samples", concat(samples)}, results);
  for (const Setting& range : ranges.spellings()) heading.facts.push_back({"Range", range.text()});
  results.file(StudyFolder::kReport)(report::sensitivityPage(heading, found));
}

}  // namespace

Status carryOut(const Subject& subject, const StudyOptions& options,
                const SensitivityOptions& sensitivity, Observer& observer) {
  const Conditions conditions = conditionsOf(options, subject.program);
  const Ranges ranges(sensitivity.ranges, settableGlobals(subject.program), conditions.settings);
  const std::vector<Outcome> outcomes =
      outcomesOf(sensitivity.outcomes, {subject.program, conditions.settings, ranges.names()});
  if (sensitivity.samples < 2) throw Refusal("a sensitivity analysis needs at least 2 samples");
  requireFewEnough(sensitivity.samples * SaltelliDesign::runsPerSample(ranges));

  Study study(subject, options, conditions, observer);
  const SaltelliDesign design(ranges, sensitivity.samples, study.seed());
  Manifest manifest = study.manifest();
  manifest.command = Manifest::Command::Sensitivity;
  manifest.varied = ranges.spellings();
  manifest.size = sensitivity.samples;
  study.requireRoom(manifest, {kIndicesFile});
  study.begin(manifest, [&](std::int64_t samples) { return design.layout(samples); });
  study.make(design);
  return study.publish([&](Publication& results) {
    study.writeRuns(design, design.layout(sensitivity.samples), results);
    writeIndices(study, ranges, outcomes, sensitivity.samples, results);
  });
}

}  // namespace simc::study
