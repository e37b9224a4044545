// The targets are what was observed: values of outcomes, each with the standard deviation of its
// error. This reads them from the file of --targets, and says how likely a run makes them.

#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "study/inputs/outcome_names.h"
#include "study/observer.h"
#include "study/runs/design.h"

namespace simc::study {

struct Target {
  std::int64_t iteration = 0;  // 0 for an outcome of the whole run
  double value = 0;
  double sd = 0;
};

// The targets of one outcome: either all at iterations, or all of the whole run.
struct TargetGroup {
  Outcome outcome;
  std::vector<Target> targets;

  bool isOfWholeRun() const { return targets.front().iteration == 0; }
  std::vector<std::int64_t> iterations() const;
  // What a run gave at each of these iterations, or NaN. One that has stopped keeps its last value.
  std::vector<double> valuesAt(const std::vector<std::int64_t>& iterations,
                               std::string_view rows) const;
};

class Targets {
 public:
  // Throws Failure.
  Targets(const std::filesystem::path& path, const Conditions& conditions,
          const OutcomeNames& names, Observer& observer);

  const std::vector<TargetGroup>& groups() const { return groups_; }
  std::size_t size() const;
  // It is of the values, so saving the file in another way changes nothing.
  std::string sha1() const;

  // For independent normal errors, without its constant. Gives nothing unless it is finite.
  std::optional<double> logLikelihood(std::string_view rows) const;

 private:
  void add(const Outcome& outcome, const Target& target);

  std::vector<TargetGroup> groups_;
};

}  // namespace simc::study
