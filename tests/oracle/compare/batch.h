// A batch is where the oracle's two sides meet. It takes many programs, has the evaluator and the
// JVM run each, and notes every difference in a tally.
#pragma once

#include <cstdint>
#include <deque>
#include <filesystem>
#include <string>
#include <vector>

#include "tests/oracle/compare/tally.h"
#include "tests/oracle/generator/generator.h"

namespace simc::oracle {

// A program that takes the evaluator more steps than this is left out.
constexpr std::int64_t kFuelForGenerated = 1'000'000;
constexpr std::int64_t kFuelForFiles = 5'000'000;

// Holds programs, as the JVM runs them, against the evaluator.
class Batch {
 public:
  explicit Batch(Tally& tally) : tally_(tally) {}

  void addGenerated(std::uint64_t seed);
  // It counts as two programs: one with `--strict`, and one without.
  void addFile(const std::filesystem::path& scenario, int iterations);

  // Each program that disagrees adds one entry to the tally's list.
  void compare();

 private:
  struct Entry {
    const Subject* subject;
    std::vector<Job> jobs;
  };

  void add(const std::string& name, const std::filesystem::path& scenario, const Settings& settings,
           std::uint64_t variation, std::int64_t fuel);
  std::vector<Job> enqueue(const Subject& subject, const std::filesystem::path& scenario,
                           std::uint64_t variation);

  Tally& tally_;
  test::Workspace sources_;
  Jvm jvm_;
  std::deque<Subject> subjects_;
  std::vector<Entry> entries_;
};

void save(const generator::Sample& sample, const std::filesystem::path& folder);

}  // namespace simc::oracle
