// This file has a weight for each kind of node, and adds them up.

#include "passes/weights.h"

#include "ir/parts.h"
#include "ir/queries.h"
#include "passes/faults.h"

namespace simc::passes {
namespace {

using namespace ir;

int ownWeightOf(const Expr& expr) {
  const auto& node = expr.node;
  if (const auto* read = std::get_if<Read>(&node)) {
    return read->variable->storage == Storage::Field || read->variable->isReference ? 7 : 3;
  }
  if (const auto* call = std::get_if<BuiltinCall>(&node)) {
    return call->builtin == Builtin::Bits ? 50 : 20;
  }
  if (const auto* choice = std::get_if<Choice>(&node)) {
    return 40 * static_cast<int>(choice->pairs.size());
  }
  if (std::holds_alternative<Range>(node)) return 40;
  if (canFaultItself(expr) || std::holds_alternative<Call>(node)) return 20;
  const bool jumps = std::holds_alternative<Conditional>(node) ||
                     std::holds_alternative<Compare>(node) || std::holds_alternative<Logical>(node);
  return jumps ? 12 : 3;
}

int ownWeightOf(const Stmt& stmt) {
  if (const auto* define = std::get_if<Define>(&stmt.node)) {
    return 4 + 60 * define->definition->variable->type.rank;
  }
  if (const auto* chain = std::get_if<If>(&stmt.node))
    return 6 * static_cast<int>(chain->arms.size());
  return std::holds_alternative<Birth>(stmt.node) ? 80 : 4;
}

}  // namespace

int weightOf(const Expr& expr) {
  int weight = ownWeightOf(expr);
  for (const Expr* operand : operandsOf(expr)) weight += weightOf(*operand);
  return weight;
}

int weightOf(const Builder& build, const Stmt* stmt) {
  int weight = ownWeightOf(*stmt);
  mapParts(
      build, stmt, [&](const Expr* it) { return weight += weightOf(*it), it; },
      [&](const Stmt* it) { return weight += weightOf(build, it), it; });
  return weight;
}

}  // namespace simc::passes
