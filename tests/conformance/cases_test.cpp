// These tests compile and run every case in tests/conformance and tests/models, and hold each to
// its comments; expectations.h describes those. A folder is one test and one batch, and a new
// folder is found without being listed. With SIMC_CASE=TEXT, only cases whose path has that text
// are run.
#include <gmock/gmock.h>

#include <algorithm>
#include <cstdlib>
#include <set>
#include <sstream>

#include "support/text.h"
#include "tests/conformance/expectations.h"

namespace simc::test {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> foldersIn(const fs::path& suite) {
  std::set<std::string> folders;
  for (const auto& entry : fs::directory_iterator(sourceFolder() / "tests" / suite)) {
    if (entry.is_directory()) folders.insert(suite / entry.path().filename());
  }
  return {folders.begin(), folders.end()};
}

std::set<fs::path> casesIn(const fs::path& folder) {
  const std::set<fs::path> suffixes = {".scenario", ".awl", ".while", ".proc", ".splad"};
  std::set<fs::path> cases;
  for (const auto& entry : fs::recursive_directory_iterator(folder)) {
    if (suffixes.contains(entry.path().extension())) cases.insert(entry.path());
  }
  return cases;
}

std::string account(const std::vector<std::string>& faults, const BatchResult& result) {
  std::ostringstream text;
  for (const std::string& fault : faults) text << fault << '\n';
  text << "simc said:\n" << result.compilation.err;
  for (const Outcome& run : result.runs) text << "the run gave " << run;
  return text.str();
}

class Cases : public testing::TestWithParam<std::string> {};

TEST_P(Cases, DoWhatTheirCommentsSay) {
  std::set<fs::path> cases = casesIn(sourceFolder() / "tests" / GetParam());
  ASSERT_FALSE(cases.empty());
  if (const char* chosen = std::getenv("SIMC_CASE")) {
    std::erase_if(cases, [&](const fs::path& each) {
      return each.string().find(chosen) == std::string::npos;
    });
  }

  std::vector<Expectations> expected;
  std::vector<BatchProgram> programs;
  for (const fs::path& source : cases) {
    Expectations& each = expected.emplace_back(source);
    // The project's own cases also fix how each number is spelt.
    each.exact |= GetParam().starts_with("models/");
    // A package would hide a clash between a type's name and one of Jasmin's or Java's words.
    const bool aboutNames = source.stem().string().find("name") != std::string::npos;
    programs.push_back({source, each.options, {each.arguments}, aboutNames});
  }
  const std::vector<BatchResult> results = runBatch(programs);
  for (std::size_t i = 0; i < programs.size(); ++i) {
    const std::vector<std::string> faults = expected[i].faultsIn(results[i]);
    if (!faults.empty())
      ADD_FAILURE_AT(programs[i].source.c_str(), 1) << account(faults, results[i]);
  }
}

std::string testName(const testing::TestParamInfo<std::string>& folder) {
  std::string name = fs::path(folder.param).filename();
  std::ranges::replace(name, '-', '_');
  return name;
}

INSTANTIATE_TEST_SUITE_P(Conformance, Cases, testing::ValuesIn(foldersIn("conformance")), testName);
INSTANTIATE_TEST_SUITE_P(Models, Cases, testing::ValuesIn(foldersIn("models")), testName);

}  // namespace
}  // namespace simc::test
