// This file gives each trial a package of its own, and runs them all on the oracle's JVM.
#include "tests/languages/trials.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <numeric>

#include "support/text.h"
#include "tests/harness/compiled.h"
#include "tests/oracle/compare/jvm.h"

namespace simc::test {
namespace {

bool sameLine(const std::string& wanted, const std::string& got) {
  const std::size_t value = wanted.rfind(' ') + 1;
  if (wanted == got || wanted.compare(0, value, got, 0, value) != 0) return wanted == got;
  const auto real = [&](const std::string& line) {
    char* end = nullptr;
    const double number = std::strtod(line.c_str() + value, &end);
    const bool isReal = *end == '\0' && line.find_first_of(".eE", value) != std::string::npos;
    return isReal ? number : std::nan("");
  };
  return real(wanted) == real(got) && std::signbit(real(wanted)) == std::signbit(real(got));
}

std::string differenceOf(const Trial& trial, const Outcome& run) {
  std::vector<std::string> lines = linesOf(run.out);
  for (std::string& line : lines) line.erase(0, line.find('/') + 1);  // the package
  const auto [wanted, got] = std::ranges::mismatch(trial.lines, lines, sameLine);
  if (wanted != trial.lines.end() || got != lines.end()) {
    return concat("expected ", wanted != trial.lines.end() ? *wanted : "no more", ", but got ",
                  got != lines.end() ? *got : "no more", '\n', run.err);
  }
  if (!trial.stop) return run.status == 0 && run.err.empty() ? "" : "it failed: " + run.err;

  const std::string start = concat(trial.file, ':', trial.stop->line, ": runtime error: ");
  const bool same = run.status == 1 && run.err.starts_with(start) &&
                    run.err.find(trial.stop->word, start.size()) != std::string::npos;
  return same ? "" : concat("expected ", start, trial.stop->word, ", but got: ", run.err);
}

}  // namespace

std::string disagreements(const std::vector<Trial>& trials) {
  constexpr std::size_t kEnoughToRead = 20'000;
  std::string account;
  const auto note = [&](const Trial& trial, const std::string& difference) {
    if (difference.empty() || account.size() > kEnoughToRead) return;
    account += concat(trial.file, ": ", difference, '\n');
    for (const auto& [name, value] : trial.settings) {
      account += concat("--set ", name, '=', value, '\n');
    }
    account += concat(trial.source.substr(0, kEnoughToRead), "\n\n");
  };

  oracle::Jvm jvm;
  std::vector<const Trial*> running;
  for (const Trial& trial : trials) {
    MemoryFiles files;
    files.add(trial.file, trial.source);
    const std::string package = concat('p', running.size());
    const Compiled compiled({trial.file, {}, &files}, {package, running.size() % 2 == 0});
    note(trial, compiled.messages());
    if (compiled.diagnostics.failed()) continue;
    jvm.install(package, compiled.output);
    jvm.enqueue({{trial.iterations, trial.seed, trial.settings}, {.package = package}, "any"});
    running.push_back(&trial);
  }
  const std::vector<Outcome> runs = jvm.run();
  for (std::size_t i = 0; i < running.size(); ++i) {
    note(*running[i], i < runs.size() ? differenceOf(*running[i], runs[i]) : "it was not run");
  }
  return account;
}

std::vector<std::uint64_t> seedsToTry(int usual) {
  const char* chosen = std::getenv("SIMC_SEEDS");
  const std::vector<std::string> ends =
      split(chosen != nullptr ? chosen : concat("1:", usual), ':');
  std::vector<std::uint64_t> seeds(std::stoull(ends.back()) - std::stoull(ends.front()) + 1);
  std::iota(seeds.begin(), seeds.end(), std::stoull(ends.front()));
  return seeds;
}

}  // namespace simc::test
