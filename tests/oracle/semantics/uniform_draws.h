// These are the evaluator's ranges and choices, as "Draws" in docs/reproducibility.md defines them.
#pragma once

#include <span>

#include "tests/oracle/semantics/store.h"

namespace simc::oracle {

// How far rounding may take a probability out of its range, or a weight below zero for each unit of
// the total.
constexpr double kTolerance = 1e-6;

// `low ... high`, of any type of number.
Value drawBetween(Value low, Value high, Stream& stream, Span where);

struct Weight {
  Value value;
  Span where;
};

// The number of the pair that a choice takes. The weights are all floats or all doubles.
std::size_t pick(std::span<const Weight> weights, Stream& stream, Span where);

}  // namespace simc::oracle
