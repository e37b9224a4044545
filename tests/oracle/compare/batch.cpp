// This file compiles each program of a batch, chooses the ten ways in which it is run, and
// describes a run that disagrees so that it can be repeated.
#include "tests/oracle/compare/batch.h"

#include <fstream>
#include <stdexcept>

#include "support/render.h"
#include "support/text.h"
#include "tests/oracle/generator/dice.h"

namespace simc::oracle {
namespace {

jvmgen::Output compiled(const Compilation& compilation, const jvmgen::Options& options) {
  Diagnostics diagnostics;
  auto output = jvmgen::generate(compilation.program, compilation.findings, options, diagnostics);
  if (diagnostics.failed()) throw std::runtime_error(render(diagnostics, false));
  return output;
}

std::string describe(const Job& job) {
  return concat(job.presentation.package.ends_with("O0") ? "-O0" : "-O1",
                job.settings.strict ? " --strict" : "", ", simrt.schedule=", job.schedule,
                job.eager ? ", simrt.eager=true, " : ", ", job.arguments());
}

}  // namespace

void save(const generator::Sample& sample, const std::filesystem::path& folder) {
  std::filesystem::create_directories(folder);
  for (const auto& [name, text] : sample.files) std::ofstream(folder / name) << text;
}

void Batch::addGenerated(std::uint64_t seed) {
  const generator::Sample sample = generator::generate(seed);
  const std::filesystem::path folder = sources_.path() / concat(seed);
  save(sample, folder);
  add(concat("program ", seed), folder / generator::Sample::kScenario, sample.settings, seed,
      kFuelForGenerated);
}

void Batch::addFile(const std::filesystem::path& scenario, int iterations) {
  for (const bool strict : {false, true}) {
    add(scenario.string(), scenario, {.iterations = iterations, .strict = strict}, 0,
        kFuelForFiles);
  }
}

void Batch::add(const std::string& name, const std::filesystem::path& scenario,
                const Settings& settings, std::uint64_t variation, std::int64_t fuel) {
  try {
    const Subject& subject = subjects_.emplace_back(name, scenario, settings, fuel);
    if (!subject.trace) {
      ++tally_.tooLong;
      return;
    }
    entries_.push_back({&subject, enqueue(subject, scenario, variation)});
  } catch (const std::runtime_error& refusal) {
    tally_.disagreements.push_back(concat(name, " does not compile:\n", refusal.what()));
  }
}

// Every format under every schedule. The threads and the -O level rotate through these nine, so
// that each format and each schedule meets each of them. A free summary has the most code of its
// own, so it is run at both levels.
std::vector<Job> Batch::enqueue(const Subject& subject, const std::filesystem::path& scenario,
                                std::uint64_t variation) {
  const Compilation plain(scenario, {.strict = subject.settings.strict, .optimise = false});
  std::array<std::string, 2> packages;
  for (int level = 0; level < 2; ++level) {
    packages[level] = concat('p', subjects_.size(), 'O', level);
    jvm_.install(packages[level],
                 compiled(level == 0 ? plain : subject.compiled, {packages[level], level == 1}));
  }
  generator::Dice dice(~variation);
  const std::array threads{1, 2, dice.between(3, 8)};
  const std::array schedules{"ordered", "parallel", "any"};
  const int turn = dice.between(0, 5);
  std::vector<Job> jobs;
  for (int format = 0; format < 3; ++format) {
    for (int schedule = 0; schedule < 3; ++schedule) {
      const int rotation = format + schedule + turn;
      const Presentation presentation{static_cast<Format>(format), dice.oneOf({1, 1, 1, 2, 3, 50}),
                                      packages[rotation % 2]};
      jobs.push_back({subject.settings, presentation, schedules[schedule], dice.percent(85),
                      threads[rotation % 3]});
      jvm_.enqueue(jobs.back());
    }
  }
  Job again = jobs.back();
  again.presentation.package = packages[again.presentation.package == packages[0] ? 1 : 0];
  jvm_.enqueue(jobs.emplace_back(again));
  return jobs;
}

void Batch::compare() {
  const std::vector<test::Outcome> outcomes = jvm_.run();
  auto next = outcomes.begin();
  for (const auto& [subject, jobs] : entries_) {
    std::string wrong = subject->auditEffects();
    const auto first = next;
    for (const Job& job : jobs) {
      if (next == outcomes.end()) {
        tally_.disagreements.push_back(
            concat(subject->name, " and those after it were not run to the end: ", wrong));
        return;
      }
      const test::Outcome& outcome = *next++;
      ++tally_.runs;
      tally_.outputBytes += std::ssize(outcome.out);
      if (!wrong.empty()) continue;
      wrong = subject->judge(job, outcome);
      if (wrong.empty() && outcome.err != first->err)
        wrong = concat("the error was ", first->err, "and is now ", outcome.err);
      if (!wrong.empty()) wrong += concat("with ", describe(job), '\n');
    }
    tally_.count(*subject);
    if (!wrong.empty()) tally_.disagreements.push_back(concat(subject->name, ": ", wrong));
  }
}

}  // namespace simc::oracle
