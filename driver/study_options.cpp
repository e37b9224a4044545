// This holds the help of the three kinds of study, and sorts their options into what study/ takes.
// Whatever depends on the model is checked there.

#include "driver/study_options.h"

#include <algorithm>

#include "system/failure.h"

namespace simc::driver {
namespace {

constexpr std::string_view kSweepUsage =
    R"(Usage: simc sweep MODEL.scenario ITERATIONS -d DIR [options]

Runs every combination of the varied settings several times, and writes
runs.csv, estimates.csv, outcomes.csv, report.html and study.json; with --cost
and --effect also icer.csv and acceptability.csv. The same command resumes an
interrupted study, or extends one if it asks for more replications.

An OUTCOME is TYPE/VARIABLE[:mean|:sum][:final|:total|:peak].
)";

constexpr std::string_view kSensitivityUsage =
    R"(Usage: simc sensitivity MODEL.scenario ITERATIONS -d DIR
           --range NAME=LOW:HIGH --outcome OUTCOME [options]

Tells how much of an outcome's variance is due to each input and to chance, and
writes indices.csv, runs.csv, report.html and study.json. The same command
resumes an interrupted study, or extends one if it asks for more samples.

An OUTCOME is TYPE/VARIABLE[:mean|:sum][:final|:total|:peak].
)";

constexpr std::string_view kCalibrateUsage =
    R"(Usage: simc calibrate MODEL.scenario ITERATIONS -d DIR
           --range NAME=LOW:HIGH --targets FILE.csv [options]

Finds the values of the inputs that agree with what was observed, and writes
posterior.csv, estimates.csv, runs.csv, report.html and study.json. The same
command resumes an interrupted study.

An outcome is TYPE/VARIABLE[:mean|:sum][:final|:total|:peak].
)";

constexpr Option kSweepOptions[] = {
    {"--vary", "NAME=VALUES", "A,B,C or FROM:TO:STEP for a global; repeatable"},
    {"--replications", "N", "runs of each combination (default: 10, or one a row)"},
    {"--rows", "FILE.csv", "set globals from one row in each replication"},
    {"--cost", "OUTCOME", "with --effect, compare cost-effectiveness"},
    {"--effect", "OUTCOME", "what the cost buys; more is better"},
    {"--willing", "VALUES", "prices of a unit of effect (default: 0:200000:5000)"},
};

constexpr Option kRangeOption = {"--range", "NAME=LOW:HIGH",
                                 "an input; add :log for a log scale; repeatable"};

constexpr std::int32_t kSensitivitySamples = 1024;
constexpr Option kSensitivityOptions[] = {
    kRangeOption,
    {"--outcome", "OUTCOME", "what to explain; repeatable"},
    {"--samples", "N", "each takes a run per range and 3 more (default: 1024)"},
};

constexpr std::int32_t kPosteriorSamples = 1000;
constexpr Option kCalibrateOptions[] = {
    kRangeOption,
    {"--targets", "FILE.csv", "with the columns iteration, outcome, value and sd"},
    {"--samples", "N", "rows of the posterior (default: 1000)"},
};

constexpr Option kStudyOptions[] = {
    {"-d", "DIR", "the study's folder, made if missing"},
    {"--jobs", "N", "runs at a time (default: all cores), or Slurm tasks"},
    {"--slurm", "", "run as a Slurm job array"},
    {"--sbatch", "OPTION", "for sbatch, as in --sbatch=--time=30; repeatable", true},
};

StudyRequest::Kind readSweep(const Arguments& arguments) {
  return study::SweepOptions{.varied = arguments.all("--vary"),
                             .replications = arguments.positive("--replications"),
                             .rows = arguments.last("--rows"),
                             .cost = arguments.last("--cost"),
                             .effect = arguments.last("--effect"),
                             .willing = arguments.last("--willing")};
}

StudyRequest::Kind readSensitivity(const Arguments& arguments) {
  return study::SensitivityOptions{arguments.all("--range"), arguments.all("--outcome"),
                                   arguments.positive("--samples").value_or(kSensitivitySamples)};
}

StudyRequest::Kind readCalibration(const Arguments& arguments) {
  const std::optional<std::string> targets = arguments.last("--targets");
  if (!targets) {
    throw Failure(Status::Usage, "a calibration needs --targets",
                  "name a CSV file with the columns iteration, outcome, value and sd");
  }
  return study::CalibrationOptions{arguments.all("--range"), *targets,
                                   arguments.positive("--samples").value_or(kPosteriorSamples)};
}

constexpr StudyCommand kStudyCommands[] = {
    {"sweep", kSweepUsage, kSweepOptions, readSweep},
    {"sensitivity", kSensitivityUsage, kSensitivityOptions, readSensitivity},
    {"calibrate", kCalibrateUsage, kCalibrateOptions, readCalibration},
};

}  // namespace

const StudyCommand* studyCommandNamed(std::string_view name) {
  const StudyCommand* found = std::ranges::find(kStudyCommands, name, &StudyCommand::name);
  return found != std::end(kStudyCommands) ? found : nullptr;
}

OptionGroup studyOptionGroup() { return {"The study", kStudyOptions}; }

study::StudyOptions studyOptions(const Arguments& arguments, const RunOptions& run) {
  study::StudyOptions options{.iterations = run.iterations,
                              .every = run.every,
                              .seed = run.seed,
                              .settings = run.settings,
                              .folder = arguments.last("-d").value_or(""),
                              .jobs = arguments.positive("--jobs"),
                              .slurm = arguments.has("--slurm"),
                              .sbatchOptions = arguments.all("--sbatch")};
  if (options.folder.empty()) {
    throw Failure(Status::Usage, "a study needs a folder", "name one, as in: -d results");
  }
  if (!options.slurm && !options.sbatchOptions.empty()) {
    throw Failure(Status::Usage, "--sbatch has no effect without --slurm");
  }
  return options;
}

}  // namespace simc::driver
