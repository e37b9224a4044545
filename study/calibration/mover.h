// Resampling leaves many copies of the best particles. The mover spreads them out again by
// Metropolis-Hastings moves, which keep their distribution. It proposes three kinds of move:
//
// - a leap to anywhere in a normal distribution shaped like the cloud, with new luck. Where the
//   posterior is near that shape, one or two suffice;
// - a step from where the particle is, with its own luck, which a noisy model accepts most often;
// - such a step with new luck.
//
// The size of steps and the share of leaps follow how well each did in the round before.

#pragma once

#include <boost/random/mersenne_twister.hpp>
#include <cstdint>
#include <string>
#include <vector>

#include "study/calibration/cloud_shape.h"
#include "study/calibration/particle.h"

namespace simc::study {

using Generator = boost::random::mt19937_64;

class Mover {
 public:
  Mover(const Evaluator& evaluate, Generator& random, std::int64_t firstUnusedLuck)
      : evaluate_(evaluate), random_(random), nextLuck_(firstUnusedLuck) {}

  // Moves the particles, under the likelihood to this power, until they have all but forgotten
  // where they began or a limit is reached.
  void spread(std::vector<Particle>& particles, double power, const std::string& stage);

 private:
  enum class Kind : std::uint8_t { Leap, Step, StepWithNewLuck };

  Kind chooseKind();
  Particle propose(const Particle& from, Kind kind, const CloudShape& shape);
  void moveOnce(std::vector<Particle>& particles, double power, const std::string& round);

  const Evaluator& evaluate_;
  Generator& random_;
  std::int64_t nextLuck_;
  double leapShare_ = 0.5;
  double stepSize_ = 1;  // as a multiple of the best for a normal posterior
};

}  // namespace simc::study
