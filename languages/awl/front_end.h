// This is the front end of AWL, the Ant War Language, which docs/awl.md describes. The store
// becomes one global array, each rule, turn and ant type a function, and a turn of the game the
// program's iteration. Whatever knows its way around the store is written in AWL, in standard.awl.

#pragma once

#include "ir/program.h"
#include "support/diagnostics.h"

namespace simc::languages::awl {

void translate(const SourceFile& file, ir::Program& program, Diagnostics& diagnostics);

}  // namespace simc::languages::awl
