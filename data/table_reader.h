#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ast/checked.h"
#include "support/diagnostics.h"
#include "support/source.h"

namespace simc::data {

// A column that the model asks for, and where it does.
struct WantedColumn {
  std::string name;
  checked::Type type;  // a scalar
  Span span;
};

struct TableRequest {
  std::vector<WantedColumn> parameters;
  std::optional<WantedColumn> count;  // objects per row
};

// Reads a CSV file as spreadsheets save it. Gives nothing after reporting a fault.
std::optional<checked::Table> readTable(const SourceFile& file, const TableRequest& request,
                                        Diagnostics& diagnostics);

}  // namespace simc::data
