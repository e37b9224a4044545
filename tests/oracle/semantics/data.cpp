// This file follows docs/tables.md and docs/data.md in the plainest way. It shares no method with
// the runtime: quotas are worked out in 128 bits, and the objects left over go out one at a time.
#include "tests/oracle/semantics/data.h"

#include <algorithm>
#include <limits>
#include <numeric>

namespace simc::oracle {
namespace {

std::vector<std::int32_t> largestRemainders(const std::vector<std::int64_t>& shares,
                                            std::int32_t count) {
  __extension__ using Huge = __int128;
  const std::int64_t total = std::reduce(shares.begin(), shares.end());
  std::vector<std::int32_t> counts;
  std::vector<Huge> remainders;
  for (const std::int64_t share : shares) {
    counts.push_back(static_cast<std::int32_t>(Huge{share} * count / total));
    remainders.push_back(Huge{share} * count % total);
  }
  for (std::int32_t left = count - std::reduce(counts.begin(), counts.end()); left > 0; --left) {
    const auto firstOfLargest = std::max_element(remainders.begin(), remainders.end());
    ++counts[firstOfLargest - remainders.begin()];
    *firstOfLargest = -1;
  }
  return counts;
}

}  // namespace

void fillFromData(std::span<ir::Value> elements, const ir::Elements& data, const ir::Type& type,
                  std::size_t rowLength) {
  std::span<const std::int32_t> words = data.values;
  for (std::size_t i = 0; i < elements.size(); ++i) {
    const bool given = i / rowLength >= static_cast<std::size_t>(data.first[0]) &&
                       i % rowLength >= static_cast<std::size_t>(data.first[1]);
    elements[i] = given ? ir::unpack(words, type)
                        : ir::valueOf(type, std::numeric_limits<double>::quiet_NaN());
  }
}

std::vector<std::vector<ir::Value>> objectsOf(const ir::Creation& creation, std::int32_t count) {
  const ir::Table& table = *creation.table;
  const std::vector<std::int32_t> counts =
      table.shares.empty() ? table.counts : largestRemainders(table.shares, count);
  std::span<const std::int32_t> words = table.cells;
  std::vector<std::vector<ir::Value>> objects;
  for (std::size_t row = 0; row < table.rows; ++row) {
    std::vector<ir::Value> arguments;
    if (const ir::Function* constructor = creation.type->constructor) {
      for (const ir::Variable* each : constructor->parameters) {
        arguments.push_back(ir::unpack(words, each->type));
      }
    }
    objects.insert(objects.end(), counts.empty() ? 1 : counts[row], arguments);
  }
  return objects;
}

}  // namespace simc::oracle
