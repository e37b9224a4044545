// The plan says which runs a study consists of, and gives each its settings and its seed.

#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "study/settings.h"

namespace simc::study {

// Runs are numbered from 0 through all the combinations of replication 1, then of replication 2,
// and so on, so that a study keeps its numbers when it is extended.
using RunNumber = std::int64_t;

// What a study runs. Everything about a run is computed from its number.
struct Plan {
  static constexpr std::int64_t kMostRuns = 1'000'000'000;

  std::int32_t iterations = 0;
  std::int32_t every = 1;
  std::int64_t seed = 1;
  std::int64_t replications = 1;
  bool strict = false;            // whether the model was compiled with --strict
  std::vector<Setting> settings;  // sorted by name
  std::vector<Varied> varied;

  // Takes the texts of --set and --vary, once `replications` is known. Throws Refusal.
  void choose(const std::vector<std::string>& set, const std::vector<std::string>& vary,
              const std::vector<Global>& globals);

  // Combinations count from 0, with the last varied name changing fastest; replications from 1.
  std::int64_t combinations() const;
  std::int64_t runs() const { return combinations() * replications; }
  RunNumber run(std::int64_t combination, std::int64_t replication) const;

  std::int64_t seedOf(std::int64_t replication) const;
  std::vector<Setting> variedIn(std::int64_t combination) const;

  // What follows `java Scenario` or `simc run MODEL` to make this run. No word has a space.
  std::vector<std::string> arguments(RunNumber run) const;
  // The line that asks simrt.StudyWorker for it.
  std::string order(RunNumber run) const;

  // The start of each table's header, and of a combination's rows. Every field ends in a comma.
  std::string variedColumns() const;
  std::string variedFields(std::int64_t combination) const;
};

constexpr std::string_view kRunColumns =
    "replication,seed,iteration,type,variable,n,sum,mean,sd,min,max";
constexpr std::string_view kEstimateColumns =
    "iteration,type,variable,statistic,estimate,low,high,difference,difference_low,difference_high";

}  // namespace simc::study
