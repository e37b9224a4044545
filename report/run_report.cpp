// This builds the report of one run from its summary. It has a card for each watched variable, and
// one for each population that changes.

#include <algorithm>
#include <deque>
#include <iterator>
#include <map>
#include <utility>

#include "report/page.h"
#include "report/report.h"
#include "report/summary_reader.h"
#include "report/watched_variable.h"
#include "support/text.h"

namespace simc::report {

namespace {

// How many objects of a type there are, which is worth a plot if it ever changes.
class Population {
 public:
  // A type's fields are reported before its statics, whose n is always 1.
  void add(const Reading& reading) {
    if (reading.iteration == last_.iteration) return;
    const double size = reading.figures.front().n;
    changed_ = changed_ || (last_.iteration > 0 && size != last_.value.estimate);
    last_ = {reading.iteration, {size}};
    curve_.add(last_, Curve::allowance(1));
  }

  void addCardTo(std::vector<Card>& cards, const std::string& type) const {
    if (!changed_) return;
    cards.push_back({concat("Number of ", type), {}, LinePlot{{"objects"}, {type}, {{curve_}}}});
    if (curve_.thinned()) cards.back().notes.emplace_back(Curve::kThinnedNote);
  }

 private:
  Curve curve_;
  Point last_;
  bool changed_ = false;
};

}  // namespace

class RunReport::State {
 public:
  explicit State(Heading heading) : heading_(std::move(heading)) {}

  void feed(std::string_view summary) { reader_.feed(summary); }

  std::string html(std::string_view film) { return runPage(heading_, finish(), film); }
  std::string cards(std::string_view film) { return runCards(finish(), film); }

 private:
  std::vector<Card> finish() {
    reader_.finish();
    std::vector<Card> cards;
    for (const WatchedVariable& variable : variables_) {
      std::ranges::move(variable.cards(Curve::allowance(curves_)), std::back_inserter(cards));
    }
    for (const auto& [type, population] : populations_) population.addCardTo(cards, type);
    return cards;
  }

  void add(const Reading& reading) {
    variableOf(reading).add(reading, Curve::allowance(curves_));
    populations_[reading.type].add(reading);
  }

  WatchedVariable& variableOf(const Reading& reading) {
    WatchedVariable*& variable = byName_[concat(
        reading.type, '/', reading.name, reading.suffixes.back(), '/', reading.suffixes.size())];
    if (variable == nullptr) {
      variable = &variables_.emplace_back(reading);
      curves_ += variable->curveCount();
    }
    return *variable;
  }

  Heading heading_;
  SummaryReader reader_{[this](const Reading& reading) { add(reading); }};
  std::deque<WatchedVariable> variables_;
  std::map<std::string, WatchedVariable*> byName_;  // the key includes the shape
  std::map<std::string, Population> populations_;
  std::size_t curves_ = 0;
};

RunReport::RunReport(Heading heading) : state_(std::make_unique<State>(std::move(heading))) {}
RunReport::~RunReport() = default;

void RunReport::feed(std::string_view summary) { state_->feed(summary); }
std::string RunReport::html(std::string_view film) { return state_->html(film); }
std::string RunReport::cards(std::string_view film) { return state_->cards(film); }

}  // namespace simc::report
