// This part of the generator writes programs whose objects meet: through references, in a grid, on
// a plane and in a network, with every kind of turn.
#pragma once

#include "tests/oracle/generator/generator.h"

namespace simc::generator {

Sample society(std::uint64_t seed);

}  // namespace simc::generator
