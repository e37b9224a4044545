// This is the progress bar of a study. The bar of a single run is drawn by the Java runtime.

#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace simc::driver {

// "[#####---------------] 250 of 1000 runs, 1 min 30 s left". The time goes by the `made` runs that
// took `elapsed`, which leaves out those that an earlier command made. `underway` adds up the
// finished shares of the runs that are being made.
std::string progressLine(std::int64_t done, std::int64_t total, std::int64_t made,
                         std::chrono::duration<double> elapsed, double underway = 0);

class Progress {
 public:
  // Unless it is `wanted` or not, it is shown on a terminal after a second.
  explicit Progress(std::optional<bool> wanted);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  // Starts the bar, or starts it again for the round of this name.
  void begin(std::int64_t done, std::int64_t total, std::string_view round);
  // Cheap enough to call after every run.
  void update(std::int64_t done, double underway);

 private:
  using Clock = std::chrono::steady_clock;

  bool shown_;
  std::int64_t doneAtStart_ = 0;
  std::int64_t total_ = 0;
  std::string round_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point due_;
};

}  // namespace simc::driver
