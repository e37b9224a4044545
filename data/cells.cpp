// This file holds the rule for each type of cell, and decides what a number such as 1,234 means.
#include "data/cells.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <string_view>

#include "support/text.h"

namespace simc::data {
namespace {

// A spreadsheet saves TRUE and FALSE in the language of its menus.
constexpr std::array<std::string_view, 12> kTrue = {
    "true", "yes", "1", "1.0", "t", "y", "wahr", "vrai", "verdadero", "verdadeiro", "vero", "waar"};
constexpr std::array<std::string_view, 10> kFalse = {"false", "no",     "0",    "0.0",   "f",
                                                     "n",     "falsch", "faux", "falso", "onwaar"};

bool isAmong(const auto& words, std::string_view word) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

const char* adviceOnNumber(std::string_view text) {
  if (text.starts_with('#')) return "this is a spreadsheet's error value; mend its formula";
  if (text.find_first_of("0123456789") == std::string_view::npos) {
    return "every row below the header needs one; remove rows of units, totals or missing values";
  }
  if (text.ends_with('%')) return "write 0.25 or 25 for 25%, whichever the model expects";
  if (text.starts_with('(') || text.ends_with('-')) return "write a negative number as -25";
  return "save the column as plain numbers, without a currency or a unit";
}

}  // namespace

CellReader::CellReader(const WantedColumn& column, const Header& header, DecimalMarks marks,
                       Diagnostics& diagnostics)
    : column_(column),
      separator_(header.separated ? header.separator : '\0'),
      marks_(marks),
      diagnostics_(diagnostics) {
  if (column.type.kind != ir::Kind::Enum) return;
  std::int32_t value = 0;
  for (const std::string& name : column.type.enumeration->enumerands) {
    enumerands_[foldedName(name)].push_back(++value);
  }
}

std::optional<std::int32_t> CellReader::read(const Cell& cell) const {
  if (cell.text.empty()) {
    diagnostics_
        .report(Problem::DataCell, cell.span,
                concat("the cell in column ", inQuotes(column_.name), " is empty"))
        .hint("fill it in or remove the row; no value is assumed");
    return std::nullopt;
  }
  switch (column_.type.kind) {
    case ir::Kind::Int: return readInt(cell);
    case ir::Kind::Float: return readFloat(cell);
    case ir::Kind::Bool: return readBool(cell);
    case ir::Kind::Enum: return readEnumerand(cell);
    case ir::Kind::Long:
    case ir::Kind::Double:
    case ir::Kind::Error:
    case ir::Kind::Void: break;  // the model's fault, and already reported
  }
  return std::nullopt;
}

Diagnostic& CellReader::reject(const Cell& cell, const std::string& complaint) const {
  return diagnostics_.report(
      Problem::DataCell, cell.span,
      concat(shown(cell.text), " in column ", inQuotes(column_.name), ' ', complaint));
}

// Unlike from_chars, strtod tells overflow from underflow. simc never leaves the C locale.
std::optional<std::int32_t> CellReader::readInt(const Cell& cell) const {
  using Limits = std::numeric_limits<std::int32_t>;
  const auto number = numberIn(cell);
  if (!number) return std::nullopt;
  const double value = std::strtod(number->c_str(), nullptr);
  if (value < Limits::min() || value > Limits::max()) {
    reject(cell, "does not fit an int")
        .hint(concat("an int is from ", Limits::min(), " to ", Limits::max()));
  } else if (value != std::trunc(value)) {
    reject(cell, "is not a whole number").note(column_.span, "the model asks for an int here");
  } else {
    return static_cast<std::int32_t>(value);
  }
  return std::nullopt;
}

std::optional<std::int32_t> CellReader::readFloat(const Cell& cell) const {
  const auto number = numberIn(cell);
  if (!number) return std::nullopt;
  const float value = std::strtof(number->c_str(), nullptr);
  if (std::isfinite(value)) return std::bit_cast<std::int32_t>(value);
  reject(cell, "does not fit a float").hint("the largest float is about 3.4e38");
  return std::nullopt;
}

std::optional<std::int32_t> CellReader::readBool(const Cell& cell) const {
  const std::string word = lowercase(cell.text);
  if (isAmong(kTrue, word)) return 1;
  if (isAmong(kFalse, word)) return 0;
  reject(cell, "is neither true nor false").hint("write true or false, yes or no, or 1 or 0");
  return std::nullopt;
}

std::optional<std::int32_t> CellReader::readEnumerand(const Cell& cell) const {
  const ir::Enum& enumeration = *column_.type.enumeration;
  const auto found = enumerands_.find(foldedName(cell.text));
  if (found == enumerands_.end()) {
    SpellingGuess guess(cell.text);
    for (const std::string& name : enumeration.enumerands) guess.consider(name);
    Diagnostic& error = reject(cell, "is not a value of " + inQuotes(enumeration.name));
    error.note(enumeration.span, "its values are listed here");
    if (!guess.best().empty()) error.hint(concat("did you mean ", inQuotes(guess.best()), '?'));
    return std::nullopt;
  }
  std::vector<std::string> alike;
  for (const std::int32_t value : found->second) {
    const std::string& name = enumeration.enumerands[value - 1];
    if (found->second.size() == 1 || name == cell.text) return value;
    alike.push_back(inQuotes(name));
  }
  reject(cell, "is ambiguous: it could be " + listed(alike, "or"))
      .hint("write it with the same capitals as the model");
  return std::nullopt;
}

std::optional<std::string> CellReader::numberIn(const Cell& cell) const {
  const Readings readings = readNumber(cell.text);
  if (readings.ambiguous()) return settle(cell, readings);
  if (readings.withPoint) return readings.withPoint;
  if (readings.withComma) return readings.withComma;
  reject(cell, "is not a number").hint(adviceOnNumber(cell.text));
  return std::nullopt;
}

// The file's other numbers decide what 1,234 or 1.234 is. Failing those, the mark is decimal if it
// is the one that goes with the separator. An int is seldom written so, and needs more to go on.
std::optional<std::string> CellReader::settle(const Cell& cell, const Readings& readings) const {
  if (marks_.point != marks_.comma) return marks_.point ? readings.withPoint : readings.withComma;
  const bool comma = cell.text.find(',') != std::string::npos;
  const std::string& fractional = comma ? *readings.withComma : *readings.withPoint;
  const std::string& thousands = comma ? *readings.withPoint : *readings.withComma;
  const bool usual = column_.type.kind == ir::Kind::Int ? !comma && separator_ == ','
                                                        : comma == (separator_ == ';');
  if (usual && !marks_.point) return fractional;

  const char* mark = comma ? "comma" : "point";
  reject(cell, concat("is ambiguous: the ", mark, " could mark decimals or thousands"))
      .hint(marks_.point ? "this file has both decimal points and decimal commas"
                         : "no other number in the columns that the model reads settles it")
      .hint(concat("write ", thousands, " for thousands, or add a zero for decimals: ", cell.text,
                   '0'));
  return std::nullopt;
}

}  // namespace simc::data
