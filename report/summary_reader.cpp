// This splits a summary into lines and cells, and finds where one variable's rows end and the next
// one's begin.

#include "report/summary_reader.h"

#include <algorithm>
#include <array>
#include <limits>
#include <stdexcept>
#include <utility>

#include "support/fields.h"
#include "support/text.h"

namespace simc::report {

namespace {
constexpr std::size_t kColumns = 9;
}  // namespace

std::string_view baseName(std::string_view variable) {
  return variable.substr(0, variable.find_first_of("[="));
}

std::string formOf(std::string_view variable) {
  std::string form;
  for (std::size_t at = 0; at + 1 < variable.size(); ++at) {
    const bool number = variable[at + 1] >= '0' && variable[at + 1] <= '9';
    if (variable[at] == '[') form += number ? "[#]" : "[_]";
    if (variable[at] == '=') form += '=';
  }
  return form;
}

SummaryReader::SummaryReader(std::function<void(const Reading&)> receiver)
    : receiver_(std::move(receiver)) {}

void SummaryReader::feed(std::string_view bytes) {
  for (std::size_t end = 0; (end = bytes.find('\n')) != std::string_view::npos;) {
    unfinished_ += bytes.substr(0, end);
    readLine(unfinished_);
    unfinished_.clear();
    bytes.remove_prefix(end + 1);
  }
  unfinished_ += bytes;
}

void SummaryReader::finish() {
  if (!unfinished_.empty()) {
    ++line_;
    reject("is cut short");
  }
  deliver();
}

void SummaryReader::readLine(std::string_view line) {
  if (++line_ == 1) {
    if (line != kSummaryColumns) reject("is not its header");
    return;
  }

  // Siml's names hold no commas or quotes, so no cell is quoted.
  if (std::ranges::count(line, ',') != kColumns - 1) reject("has the wrong number of cells");
  std::array<std::string_view, kColumns> cells;
  for (std::string_view& cell : cells) cell = takeUntil(line, ',');
  const auto [iterationCell, type, variable, n, sum, mean, sd, min, max] = cells;

  const auto iteration = number<std::int64_t>(iterationCell);
  const std::string_view name = baseName(variable);
  const std::string_view suffix = variable.substr(name.size());
  const bool continues = !reading_.suffixes.empty() && iteration == reading_.iteration &&
                         type == reading_.type && name == reading_.name && formOf(suffix) == form_;
  if (!continues) {
    deliver();
    reading_.iteration = iteration;
    reading_.type = type;
    reading_.name = name;
    form_ = formOf(suffix);
  }
  reading_.suffixes.emplace_back(suffix);
  reading_.figures.push_back(
      {figure(n), figure(sum), figure(mean), figure(sd), figure(min), figure(max)});
}

void SummaryReader::deliver() {
  if (!reading_.suffixes.empty()) receiver_(reading_);
  reading_.suffixes.clear();
  reading_.figures.clear();
}

template <typename Number>
Number SummaryReader::number(std::string_view cell) const {
  const std::optional<Number> value = numberIn<Number>(cell);
  if (!value) reject(concat("has ", inQuotes(cell), " for a number"));
  return *value;
}

double SummaryReader::figure(std::string_view cell) const {
  return cell.empty() ? std::numeric_limits<double>::quiet_NaN() : number<double>(cell);
}

void SummaryReader::reject(std::string_view reason) const {
  throw std::runtime_error(concat("line ", line_, " of the run's summary ", reason));
}

}  // namespace simc::report
