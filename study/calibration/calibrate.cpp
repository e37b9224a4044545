// This checks the options of a calibration, and joins the sampler to the study: each set of
// particles that the sampler wants to try is a round of runs. The sampler is deterministic, so a
// calibration resumes by starting again, and finding its earlier rounds in the journals.

#include "study/calibration/calibrate.h"

#include <limits>
#include <utility>

#include "study/calibration/fit.h"
#include "study/calibration/sampler.h"
#include "study/calibration/targets.h"
#include "study/inputs/ranges.h"
#include "study/refusal.h"
#include "study/runs/study.h"
#include "support/text.h"

namespace simc::study {
namespace {

// Fewer could not show the posterior's shape, on which the sampler bases its moves.
constexpr std::int32_t kFewestSamples = 10;
constexpr std::int32_t kMostSamples = 1'000'000;

class Trials : public Design {
 public:
  Trials(Study& study, const Ranges& ranges, const Targets& targets)
      : study_(study), ranges_(ranges), targets_(targets) {}

  std::int64_t runs() const override { return round_.first + std::ssize(latest_); }
  Run run(RunNumber number) const override { return latest_[number - round_.first]; }
  std::optional<Round> round() const override { return round_; }

  void evaluate(std::vector<Particle>& particles, const std::string& name) {
    round_ = {runs(), name};
    latest_.clear();
    for (Particle& particle : particles) {
      particle.run = runs();
      latest_.push_back(runOf(particle, ranges_, study_.seed()));
    }
    study_.make(*this);
    for (Particle& particle : particles) particle.logLikelihood = judge(particle.run);
  }

  void listFailures(Publication& results) const {
    for (const auto& [number, run] : failed_) results.addFailure(run, study_.read(number));
    const std::string ofAll = concat(" of ", counted(runs(), "run"));
    const std::string meaning = "; the posterior takes their inputs to be impossible";
    if (!failed_.empty()) results.caution(concat(failed_.size(), ofAll, " failed", meaning));
    if (undefined_ == 0) return;
    results.caution(concat(undefined_, ofAll, " gave a target no finite value", meaning));
  }

  // For when no run of the first round could be compared with the targets.
  [[noreturn]] void giveUp() const {
    const std::string hint = "mend the model, the ranges or the targets, and choose a new folder";
    if (failed_.empty()) {
      throw Failure(Status::Model, "no run gave every target a finite value within reach of it",
                    hint, repeating(latest_.front()));
    }
    throw Failure(Status::Model, "no run could be compared with the targets; one failed like this",
                  hint,
                  study_.read(failed_.front().first).message + repeating(failed_.front().second));
  }

 private:
  double judge(RunNumber number) {
    const Record record = study_.read(number);
    // Going on would make the answer depend on the machine.
    if (record.ending == Ending::MachineFault) {
      throw Failure(Status::Machine, "a run could not be made", kHowToResume,
                    record.message + repeating(run(number)));
    }
    if (record.ending != Ending::Success) {
      failed_.emplace_back(number, run(number));
    } else if (const std::optional<double> likelihood = targets_.logLikelihood(record.rows)) {
      return *likelihood;
    } else {
      ++undefined_;
    }
    return -std::numeric_limits<double>::infinity();
  }

  std::string repeating(const Run& run) const {
    return commandRepeating(study_.subject(), study_.conditions(), run) + '\n';
  }

  Study& study_;
  const Ranges& ranges_;
  const Targets& targets_;
  Round round_;
  std::vector<Run> latest_;
  std::vector<std::pair<RunNumber, Run>> failed_;
  std::int64_t undefined_ = 0;
};

// A finished calibration keeps only the runs of its posterior, so a lost result costs all the runs.
bool hasAllResults(const StudyFolder& folder) {
  if (!folder.held() || !folder.held()->results) return false;
  const auto exists = [&](std::string_view name) {
    return std::filesystem::exists(folder.path() / name);
  };
  return exists(kPosteriorFile) && exists(StudyFolder::kEstimates) && exists(StudyFolder::kRuns) &&
         exists(StudyFolder::kReport);
}

}  // namespace

Status carryOut(const Subject& subject, const StudyOptions& options,
                const CalibrationOptions& calibration, Observer& observer) {
  const Conditions conditions = conditionsOf(options, subject.program);
  const Ranges ranges(calibration.ranges, settableGlobals(subject.program), conditions.settings);
  if (calibration.samples < kFewestSamples || calibration.samples > kMostSamples) {
    throw Refusal(
        concat("a calibration takes from ", kFewestSamples, " to ", kMostSamples, " samples"));
  }
  const Targets targets(calibration.targets, conditions,
                        {subject.program, conditions.settings, ranges.names()}, observer);

  Study study(subject, options, conditions, observer);
  Manifest manifest = study.manifest();
  manifest.command = Manifest::Command::Calibrate;
  manifest.varied = ranges.spellings();
  manifest.tableSha1 = targets.sha1();
  manifest.size = calibration.samples;
  study.requireRoom(manifest, {kPosteriorFile});
  if (hasAllResults(study.folder())) return study.repeatResults();
  study.begin(manifest, nullptr);

  Trials trials(study, ranges, targets);
  const std::vector<Particle> posterior =
      samplePosterior(ranges.size(), calibration.samples, study.seed(),
                      [&](auto& particles, const auto& name) { trials.evaluate(particles, name); });
  if (posterior.empty()) trials.giveUp();
  return study.publish([&](Publication& results) {
    trials.listFailures(results);
    writeFit(study, {ranges, targets, posterior, trials.runs()}, results);
  });
}

}  // namespace simc::study
