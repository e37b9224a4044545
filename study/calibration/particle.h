// A particle is one guess at the inputs, together with the luck of the run that tried it. A cloud
// of them stands for a distribution.

#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace simc::study {

struct Particle {
  std::vector<double> point;  // in the unit cube, where the prior is uniform
  std::int64_t luck = 0;      // which of the study's seeds it has
  double logLikelihood = 0;   // minus infinity if it is impossible
  std::int64_t run = 0;       // the number of the run that gave the likelihood
};

// Gives particles their likelihoods and runs. The text names the round for whoever is watching.
using Evaluator = std::function<void(std::vector<Particle>&, const std::string&)>;

}  // namespace simc::study
