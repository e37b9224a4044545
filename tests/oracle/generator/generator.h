// The generator turns a seed into a random, well-typed Siml program for the oracle to compare. The
// same seed always gives the same program. Three in five mix the whole language at random, and the
// others are microsimulations.
#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "tests/oracle/semantics/simulation.h"

namespace simc::generator {

// A well-typed program, and how to run it.
struct Sample {
  static constexpr const char* kScenario = "main.scenario";

  std::map<std::string, std::string> files;  // the scenario, what it imports, and data
  oracle::Settings settings;
};

Sample generate(std::uint64_t seed);

}  // namespace simc::generator
