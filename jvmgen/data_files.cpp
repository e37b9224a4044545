// This file writes the two formats that DataTable.java and DataFiles.java describe.

#include "jvmgen/data_files.h"

#include <cstdint>
#include <initializer_list>
#include <span>
#include <utility>

#include "support/text.h"

namespace simc::jvmgen {
namespace {

std::string addWords(Unit& unit, std::initializer_list<std::span<const std::int32_t>> parts) {
  std::string bytes;
  for (const auto part : parts) {
    std::size_t at = bytes.size();
    bytes.resize(at + part.size_bytes());
    for (const std::int32_t word : part) {
      for (int shift = 24; shift >= 0; shift -= 8) bytes[at++] = static_cast<char>(word >> shift);
    }
  }
  std::string file = concat("table", unit.data.size() + 1, ".rows");
  unit.data.push_back({unit.linkage.prefix() + file, std::move(bytes)});
  return file;
}

}  // namespace

std::string addDataFile(Unit& unit, const ir::Table& table) {
  const std::size_t width = table.rows > 0 ? table.cells.size() / table.rows : 0;
  const ir::Words head = {static_cast<std::int32_t>(table.rows), static_cast<std::int32_t>(width),
                          table.counts.empty() ? 0 : 1};
  ir::Words shares;
  for (const std::int64_t share : table.shares) ir::pack(shares, share);
  return addWords(unit, {head, table.cells, table.counts, shares});
}

std::string addDataFile(Unit& unit, const ir::Elements& elements) {
  return addWords(unit, {elements.first, elements.values});
}

}  // namespace simc::jvmgen
