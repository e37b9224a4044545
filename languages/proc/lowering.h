// This is the step that checks a syntax tree of the procedure language, and makes its middle form.

#pragma once

#include "ir/program.h"
#include "languages/proc/syntax.h"

namespace simc::languages::proc {

void lowerFile(const File& file, const Tokens& tokens, ir::Program& program,
               Diagnostics& diagnostics);

}  // namespace simc::languages::proc
