// This makes the text of a study's result files from its runs, and recovers the runs from runs.csv
// when a finished study is opened again.

#pragma once

#include <cstdint>
#include <functional>
#include <istream>
#include <string>
#include <string_view>
#include <vector>

#include "study/journal.h"
#include "study/plan.h"

namespace simc::study {

// Takes a file's text, piece by piece.
using Sink = std::function<void(std::string_view)>;

struct ResultSinks {
  Sink runs;
  Sink estimates;
  Sink report;
  std::function<void(RunNumber, const Record&)> failure;
};

// Gives the record of a run.
using RunReader = std::function<Record(RunNumber)>;

// Makes the result files from the runs, always in the plan's order: the bytes do not depend on who
// made which run, or when. Gives the cautions that the report shows, for the user to be told too.
std::vector<std::string> writeResults(const Plan& plan, const std::string& title,
                                      const RunReader& read, const ResultSinks& sinks);

// The reverse for runs.csv, which is all that a finished study keeps of its runs: turns it into a
// journal, and gives its SHA-1. The journal means nothing unless that is the expected one.
std::string recoverRuns(const Plan& plan, std::istream& table, const Sink& journal);

}  // namespace simc::study
