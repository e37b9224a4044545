// The controls give an Order for each run, and the runner answers with its Progress and a Result.

#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "study/settings.h"

namespace simc::explore {

struct Order {
  std::int64_t seed = 1;
  std::vector<study::Setting> settings{};
  std::vector<std::string> asked{};  // the globals whose initial values the run should tell
};

// A run has stalled if it has shown no sign of life for some seconds.
enum class Phase { Compiling, Running, Stalled, Idle };

struct Progress {
  Phase phase = Phase::Idle;
  int percent = 0;

  bool operator==(const Progress&) const = default;
};

struct Result {
  Order order;
  std::string problem{};  // empty if the run succeeded
  std::string values{};   // a line of NAME=NUMBER for each global that was asked for
  std::string cards{};    // the plots, as JSON
};

}  // namespace simc::explore
