// This file works out the ways out of each statement from those of its parts.

#include "ir/flow.h"

#include "ir/queries.h"
#include "support/overloaded.h"

namespace simc::ir {
namespace {

// The ways out of a statement, other than returning.
struct Exits {
  bool completes;
  bool breaks = false;
};

Exits exitsOf(const Stmt& stmt);

Exits exitsOf(const Block& block) {
  Exits exits{true};
  for (const Stmt* each : block.statements) {
    const Exits next = exitsOf(*each);
    exits = {next.completes, exits.breaks || next.breaks};
    if (!exits.completes) break;
  }
  return exits;
}

Exits exitsOf(const If& chain) {
  Exits exits = chain.otherwise != nullptr ? exitsOf(*chain.otherwise) : Exits{true};
  for (const If::Arm& arm : chain.arms) {
    const Exits other = exitsOf(*arm.body);
    exits = {exits.completes || other.completes, exits.breaks || other.breaks};
  }
  return exits;
}

Exits exitsOf(const Loop& loop) {
  const bool endless = loop.condition == nullptr || loop.condition->type.isError() ||
                       literalValue(*loop.condition) == Value(1);
  return {!endless || exitsOf(*loop.body).breaks};
}

Exits exitsOf(const Stmt& stmt) {
  // clang-format off
  return std::visit(Overloaded{
      [](const Block& node) { return exitsOf(node); },
      [](const If& node) { return exitsOf(node); },
      [](const Loop& node) { return exitsOf(node); },
      [](const Break&) { return Exits{false, true}; },
      [](const Continue&) { return Exits{false}; },
      [](const Return&) { return Exits{false}; },
      [](const Fail&) { return Exits{false}; },
      [](const Define&) { return Exits{true}; },
      [](const Assign&) { return Exits{true}; },
      [](const Evaluate&) { return Exits{true}; },
      [](const EachRow&) { return Exits{true}; },
      [](const ForEach&) { return Exits{true}; },
      [](const Birth&) { return Exits{true}; },
  }, stmt.node);
  // clang-format on
}

}  // namespace

bool canComplete(const Stmt& stmt) { return exitsOf(stmt).completes; }

}  // namespace simc::ir
