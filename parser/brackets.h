#pragma once

#include <span>

#include "lexer/lexer.h"

namespace simc::parser {

// Reports braces that do not pair up, and brackets nested too deeply. A parser would notice a lost
// brace far from its place and misread all that follows; the indentation tells where it was.
bool checkBrackets(const SourceFile& file, std::span<const lexer::Token> tokens,
                   Diagnostics& diagnostics);

}  // namespace simc::parser
