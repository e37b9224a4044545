// This is the entry to all the front ends. The suffix of the file picks its language, and whatever
// that is, the result is the middle form.

#pragma once

#include "ir/program.h"
#include "support/diagnostics.h"
#include "support/input.h"

namespace simc::languages {

// A file with a suffix of no other language is Siml. Every file that was read is added to
// `sources`.
ir::Program translate(const Input& input, Sources& sources, Diagnostics& diagnostics);

bool isSiml(const std::filesystem::path& file);

// Whether the language of this file stops at every overflow anyway, so that --strict adds nothing.
bool isAlwaysStrict(const std::filesystem::path& file);

}  // namespace simc::languages
