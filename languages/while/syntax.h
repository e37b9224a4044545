// This is While's syntax tree. All its nodes are shared ones, and `skip` is an empty Block.

#pragma once

#include <variant>

#include "languages/common/syntax.h"

namespace simc::languages::while_language {

// A sum or a test. The grammar keeps the two apart.
struct Expr {
  std::variant<Skipped, Number, Truth, Name, Group<Expr>, Prefix<Expr>, Infix<Expr>> node;
  Span span;
};

struct Stmt {
  std::variant<Skipped, Assign<Expr>, Block<Stmt>, If<Expr, Stmt>, While<Expr, Stmt>> node;
  Span span;
};

// The patterns of scanner.re.
int match(Scanner& in);

}  // namespace simc::languages::while_language
