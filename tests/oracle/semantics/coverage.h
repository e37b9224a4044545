// The evaluator notes here each kind of construct that it evaluates. The suite uses that to show
// that the generated programs exercise the whole language.
#pragma once

#include <bitset>
#include <variant>

#include "ir/program.h"

namespace simc::oracle {

// The constructs that were evaluated, which is more than that they stood in a program.
struct Coverage {
  std::bitset<std::variant_size_v<ir::Expr::Node>> expressions;
  std::bitset<std::variant_size_v<ir::Stmt::Node>> statements;
  std::bitset<static_cast<int>(ir::Builtin::Stop) + 1> builtins;
  decltype(builtins) wideBuiltins;  // those whose last argument had 64 bits
  std::bitset<static_cast<int>(ir::SpaceOp::Load) + 1> spaceOps;

  void add(const Coverage& other) {
    expressions |= other.expressions;
    statements |= other.statements;
    builtins |= other.builtins;
    wideBuiltins |= other.wideBuiltins;
    spaceOps |= other.spaceOps;
  }
};

}  // namespace simc::oracle
