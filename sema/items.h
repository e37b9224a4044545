// This checks the top level of a file, item by item. It is where the walk over the program begins.

#pragma once

#include "sema/context.h"

namespace simc::sema {

// Parses and checks a file, and in their places the files that it imports.
void checkFile(Analysis& analysis, const SourceFile& file);

}  // namespace simc::sema
