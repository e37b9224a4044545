#pragma once

#include <bitset>
#include <variant>

#include "ast/checked.h"

namespace simc::oracle {

// The constructs that were evaluated, which is more than that they stood in a program.
struct Coverage {
  std::bitset<std::variant_size_v<checked::Expr::Node>> expressions;
  std::bitset<std::variant_size_v<checked::Stmt::Node>> statements;
  std::bitset<static_cast<int>(checked::Builtin::Stop) + 1> builtins;

  void add(const Coverage& other) {
    expressions |= other.expressions;
    statements |= other.statements;
    builtins |= other.builtins;
  }
};

}  // namespace simc::oracle
