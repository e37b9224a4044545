// Programs that mix the whole language at random seldom have the shape that the optimiser looks
// for. So this part of the generator writes what modellers write: people who move between states by
// chances that come from globals, tables, their own traits, the day and each other.
#pragma once

#include <cstdint>

#include "tests/oracle/generator/generator.h"

namespace simc::generator {

Sample microsimulation(std::uint64_t seed);

}  // namespace simc::generator
