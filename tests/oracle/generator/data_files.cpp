// This file picks a table's form and keys, and a population's counts, shares and missing cells.
#include "tests/oracle/generator/data_files.h"

#include <algorithm>
#include <utility>

#include "support/text.h"

namespace simc::generator {

std::string DataFiles::table(Variable variable) {
  const int rank = variable.type.rank;
  const std::vector<std::string> firstKeys =
      rank > 0 ? keysOf(variable, 0) : Row{"other", "wanted"};
  const std::vector<std::string> secondKeys = rank > 1 ? keysOf(variable, 1) : Row{"none"};
  const bool wide = rank == 2 && dice_.percent(50);

  Row header = wide ? secondKeys : Row{"Second", "Value"};
  header.insert(header.begin(), "First");
  std::vector<Row> rows;
  for (const std::string& first : firstKeys) {
    if (wide) rows.push_back({first});
    for (const std::string& second : secondKeys) {
      if (!wide) rows.push_back({first, second});
      rows.back().push_back(cell(variable));
    }
  }
  if (dice_.percent(50)) std::ranges::reverse(rows);

  const char* call = rank == 0   ? R"(cell("$", "Value", "First", "wanted"))"
                     : rank == 1 ? R"(column("$", "Value", "First"))"
                     : wide      ? R"(matrix("$", "First"))"
                                 : R"(column("$", "Value", "First", "Second"))";
  std::string code = fill("$$ = $;\n", {dice_.percent(70) ? "watched " : "", declaration(variable),
                                        fill(call, {save(header, rows)})});
  scope_.define(std::move(variable));
  return code;
}

// Adds the dimension's size to the array.
std::vector<std::string> DataFiles::keysOf(Variable& array, int dimension) {
  if (const ir::Enum* indexedBy = array.type.indexedBy[dimension]) {
    array.sizes.push_back(static_cast<int>(indexedBy->enumerands.size()));
    return indexedBy->enumerands;
  }
  const int first = array.type.scalar().isReal() && dice_.percent(40) ? dice_.between(1, 2) : 0;
  array.sizes.push_back(first + dice_.between(1, 3));
  std::vector<std::string> keys;
  for (int key = first; key < array.sizes.back(); ++key) keys.push_back(concat(key));
  if (dice_.percent(20)) keys.back() += '+';
  return keys;
}

std::string DataFiles::creation(const Function& constructor, int rows, const std::string& count) {
  std::vector<Variable> columns = constructor.parameters;
  std::rotate(columns.begin(), columns.begin() + dice_.between(0, 1), columns.end());
  Row header{"persons", "Share (%)"};
  for (const Variable& column : columns) header.push_back(column.name);
  std::vector<Row> table(rows);
  for (Row& row : table) {
    // Few different shares make many ties. One at least must be positive.
    row = {dice_.word({"0", "1", "1", "2"}),
           &row == table.data() ? "0.1" : dice_.word({"0", "0.1", "0.3", "0.7", "12.5"})};
    for (const Variable& column : columns) row.push_back(cell(column));
  }
  const std::string source = fill("$ from \"$\"", {constructor.name, save(header, table)});
  if (dice_.percent(35)) return fill("create $ of $ by share;\n", {count, source});
  return fill("create $$;\n", {dice_.word({"persons of ", ""}), source});
}

std::string DataFiles::cell(const Variable& variable) {
  const bool missing = !variable.fallback.empty() && dice_.percent(40);
  return missing ? dice_.word({"NA", "", "."}) : expressions_.constant(variable.type.scalar());
}

std::string DataFiles::save(const Row& header, const std::vector<Row>& rows) {
  const std::string separator = dice_.word({",", ",", "\t"});
  std::string name = scope_.freshName("rows") + ".csv";
  std::string& text = files_[name] = joined(header, separator) + '\n';
  for (const Row& row : rows) text += joined(row, separator) + '\n';
  return name;
}

}  // namespace simc::generator
