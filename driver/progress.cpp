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
                         std::chrono::duration<double> elapsed) {
  std::string bar(done * kBarWidth / total, '#');
  bar.resize(kBarWidth, '-');
  std::string line = concat('[', bar, "] ", done, " of ", counted(total, "run"));
  if (made > 0 && done < total) {
    const double each = elapsed.count() / static_cast<double>(made);
    line += concat(", ", roughly(each * static_cast<double>(total - done)), " left");
  }
  return line;
}

Progress::Progress(std::optional<bool> wanted, std::int64_t done, std::int64_t total)
    : shown_(wanted.value_or(console::isTerminal())),
      doneAtStart_(done),
      total_(total),
      due_(wanted ? start_ : start_ + 1s) {}

Progress::~Progress() { console::status(""); }

void Progress::update(std::int64_t done) {
  if (!shown_) return;
  const Clock::time_point now = Clock::now();
  if (now < due_ && done < total_) return;
  due_ = now + (console::isTerminal() ? 200ms : 10s);  // a log keeps every line
  console::status(progressLine(done, total_, done - doneAtStart_, now - start_));
}

}  // namespace simc::driver
