// A study prints nothing. It tells of its progress through this interface, which the driver
// implements on the console.

#pragma once

#include <cstdint>
#include <string_view>

#include "support/diagnostics.h"

namespace simc::study {

class Observer {
 public:
  virtual ~Observer() = default;

  virtual void note(std::string_view message) = 0;
  virtual void warning(std::string_view message) = 0;
  // Tells of an error that does not end the study, with lines to be shown below it.
  virtual void error(std::string_view message, std::string_view quoted) = 0;
  // Shows what was found in a CSV file that an option names.
  virtual void show(const Diagnostics& diagnostics) = 0;
  // Passes on what a worker's JVM wrote of its own accord, such as its log.
  virtual void relay(std::string_view text) = 0;

  // Runs are being made from `beginRuns` until `endRuns`. A study in rounds begins each of them,
  // under its name, and ends only the last.
  virtual void beginRuns(std::int64_t done, std::int64_t total, std::string_view round) = 0;
  // `done` counts the finished runs, and `underway` adds up the finished shares of the others.
  virtual void progress(std::int64_t done, double underway) = 0;
  virtual void endRuns() = 0;
};

}  // namespace simc::study
