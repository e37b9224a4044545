// In a table of wide form, the header holds the keys of the last dimension. This finds the columns
// that are headed by a key, and leaves out all others.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "data/header.h"
#include "data/keys.h"

namespace simc::data {

struct MatrixColumns {
  Extent extent;
  std::vector<std::size_t> places;  // in the order of their keys
};

// `key` has the type of the dimension's index. Gives nothing after reporting a fault.
std::optional<MatrixColumns> findMatrixColumns(const Header& header, const WantedColumn& key,
                                               bool realElements, Diagnostics& diagnostics);

}  // namespace simc::data
