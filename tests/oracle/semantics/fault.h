// The evaluator reports a model's runtime error by throwing a Fault. It holds the facts of the
// error but no wording, which is left to the runtime.
#pragma once

#include <string>
#include <vector>

#include "support/source.h"

namespace simc::oracle {

enum class FaultKind {
  DivisionByZero,
  Range,
  Weight,
  TotalWeight,
  NegativeCount,
  Recursion,
  Index,
  NegativeSize,
  ListSize,
  WatchedSize,
  UndefinedArray,
  Assertion,
  Parameter,
  Search,
  Overflow,
  None,
  NoPlace,
  OffTheEdge,
  NoEmptyCell,
  Radius,
  SelfLink,
  // Only under `--strict`:
  NotFinite,
  LostAmount,
  ExpOfTooLittle,
};

constexpr int kFaultKinds = static_cast<int>(FaultKind::ExpOfTooLittle) + 1;

// A runtime error of the model, thrown where it happens.
struct Fault {
  FaultKind kind;
  Span where;
  std::vector<std::string> facts{};  // what the message must mention, in this order
};

}  // namespace simc::oracle
