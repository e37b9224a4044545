// This file holds the rule for each type of cell, and decides what a number such as 1,234 means.
// It reads numbers with strtod, which unlike from_chars tells overflow from underflow. That is safe
// because simc never leaves the C locale.
#include "data/cells.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <utility>

#include "support/text.h"

namespace simc::data {
namespace {

// A spreadsheet saves TRUE and FALSE in the language of its menus.
constexpr std::array<std::string_view, 12> kTrue = {
    "true", "yes", "1", "1.0", "t", "y", "wahr", "vrai", "verdadero", "verdadeiro", "vero", "waar"};
constexpr std::array<std::string_view, 10> kFalse = {"false", "no",     "0",    "0.0",   "f",
                                                     "n",     "falsch", "faux", "falso", "onwaar"};

// As R, spreadsheets, pandas, databases, SAS and Stata write them.
constexpr std::array<std::string_view, 7> kMissing = {"", "na", "n/a", "#n/a", "nan", "null", "."};

bool isAmong(const auto& words, std::string_view word) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

const char* adviceOnNumber(std::string_view text, const WantedColumn& column) {
  const std::size_t digit = text.find_first_of("0123456789");
  if (text.starts_with('#')) return "this is a spreadsheet's error value; mend its formula";
  if (digit == std::string_view::npos) {
    return column.use == Use::OptionalParameter
               ? "write a missing value as NA; delete rows of units, totals and notes"
               : "every row below the header needs one; delete rows of units, totals and notes";
  }
  if (text.ends_with('%')) return "write 0.25 or 25 for 25%, whichever the model expects";
  if (text.starts_with('(') || text.ends_with('-')) return "write a negative number as -25";
  if (text.ends_with('+') || text.find('-', digit) != std::string_view::npos) {
    return "write one number, or read bands into an enum with labels: enum Band { Child = "
           "\"0-17\", "
           "Adult = \"18+\" }";
  }
  return "save the column as plain numbers, without a currency or a unit";
}

// A spreadsheet shows a long identifier as 2.00900E+12, and saves what it shows.
bool lostItsLastDigits(std::string_view text, std::int64_t value) {
  constexpr std::int64_t kShortestSoShown = 100'000'000'000;
  return value >= kShortestSoShown && text.find("E+") <= std::string_view("2.00900").size();
}

}  // namespace

void DecimalMarks::survey(std::string_view text) {
  if (text.find_first_of(".,") == std::string_view::npos) return;
  const Readings readings = readNumber(text);
  point |= readings.withPoint && !readings.withComma;
  comma |= readings.withComma && !readings.withPoint;
  doubted |= readings.ambiguous();
}

CellReader::CellReader(WantedColumn wanted, std::size_t place, const NumberStyle& style,
                       Complaints& complaints)
    : wanted_(std::move(wanted)), place_(place), style_(style), complaints_(complaints) {
  if (wanted_.type.kind == ir::Kind::Enum) enumerands_.emplace(*wanted_.type.enumeration);
}

void CellReader::survey(const Record& record, DecimalMarks& marks) const {
  if (wanted_.type.isNumber()) marks.survey(withoutSuffix(record.cells[place_].text));
}

// An enum of regions may well have an NA.
bool CellReader::isMissing(const Record& record) const {
  const std::string& text = record.cells[place_].text;
  const bool mayBe = text.empty() || (text.size() <= 4 && (text[0] < '0' || text[0] > '9'));
  return mayBe && isAmong(kMissing, lowercase(text)) &&
         (!enumerands_ || enumerands_->find(text).empty());
}

std::optional<ir::Value> CellReader::read(const Record& record) const {
  const Cell& cell = record.cells[place_];
  if (isMissing(record)) {
    reportMissing(cell);
    return std::nullopt;
  }
  switch (wanted_.type.kind) {
    case ir::Kind::Int:
    case ir::Kind::Long: return readWhole(cell);
    case ir::Kind::Float: return readFloat(cell);
    case ir::Kind::Double: return readDouble(cell);
    case ir::Kind::Bool: return readBool(cell);
    case ir::Kind::Enum: return readEnumerand(cell);
    case ir::Kind::Reference:
    case ir::Kind::Grid:
    case ir::Kind::Plane:
    case ir::Kind::Network:
    case ir::Kind::Error:
    case ir::Kind::Void: break;  // sema asks for no such column
  }
  return std::nullopt;
}

// A matrix may have thousands of columns, so they count as one.
Complaints::Sort CellReader::sortOf(const std::string& fault) const {
  const bool shared = wanted_.use == Use::MatrixElement;
  return {shared ? "cells" : "cells in " + inQuotes(wanted_.name), fault};
}

Diagnostic& CellReader::complain(const Cell& cell, const std::string& fault, Problem kind) const {
  return complaints_.add(
      sortOf(fault), kind, cell.span,
      concat(shown(cell.text), " in column ", inQuotes(wanted_.name), ' ', fault));
}

void CellReader::reportMissing(const Cell& cell) const {
  const std::string column = inQuotes(wanted_.name);
  Diagnostic& error = complaints_.add(
      sortOf("missing"), Problem::DataCell, cell.span,
      cell.text.empty() ? concat("the cell in column ", column, " is empty, so a value is missing")
                        : concat(shown(cell.text), " in column ", column, " is a missing value"));
  if (wanted_.use != Use::Parameter) {
    error.hint("fill it in or delete the row; no value is assumed");
    return;
  }
  const ir::Type& type = wanted_.type;
  error.note(wanted_.span, "this parameter has no default")
      .hint(concat("give it one for missing values, as in '", spelling(type), ' ', wanted_.name,
                   " = ", spelling(ir::startingValue(type), type), "', or fill in the file"));
}

std::optional<ir::Value> CellReader::readWhole(const Cell& cell) const {
  using Int = std::numeric_limits<std::int32_t>;
  const auto number = numberIn(cell);
  if (!number) return std::nullopt;
  const double value = std::strtod(number->c_str(), nullptr);
  const bool wide = wanted_.type.isWide();
  if (const auto exact = wide ? exactLong(*number) : std::nullopt) {
    if (lostItsLastDigits(cell.text, *exact)) {
      complain(cell, "may have lost its last digits in a spreadsheet", Problem::InexactCell)
          .hint("format the column as a number without decimals, and save it again");
    }
    return *exact;
  }
  if (wide && std::abs(value) >= 0x1p63) {
    complain(cell, "does not fit a long").hint("a long has up to 18 digits, and some have 19");
  } else if (!wide && (value < Int::min() || value > Int::max())) {
    complain(cell, "does not fit an int")
        .hint(concat(
            "an int is from ", Int::min(), " to ", Int::max(),
            wanted_.use == Use::Count || wanted_.use == Use::Key ? "" : "; a long holds more"));
  } else if (wide || value != std::trunc(value)) {
    Diagnostic& error = complain(cell, "is not a whole number");
    error.note(wanted_.span, concat("the model asks for ", wide ? "a long" : "an int", " here"));
    if (wanted_.use == Use::Count) {
      error.hint(concat("for shares or weights, write 'create 1000 of ... from ... by ",
                        wanted_.name, ";'"));
    }
  } else {
    return static_cast<std::int32_t>(value);
  }
  return std::nullopt;
}

std::optional<ir::Value> CellReader::readFloat(const Cell& cell) const {
  const auto number = numberIn(cell);
  if (!number) return std::nullopt;
  const float value = std::strtof(number->c_str(), nullptr);
  if (!std::isfinite(value)) {
    complain(cell, "does not fit a float").hint("a float goes up to 3.4e38; a double holds more");
    return std::nullopt;
  }
  // A number with an exponent does not claim to be exact.
  if (std::abs(value) >= 0x1p24F && number->find('e') == std::string::npos) {
    const double written = std::strtod(number->c_str(), nullptr);
    if (written != value && written == std::trunc(written)) {
      complain(cell, "is a whole number that a float cannot hold", Problem::InexactCell)
          .note(wanted_.span, "the model asks for a float here")
          .hint("it is rounded to about 7 digits; ask for a long or a double");
    }
  }
  return value;
}

std::optional<ir::Value> CellReader::readDouble(const Cell& cell) const {
  const auto number = numberIn(cell);
  if (!number) return std::nullopt;
  const double value = std::strtod(number->c_str(), nullptr);
  if (std::isfinite(value)) return cell.text.ends_with('%') ? value / 100 : value;
  complain(cell, "does not fit a double").hint("a double goes up to 1.8e308");
  return std::nullopt;
}

std::optional<ir::Value> CellReader::readBool(const Cell& cell) const {
  const std::string word = lowercase(cell.text);
  if (isAmong(kTrue, word)) return 1;
  if (isAmong(kFalse, word)) return 0;
  complain(cell, "is neither true nor false").hint("write true or false, yes or no, or 1 or 0");
  return std::nullopt;
}

std::optional<ir::Value> CellReader::readEnumerand(const Cell& cell) const {
  const ir::Enum& enumeration = *wanted_.type.enumeration;
  const Enumerands::Values& values = enumerands_->find(cell.text);
  if (values.size() == 1) return values[0];
  if (values.size() > 1) {
    std::vector<std::string> alike;
    for (const std::int32_t value : values) {
      alike.push_back(inQuotes(enumeration.enumerands[value - 1]));
    }
    complain(cell, "is ambiguous: it could be " + listed(alike, "or"))
        .hint("write it with the same capitals as the model");
    return std::nullopt;
  }

  const std::string fault = "is not a value of " + inQuotes(enumeration.name);
  const bool first = !complaints_.has(sortOf(fault));
  Diagnostic& error = complain(cell, fault);
  if (!first) return std::nullopt;
  SpellingGuess guess(cell.text);
  for (const std::string& name : enumeration.enumerands) guess.consider(name);
  error.note(enumeration.span, "its values are listed here");
  if (!guess.best().empty()) error.hint(concat("did you mean ", inQuotes(guess.best()), '?'));
  error.hint("a value can have a code or a label for files, as in 'Male = 1' or 'Adult = \"18+\"'");
  return std::nullopt;
}

// A table's last band is open, as in 110+, and shares are often percentages.
std::string_view CellReader::withoutSuffix(std::string_view text) const {
  const bool has =
      wanted_.isOfTable() ? text.ends_with('+') : wanted_.use == Use::Share && text.ends_with('%');
  return has ? trimmed(text.substr(0, text.size() - 1)) : text;
}

std::optional<std::string> CellReader::numberIn(const Cell& cell) const {
  Readings readings = readNumber(withoutSuffix(cell.text));
  if (readings.ambiguous()) return settle(cell, readings);
  if (readings.withPoint) return std::move(readings.withPoint);
  if (readings.withComma) return std::move(readings.withComma);
  complain(cell, "is not a number").hint(adviceOnNumber(cell.text, wanted_));
  return std::nullopt;
}

// The file's other numbers decide what 1,234 or 1.234 is. Failing those, the mark is decimal if it
// is the one that goes with the separator. An int is seldom written so, and needs more to go on.
std::optional<std::string> CellReader::settle(const Cell& cell, const Readings& readings) const {
  const auto& [separator, own, all] = style_;
  if (own.point != own.comma) return own.point ? readings.withPoint : readings.withComma;
  const bool comma = cell.text.find(',') != std::string::npos;
  const std::string& fractional = comma ? *readings.withComma : *readings.withPoint;
  const std::string& thousands = comma ? *readings.withPoint : *readings.withComma;
  const bool usual =
      wanted_.type.isWhole() ? !comma && separator == ',' : comma == (separator == ';');
  // A column that is not read may hold anything, so it can only raise a doubt or end one.
  const bool contradicted = all.point != all.comma && all.comma != comma;
  if (usual && !own.point && !contradicted) return fractional;
  if (!usual && all.point != all.comma) return contradicted ? thousands : fractional;

  const char* mark = comma ? "comma" : "point";
  complain(cell, concat("is ambiguous: the ", mark, " could mark decimals or thousands"))
      .hint(own.point ? "this file has both decimal points and decimal commas"
                      : "no other number in the columns that the model reads settles it")
      .hint(concat("write ", thousands,
                   " for thousands, or add a zero for decimals: ", withoutSuffix(cell.text), '0'));
  return std::nullopt;
}

}  // namespace simc::data
