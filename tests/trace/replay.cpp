// This file goes through the rows of the results, and before each applies the lines that came
// before its report.

#include "tests/trace/replay.h"

#include <limits>
#include <map>
#include <stdexcept>
#include <string_view>
#include <vector>

#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

// Removes and gives the text before the first `end`, or all of it. The `end` is removed too.
std::string takeUntil(std::string_view& text, std::string_view end) {
  std::string taken(text.substr(0, text.find(end)));
  text.remove_prefix(std::min(text.size(), taken.size() + end.size()));
  return taken;
}

class Replayer {
 public:
  Replayer(const std::set<std::string>& objects, const std::string& trace, Replay& tally)
      : objects_(objects), tally_(tally) {
    for (const std::string& line : linesOf(trace)) {
      std::string_view rest = line;
      const std::string object = takeUntil(rest, " (");
      if (!objects.contains(object)) continue;
      const std::string when = takeUntil(rest, ")");
      const int moment = 2 * std::stoi(when) + (when.ends_with('+') ? 1 : 0);
      if (!events_.empty() && moment < events_.back().moment) fail(line, "is out of order");
      takeUntil(rest, ": ");
      events_.push_back({moment, object, takeUntil(rest, " (by ")});
    }
  }

  void compare(const std::vector<std::string>& header, const std::vector<std::string>& row) {
    const std::string object = concat(row.at(1), ':', row.at(2));
    if (!objects_.contains(object)) return;
    advanceTo(2 * std::stoi(row[0]));
    for (std::size_t i = 3; i < row.size(); ++i) {
      // A title that ends in `_` may have been changed to make it unique.
      if (row[i].empty() || header.at(i).ends_with('_')) continue;
      const std::string place = concat(object, '.', header[i]);
      if (values_[place] != row[i]) {
        fail(place, concat("is ", row[i], " in iteration ", row[0], ", not ", values_[place]));
      }
      ++tally_.compared;
    }
  }

  void advanceTo(int moment) {
    for (; next_ < events_.size() && events_[next_].moment <= moment; ++next_)
      apply(events_[next_]);
  }

 private:
  struct Event {
    int moment;  // twice the iteration, and 1 more after its report
    std::string object;
    std::string text;
  };

  [[noreturn]] static void fail(const std::string& what, const std::string& why) {
    throw std::runtime_error(concat(what, ' ', why));
  }

  void apply(const Event& event) {
    std::string_view rest = event.text;
    const std::string first = takeUntil(rest, " ");
    if (rest.starts_with("= ")) {
      rest.remove_prefix(2);
      define(concat(event.object, '.', first), rest);
    } else if (first.ends_with(':')) {
      const std::string place = concat(event.object, '.', first.substr(0, first.size() - 1));
      const std::string old = takeUntil(rest, " -> ");
      // An initialiser may assign a field that is defined further down.
      if (values_.contains(place) && values_[place] != old) fail(place, "was not " + old);
      values_[place] = rest;
      ++tally_.changes;
    }
  }

  // Takes a value or a list from the front of the text.
  void define(const std::string& place, std::string_view& text) {
    if (!text.starts_with('{')) {
      values_[place] = text.substr(0, text.find_first_of(",}"));
      return text.remove_prefix(values_[place].size());
    }
    text.remove_prefix(1);
    for (int n = 0; !text.starts_with('}'); ++n) {
      if (n > 0) text.remove_prefix(2);
      const bool labelled = text.substr(text.find_first_of(":,{}")).starts_with(": ");
      define(concat(place, '[', labelled ? takeUntil(text, ": ") : concat(n), ']'), text);
    }
    text.remove_prefix(1);
  }

  const std::set<std::string>& objects_;
  Replay& tally_;
  std::vector<Event> events_;
  std::size_t next_ = 0;
  std::map<std::string, std::string> values_;  // by "Person:3.stock[2]"
};

}  // namespace

Replay replay(const std::set<std::string>& objects, const std::string& trace,
              const std::string& csv) {
  Replay result;
  try {
    Replayer replayer(objects, trace, result);
    const std::vector<std::string> rows = linesOf(csv);
    const std::vector<std::string> header = split(rows.empty() ? "" : rows.front(), ',');
    for (std::size_t i = 1; i < rows.size(); ++i) replayer.compare(header, split(rows[i], ','));
    replayer.advanceTo(std::numeric_limits<int>::max());
  } catch (const std::runtime_error& mistake) {
    result.mistake = mistake.what();
  }
  return result;
}

}  // namespace simc::test
