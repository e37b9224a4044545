// This joins the first steps of a front end: its scanner, the pairing of brackets, and its parser.

#pragma once

#include "languages/common/syntax.h"
#include "languages/common/tokens.h"

namespace simc::languages {

// The grammar's parameters are the Tokens, the Tree, and the Root that it fills in. Unless parsing
// had to be given up, this calls `lower` with the Root and the Tokens, also after syntax errors.
template <typename Parser, typename Expr, typename Stmt, typename Root>
void parse(const SourceFile& file, const Notation& notation, Diagnostics& diagnostics,
           const auto& lower) {
  Tokens tokens(file, notation, diagnostics);
  Tree<Expr, Stmt> tree(tokens);
  Root root{};
  if (Parser(tokens, tree, root).parse() == 0 && !tokens.gaveUp()) lower(root, tokens);
}

}  // namespace simc::languages
