// Bison knows only which tokens could have come next. This part words that in a language's own
// terms, which its Notation gives.

#pragma once

#include "languages/common/notation.h"

namespace simc::languages {

// Whether it is a name or a reserved word.
bool isWord(std::string_view text);

void reportSyntaxError(const SyntaxError& error, const Notation& notation,
                       Diagnostics& diagnostics);

void reportTooDeep(Span where, Diagnostics& diagnostics);

}  // namespace simc::languages
