// This proposes a move for every particle, has them all tried in one round of runs, and accepts
// some.

#include "study/calibration/mover.h"

#include <algorithm>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/uniform_01.hpp>
#include <cmath>
#include <utility>

#include "support/text.h"

namespace simc::study {
namespace {

// When to stop moving. The last stage gives the answer, so it is held to more.
struct Patience {
  int moves;
  double correlation;  // of each input with what it was before the moves
};
constexpr Patience kOnTheWay{20, 0.3};
constexpr Patience kAtTheEnd{60, 0.1};

constexpr double kIdealAcceptance = 0.3;
constexpr double kLeastShare = 0.1;

// Leaps cover a little more than the cloud, so that its tails are reached.
double leapWidth(std::size_t dimensions) { return 1 + 0.25 / static_cast<double>(dimensions); }

bool isInCube(const std::vector<double>& point) {
  return std::ranges::all_of(point, [](double share) { return share >= 0 && share < 1; });
}

// Two independent draws are, on average, two variances apart when squared.
double largestCorrelation(const std::vector<Particle>& before, const std::vector<Particle>& after) {
  const CloudShape shape(after);
  double largest = 0;
  for (std::size_t d = 0; d < shape.dimensions(); ++d) {
    double squares = 0;
    for (std::size_t i = 0; i < after.size(); ++i) {
      squares += std::pow(after[i].point[d] - before[i].point[d], 2);
    }
    largest =
        std::max(largest, 1 - squares / static_cast<double>(after.size()) / 2 / shape.variance(d));
  }
  return largest;
}

struct Average {
  double sum = 0;
  double count = 0;

  void add(double value) {
    sum += value;
    count += 1;
  }
  double valueOr(double fallback) const { return count > 0 ? sum / count : fallback; }
};

}  // namespace

void Mover::spread(std::vector<Particle>& particles, double power, const std::string& stage) {
  const Patience patience = power < 1 ? kOnTheWay : kAtTheEnd;
  const std::vector<Particle> before = particles;
  for (int move = 1; move <= patience.moves; ++move) {
    moveOnce(particles, power, concat(stage, ", move ", move));
    if (largestCorrelation(before, particles) < patience.correlation) return;
  }
}

Mover::Kind Mover::chooseKind() {
  const double draw = boost::random::uniform_01<>()(random_);
  if (draw < leapShare_) return Kind::Leap;
  return draw < (1 + leapShare_) / 2 ? Kind::Step : Kind::StepWithNewLuck;
}

Particle Mover::propose(const Particle& from, Kind kind, const CloudShape& shape) {
  const std::size_t dimensions = shape.dimensions();
  const double size = kind == Kind::Leap
                          ? leapWidth(dimensions)
                          : stepSize_ * 2.38 / std::sqrt(static_cast<double>(dimensions));
  std::vector<double> normals(dimensions);
  for (double& one : normals) one = size * boost::random::normal_distribution<>()(random_);
  return {shape.displaced(kind == Kind::Leap ? shape.centre() : from.point, normals),
          kind == Kind::Step ? from.luck : nextLuck_++};
}

void Mover::moveOnce(std::vector<Particle>& particles, double power, const std::string& round) {
  const CloudShape shape(particles);
  std::vector<Kind> kinds;
  std::vector<bool> tried;  // the prior rules out the others without a run
  std::vector<Particle> trials;
  for (const Particle& particle : particles) {
    kinds.push_back(chooseKind());
    Particle trial = propose(particle, kinds.back(), shape);
    tried.push_back(isInCube(trial.point));
    if (tried.back()) trials.push_back(std::move(trial));
  }
  if (!trials.empty()) evaluate_(trials, round);

  // A leap is likelier to end near the centre than far from it, which its acceptance makes up for.
  const auto logOfLeapTo = [&](const Particle& end) {
    return -shape.squaredDistance(end.point, shape.centre()) / 2 /
           std::pow(leapWidth(shape.dimensions()), 2);
  };
  Average stepsAccepted;
  Average leapDistance;
  Average stepDistance;
  auto trial = trials.begin();
  for (std::size_t i = 0; i < particles.size(); ++i) {
    double distance = 0;
    if (tried[i]) {
      double logRatio = power * (trial->logLikelihood - particles[i].logLikelihood);
      if (kinds[i] == Kind::Leap) logRatio += logOfLeapTo(particles[i]) - logOfLeapTo(*trial);
      if (boost::random::uniform_01<>()(random_) < std::exp(logRatio)) {
        distance = shape.squaredDistance(trial->point, particles[i].point);
        particles[i] = std::move(*trial);
      }
      ++trial;
    }
    (kinds[i] == Kind::Leap ? leapDistance : stepDistance).add(distance);
    if (kinds[i] == Kind::Step) stepsAccepted.add(distance > 0 ? 1 : 0);
  }

  stepSize_ *= std::exp(2 * (stepsAccepted.valueOr(kIdealAcceptance) - kIdealAcceptance));
  stepSize_ = std::clamp(stepSize_, 1e-4, 2.0);
  if (const double both = leapDistance.valueOr(0) + stepDistance.valueOr(0); both > 0) {
    leapShare_ = std::clamp(leapDistance.valueOr(0) / both, kLeastShare, 1 - kLeastShare);
  }
}

}  // namespace simc::study
