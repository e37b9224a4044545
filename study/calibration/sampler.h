// This samples a posterior by sequential Monte Carlo with adaptive tempering (Del Moral, Doucet and
// Jasra, 2006). The particles start as a sample of the prior. Each stage raises the power of the
// likelihood as far towards 1 as leaves half of them effective, resamples them by that weight, and
// then moves the copies apart with mover.h. It knows nothing of models or files.

#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "study/calibration/particle.h"

namespace simc::study {

// Gives equally weighted particles in a random order, or none if all the first ones are impossible.
std::vector<Particle> samplePosterior(std::size_t dimensions, std::size_t samples,
                                      std::int64_t seed, const Evaluator& evaluate);

}  // namespace simc::study
