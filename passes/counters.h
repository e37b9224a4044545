// Ints add up to the same total in any order. So a type that only counts in a shared int, as in
// `births += 1`, need not run in order, as long as nothing that runs beside it looks at the count.
// This pass finds such counters. Each thread keeps its own amounts, and adds them when it is done.

#pragma once

#include "passes/facts.h"
#include "passes/work.h"

namespace simc::passes {

// If the assignment is `+=`, `-=`, `++` or `--` on a shared int, and calls no function that might
// change that meanwhile, this gives its addition or subtraction. Otherwise it gives null.
const ir::Arithmetic* asCounting(const ir::Assign& assign);

// The shared variables of those among the code's reads or writes that are no part of a count.
VariableSet besidesCounting(const std::vector<Facts::Access>& accesses, const Facts& facts);

void findCounters(Work& work);

}  // namespace simc::passes
