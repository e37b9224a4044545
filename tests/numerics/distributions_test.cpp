// These tests hold the runtime's draws to their distributions, and check the parameters' limits.

#include <algorithm>
#include <boost/math/distributions/beta.hpp>
#include <boost/math/distributions/binomial.hpp>
#include <boost/math/distributions/exponential.hpp>
#include <boost/math/distributions/gamma.hpp>
#include <boost/math/distributions/lognormal.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/poisson.hpp>
#include <boost/math/distributions/triangular.hpp>
#include <boost/math/distributions/weibull.hpp>
#include <cmath>
#include <functional>
#include <limits>
#include <numeric>

#include "tests/numerics/probe.h"

namespace simc::test {
namespace {

namespace math = boost::math;

constexpr int kDraws = 400'000;
constexpr double kLeastExpected = 20;

using Parameters = std::vector<double>;

// The probability of a result up to x.
using Cdf = std::function<double(const Parameters&, double x)>;

// A float result is at most x if the exact one is below halfway to the next float.
double roundingEdge(double x) {
  const float next = std::nextafter(static_cast<float>(x), std::numeric_limits<float>::infinity());
  return (x + next) / 2;
}

template <typename Distribution>
double floatCdf(const Distribution& distribution, double x) {
  return cdf(distribution, std::min(roundingEdge(x), support(distribution).second));
}

Parameters parametersIn(const std::string& text) {
  Parameters parameters;
  for (const std::string& word : split(text, ' ')) {
    const bool whole = word.find_first_of(".e") == std::string::npos;
    parameters.push_back(whole ? std::stod(word) : std::strtof(word.c_str(), nullptr));
  }
  return parameters;
}

// Pearson's test. Thin bins join their neighbours, but an impossible one must be empty.
double fitOf(const std::string& histogram, const Parameters& parameters, const Cdf& cdf) {
  const std::vector<std::string> words = split(histogram, ' ');
  std::vector<double> observed(1);
  std::vector<double> expected(1);
  double below = 0;
  for (std::size_t i = 0; i < words.size(); i += 2) {
    const double top = std::stod(words[i]);
    const double count = std::stod(words.at(i + 1));
    const double upTo = std::isinf(top) ? 1 : cdf(parameters, top);
    if (upTo <= below && count > 0) return 0;
    if (expected.back() >= kLeastExpected && kDraws * (1 - below) >= kLeastExpected) {
      observed.push_back(0);
      expected.push_back(0);
    }
    observed.back() += count;
    expected.back() += kDraws * (upTo - below);
    below = upTo;
  }
  double statistic = 0;
  for (std::size_t i = 0; i < observed.size(); ++i) {
    statistic += std::pow(observed[i] - expected[i], 2) / expected[i];
  }
  EXPECT_GT(observed.size(), 1U) << "one bin tests nothing";
  return chiSquaredTail(statistic, static_cast<double>(observed.size() - 1));
}

std::string histogramRequest(const std::string& name, const std::string& parameters) {
  return concat("histogram ", kDraws, ' ', name, ' ', parameters);
}

void expectFit(const std::string& name, const std::vector<std::string>& cases, const Cdf& cdf) {
  std::vector<std::string> requests;
  requests.reserve(cases.size());
  for (const std::string& each : cases) requests.push_back(histogramRequest(name, each));
  const std::vector<std::string> histograms = probe(requests);
  for (std::size_t i = 0; i < cases.size(); ++i) {
    EXPECT_GT(fitOf(histograms[i], parametersIn(cases[i]), cdf), kSignificance) << requests[i];
  }
}

double normalCdf(const Parameters& p, double x) { return floatCdf(math::normal(p[0], p[1]), x); }

TEST(Distributions, Normal) {
  expectFit("normal", {"0.0 1.0", "-5.0 0.001", "1e6 0.1", "0.0 1e-42", "1e37 1e37"}, normalCdf);
}

TEST(Distributions, TheFitTestNoticesASmallError) {
  const std::string histogram = probe({histogramRequest("normal", "0.0 1.0")})[0];
  EXPECT_LT(fitOf(histogram, {0.02, 1}, normalCdf), kSignificance);
  EXPECT_LT(fitOf(histogram, {0, 1.015}, normalCdf), kSignificance);
}

TEST(Distributions, Lognormal) {
  expectFit("lognormal", {"0.0 1.0", "10.0 0.0001", "-80.0 10.0", "0.0 50.0"},
            [](const Parameters& p, double x) { return floatCdf(math::lognormal(p[0], p[1]), x); });
}

TEST(Distributions, Exponential) {
  expectFit("exponential", {"1e-37", "0.01", "1.0", "4.0", "3e38"},
            [](const Parameters& p, double x) { return floatCdf(math::exponential(p[0]), x); });
}

TEST(Distributions, Gamma) {
  expectFit(
      "gamma",
      {"1e-5 1.0", "0.01 1e30", "0.5 3.0", "0.999 1.0", "1.0 1.0", "1.5 1e-30", "9.0 0.5",
       "1000.0 2.0", "1e8 1.0"},
      [](const Parameters& p, double x) { return math::gamma_p(p[0], roundingEdge(x) / p[1]); });
}

TEST(Distributions, Beta) {
  expectFit("beta",
            {"1e-30 3e-30", "0.001 0.002", "0.5 0.5", "0.2 40.0", "40.0 0.2", "1.0 1.0", "2.0 8.0",
             "1.5 1e6", "1e6 2e6"},
            [](const Parameters& p, double x) {
              return floatCdf(math::beta_distribution<>(p[0], p[1]), x);
            });
}

TEST(Distributions, Weibull) {
  expectFit("weibull", {"0.01 1.0", "0.5 1e-20", "1.0 1.0", "2.0 3.0", "1e5 1e20"},
            [](const Parameters& p, double x) { return floatCdf(math::weibull(p[0], p[1]), x); });
}

TEST(Distributions, Triangular) {
  expectFit(
      "triangular",
      {"0.0 1.0 5.0", "-1.0 -1.0 1.0", "2.0 3.0 3.0", "-3e38 1.0 3e38", "1.0 1.000001 1.00001"},
      [](const Parameters& p, double x) {
        return floatCdf(math::triangular(p[0], p[1], p[2]), x);
      });
}

TEST(Distributions, Bernoulli) {
  expectFit("bernoulli", {"0.0002", "0.3", "0.5", "0.999"},
            [](const Parameters& p, double x) { return x < 1 ? 1 - p[0] : 1; });
}

// Both have cases on each side of the mean of 30, where the method changes.
TEST(Distributions, Poisson) {
  expectFit("poisson", {"0.001", "0.7", "5.0", "29.99", "30.0", "47.5", "1000.0", "1e6", "2e9"},
            [](const Parameters& p, double x) { return cdf(math::poisson(p[0]), x); });
}

TEST(Distributions, Binomial) {
  expectFit("binomial",
            {"1 0.5", "5 0.9", "50 0.3", "59 0.5", "60 0.5", "61 0.501", "1000 0.03001",
             "1000 0.96", "1000000 0.25", "2147483647 1e-9", "2147483647 2e-8", "2147483647 0.5",
             "2147483647 0.99999994"},
            [](const Parameters& p, double x) { return cdf(math::binomial(p[0], p[1]), x); });
}

TEST(Distributions, Categorical) {
  const Cdf share = [](const Parameters& weights, double x) {
    return std::accumulate(weights.begin(), weights.begin() + static_cast<int>(x) + 1, 0.0) /
           std::accumulate(weights.begin(), weights.end(), 0.0);
  };
  for (const std::string weights : {"0.0 1.0 0.0 3.0 0.002 0.0", "3e38 3e38 1e38", "1e-45 3e-45",
                                    "0 5 0 1 0", "2147483647 2147483647 1000000000"}) {
    std::string list = weights;
    std::replace(list.begin(), list.end(), ' ', ',');
    const std::string histogram = probe({histogramRequest("categorical", '[' + list + ']')})[0];
    EXPECT_GT(fitOf(histogram, parametersIn(weights), share), kSignificance) << weights;
  }
}

// Only differences of utilities matter, though exp of any of these overflows or underflows.
TEST(Distributions, Softmax) {
  const Cdf share = [](const Parameters& /*utilities*/, double x) {
    const Parameters weights = {1, std::exp(-2.0), std::exp(1.0)};
    return std::accumulate(weights.begin(), weights.begin() + static_cast<int>(x) + 1, 0.0) /
           std::accumulate(weights.begin(), weights.end(), 0.0);
  };
  for (const std::string& histogram : probe({histogramRequest("softmax", "[2000,1998,2001]"),
                                             histogramRequest("softmax", "[-900.0,-902,-899]")})) {
    EXPECT_GT(fitOf(histogram, {}, share), kSignificance);
  }
}

TEST(Distributions, TheEndsOfEachRangeGiveOneValue) {
  const auto always = [](const std::string& value) { return value + " 1000 Infinity 0"; };
  expectAnswers("histogram 1000", {{"normal 2.5 0.0", always("2.5")},
                                   {"lognormal 0.0 0.0", always("1.0")},
                                   {"gamma 1e-45 1.0", always("0.0")},
                                   {"gamma 0x1p126 0x1p-126", always("1.0")},
                                   {"beta 3e38 3e38", always("0.5")},
                                   {"beta 1e-45 3e38", always("0.0")},
                                   {"weibull 3e38 2.0", always("2.0")},
                                   {"triangular 4.0 4.0 4.0", always("4.0")},
                                   {"bernoulli 0.0", always("0.0")},
                                   {"bernoulli 1.0", always("1.0")},
                                   {"poisson 0.0", always("0.0")},
                                   {"binomial 0 0.5", always("0.0")},
                                   {"binomial 9 0.0", always("0.0")},
                                   {"binomial 2147483647 1.0", always("2.147483647E9")},
                                   {"categorical [0,7,0]", always("1.0")}});
}

TEST(Distributions, AParameterOutOfRangeIsAFault) {
  const std::string positive = " must be finite and above 0.0, but is ";
  const std::string notNegative = " must be finite and 0.0 or more, but is ";
  const std::string probability = ": the probability must be from 0.0 to 1.0, but is ";
  expectAnswers(
      "draw",
      {{"normal NaN 1.0", "normal: the mean must be finite, but is NaN"},
       {"normal 0.0 -1.0", "normal: the standard deviation" + notNegative + "-1.0"},
       {"lognormal Infinity 1.0", "lognormal: mu must be finite, but is Infinity"},
       {"lognormal 0.0 Infinity", "lognormal: sigma" + notNegative + "Infinity"},
       {"exponential -1.0", "exponential: the rate" + notNegative + "-1.0"},
       {"gamma NaN 0.0", "gamma: the shape" + positive + "NaN"},
       {"gamma 1.0 Infinity", "gamma: the scale" + positive + "Infinity"},
       {"beta 0.0 1.0", "beta: a" + positive + "0.0"},
       {"beta 1.0 -2.0", "beta: b" + positive + "-2.0"},
       {"weibull 0.0 1.0", "weibull: the shape" + positive + "0.0"},
       {"weibull 1.0 0.0", "weibull: the scale" + positive + "0.0"},
       {"triangular -Infinity 0.0 1.0", "triangular: low must be finite, but is -Infinity"},
       {"triangular 0.0 0.0 NaN", "triangular: high must be finite, but is NaN"},
       {"triangular 0.0 2.0 1.0", "triangular: the mode must be from 0.0 to 1.0, but is 2.0"},
       {"bernoulli 1.5", "bernoulli" + probability + "1.5"},
       {"bernoulli NaN", "bernoulli" + probability + "NaN"},
       {"poisson -0.5", "poisson: the mean must be from 0.0 to 2.0E9, but is -0.5"},
       {"poisson 2.1e9", "poisson: the mean must be from 0.0 to 2.0E9, but is 2.1E9"},
       {"binomial -1 0.5", "binomial: the number of trials must be 0 or more, but is -1"},
       {"binomial 1 -0.5", "binomial" + probability + "-0.5"},
       {"categorical [1.0,NaN]", "categorical: a weight" + notNegative + "NaN"},
       {"categorical [1,-1]", "categorical: a weight must be 0 or more, but is -1"},
       {"categorical [0.0]", "categorical: the weights add up to zero"},
       {"categorical []", "categorical: the weights add up to zero"},
       {"categorical [1.0,-0.000002]", "categorical: a weight" + notNegative + "-2.0E-6"},
       {"softmax [0.0,NaN]", "softmax: a utility must be finite or -Infinity, but is NaN"},
       {"softmax [-Infinity]", "softmax: no utility is finite"}});
}

}  // namespace
}  // namespace simc::test
