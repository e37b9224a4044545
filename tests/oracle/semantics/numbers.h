// This is the evaluator's arithmetic, as docs/numbers.md defines it. What is checked follows from
// the types and from `--strict` alone, and not from the marks that the compiler puts on the tree.
#pragma once

#include <span>

#include "tests/oracle/semantics/store.h"

namespace simc::oracle {

// Where an operation throws its Fault, and whether the program was compiled with `--strict`.
struct Site {
  Span where;
  bool strict = false;
};

// Both operands have one type.
Value calculate(ArithmeticOp op, Value left, Value right, Site site);
bool compare(CompareOp op, Value left, Value right);
Value negate(Value operand, Site site);
Value convert(Value operand, const ir::Type& type, Site site);

// A real result, rounded to its type. A strict run ends here if it alone is not finite.
Value realResult(double result, bool wide, std::span<const Value> operands, Site site);

}  // namespace simc::oracle
