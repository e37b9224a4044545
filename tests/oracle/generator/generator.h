// The generator turns a seed into a random, well-typed Siml program for the oracle to compare. The
// same seed always gives the same program. Two in five mix the language at random, and the others
// are microsimulations. From kFirstSociety on, all are programs whose objects meet.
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

constexpr int kFirstSociety = 1'000'001;

inline bool isMicrosimulation(std::uint64_t seed) { return seed < kFirstSociety && seed % 5 < 3; }

Sample generate(std::uint64_t seed);

}  // namespace simc::generator
