// This lays out a study's progress bar, estimates the time left, and limits how often it is drawn.

#include "driver/progress.h"

#include <cmath>

#include "driver/console.h"
#include "support/text.h"

namespace simc::driver {
namespace {

using namespace std::chrono_literals;

constexpr std::int64_t kBarWidth = 20;

std::string roughly(double time) {
  const auto seconds = static_cast<std::int64_t>(std::ceil(time));
  if (seconds < 60) return concat(seconds, " s");
  if (seconds < 3600) return concat(seconds / 60, " min ", seconds % 60, " s");
  return concat(seconds / 3600, " h ", seconds / 60 % 60, " min");
}

}  // namespace

std::string progressLine(std::int64_t done, std::int64_t total, std::int64_t made,
                         std::chrono::duration<double> elapsed, double underway) {
  const double reached = static_cast<double>(done) + underway;
  const auto outOf = [&](std::int64_t whole) {
    return static_cast<std::int64_t>(reached * static_cast<double>(whole) /
                                     static_cast<double>(total));
  };
  std::string bar(outOf(kBarWidth), '#');
  bar.resize(kBarWidth, '-');
  std::string line = concat('[', bar, "] ", done, " of ", counted(total, "run"));
  if (underway > 0) line += concat(" (", outOf(100), "%)");
  if (const double work = static_cast<double>(made) + underway; work > 0 && done < total) {
    const double each = elapsed.count() / work;
    line += concat(", ", roughly(each * (static_cast<double>(total) - reached)), " left");
  }
  return line;
}

Progress::Progress(std::optional<bool> wanted)
    : shown_(wanted.value_or(console::isTerminal())), due_(wanted ? start_ : start_ + 1s) {}

Progress::~Progress() { console::status(""); }

void Progress::begin(std::int64_t done, std::int64_t total, std::string_view round) {
  doneAtStart_ = done;
  total_ = total;
  round_ = round.empty() ? "" : concat(round, ": ");
  start_ = Clock::now();
}

void Progress::update(std::int64_t done, double underway) {
  if (!shown_) return;
  const Clock::time_point now = Clock::now();
  const bool atEnd = done == total_ && round_.empty();
  if (now < due_ && !atEnd) return;
  due_ = now + (console::isTerminal() ? 200ms : 10s);  // a log keeps every line
  console::status(round_ + progressLine(done, total_, done - doneAtStart_, now - start_, underway));
}

}  // namespace simc::driver
