// This file asks the data library for each form, and checks what must hold for any bytes: a result
// has the shape that it states, and a refusal has a few messages that point into the file.
#include "tests/fuzz/data_target.h"

#include <cstdlib>
#include <iostream>
#include <numeric>

#include "data/array_reader.h"
#include "data/table_reader.h"
#include "support/encoding.h"
#include "support/render.h"

namespace simc::fuzz {
namespace {

using data::Use;

void insist(bool kept, const char* promise) {
  if (kept) return;
  std::cerr << "broken promise: " << promise << '\n';
  std::abort();
}

bool judge(bool accepted, const Diagnostics& diagnostics) {
  constexpr std::size_t kMostSortsOfFault = 30;
  insist(accepted != diagnostics.failed(), "a file is refused just if an error says why");
  insist(diagnostics.errorCount() <= kMostSortsOfFault, "a fault is not told for each row");
  for (const Diagnostic* diagnostic : diagnostics.inSourceOrder()) {
    const Span span = diagnostic->span;
    insist(!span || (span.begin <= span.end && span.end <= span.file->text().size()),
           "a diagnostic points into its file");
  }
  insist(
      render(diagnostics, false).find_first_of(std::string("\0\a\b\r\x1b", 5)) == std::string::npos,
      "a cell cannot steer a terminal");
  return accepted;
}

bool asPopulation(const SourceFile& file, const data::TableRequest& request) {
  Diagnostics diagnostics;
  const std::optional<ir::Table> table = data::readTable(file, request, diagnostics);
  if (table) {
    std::size_t width = 0;
    for (const data::WantedColumn& each : request.parameters) {
      width += wordsOf(each.type) + (each.use == Use::OptionalParameter ? 1 : 0);
    }
    insist(table->cells.size() == table->rows * width, "each row has all its cells");
    insist(table->counts.size() + table->shares.size() == (request.weight ? table->rows : 0),
           "each row has its count or share");
    const std::int64_t total = std::reduce(table->shares.begin(), table->shares.end());
    insist(table->shares.empty() || (total > 0 && total < std::int64_t{1} << 53),
           "the shares have a total that a double holds");
  }
  return judge(table.has_value(), diagnostics);
}

bool asArray(const SourceFile& file, const data::ArrayRequest& request) {
  Diagnostics diagnostics;
  const std::optional<data::Array> array = data::readArray(file, request, diagnostics);
  if (array) {
    insist(array->sizes.size() == request.type.rank, "each dimension has a size");
    std::size_t words = wordsOf(request.type);
    for (std::size_t i = 0; i < array->sizes.size(); ++i) {
      words *= array->sizes[i] - array->elements.first[i];
    }
    insist(array->elements.values.size() == words, "each element has a value");
  }
  return judge(array.has_value(), diagnostics);
}

bool asCell(const SourceFile& file) {
  Diagnostics diagnostics;
  const auto value = data::readCell(file, {"v", ir::kLong, {}, Use::Element},
                                    {{{"age_group", {}}, {"1", {}}}}, diagnostics);
  return judge(value.has_value(), diagnostics);
}

}  // namespace

int readData(std::string_view bytes) {
  using ir::Kind;
  const SourceFile file("fuzz.csv", "fuzz.csv", decodeText(bytes));
  const ir::Enum sex{"Sex", {}, {"Male", "Female"}, {1, "not male"}};
  const data::Quoted age{"age_group", {}};
  const data::Quoted values{"v", {}};
  const std::initializer_list<bool> accepted = {
      asPopulation(file, {{{"v", ir::kBool, {}, Use::OptionalParameter}}, {}}),
      asPopulation(file,
                   {{{"age_group", ir::kInt, {}}, {"v", ir::kLong, {}, Use::OptionalParameter}},
                    {{"n", ir::kInt, {}, Use::Count}}}),
      asPopulation(
          file, {{{"sex", ir::enumType(&sex), {}}, {"v", ir::kFloat, {}, Use::OptionalParameter}},
                 {{"n", ir::kDouble, {}, Use::Share}}}),
      asArray(file, {{Kind::Double, 1}, {}, {}, values}),
      asArray(file, {{Kind::Int, 1}, {}, {age}, values}),
      asArray(file, {{Kind::Double, 2, nullptr, {nullptr, &sex}}, {}, {age, {"sex", {}}}, values}),
      asArray(file, {{Kind::Long, 2, nullptr, {nullptr, &sex}}, {}, {age}, {}}),
      asArray(file, {{Kind::Float, 2}, {}, {age}, {}}),
      asArray(file, {{Kind::Float, 2, nullptr, {&sex, nullptr}}, {}, {}, {}}),
      asCell(file)};
  return std::accumulate(accepted.begin(), accepted.end(), 0);
}

}  // namespace simc::fuzz
