// This is the entry to the data library. For `create T from "file.csv"`, sema says which columns
// the constructor needs and gets back a table of checked values. The file is thus read at compile
// time, and its rows become part of the compiled model.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ir/program.h"
#include "support/diagnostics.h"
#include "support/source.h"

namespace simc::data {

// A column that the model asks for, and where it does.
struct WantedColumn {
  std::string name;
  ir::Type type;  // a scalar
  Span span;
};

struct TableRequest {
  std::vector<WantedColumn> parameters;
  std::optional<WantedColumn> count;  // objects per row
};

// Reads a CSV file as spreadsheets save it. Gives nothing after reporting a fault.
std::optional<ir::Table> readTable(const SourceFile& file, const TableRequest& request,
                                   Diagnostics& diagnostics);

}  // namespace simc::data
