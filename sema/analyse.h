// This is the entry to Siml's front end, which turns a scenario and all that it imports into the
// middle form. The rest of sema/ binds names and checks types in one walk over each syntax tree,
// in the order in which a reader would meet the text.

#pragma once

#include "ir/program.h"
#include "support/diagnostics.h"
#include "support/input.h"
#include "support/source.h"

namespace simc::sema {

// Gives all that could be understood, also after errors; see Program::complete. Every file that
// was read is added to `sources`.
ir::Program analyse(const Input& input, Sources& sources, Diagnostics& diagnostics);

}  // namespace simc::sema
