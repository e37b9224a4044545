// This part of the evaluator turns the trace of a run into the exact bytes that the run should
// print, so that one trace serves for every format.
#pragma once

#include <string>

#include "tests/oracle/semantics/simulation.h"

namespace simc::oracle {

enum class Format { Text, Csv, Summary };

// As --format spells it.
std::string_view nameOf(Format format);

// How a run is to be reported.
struct Presentation {
  Format format = Format::Text;
  int every = 1;
  std::string package{};
};

// All that the run writes to standard output.
std::string present(const ir::Program& program, const Trace& trace, const Presentation& how);

}  // namespace simc::oracle
