// A journal is a text file to which one writer, usually simrt.StudyWorker, appends a record a run:
//
//     1,Person,sick,100,3.0,...     the summary, with or without its header
//     !MESSAGE                      what the run wrote to standard error, if it failed
//     =RUN STATUS CRC               the CRC-32, in decimal, of the record up to that number
//
// Empty lines mean nothing. A record that was cut off or damaged fails its check, and the run is
// then simply one that has not been made.

#pragma once

#include <cstdint>
#include <istream>
#include <optional>
#include <string>
#include <string_view>

#include "study/runs/design.h"

namespace simc::study {

constexpr std::string_view kJournalSuffix = ".journal";

// A run's exit status, as far as a study cares.
enum class Ending : std::uint8_t { Unknown, MachineFault, ModelFault, Success };

struct Record {
  Ending ending = Ending::Unknown;
  std::string rows;     // without the header; empty unless it is a success
  std::string message;  // whole lines
};

std::string formatRecord(RunNumber run, const Record& record);
Record parseRecord(Ending ending, std::string_view text);

// Where a sound record lies in its journal.
struct RecordPlace {
  RunNumber run;
  Ending ending;
  std::int64_t offset;
  std::int64_t size;
};

// Finds the next sound record. `offset` is where the stream stands, and moves only past whole
// records, so a journal that is still growing can be read on from there later.
std::optional<RecordPlace> nextRecord(std::istream& journal, std::int64_t& offset);

}  // namespace simc::study
