// A trial is a program in any language, with what an interpreter says that a run of it prints. Many
// trials are compiled in this process, and share one start of Jasmin and one of the JVM.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace simc::test {

// A runtime error. The interpreters throw it.
struct Stop {
  int line;
  std::string word;  // the message has it
};

struct Trial {
  std::string file;  // its suffix picks the language
  std::string source;
  int iterations = 1;
  std::map<std::string, std::string> settings{};
  std::int64_t seed = 1;

  // The lines of the text format, as far as the run gets. A real number may have any spelling with
  // a point or an exponent, and is compared as a double.
  std::vector<std::string> lines{};
  std::optional<Stop> stop{};
};

// Gives an account of each trial that had any diagnostic, or ran otherwise than it says. Every
// second trial is compiled without optimisation.
std::string disagreements(const std::vector<Trial>& trials);

// The seeds of generated programs: the first `usual`, or as SIMC_SEEDS=FIRST:LAST says.
std::vector<std::uint64_t> seedsToTry(int usual);

}  // namespace simc::test
