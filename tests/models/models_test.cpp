#include <gmock/gmock.h>

#include <algorithm>

#include "support/text.h"
#include "tests/harness/workspace.h"
#include "tests/models/expectations.h"

namespace simc::test {
namespace {

std::filesystem::path casesFolder() { return sourceFolder() / "tests/models"; }

std::vector<std::string> allCases() {
  std::vector<std::string> cases;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(casesFolder())) {
    if (entry.path().extension() == ".scenario") {
      cases.push_back(entry.path().lexically_relative(casesFolder()).string());
    }
  }
  std::sort(cases.begin(), cases.end());
  return cases;
}

double meanOf(const std::string& label, const std::string& output) {
  double sum = 0;
  int count = 0;
  for (const std::string& line : linesOf(output)) {
    if (!line.starts_with(label + ": ")) continue;
    const std::string value = line.substr(label.size() + 2);
    sum += value == "true" ? 1 : value == "false" ? 0 : std::stod(value);
    ++count;
  }
  return sum / count;
}

class Model : public testing::TestWithParam<std::string> {};

TEST_P(Model, DoesWhatItsCommentsSay) {
  const std::filesystem::path scenario = casesFolder() / GetParam();
  const Expectations expected(scenario);
  const Workspace folder;
  const Outcome outcome =
      folder.shell(concat("simc ", shellWord(scenario.string()), " -d out && cd out && ",
                          "jasmin *.j >/dev/null && java Scenario ", expected.arguments));

  Expectations::Messages messages = messagesIn(outcome.err);
  for (const auto& [place, words] : expected.messages) {
    EXPECT_TRUE(messages.contains(place)) << "missing " << place << '\n' << outcome;
    EXPECT_THAT(lowercase(messages[place]), testing::HasSubstr(lowercase(words))) << place;
    messages.erase(place);
  }
  EXPECT_THAT(messages, testing::IsEmpty());
  EXPECT_EQ(outcome.status, expected.expects("error") || expected.expects("runtime error"))
      << outcome;
  EXPECT_EQ(folder.has("out"), !expected.expects("error"));

  for (const auto& [label, value, slack] : expected.means) {
    EXPECT_NEAR(meanOf(label, outcome.out), value, slack) << label;
  }
  if (expected.means.empty()) {
    EXPECT_EQ(outcome.out, expected.output);
  }
}

INSTANTIATE_TEST_SUITE_P(Cases, Model, testing::ValuesIn(allCases()), [](const auto& each) {
  std::string name = each.param.substr(0, each.param.rfind('.'));
  std::replace(name.begin(), name.end(), '/', '_');
  return name;
});

}  // namespace
}  // namespace simc::test
