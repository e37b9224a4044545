// The evaluator must compute and print numbers exactly as the JVM does. These functions do so in
// C++.
#pragma once

#include <span>
#include <string>

#include "tests/oracle/semantics/store.h"

namespace simc::oracle {

// Both operands have one type. Throws a Fault at `where` on integer division by zero.
Value calculate(ArithmeticOp op, Value left, Value right, Span where);
bool compare(CompareOp op, Value left, Value right);
Value negate(Value operand);

// Towards zero, saturating, NaN to 0.
std::int32_t truncate(double x);

// A built-in of the group Maths.
Value applyMaths(ir::Builtin builtin, std::span<const Value> arguments);

// The shortest decimal that reads back exactly, in Java's layout.
std::string decimal(float x);
std::string decimal(double x);

}  // namespace simc::oracle
