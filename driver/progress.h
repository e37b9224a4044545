// This is the progress bar of a study. The bar of a single run is drawn by the Java runtime.

#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>

namespace simc::driver {

// "[#####---------------] 250 of 1000 runs, 1 min 30 s left". The time goes by the `made` runs that
// took `elapsed`, which leaves out those that an earlier command made.
std::string progressLine(std::int64_t done, std::int64_t total, std::int64_t made,
                         std::chrono::duration<double> elapsed);

class Progress {
 public:
  // Unless it is `wanted` or not, it is shown on a terminal after a second.
  Progress(std::optional<bool> wanted, std::int64_t done, std::int64_t total);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  // Cheap enough to call after every run.
  void update(std::int64_t done);

 private:
  using Clock = std::chrono::steady_clock;

  bool shown_;
  std::int64_t doneAtStart_;
  std::int64_t total_;
  Clock::time_point start_ = Clock::now();
  Clock::time_point due_;
};

}  // namespace simc::driver
