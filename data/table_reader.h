// This is the entry to the data library for populations; array_reader.h is the one for tables. For
// `create T from "file.csv"`, sema says which columns the constructor needs and gets back checked
// values. The file is thus read at compile time, and its rows become part of the compiled model.
#pragma once

#include <optional>
#include <vector>

#include "data/columns.h"
#include "ir/data.h"
#include "support/diagnostics.h"
#include "support/source.h"

namespace simc::data {

struct TableRequest {
  // In the table, each optional one is followed by a bool that says whether its cell is missing.
  std::vector<WantedColumn> parameters;
  std::optional<WantedColumn> weight;  // each row's count or share
};

// Reads a CSV file as spreadsheets save it. Gives nothing after reporting a fault.
std::optional<ir::Table> readTable(const SourceFile& file, const TableRequest& request,
                                   Diagnostics& diagnostics);

}  // namespace simc::data
