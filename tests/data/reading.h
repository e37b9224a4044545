// The tests of data files share this helper. It runs the reader on some bytes, and gives the rows
// or the faults as one line of text that is easy to compare.
#pragma once

#include <gmock/gmock.h>

#include <bit>
#include <charconv>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "data/table_reader.h"
#include "support/encoding.h"
#include "support/text.h"

namespace simc::test {

inline data::WantedColumn column(const std::string& name, const ir::Type& type) {
  return {name, type, {}};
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

  // The rows, as "1 2.5|3 4.5", or else each fault as "line:column kind: message".
  std::string text() const { return table_ ? rows() : faults(); }

 private:
  std::string rows() const {
    std::string out;
    auto cell = table_->cells.begin();
    for (std::size_t row = 0; row < table_->rows; ++row) {
      if (row > 0) out += '|';
      if (request_.count) out += concat(table_->counts.at(row), "x ");
      for (const data::WantedColumn& each : request_.parameters) {
        if (&each != &request_.parameters.front()) out += ' ';
        out += each.type == ir::kFloat ? floatText(*cell) : concat(*cell);
        ++cell;
      }
    }
    return out;
  }

  std::string faults() const {
    std::string out;
    for (const Diagnostic* each : diagnostics_.inSourceOrder()) {
      const int line = each->span.line();
      out += concat(out.empty() ? "" : "\n", line, ':',
                    each->span.begin - file_.lineSpan(line).begin + 1, ' ', kindText(each->kind),
                    ": ", each->message);
    }
    return out;
  }

  static std::string floatText(std::int32_t bits) {
    char text[32];
    return {text, std::to_chars(text, text + sizeof text, std::bit_cast<float>(bits)).ptr};
  }

  static const char* kindText(Problem kind) {
    if (kind == Problem::DataSyntax) return "syntax";
    if (kind == Problem::DataColumn) return "column";
    return kind == Problem::DataCell ? "cell" : "other";
  }

  SourceFile file_;
  data::TableRequest request_;
  Diagnostics diagnostics_;
  std::optional<ir::Table> table_;
};

}  // namespace simc::test
