// These are the built-ins whose result depends on their arguments alone, for the evaluator.
#pragma once

#include <span>

#include "tests/oracle/semantics/numbers.h"

namespace simc::oracle {

// A built-in of the group Maths, whose result has this type.
Value applyMaths(ir::Builtin builtin, std::span<const Value> arguments, const ir::Type& type,
                 Site site);

// `lookup` or `interpolate`.
Value search(ir::Builtin builtin, std::span<const Value> keys, std::span<const Value> values,
             Value x, const ir::Type& type, Site site);

}  // namespace simc::oracle
