// A fault in a data file tends to repeat in every row. This gathers the faults of one reading, so
// that each is told once, at its first place, with the number of others like it.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "support/diagnostics.h"

namespace simc::data {

class Complaints {
 public:
  // Faults are alike if these are equal.
  struct Sort {
    std::string things;  // what is counted: "rows", or "cells of column 'age'"
    std::string fault;
    bool operator<(const Sort& other) const {
      return std::tie(things, fault) < std::tie(other.things, other.fault);
    }
  };

  // The result is for adding notes, which are kept only for the first of its sort.
  Diagnostic& add(const Sort& sort, Problem kind, Span span, std::string message);
  // For a fault that does not repeat.
  Diagnostic& add(Problem kind, Span span, const std::string& message) {
    return add({"", message}, kind, span, message);
  }

  bool has(const Sort& sort) const { return tallies_.contains(sort); }

  // Reports and forgets them, and tells whether all were only advice.
  bool tell(Diagnostics& diagnostics);

 private:
  struct Tally {
    Diagnostic first;
    std::size_t count = 0;
    std::vector<Span> others;  // the next few, each with a text of its own
  };

  std::map<Sort, Tally> tallies_;
  Diagnostic discarded_;
};

}  // namespace simc::data
