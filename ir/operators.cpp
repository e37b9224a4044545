// This file spells the operators as Siml does, for messages and for the printer.

#include "ir/operators.h"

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
