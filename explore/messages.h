// These are the messages between a session and its page, as JSON. The page's side of their shapes
// is report/web/types/explore.d.ts.

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "explore/controls.h"
#include "explore/order.h"

namespace simc::explore {

// All that the page shows, apart from the plots.
struct State {
  std::int64_t version;
  const Options& options;
  const Controls& controls;
  std::string command;
  Progress progress;
  std::string_view problem;
  std::string_view warnings;
  std::int64_t plots;  // the number of the latest, or 0
};

std::string stateMessage(const State& state);

// `build` counts the compilations, so that the page can tell that the model has changed.
std::string plotsMessage(std::int64_t number, std::int64_t build, const Result& result);

// Reads {"seed": "2", "globals": {"fare": "25", "days": null}}, of which any part may be missing.
// Gives nothing if the message is something else.
std::optional<Change> changeIn(const std::string& message);

}  // namespace simc::explore
