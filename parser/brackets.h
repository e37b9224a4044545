// Braces are checked before a file is parsed. The parser would notice a lost brace far from its
// place and misread all that follows, whereas the indentation tells where it was.
#pragma once

#include <span>
#include <vector>

#include "lexer/lexer.h"

namespace simc::parser {

// Reports braces that do not pair up, and brackets nested too deeply. Gives false if it did.
bool checkBrackets(const SourceFile& file, std::span<const lexer::Token> tokens,
                   Diagnostics& diagnostics);

// Makes the braces pair up, by adding and dropping a '}' where the indentation suggests it.
std::vector<lexer::Token> withPairedBraces(const SourceFile& file,
                                           std::span<const lexer::Token> tokens);

}  // namespace simc::parser
