// This is the entry to the data library for tables: `column`, `matrix` and `cell`. As with a
// population, the file is read at compile time. Each function gives nothing after reporting a
// fault.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "data/columns.h"
#include "ir/data.h"
#include "support/diagnostics.h"
#include "support/source.h"

namespace simc::data {

// A column's name, or a text to look for, and where the model has it.
struct Quoted {
  std::string text;
  Span span;
};

struct ArrayRequest {
  ir::Type type;  // of the whole array
  Span span;      // where the model defines it
  // The columns that give a row's indexes. Without any, the rows are taken in their order.
  std::vector<Quoted> keys;
  // The column that has the elements. Without one it is a matrix, whose header has the last index.
  std::optional<Quoted> values;
};

struct Array {
  std::vector<std::int32_t> sizes;
  ir::Elements elements;
};

std::optional<Array> readArray(const SourceFile& file, const ArrayRequest& request,
                               Diagnostics& diagnostics);

// A row meets it if it has that text in that column.
struct Condition {
  Quoted column;
  Quoted text;
};

// Gives the value in the one row that meets all the conditions.
std::optional<ir::Value> readCell(const SourceFile& file, const WantedColumn& values,
                                  const std::vector<Condition>& conditions,
                                  Diagnostics& diagnostics);

}  // namespace simc::data
