// The estimators are those that Saltelli and others (2010) recommend: their own for the first
// order, and Jansen's for the total.

#include "study/sensitivity/sobol_indices.h"

#include <algorithm>
#include <boost/random/mersenne_twister.hpp>
#include <boost/random/uniform_int_distribution.hpp>
#include <cmath>
#include <utility>

#include "study/statistics.h"

namespace simc::study {
namespace {

constexpr int kResamples = 1000;

// Sums over samples, from which the indices follow.
class IndexSums {
 public:
  explicit IndexSums(std::size_t inputs) : first_(inputs), total_(inputs) {}

  void add(const double* sample) {
    const double a = sample[0];
    const double b = sample[1];
    count_ += 1;
    sum_ += a + b;
    squares_ += a * a + b * b;
    for (std::size_t i = 0; i < first_.size(); ++i) {
      const double change = sample[i + 2] - a;
      first_[i] += b * change;
      total_[i] += change * change / 2;
    }
  }

  double variance() const {
    const double mean = sum_ / (2 * count_);
    return squares_ / (2 * count_) - mean * mean;
  }
  double first(std::size_t input) const { return first_[input] / count_ / variance(); }
  double total(std::size_t input) const { return total_[input] / count_ / variance(); }

 private:
  double count_ = 0;
  double sum_ = 0;
  double squares_ = 0;
  std::vector<double> first_;
  std::vector<double> total_;
};

// The first-order estimate is noisy for an outcome that is far from 0 for its spread, and squares
// could overflow. So the values are moved to around 0, and scaled to at most 1.
void standardise(std::vector<double>& values) {
  Sample all;
  for (const double value : values) all.add(value);
  double reach = 0;
  for (double& value : values) reach = std::max(reach, std::abs(value -= all.mean()));
  for (double& value : values) value /= reach;
}

}  // namespace

std::vector<report::Indices> sobolIndices(std::vector<double> values, std::size_t inputs,
                                          std::int64_t seed) {
  const std::size_t width = inputs + 2;
  const std::size_t samples = values.size() / width;
  if (samples < 2 || std::ranges::min(values) == std::ranges::max(values)) return {};
  standardise(values);
  constexpr double kRoundingError = 1e-14;
  IndexSums whole(inputs);
  for (std::size_t sample = 0; sample < samples; ++sample) whole.add(&values[sample * width]);
  if (!(whole.variance() > kRoundingError)) return {};

  std::vector<std::vector<double>> firsts(inputs);
  std::vector<std::vector<double>> totals(inputs);
  boost::random::mt19937_64 random(static_cast<std::uint64_t>(seed));
  const boost::random::uniform_int_distribution<std::size_t> anySample(0, samples - 1);
  for (int resample = 0; resample < kResamples; ++resample) {
    IndexSums sums(inputs);
    for (std::size_t i = 0; i < samples; ++i) sums.add(&values[anySample(random) * width]);
    for (std::size_t input = 0; sums.variance() > kRoundingError && input < inputs; ++input) {
      firsts[input].push_back(sums.first(input));
      totals[input].push_back(sums.total(input));
    }
  }

  std::vector<report::Indices> indices(inputs);
  for (std::size_t input = 0; input < inputs; ++input) {
    indices[input] = {middle95(std::move(firsts[input])), middle95(std::move(totals[input]))};
    indices[input].first.estimate = whole.first(input);
    indices[input].total.estimate = whole.total(input);
  }
  return indices;
}

}  // namespace simc::study
