// This is the step that checks a syntax tree of SPLAD, and makes its middle form.

#pragma once

#include "ir/program.h"
#include "languages/splad/syntax.h"

namespace simc::languages::splad {

void lowerFile(const File& file, const Tokens& tokens, ir::Program& program,
               Diagnostics& diagnostics);

}  // namespace simc::languages::splad
