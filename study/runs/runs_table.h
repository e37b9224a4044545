// runs.csv holds the summary of each run behind a key, and is all that a finished study keeps of
// them. These functions write it, and turn it back into a journal when the study is opened again.

#pragma once

#include <cstdint>
#include <functional>
#include <istream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "report/summary_reader.h"
#include "study/runs/journal.h"

namespace simc::study {

// Takes a file's text, piece by piece.
using Sink = std::function<void(std::string_view)>;

using report::kSummaryColumns;

// Which runs the table lists, and in what order.
struct RunsLayout {
  struct Entry {
    RunNumber run;
    std::string key;  // fields that tell it from the other entries, each followed by a comma
  };

  std::string keyColumns;  // each followed by a comma
  std::int64_t size = 0;
  std::function<Entry(std::int64_t)> entry;
};

// This is the layout for runs whose inputs were drawn. The key is a run's settings, which have
// these names, then its place in the table under the heading `counter`, and then its seed.
RunsLayout drawnLayout(const std::vector<std::string>& names, std::string_view counter,
                       std::int64_t size,
                       const std::function<std::pair<RunNumber, Run>(std::int64_t)>& runAt);

// Puts a `_` after each name for as long as a column of the table has it.
std::vector<std::string> asColumns(const std::vector<std::string>& names,
                                   std::string_view otherColumns);
// Each is followed by a comma.
std::string leadingFields(const std::vector<std::string>& fields);

// A run that failed has no rows, and so is not listed.
void writeRunsTable(const RunsLayout& layout, const std::function<Record(RunNumber)>& read,
                    const Sink& table);

// Gives the table's SHA-1. The journal means nothing unless that is the expected one.
std::string recoverRuns(const RunsLayout& layout, std::istream& table, const Sink& journal);

}  // namespace simc::study
