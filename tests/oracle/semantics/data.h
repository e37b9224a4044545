// This part of the evaluator says what the values that were read from a data file stand for: the
// elements of an array, or the arguments of each object.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "ir/program.h"

namespace simc::oracle {

// Fills all elements of an array, which has that many in a row.
void fillFromData(std::span<ir::Value> elements, const ir::Elements& data, const ir::Type& type,
                  std::size_t rowLength);

// The constructor's arguments for each object. `count` matters only if the rows have shares.
std::vector<std::vector<ir::Value>> objectsOf(const ir::Creation& creation, std::int32_t count);

}  // namespace simc::oracle
