// This is the front end of SPLAD, which has real numbers, arrays from 1, and calls that choose
// between value and reference. docs/splad.md describes it.

#pragma once

#include "ir/program.h"
#include "support/diagnostics.h"

namespace simc::languages::splad {

void translate(const SourceFile& file, ir::Program& program, Diagnostics& diagnostics);

}  // namespace simc::languages::splad
