// This is the oracle as a command, for comparisons that are too long for the suite and for looking
// into a disagreement. docs/testing.md shows how to use it.

#include <algorithm>
#include <iostream>

#include "tests/oracle/compare/batch.h"

namespace simc::oracle {
namespace {

constexpr const char* kUsage = R"(usage:
  oracle compare FIRST COUNT       compare the programs of COUNT seeds
  oracle write SEED FOLDER         save one of them
  oracle check ITERATIONS FILE...  compare the given scenarios, with and without --strict
)";

constexpr std::size_t kBatchSize = 250;

// `add` puts the ith of `count` programs into a batch.
int compareAll(std::size_t count, const auto& add) {
  Tally tally;
  std::size_t shown = 0;
  for (std::size_t done = 0; done < count;) {
    Batch batch(tally);
    for (const std::size_t end = std::min(count, done + kBatchSize); done < end; ++done)
      add(batch, done);
    batch.compare();
    while (shown < tally.disagreements.size())
      std::cout << tally.disagreements[shown++] << std::endl;
    std::cerr << done << " of " << count << '\n';
  }
  std::cout << tally.summary();
  return tally.disagreements.empty() ? 0 : 1;
}

int run(const std::vector<std::string>& words) {
  const std::string command = words.size() >= 3 ? words[0] : "";
  if (command == "compare") {
    const std::uint64_t first = std::stoull(words[1]);
    return compareAll(std::stoull(words[2]),
                      [&](Batch& batch, std::size_t i) { batch.addGenerated(first + i); });
  }
  if (command == "check") {
    return compareAll(words.size() - 2, [&](Batch& batch, std::size_t i) {
      batch.addFile(words[2 + i], std::stoi(words[1]));
    });
  }
  if (command == "write") {
    const generator::Sample sample = generator::generate(std::stoull(words[1]));
    save(sample, words[2]);
    std::cout << "simc run " << words[2] << '/' << generator::Sample::kScenario
              << (sample.settings.strict ? " --strict " : " ")
              << Job{sample.settings, {}, "any"}.arguments() << '\n';
    return 0;
  }
  std::cerr << kUsage;
  return 2;
}

}  // namespace
}  // namespace simc::oracle

int main(int argc, char** argv) {
  try {
    return simc::oracle::run({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    std::cerr << "oracle: " << error.what() << '\n';
    return 3;
  }
}
