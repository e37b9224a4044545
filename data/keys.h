// A table's rows may come in any order, and so may a matrix's columns. This checks that their keys
// fill a block of the array without a gap or a repeat, and finds which entry goes where.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "data/columns.h"
#include "data/complaints.h"

namespace simc::data {

// Rows or columns of a file, with a key for each dimension.
struct Entries {
  std::string_view noun;  // "row" or "column"
  std::vector<WantedColumn> dimensions;
  std::vector<std::int32_t> keys{};  // entry by entry, as indexes, so an enumerand counts from 0
  std::vector<Span> spans{};         // one for each entry
};

// The indexes [first, size) of one dimension.
struct Extent {
  std::int64_t first = 0;
  std::int64_t size = 0;

  std::int64_t length() const { return size - first; }
};

struct Arrangement {
  std::vector<Extent> extents;
  std::vector<std::uint32_t> order;  // the entry for each element, row by row
};

// There must be an entry. Gives nothing after a complaint.
std::optional<Arrangement> arrange(const Entries& entries, bool realElements,
                                   Complaints& complaints);

}  // namespace simc::data
