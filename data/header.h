// Spreadsheets save CSV with different separators, and often with a title above the table. This
// step finds the separator, the row that names the columns, and the columns that the model wants.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "data/columns.h"
#include "data/records.h"

namespace simc::data {

// The row that names the columns, and how the file is laid out below it.
struct Header {
  Record record;
  char separator = ',';
  bool separated = true;            // false if the file has one column, and so shows no separator
  std::vector<std::size_t> places;  // of the wanted columns, in their order
};

// Works out the separator and skips any title. Gives nothing after reporting a fault.
std::optional<Header> findHeader(const SourceFile& file, const std::vector<WantedColumn>& wanted,
                                 Diagnostics& diagnostics);

// These are the steps of that, for a file that need not have all the `known` columns. The first
// leaves the header's `places` empty, and the second gives all the places of each column.
std::optional<Header> locateHeader(const SourceFile& file, const std::vector<WantedColumn>& known,
                                   Diagnostics& diagnostics);
std::vector<std::vector<std::size_t>> placesIn(const Record& header,
                                               const std::vector<WantedColumn>& known);

// Reports a fault unless the column has just one place.
bool checkOneColumn(const WantedColumn& column, const std::vector<std::size_t>& places,
                    const Record& header, Diagnostics& diagnostics);

}  // namespace simc::data
