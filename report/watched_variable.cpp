// This works out a variable's shape from the names of its rows, and picks lines, shares, bars or a
// board to show it.

#include "report/watched_variable.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <span>
#include <stdexcept>

#include "support/text.h"

namespace simc::report {

namespace {

constexpr std::size_t kMostLines = 12;  // as many as have colours that can be told apart

struct NamedStatistic {
  std::string_view label;
  double Figures::*figure;
};

constexpr std::array<NamedStatistic, 5> kStatistics = {{{"mean", &Figures::mean},
                                                        {"sum", &Figures::sum},
                                                        {"standard deviation", &Figures::sd},
                                                        {"minimum", &Figures::min},
                                                        {"maximum", &Figures::max}}};

std::size_t framesFor(std::size_t elements) {
  constexpr std::size_t kCellsPerFilm = 1'000'000;  // a few megabytes
  constexpr std::size_t kMostFrames = 1000;
  return std::clamp<std::size_t>(kCellsPerFilm / elements, 2, kMostFrames);
}

struct Suffix {
  std::string_view row;
  std::string_view column;
  std::string_view enumerand;
};

// "[1][2]=Red" has all three parts, and a single index is a column.
Suffix parseSuffix(std::string_view text) {
  Suffix suffix;
  for (std::size_t end = 0; text.starts_with('[') && (end = text.find(']')) != text.npos;) {
    suffix.row = suffix.column;
    suffix.column = text.substr(1, end - 1);
    text.remove_prefix(end + 1);
  }
  if (text.starts_with('=')) suffix.enumerand = text.substr(1);
  return suffix;
}

std::size_t atLeastOne(const Labels& labels) { return std::max<std::size_t>(labels.size(), 1); }

// The index of the enumerand that most objects have; NaN if there are no objects.
double commonest(std::span<const Figures> enumerands) {
  const auto most = std::ranges::max_element(enumerands, {}, &Figures::sum);
  return most->n > 0 ? static_cast<double>(most - enumerands.begin())
                     : std::numeric_limits<double>::quiet_NaN();
}

}  // namespace

// Rows come in row-major order, so each axis can be read off where the other two are at their
// start.
WatchedVariable::Shape::Shape(const Labels& suffixes) {
  const Suffix first = parseSuffix(suffixes.front());
  for (const std::string& text : suffixes) {
    const auto [row, column, enumerand] = parseSuffix(text);
    const bool inFirstRow = row == first.row;
    const bool inFirstColumn = column == first.column;
    const bool ofFirstEnumerand = enumerand == first.enumerand;
    if (!row.empty() && inFirstColumn && ofFirstEnumerand) rows.emplace_back(row);
    if (!column.empty() && inFirstRow && ofFirstEnumerand) columns.emplace_back(column);
    if (!enumerand.empty() && inFirstRow && inFirstColumn) enumerands.emplace_back(enumerand);
  }
}

std::size_t WatchedVariable::Shape::elements() const {
  return atLeastOne(rows) * atLeastOne(columns);
}

WatchedVariable::Form WatchedVariable::Shape::form() const {
  if (!rows.empty()) return Form::Board;
  if (columns.size() <= kMostLines) return enumerands.empty() ? Form::Lines : Form::Shares;
  return enumerands.empty() ? Form::Bars : Form::Board;
}

WatchedVariable::WatchedVariable(const Reading& first)
    : title_(concat(first.type, '/', first.name)),
      shape_(first.suffixes),
      form_(shape_.form()),
      film_(framesFor(shape_.elements())) {
  if (shape_.elements() * atLeastOne(shape_.enumerands) != first.figures.size()) {
    throw std::runtime_error(concat("the run's summary lacks elements of ", inQuotes(title_)));
  }
  if (form_ == Form::Lines) {
    curves_.assign(kStatistics.size(), std::vector<Curve>(shape_.elements()));
  }
}

void WatchedVariable::add(const Reading& reading, std::size_t allowance) {
  for (const Figures& figures : reading.figures) {
    several_ = several_ || figures.n > 1;
    if (!firstNotFinite_ && !std::isfinite(figures.sum)) firstNotFinite_ = reading.iteration;
  }
  if (form_ != Form::Lines) {
    film_.add(frameOf(reading));
    return;
  }
  for (std::size_t statistic = 0; statistic < kStatistics.size(); ++statistic) {
    for (std::size_t element = 0; element < reading.figures.size(); ++element) {
      const double figure = reading.figures[element].*kStatistics[statistic].figure;
      curves_[statistic][element].add({reading.iteration, {figure}}, allowance);
    }
  }
}

Frame WatchedVariable::frameOf(const Reading& reading) const {
  Frame frame{reading.iteration, {}};
  const std::span<const Figures> rows = reading.figures;
  if (const std::size_t width = shape_.enumerands.size(); form_ == Form::Board && width > 0) {
    for (std::size_t at = 0; at < rows.size(); at += width) {
      frame.cells.push_back(commonest(rows.subspan(at, width)));
    }
  } else {
    for (const Figures& row : rows)
      frame.cells.push_back(form_ == Form::Shares ? row.sum : row.mean);
  }
  return frame;
}

std::size_t WatchedVariable::curveCount() const { return curves_.size() * shape_.elements(); }

std::vector<Card> WatchedVariable::cards(std::size_t allowance) const {
  if (form_ == Form::Lines) return {lineCard(allowance)};
  if (form_ != Form::Shares) return {arrayCard()};
  std::vector<Card> cards;
  cards.reserve(shape_.elements());
  for (std::size_t i = 0; i < shape_.elements(); ++i) cards.push_back(shareCard(i));
  return cards;
}

std::string WatchedVariable::elementName(std::size_t element) const {
  return shape_.columns.empty() ? title_ : concat(title_, '[', shape_.columns[element], ']');
}

Card WatchedVariable::lineCard(std::size_t allowance) const {
  LinePlot plot;
  for (std::size_t i = 0; i < shape_.elements(); ++i) {
    plot.lines.push_back(elementName(i).substr(title_.find('/') + 1));
  }
  // Of one object, every statistic but the mean says the same again or nothing.
  for (std::size_t i = 0; i < (several_ ? kStatistics.size() : 1); ++i) {
    plot.statistics.emplace_back(several_ ? kStatistics[i].label : "value");
    for (Curve& curve : plot.curves.emplace_back(curves_[i])) curve.thinTo(allowance);
  }
  const bool thinned = plot.curves.front().front().thinned();
  return {title_, notes(thinned), std::move(plot)};
}

Card WatchedVariable::shareCard(std::size_t element) const {
  SharePlot plot{shape_.enumerands, {}};
  const std::size_t width = shape_.enumerands.size();
  for (const Frame& frame : film_.frames()) {
    const auto cells = std::span(frame.cells).subspan(element * width, width);
    plot.frames.push_back({frame.iteration, {cells.begin(), cells.end()}});
  }
  return {elementName(element), notes(film_.thinned()), std::move(plot)};
}

Card WatchedVariable::arrayCard() const {
  Card card{title_, notes(film_.thinned()), {}};
  if (several_) {
    card.notes.emplace_back(shape_.enumerands.empty() ? "Each element is the mean over objects."
                                                      : "Each element is its commonest value.");
  }
  if (form_ == Form::Bars) {
    card.plot = BarPlot{shape_.columns, film_.frames()};
  } else {
    card.plot = BoardPlot{shape_.rows, shape_.columns, shape_.enumerands, film_.frames()};
  }
  return card;
}

Labels WatchedVariable::notes(bool thinned) const {
  Labels notes;
  if (thinned) {
    notes.push_back(form_ == Form::Lines ? std::string(Curve::kThinnedNote)
                                         : concat("Thinned to ", film_.frames().size(),
                                                  " evenly spaced iterations."));
  }
  if (firstNotFinite_) {
    notes.push_back(concat("NaN or infinite values, first in iteration ", *firstNotFinite_,
                           ", are not drawn."));
  }
  return notes;
}

}  // namespace simc::report
