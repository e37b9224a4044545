// A design says which runs a study needs: it gives each run's seed and settings from its number.
// That is all that this folder, which makes the runs and keeps them, knows of a sweep, a
// sensitivity analysis or a calibration.

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "study/options.h"
#include "study/settings.h"

namespace simc::study {

// Runs count from 0. A design keeps their numbers when it is extended.
using RunNumber = std::int64_t;

constexpr std::int64_t kMostRuns = 1'000'000'000;

// Throws Refusal if there are more than kMostRuns.
void requireFewEnough(std::int64_t runs);

// The seeds of a study's runs, which count from 1.
std::int64_t runSeed(std::int64_t seedOfStudy, std::int64_t index);

// What one run has of its own.
struct Run {
  std::int64_t seed = 0;
  std::vector<Setting> settings;
};

// What all the runs of a study have in common.
struct Conditions {
  std::int32_t iterations = 0;
  std::int32_t every = 1;
  bool strict = false;            // whether the model was compiled with --strict
  std::vector<Setting> settings;  // sorted by name

  // What follows `java Scenario` or `simc run MODEL` to make this run. No word has a space.
  std::vector<std::string> arguments(const Run& run) const;
  // The line that asks simrt.StudyWorker for it.
  std::string order(RunNumber number, const Run& run) const;
};

// Checks the options against the model. Throws Failure.
Conditions conditionsOf(const StudyOptions& options, const ir::Program& program);

class Design {
 public:
  // Some designs choose a few runs at a time, from the results of the earlier ones.
  struct Round {
    RunNumber first = 0;
    std::string name;
  };

  virtual ~Design() = default;

  // How many runs have been chosen so far.
  virtual std::int64_t runs() const = 0;
  // A design in rounds is asked only for the runs of its latest.
  virtual Run run(RunNumber number) const = 0;
  virtual std::optional<Round> round() const { return std::nullopt; }
};

}  // namespace simc::study
