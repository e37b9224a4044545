// A Parsed is one file of AWL, with the tokens and the nodes that its syntax tree refers to.

#pragma once

#include "languages/awl/syntax.h"

namespace simc::languages::awl {

struct Parsed {
  Parsed(const SourceFile& file, Diagnostics& diagnostics);

  Tokens tokens;
  Tree<Expr, Stmt> tree{tokens};
  World world;
  bool reachedEnd = false;  // if not, there is no tree worth checking
};

}  // namespace simc::languages::awl
