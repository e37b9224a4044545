// These passes sum up the call graph: what each function can do and who can call it. What code
// reads and writes is asked for as needed, since a set for each function could grow with the square
// of the program's size.

#pragma once

#include <vector>

#include "passes/work.h"

namespace simc::passes {

// The fields and shared variables that some code can read and write, through all its calls and
// references. An array counts as a whole.
struct Footprint {
  VariableSet reads;
  VariableSet writes;
};

Footprint footprintOf(const CallGraph& graph, const std::vector<CallGraph::Unit>& units);

// The shared variables that any code but their own definitions and other initialisers can write.
VariableSet writtenAfterInitialisers(const CallGraph& graph, const ir::Program& program);

void findEffects(Work& work);
void findCallers(Work& work);
void findReferenced(Work& work);

}  // namespace simc::passes
