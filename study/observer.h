// A study prints nothing. It tells of its progress through this interface, which the driver
// implements on the console.

#pragma once

#include <cstdint>
#include <string_view>

namespace simc::study {

class Observer {
 public:
  virtual ~Observer() = default;

  virtual void note(std::string_view message) = 0;
  virtual void warning(std::string_view message) = 0;
  // Tells of an error that does not end the study, with lines to be shown below it.
  virtual void error(std::string_view message, std::string_view quoted) = 0;
  // Passes on what a worker's JVM wrote of its own accord, such as its log.
  virtual void relay(std::string_view text) = 0;

  // Runs are being made from `beginRuns` until `endRuns`. `done` counts all the finished ones.
  virtual void beginRuns(std::int64_t done, std::int64_t total) = 0;
  virtual void progress(std::int64_t done) = 0;
  virtual void endRuns() = 0;
};

}  // namespace simc::study
