// This is the front end of the procedure language, which has overloading and parameters by value
// and by reference. docs/proc.md describes it.

#pragma once

#include "ir/program.h"
#include "support/diagnostics.h"

namespace simc::languages::proc {

void translate(const SourceFile& file, ir::Program& program, Diagnostics& diagnostics);

}  // namespace simc::languages::proc
