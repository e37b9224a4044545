#include "ast/operators.h"

#include <array>

namespace simc {

std::string_view spelling(ArithmeticOp op) {
  return std::array{"+", "-", "*", "/", "%", "^"}[static_cast<int>(op)];
}

std::string_view spelling(CompareOp op) {
  return std::array{"==", "!=", "<", ">", "<=", ">="}[static_cast<int>(op)];
}

std::string_view spelling(LogicalOp op) { return op == LogicalOp::And ? "&&" : "||"; }

}  // namespace simc
