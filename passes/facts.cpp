// This file gathers the facts in one walk over statements and expressions.

#include "passes/facts.h"

#include "ir/queries.h"
#include "passes/counters.h"
#include "passes/faults.h"
#include "support/overloaded.h"

namespace simc::passes {
namespace {

using namespace ir;

// Whether it outlives a call, so that other code can see it.
bool isLasting(const Variable& variable) {
  return variable.isShared() || variable.storage == Storage::Field;
}

void keepFirst(Span& first, Span span) {
  if (!first) first = span;
}

// Whether it is `x += e` or the like, or the same written out as `x = x + e`.
bool addsToTarget(const Assign& assign) {
  const Expr* value = &withoutBrackets(*assign.value);
  if (const auto* convert = std::get_if<Convert>(&value->node)) value = convert->operand;
  const auto* sum = std::get_if<Arithmetic>(&value->node);
  if (sum == nullptr || (sum->op != ArithmeticOp::Add && sum->op != ArithmeticOp::Subtract))
    return false;
  return startsFromCurrent(*value) || sameMeaning(*sum->left, *assign.target) ||
         (sum->op == ArithmeticOp::Add && sameMeaning(*sum->right, *assign.target));
}

Facts::Access accessTo(const Expr& place) {
  return {rootOf(place), place.span, objectOf(place) != nullptr};
}

void gatherSet(Facts& facts, const Facts::SetUse& use) {
  facts.sets.push_back(use);
  keepFirst(facts.meeting, use.span);
  keepFirst(facts.seesLiving, use.span);
  if (use.set->space == nullptr) return;
  facts.reads.push_back({use.set->space, use.span});
  keepFirst(facts.fault, use.span);
}

void gatherSpaceCall(Facts& facts, const SpaceCall& call, const Expr& expr) {
  const SpaceOpInfo& info = infoOf(call.op);
  keepFirst(facts.meeting, expr.span);
  if (info.group == SpaceGroup::Makes) return;
  facts.reads.push_back({call.space, expr.span});
  if (info.draws) keepFirst(facts.draw, expr.span);
  info.group == SpaceGroup::Looks ? keepFirst(facts.seesLiving, expr.span)
                                  : facts.changes.push_back(&expr);
}

void gatherLoans(Facts& facts, const Function& function,
                 const std::vector<const Expr*>& arguments) {
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (!function.parameters[i]->isBorrowed()) continue;
    facts.loans.push_back({function.parameters[i], accessTo(*arguments[i])});
  }
}

}  // namespace

void Facts::gather(const Expr* expr) {
  if (expr == nullptr) return;
  const Span span = expr->span;
  // clang-format off
  std::visit(Overloaded{
      [&](const Read& node) {
        if (isLasting(*node.variable)) reads.push_back({node.variable, span});
      },
      [&](const Call& node) {
        calls.push_back({node.function, span, node.object != nullptr});
        gatherLoans(*this, *node.function, node.arguments);
      },
      [&](const BuiltinCall& node) {
        if (infoOf(node.builtin).group == BuiltinGroup::Draw) keepFirst(draw, span);
        if (node.builtin == Builtin::Die) keepFirst(death, span);
        if (node.builtin == Builtin::Stop) keepFirst(stop, span);
      },
      [&](const Range&) { keepFirst(draw, span); },
      [&](const Choice&) { keepFirst(draw, span); },
      [&](const AggregateValue& node) {
        keepFirst(aggregate, span);
        aggregates.push_back(node.aggregate);
      },
      [](const Literal&) {},
      [](const Index&) {},
      [](const Current&) {},
      [](const Group&) {},
      [](const Convert&) {},
      [](const Unary&) {},
      [](const Arithmetic&) {},
      [](const Compare&) {},
      [](const Logical&) {},
      [](const Conditional&) {},
      [](const Self&) {},
      [&](const Member& node) { reads.push_back({node.field, span, true}); },
      [&](const ObjectCall& node) {
        if (node.op == ObjectOp::Alive) keepFirst(seesLiving, span);
        if (node.op == ObjectOp::Die) changes.push_back(expr);
      },
      [&](const SpaceCall& node) { gatherSpaceCall(*this, node, *expr); },
      [&](const Query& node) {
        gatherSet(*this, {&node.set, &node, span});
        if (node.kind == QueryKind::Pick) keepFirst(draw, span);
      },
  }, expr->node);
  // clang-format on
  if (expr->type.kind == Kind::Reference) keepFirst(meeting, span);
  if (canFaultItself(*expr)) keepFirst(fault, span);
  for (const Expr* operand : operandsOf(*expr)) gather(operand);
}

void Facts::gather(const Stmt* stmt) {
  if (stmt == nullptr) return;
  // clang-format off
  std::visit(Overloaded{
      [&](const Block& node) {
        for (const Stmt* each : node.statements) gather(each);
      },
      [&](const Define& node) { gather(*node.definition); },
      [&](const Assign& node) {
        const Variable* target = rootOf(*node.target);
        if (isLasting(*target) || target->isBorrowed()) {
          writes.push_back(accessTo(*node.target));
          if (addsToTarget(node)) totals.push_back(writes.back());
          if (asCounting(node) != nullptr) counts.push_back(writes.back());
        }
        // Storing into a scalar is not reading it, but an array has to exist.
        if (std::holds_alternative<Index>(node.target->node) || startsFromCurrent(*node.value)) {
          gather(node.target);
        } else if (const Expr* object = objectOf(*node.target)) {
          keepFirst(fault, node.target->span);
          gather(object);
        }
        gather(node.value);
      },
      [&](const Evaluate& node) { gather(node.call); },
      [&](const If& node) {
        for (const If::Arm& arm : node.arms) {
          gather(arm.condition);
          gather(arm.body);
        }
        gather(node.otherwise);
      },
      [&](const Loop& node) {
        gather(node.condition);
        gather(node.body);
        gather(node.step);
      },
      [&](const Return& node) { gather(node.value); },
      [&](const ir::Birth& node) {
        keepFirst(birth, stmt->span);
        keepFirst(fault, stmt->span);
        births.push_back({node.creation->type, stmt->span});
        gather(node.creation->count);
        gatherArguments(*node.creation);
      },
      [&](const Fail& node) {
        keepFirst(fault, stmt->span);
        for (const Expr* each : expressionsOf(node)) gather(each);
      },
      [&](const EachRow& node) { gather(node.body); },
      [&](const ForEach& node) {
        gatherSet(*this, {&node.set, nullptr, stmt->span});
        for (const Expr* each : expressionsOf(node.set)) gather(each);
        gather(node.body);
      },
      [](const Break&) {},
      [](const Continue&) {},
  }, stmt->node);
  // clang-format on
}

void Facts::gather(const Definition& definition) {
  if (!definition.sizes.empty()) keepFirst(fault, definition.variable->span);
  for (const Expr* each : expressionsOf(definition)) gather(each);
}

void Facts::gatherArguments(const Creation& creation) {
  if (creation.arguments.empty()) return;
  for (const Expr* argument : creation.arguments) gather(argument);
  gatherLoans(*this, *creation.type->constructor, creation.arguments);
}

}  // namespace simc::passes
