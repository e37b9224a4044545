// The plan is a sweep's design: every combination of the varied values, in each replication.

#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "study/runs/design.h"
#include "study/runs/runs_table.h"
#include "study/settings.h"
#include "study/sweep/rows.h"

namespace simc::study {

// Runs are numbered through all the combinations of replication 1, then of replication 2, and so
// on. Everything about a run is computed from its number.
struct Plan : Design {
  std::int64_t seed = 1;
  std::int64_t replications = 1;
  std::vector<Varied> varied;
  Rows rows;

  // Takes the texts of --vary, once `replications` and `rows` are known. Throws Refusal.
  void choose(const std::vector<Setting>& set, const std::vector<std::string>& vary,
              const std::vector<Global>& globals);

  // Combinations count from 0, with the last varied name changing fastest; replications from 1.
  std::int64_t combinations() const;
  RunNumber numberOf(std::int64_t combination, std::int64_t replication) const;
  std::int64_t runs() const override { return combinations() * replications; }
  Run run(RunNumber number) const override;

  std::vector<Setting> variedIn(std::int64_t combination) const;
  // The globals that are not the same in all runs.
  std::vector<std::string> changingNames() const;

  // runs.csv lists one combination after another, with this many replications of each.
  RunsLayout layout(std::int64_t listedReplications) const;
  // The start of the header of a table with these other columns, and of a combination's rows.
  std::string variedColumns(std::string_view otherColumns = "") const;
  std::string variedFields(std::int64_t combination) const;
};

constexpr std::string_view kEstimateColumns =
    "iteration,type,variable,statistic,estimate,low,high,difference,difference_low,difference_high";

}  // namespace simc::study
