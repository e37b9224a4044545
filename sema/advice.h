// This gives advice on narrow constant arithmetic whose result is surely not what was meant: an int
// that wraps around, and a `1.0 - exp(x)` that has lost most of its digits.

#pragma once

#include <optional>
#include <unordered_map>

#include "ir/program.h"
#include "support/diagnostics.h"

namespace simc::sema {

class ConstantAdvice {
 public:
  explicit ConstantAdvice(Diagnostics& diagnostics) : diagnostics_(diagnostics) {}

  // Each node must be shown after its operands, and a constant's definition before its uses.
  void notice(const ir::Expr& expr);
  void learn(const ir::Definition& definition);

 private:
  std::optional<double> valueOf(const ir::Expr& expr) const;
  std::optional<double> workOut(const ir::Expr& expr) const;
  void checkCancellation(const ir::Expr& whole, const ir::Expr& one, const ir::Expr& power) const;

  Diagnostics& diagnostics_;
  // The values of expressions and of variables, near enough for advice and exact for ints.
  std::unordered_map<const void*, double> values_;
};

}  // namespace simc::sema
