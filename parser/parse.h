// This is the entry to the parser, which turns the text of one Siml file into a syntax tree. It
// neither follows imports nor looks up names; sema does both.
#pragma once

#include <cstddef>

#include "ast/syntax.h"
#include "support/diagnostics.h"
#include "support/source.h"

namespace simc::parser {

// Always gives a tree, no higher than limits::kNesting; what could not be parsed is Skipped.
// `allowance` is as for lexer::tokenise().
syntax::File parse(const SourceFile& file, std::size_t& allowance, Diagnostics& diagnostics);

// The same for an editor. A lost brace or an open comment does not cost the whole tree, which is
// then a guess, so that what is reported about it is not worth showing.
syntax::File parseLeniently(const SourceFile& file, std::size_t& allowance,
                            Diagnostics& diagnostics);

}  // namespace simc::parser
