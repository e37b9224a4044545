// This finds the types whose objects can be referred to, and tells whether objects that meet can
// still take their ordinary turns on several threads.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "passes/work.h"

namespace simc::passes {

// Gives each type a plan, which says so far only whether it is met and mortal.
void findMetTypes(Work& work);

// The functions that those units call through a reference.
std::vector<CallGraph::Unit> calledThroughReferences(const CallGraph& graph,
                                                     const std::vector<bool>& units);

// Words one of Facts::changes: "changes the network 'friends'".
std::string describeChange(const ir::Expr& change);

// The first thing in the type's `iterate`, other than a write to a shared variable, by which one
// object's turn can make a difference to another's.
std::optional<Obstacle> interferenceAmong(const ir::ObjectType& type, const CallGraph& graph);

}  // namespace simc::passes
