// The total over iterations of a variable such as "cost so far" means nothing, so a report must not
// lead with it. This tells which variables are such running totals.

#pragma once

#include <array>
#include <set>
#include <string>
#include <vector>

#include "ir/program.h"
#include "study/sweep/estimates.h"

namespace simc::study {

// A variable counts as one if the model only ever adds to it or subtracts from it, or if it moved
// in just one direction in all the runs. The second catches copies, as in `all =
// sum(Patient.cost)`.
class RunningTotals {
 public:
  explicit RunningTotals(const ir::Program& program);

  void add(const RunFigures& run);
  bool includes(const Row& row) const;

 private:
  struct Moves {
    bool rose = false;
    bool fell = false;
  };

  std::set<std::string> onlyAddedTo_;        // as "type,variable"
  std::vector<std::array<Moves, 2>> moves_;  // by series and statistic
};

}  // namespace simc::study
