// This test traces the oracle's generated programs. Tracing must not change what they print, and
// the trace alone must be enough to work out the traced objects' watched values. SIMC_SEEDS=FROM:TO
// tries other seeds, each for one program whose objects meet and one whose do not.

#include <gmock/gmock.h>

#include <cstdlib>

#include "support/text.h"
#include "tests/harness/batch.h"
#include "tests/oracle/compare/batch.h"
#include "tests/trace/replay.h"

namespace simc::test {
namespace {

std::vector<int> seedsToTrace() {
  const char* chosen = std::getenv("SIMC_SEEDS");
  const std::vector<std::string> ends = split(chosen != nullptr ? chosen : "1:6", ':');
  std::vector<int> seeds;
  for (int seed = std::stoi(ends.front()); seed <= std::stoi(ends.back()); ++seed) {
    seeds.insert(seeds.end(), {seed, generator::kFirstSociety + seed});
  }
  return seeds;
}

// A few programs would run for hours, which the oracle's evaluator finds out quickly.
bool endsSoon(const generator::Sample& sample, const std::filesystem::path& folder) {
  const oracle::Subject subject("", folder / generator::Sample::kScenario, sample.settings,
                                oracle::kFuelForGenerated);
  return subject.trace.has_value();
}

// Some early and some later objects of each type, of which the last are often born or never made.
std::set<std::string> objectsToTrace(const generator::Sample& sample) {
  std::set<std::string> objects;
  for (const auto& [name, text] : sample.files) {
    for (const std::string& line : linesOf(text)) {
      const std::vector<std::string> words = split(line, ' ');
      const auto keyword = std::ranges::find(words, "type");
      if (words.end() - keyword < 3 || !keyword[2].starts_with('{')) continue;
      for (const int id : {1, 2, 3, 5, 9, 20, 300}) objects.insert(concat(keyword[1], ':', id));
    }
  }
  return objects;
}

// Gives the program as it is plainly compiled, and then traceable at -O0 and at -O1.
std::vector<BatchProgram> buildsOf(const generator::Sample& sample,
                                   const std::filesystem::path& folder) {
  const oracle::Settings& settings = sample.settings;
  std::string run = concat(settings.iterations, " --format=csv --seed=", settings.seed);
  for (const auto& [name, value] : settings.values) run += concat(" --set=", name, '=', value);
  std::string traced = run;
  for (const std::string& object : objectsToTrace(sample)) traced += " --trace=" + object;

  const std::filesystem::path source = folder / generator::Sample::kScenario;
  const std::string options = settings.strict ? "--strict" : "";
  return {{source, options, {run}},
          {source, options + " --traceable -O0", {traced + " --threads=1"}},
          {source, options + " --traceable -O1", {traced + " --threads=3"}}};
}

TEST(GeneratedPrograms, GiveTheSameResultsTracedAndTheirTracesReplayToThem) {
  const Workspace sources;
  std::vector<int> seeds;
  std::vector<std::set<std::string>> objects;
  std::vector<BatchProgram> programs;
  for (const int seed : seedsToTrace()) {
    const generator::Sample sample = generator::generate(seed);
    const std::filesystem::path folder = sources.path() / concat(seed);
    oracle::save(sample, folder);
    if (!endsSoon(sample, folder)) continue;
    seeds.push_back(seed);
    objects.push_back(objectsToTrace(sample));
    std::ranges::copy(buildsOf(sample, folder), back_inserter(programs));
  }

  const std::vector<BatchResult> results = runBatch(programs);
  int changes = 0;
  int compared = 0;
  for (std::size_t i = 0; i < seeds.size(); ++i) {
    SCOPED_TRACE(concat("program ", seeds[i]));
    ASSERT_FALSE(objects[i].empty());
    for (const BatchResult& build : std::span(results).subspan(3 * i, 3)) {
      ASSERT_EQ(build.runs.size(), 1) << build.compilation << build.assemblyErrors;
    }
    const Outcome& plain = results[3 * i].runs[0];
    const Outcome& traced = results[3 * i + 1].runs[0];
    const Outcome& again = results[3 * i + 2].runs[0];
    EXPECT_EQ(traced.status, plain.status) << linesOf(traced.err).back();
    EXPECT_TRUE(traced.out == plain.out && again.out == plain.out) << "the results differ";
    EXPECT_TRUE(traced.err.ends_with(plain.err)) << plain.err;
    EXPECT_TRUE(again.err == traced.err) << "the traces differ";
    const Replay replayed = replay(objects[i], traced.err, plain.out);
    EXPECT_EQ(replayed.mistake, "");
    changes += replayed.changes;
    compared += replayed.compared;
  }
  RecordProperty("programs", static_cast<int>(seeds.size()));
  RecordProperty("changes", changes);
  RecordProperty("compared", compared);
  EXPECT_GT(changes, 10 * std::ssize(seeds));
  EXPECT_GT(compared, 10 * std::ssize(seeds));
}

TEST(Replay, NoticesAMissingLine) {
  const std::string csv = "iteration,type,id,n[0]\n1,A,1,2\n";
  const std::string start = "A:1 (0) m:1: n = {1}\n";
  EXPECT_EQ(replay({"A:1"}, start + "A:1 (1) m:2: n[0]: 1 -> 2\n", csv).mistake, "");
  EXPECT_EQ(replay({"A:1"}, start, csv).mistake, "A:1.n[0] is 2 in iteration 1, not 1");
}

}  // namespace
}  // namespace simc::test
