// The tests of data files share this helper. It runs the reader on some bytes, and gives the rows
// or the faults as one line of text that is easy to compare.
#pragma once

#include <gmock/gmock.h>

#include <charconv>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "data/table_reader.h"
#include "support/encoding.h"
#include "support/text.h"

namespace simc::test {

inline data::WantedColumn column(const std::string& name, const ir::Type& type,
                                 data::Use use = data::Use::Parameter) {
  return {name, type, {}, use};
}

// Takes a value from the front of the words. A bool or an enumerand is shown as its number.
inline std::string takeText(std::span<const std::int32_t>& words, const ir::Type& type) {
  char text[32];
  const auto write = [&](auto value) { return std::to_chars(text, text + sizeof text, value).ptr; };
  return {text, std::visit(write, ir::unpack(words, type))};
}

// Each as "line:column kind: message", or without the place if that is in the model.
inline std::string faultsIn(const Diagnostics& diagnostics) {
  static const std::map<Problem, std::string> kNames = {{Problem::DataSyntax, "syntax"},
                                                        {Problem::DataColumn, "column"},
                                                        {Problem::DataCell, "cell"},
                                                        {Problem::DataKey, "key"},
                                                        {Problem::DataTotal, "total"}};
  std::string out;
  for (const Diagnostic* each : diagnostics.inSourceOrder()) {
    if (!out.empty()) out += '\n';
    if (const Span at = each->span) {
      out += concat(at.line(), ':', at.begin - at.file->lineSpan(at.line()).begin + 1, ' ');
    }
    out +=
        concat(kNames.contains(each->kind) ? kNames.at(each->kind) : "advice", ": ", each->message);
  }
  return out;
}

// What the reader makes of a file's bytes.
class Reading {
 public:
  Reading(std::string_view bytes, const data::TableRequest& request)
      : file_("people.csv", "people.csv", decodeText(bytes)),
        request_(request),
        table_(data::readTable(file_, request, diagnostics_)) {
    EXPECT_EQ(table_.has_value(), !diagnostics_.failed());
  }

  const std::optional<ir::Table>& table() const { return table_; }
  const Diagnostics& diagnostics() const { return diagnostics_; }

  // The rows, as "1 2.5|3 4.5", or else the faults. A missing value is "?".
  std::string text() const { return table_ ? rows() : faultsIn(diagnostics_); }

 private:
  std::string rows() const {
    std::string out;
    std::span<const std::int32_t> words = table_->cells;
    for (std::size_t row = 0; row < table_->rows; ++row) {
      if (row > 0) out += '|';
      if (!table_->counts.empty()) out += concat(table_->counts.at(row), "x ");
      for (const data::WantedColumn& each : request_.parameters) {
        if (&each != &request_.parameters.front()) out += ' ';
        const std::string value = takeText(words, each.type);
        const bool optional = each.use == data::Use::OptionalParameter;
        out += optional && takeText(words, ir::kBool) == "1" ? "?" : value;
      }
    }
    return out;
  }

  SourceFile file_;
  data::TableRequest request_;
  Diagnostics diagnostics_;
  std::optional<ir::Table> table_;
};

}  // namespace simc::test
