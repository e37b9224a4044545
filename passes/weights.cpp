// This file has both sizes for each kind of node, and adds them up.

#include "passes/weights.h"

#include "ir/parts.h"
#include "ir/queries.h"
#include "passes/faults.h"

namespace simc::passes {
namespace {

using namespace ir;

struct Size {
  int bytes;
  int weight;

  Size times(std::size_t n) const {
    return {bytes * static_cast<int>(n), weight * static_cast<int>(n)};
  }
};

Size ownSizeOf(const Expr& expr) {
  const auto& node = expr.node;
  if (const auto* read = std::get_if<Read>(&node)) {
    const bool isElement = read->variable->storage == Storage::Field || read->variable->isReference;
    return isElement ? Size{7, 7} : Size{3, 3};
  }
  if (const auto* call = std::get_if<BuiltinCall>(&node)) {
    return {canFaultItself(expr) ? 10 : 5, call->builtin == Builtin::Bits ? 50 : 20};
  }
  if (const auto* it = std::get_if<Choice>(&node)) return Size{24, 40}.times(it->pairs.size());
  if (std::holds_alternative<Range>(node)) return {20, 40};
  if (canFaultItself(expr) || std::holds_alternative<Call>(node)) return {14, 20};
  const bool jumps = std::holds_alternative<Conditional>(node) ||
                     std::holds_alternative<Compare>(node) || std::holds_alternative<Logical>(node);
  if (jumps) return {6, 12};
  const bool isOneInstruction = std::holds_alternative<Arithmetic>(node) ||
                                std::holds_alternative<Convert>(node) ||
                                std::holds_alternative<Group>(node);
  return {isOneInstruction ? 1 : 3, 3};
}

Size ownSizeOf(const Stmt& stmt) {
  if (const auto* define = std::get_if<Define>(&stmt.node)) {
    const int size = 4 + 60 * define->definition->variable->type.rank;
    return {size, size};
  }
  if (const auto* it = std::get_if<If>(&stmt.node)) return Size{4, 6}.times(it->arms.size());
  if (std::holds_alternative<Birth>(stmt.node)) return {60, 80};
  return {std::holds_alternative<Loop>(stmt.node) ? 6 : 1, 4};
}

int totalOf(int Size::*measure, const Expr& expr) {
  int total = ownSizeOf(expr).*measure;
  for (const Expr* operand : operandsOf(expr)) total += totalOf(measure, *operand);
  return total;
}

int totalOf(int Size::*measure, const Builder& build, const Stmt* stmt) {
  int total = ownSizeOf(*stmt).*measure;
  mapParts(
      build, stmt, [&](const Expr* it) { return total += totalOf(measure, *it), it; },
      [&](const Stmt* it) { return total += totalOf(measure, build, it), it; });
  return total;
}

}  // namespace

int bytesOf(const Builder& build, const Stmt* stmt) { return totalOf(&Size::bytes, build, stmt); }

int weightOf(const Expr& expr) { return totalOf(&Size::weight, expr); }

int weightOf(const Builder& build, const Stmt* stmt) { return totalOf(&Size::weight, build, stmt); }

}  // namespace simc::passes
