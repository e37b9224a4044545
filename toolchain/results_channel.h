// This keeps a model's results apart from all else that its JVM writes. No options can silence a
// JVM's standard output, where logs, thread dumps, crash reports and the words of wrapper scripts
// all land. So simc takes nothing there for a result unless the runtime has marked it as one.
//
// The runtime's side is ResultsChannel.java. It has two ways to send results:
//
// - Directly, which costs no copy. The destination is given to the JVM as descriptor 0, because
//   Java can write to no inherited descriptor above 2.
// - In frames on standard output. This serves when simc itself reads the results, and when a
//   wrapper such as ssh has not passed the descriptor on. A frame is a marker, a length of four
//   digits and that many bytes. It is written to the pipe at once, so nothing can come between.

#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "system/process.h"

namespace simc::toolchain {

// Gives the JVM option by which the runtime learns of the channel, and can recognise `destination`.
std::string resultsOption(std::optional<int> destination);

// Sorts a JVM's standard output into the contents of frames and the rest.
class FrameReader {
 public:
  struct Sorted {
    std::string results;
    std::string other;
  };

  // The pieces may be cut anywhere.
  Sorted feed(std::string_view piece);

 private:
  std::string unsorted_;  // what may be the start of a frame
};

struct ResultsChannel {
  std::optional<int> destination;                 // for results that are sent directly
  std::function<void(std::string_view)> results;  // takes those that come in frames
  std::function<void(std::string_view)> other;    // takes the JVM's own words
};

// Runs to its end a JVM that has the `resultsOption` of the channel's destination.
system::Exit runForResults(const system::Command& java, const ResultsChannel& channel);

}  // namespace simc::toolchain
