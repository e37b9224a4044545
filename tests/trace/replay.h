// A replay rebuilds the fields of traced objects from nothing but the lines of their trace, and
// holds them against the results of the run.

#pragma once

#include <set>
#include <string>

namespace simc::test {

struct Replay {
  std::string mistake;  // the first, or empty
  int changes = 0;      // the lines that changed a value
  int compared = 0;     // the cells of the results that were held against the fields
};

// The objects are named as in "Person:3". Lines of `trace` about anything else are passed over.
Replay replay(const std::set<std::string>& objects, const std::string& trace,
              const std::string& csv);

}  // namespace simc::test
