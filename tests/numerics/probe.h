// This lets the numerical tests call the runtime's Java methods, through Probe.java.

#pragma once

#include <gmock/gmock.h>

#include <boost/math/special_functions/gamma.hpp>
#include <string>
#include <utility>
#include <vector>

#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {

// The runtime's answer to each request. Probe.java lists the requests.
inline std::vector<std::string> probe(const std::vector<std::string>& requests) {
  const Workspace workspace;
  std::string lines;
  for (const std::string& request : requests) lines += request + '\n';
  workspace.write("requests", lines);
  const std::string classPath =
      concat(runtimeClasses().string(), ':', buildFolder().string(), "/tests/numerics/classes");
  const Outcome outcome = workspace.shell(
      concat("java -XX:+UseSerialGC -cp ", shellWord(classPath), " Probe <requests"));
  EXPECT_EQ(outcome.status, 0) << outcome;
  std::vector<std::string> answers = linesOf(outcome.out);
  answers.resize(requests.size());
  return answers;
}

// Pairs of a request and the answer expected.
using Exchanges = std::vector<std::pair<std::string, std::string>>;

inline void expectAnswers(const std::string& command, const Exchanges& exchanges) {
  std::vector<std::string> requests;
  for (const auto& [request, answer] : exchanges) requests.push_back(concat(command, ' ', request));
  const std::vector<std::string> answers = probe(requests);
  for (std::size_t i = 0; i < answers.size() && !testing::Test::HasFailure(); ++i) {
    EXPECT_EQ(answers[i], exchanges[i].second) << requests[i];
  }
}

// The seeds are fixed, so no test is flaky. At this level a right generator would pass all of
// the suite's few hundred comparisons with 99 seeds in 100.
constexpr double kSignificance = 3e-5;

// The chance of a chi-squared statistic at least this large.
inline double chiSquaredTail(double statistic, double freedom) {
  return boost::math::gamma_q(freedom / 2, statistic / 2);
}

}  // namespace simc::test
