// This is the entry to the oracle's evaluator, a second and much simpler implementation of Siml. It
// runs a program and gives a trace of all that was watched.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "tests/oracle/semantics/coverage.h"
#include "tests/oracle/semantics/fault.h"
#include "tests/oracle/semantics/store.h"

namespace simc::oracle {

// All that a run's values depend on besides the program.
struct Settings {
  int iterations = 1;
  std::int64_t seed = 1;
  std::map<std::string, std::string> values{};  // as given to --set
  bool strict = false;
};

using Variables = std::set<const ir::Variable*>;

// The sizes of those watched arrays whose sizes are known.
using KnownSizes = std::map<const ir::Variable*, Sizes>;

// The watched variables as one iteration left them, each array element by element.
struct Snapshot {
  struct Row {
    const ir::ObjectType* type;
    std::int32_t id;
    std::vector<Value> values;
  };
  int iteration = 0;
  std::vector<Row> objects{};
  std::vector<Value> shared{};
  KnownSizes sizes{};
  bool last = false;
};

struct Failure {
  Fault fault;
  std::string circumstances;  // "Student 4711, iteration 12"
};

// What happened in a run, before any of it is put into a format.
struct Trace {
  KnownSizes sizes;
  std::vector<Snapshot> snapshots;
  std::optional<Failure> failure;

  // The types that were seen to write a shared variable, to hold the effect analysis against.
  std::set<const ir::ObjectType*> writersInIterate;
  std::set<const ir::ObjectType*> writersInConstruction;
  Coverage coverage;
};

// Runs a program one object at a time. Gives nothing if that takes more than `fuel` steps.
// The fields in `sizedEarly` have their columns even if their type never has an object.
std::optional<Trace> simulate(const ir::Program& program, const Variables& sizedEarly,
                              const Settings& settings, std::int64_t fuel);

// Summaries and aggregates add up a type's objects in blocks of this many.
constexpr std::size_t kBlock = 256;

}  // namespace simc::oracle
