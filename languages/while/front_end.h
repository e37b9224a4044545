// This is the front end of While, the smallest of the languages. docs/while.md describes it, and
// docs/languages.md walks through these files as the way to add another.

#pragma once

#include "ir/program.h"
#include "support/diagnostics.h"

namespace simc::languages::while_language {

void translate(const SourceFile& file, ir::Program& program, Diagnostics& diagnostics);

}  // namespace simc::languages::while_language
