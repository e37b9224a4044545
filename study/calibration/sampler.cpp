// This chooses each stage's power of the likelihood, and resamples the particles.

#include "study/calibration/sampler.h"

#include <algorithm>
#include <boost/random/uniform_01.hpp>
#include <boost/random/uniform_int_distribution.hpp>
#include <cmath>
#include <numeric>
#include <utility>

#include "study/calibration/mover.h"
#include "study/sobol_points.h"
#include "support/text.h"

namespace simc::study {
namespace {

// Each stage about halves the volume that the particles fill, so few problems need a tenth of
// these.
constexpr int kMostStages = 300;

// Gives the likelihoods to this power, scaled so that the largest is 1.
std::vector<double> weightsOf(const std::vector<Particle>& particles, double power) {
  const double best =
      std::ranges::max_element(particles, {}, &Particle::logLikelihood)->logLikelihood;
  std::vector<double> weights(particles.size());
  for (std::size_t i = 0; i < weights.size(); ++i) {
    weights[i] = std::exp(power * (particles[i].logLikelihood - best));
  }
  return weights;
}

double effectiveSize(const std::vector<double>& weights) {
  const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
  return sum * sum / std::inner_product(weights.begin(), weights.end(), weights.begin(), 0.0);
}

bool isPossible(const Particle& particle) { return std::isfinite(particle.logLikelihood); }

// The first steps may be tiny, so the search is over the step's logarithm.
double nextStep(const std::vector<Particle>& particles, double left) {
  const double wanted = static_cast<double>(std::ranges::count_if(particles, isPossible)) / 2;
  if (effectiveSize(weightsOf(particles, left)) >= wanted) return left;
  double low = -700;
  double high = std::log(left);
  while (high - low > 1e-3) {
    const double middle = (low + high) / 2;
    (effectiveSize(weightsOf(particles, std::exp(middle))) >= wanted ? low : high) = middle;
  }
  return std::exp(low);
}

// Systematic resampling gives each particle its expected number of copies, rounded up or down.
std::vector<Particle> resampled(const std::vector<Particle>& particles,
                                const std::vector<double>& weights, Generator& random) {
  std::vector<double> ends(weights.size());
  std::partial_sum(weights.begin(), weights.end(), ends.begin());
  const double offset = boost::random::uniform_01<>()(random);
  const double lastPlace = std::nextafter(ends.back(), 0.0);
  std::vector<Particle> chosen(particles.size());
  for (std::size_t i = 0; i < chosen.size(); ++i) {
    const double share = (static_cast<double>(i) + offset) / static_cast<double>(chosen.size());
    const double place = std::min(share * ends.back(), lastPlace);
    chosen[i] = particles[std::ranges::upper_bound(ends, place) - ends.begin()];
  }
  return chosen;
}

// The results of std::shuffle differ between libraries.
void shuffle(std::vector<Particle>& particles, Generator& random) {
  for (std::size_t i = particles.size(); i-- > 1;) {
    std::swap(particles[i],
              particles[boost::random::uniform_int_distribution<std::size_t>(0, i)(random)]);
  }
}

}  // namespace

std::vector<Particle> samplePosterior(std::size_t dimensions, std::size_t samples,
                                      std::int64_t seed, const Evaluator& evaluate) {
  const SobolPoints points(dimensions, seed);
  std::vector<Particle> particles(samples);
  for (std::int64_t i = 0; i < std::ssize(particles); ++i) particles[i] = {points[i], i + 1};
  evaluate(particles, "the prior");
  if (std::ranges::none_of(particles, isPossible)) return {};

  Generator random(~static_cast<std::uint64_t>(seed));  // the points' shift has the seed itself
  Mover mover(evaluate, random, std::ssize(particles) + 1);
  double power = 0;
  for (int stage = 1; power < 1; ++stage) {
    const double left = 1 - power;
    const double step = stage < kMostStages ? nextStep(particles, left) : left;
    power = step == left ? 1 : power + step;
    particles = resampled(particles, weightsOf(particles, step), random);
    mover.spread(particles, power, power < 1 ? concat("stage ", stage) : "last stage");
  }
  shuffle(particles, random);
  return particles;
}

}  // namespace simc::study
