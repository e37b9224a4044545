// A tally counts what the oracle has compared and lists the disagreements. The counts show whether
// the programs really reached each schedule and each kind of error.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "tests/oracle/compare/subject.h"

namespace simc::oracle {

// What has been compared. The counts are of programs, unless they say otherwise.
struct Tally {
  int compared = 0;
  int tooLong = 0;  // for the evaluator, and so not compared
  std::int64_t runs = 0;
  std::int64_t outputBytes = 0;
  std::array<int, 3> withSchedule{};       // for some type that had objects
  std::array<int, 3> crowdedInSchedule{};  // likewise, more than a block of them
  std::array<int, 3> pagedInSchedule{};    // likewise, more than 1,024
  std::array<int, kFaultKinds> endedBy{};
  int withData = 0;
  int strict = 0;
  // These are about the program at -O1.
  int withKernel = 0;
  std::array<int, 7> withGain{};  // by passes::Gain
  int withCounter = 0;
  int withPieces = 0;
  Coverage coverage;
  std::vector<std::string> disagreements;

  void count(const Subject& subject);
  int endedByErrors() const;
  std::string summary() const;
};

}  // namespace simc::oracle
