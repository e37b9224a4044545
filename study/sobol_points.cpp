// This takes a point of the Sobol sequence from Boost.Random, and shifts it.

#include "study/sobol_points.h"

#include <algorithm>
#include <boost/random/mersenne_twister.hpp>
#include <boost/random/sobol.hpp>

namespace simc::study {

struct SobolPoints::Sequence : boost::random::sobol {
  using boost::random::sobol::sobol;
};

SobolPoints::SobolPoints(std::size_t dimensions, std::int64_t seed)
    : sequence_(std::make_unique<Sequence>(dimensions)), shifts_(dimensions) {
  std::ranges::generate(shifts_, boost::random::mt19937_64(static_cast<std::uint64_t>(seed)));
}

SobolPoints::~SobolPoints() = default;

// Boost leaves out the origin, without which the points are not balanced.
std::vector<double> SobolPoints::operator[](std::int64_t index) const {
  if (index > 0) sequence_->seed(static_cast<std::uint64_t>(index - 1));
  std::vector<double> point;
  point.reserve(shifts_.size());
  for (const std::uint64_t shift : shifts_) {
    const std::uint64_t bits = (index > 0 ? (*sequence_)() : 0) ^ shift;
    point.push_back(static_cast<double>(bits >> 11) * 0x1p-53);
  }
  return point;
}

}  // namespace simc::study
