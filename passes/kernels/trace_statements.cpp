// This part of the tracer follows statements and calls. A jump only sets flags, which are values
// like any other, and what follows it is traced under the condition that they are not set.

#include <stdexcept>

#include <algorithm>

#include "ir/flow.h"
#include "ir/queries.h"
#include "passes/counters.h"
#include "passes/kernels/tracer.h"

namespace simc::passes {
namespace {

using namespace ir;

constexpr int kMostRoundsUnrolled = 12;

// Whether it is an `if` that leaves what follows it just the cases where no condition holds.
bool isGuard(const Stmt& stmt) {
  const auto* branch = std::get_if<If>(&stmt.node);
  return branch != nullptr && branch->otherwise == nullptr &&
         std::ranges::none_of(branch->arms,
                              [](const If::Arm& it) { return canComplete(*it.body); });
}

}  // namespace

// What is written from here on stands at this statement, for `--explain` and for Jasmin's comments.
void Tracer::run(const Stmt* stmt) {
  if (stmt == nullptr) return;
  const Builder outer = std::exchange(build_, build_.at(stmt->span));
  draft_.takeStep();
  std::visit([&](const auto& node) { run(node, *stmt); }, stmt->node);
  build_ = outer;
}

void Tracer::run(std::span<const Stmt* const> statements) {
  while (!statements.empty()) {
    const Stmt& stmt = *statements.front();
    statements = statements.subspan(1);
    const Action rest = [&] { run(statements); };
    if (isGuard(stmt)) return runArms(std::get<If>(stmt.node).arms, rest);
    run(&stmt);
    if (!isLiteral(at(skipping_), 0) && !statements.empty()) return unlessSkipping(stmt.span, rest);
  }
}

void Tracer::unlessSkipping(Span span, const Action& action) {
  recorder_.branch(at(skipping_), span, {}, [&] {
    at(skipping_) = at(leaving_) = at(returning_) = values_.boolean(false);
    action();
  });
}

void Tracer::run(const Block& node, const Stmt& /*stmt*/) {
  const std::size_t inUse = recorder_.slots.size();
  run(node.statements);
  recorder_.slots.resize(inUse);
}

void Tracer::run(const Define& node, const Stmt& stmt) {
  const Variable& local = *node.definition->variable;
  const Expr* initialiser = node.definition->initialiser;
  if (local.type.isArray()) return keep(stmt, &local);
  bind(local, initialiser != nullptr ? value(initialiser)
                                     : values_.literal(local.type, startingValue(local.type)));
}

void Tracer::run(const Assign& node, const Stmt& /*stmt*/) {
  const Expr& target = *node.target;
  const Variable& root = *rootOf(target);
  // A counter's slot gathers what this object adds to it.
  if (root.isShared() && !draft_.isOrdered) {
    const Arithmetic& sum = *asCounting(node);
    const Ref amount = value(sum.right);
    at(slotOf_.at(&root)) = values_.binary(sum.op, at(slotOf_.at(&root)), amount);
    return;
  }
  const Expr* place = nullptr;
  if (as<Index>(&target) != nullptr) {
    // Loading the element checks its indexes, which comes before the value is evaluated.
    const Exprs operands = valuesOf(operandsOf(target));
    current_ = operation(target, operands);
    place = onOperands(target, operands);
  } else {
    current_ = value(&target);
    if (!isInSlot(root)) place = placeOf(root, target.span);
  }
  const Ref assigned = value(node.value);
  if (place != nullptr && (root.isShared() || root.storage == Storage::Field))
    recorder_.noteChange();
  if (place != nullptr) return recorder_.write(build_.assign(place, assigned));
  at(slotOf_.at(&root)) = assigned;
}

void Tracer::run(const Evaluate& node, const Stmt& /*stmt*/) { value(node.call); }

void Tracer::run(const If& node, const Stmt& /*stmt*/) {
  runArms(node.arms, [&] { run(node.otherwise); });
}

void Tracer::runArms(std::span<const If::Arm> arms, const Action& otherwise) {
  if (arms.empty()) return otherwise();
  if (std::ssize(arms) > Recorder::kDeepestBranch) throw TooLarge{};
  const If::Arm& arm = arms.front();
  recorder_.branch(
      value(arm.condition), arm.condition->span, [&] { run(arm.body); },
      [&] { runArms(arms.subspan(1), otherwise); });
}

// The body, and unless that leaves the loop, the step and `next`.
void Tracer::runRound(const Loop& loop, Span span, const Action& next) {
  const std::size_t inUse = recorder_.slots.size();
  run(loop.body);
  recorder_.slots.resize(inUse);
  at(skipping_) = at(leaving_);
  unlessSkipping(span, [&] {
    run(loop.step);
    next();
  });
}

// Gives false unless the condition is a literal each time, and is soon false.
bool Tracer::unroll(const Loop& loop, Span span, int rounds) {
  const Ref goesOn = value(loop.condition);
  if (isLiteral(goesOn, 0)) return true;
  if (!isLiteral(goesOn, 1) || rounds == kMostRoundsUnrolled) return false;
  bool ends = true;
  runRound(loop, span, [&] { ends = unroll(loop, span, rounds + 1); });
  return ends;
}

void Tracer::run(const Loop& node, const Stmt& stmt) {
  const bool counts = node.condition != nullptr && !literalValue(*node.condition);
  const bool unrolled = counts && draft_.ambition.unrolls &&
                        recorder_.attempt([&] { return unroll(node, stmt.span, 0); });
  if (!unrolled) {
    // A field that one round stores has to be stored by the next as well.
    unstored_.clear();
    recorder_.loop(stmt.span, [&] {
      at(skipping_) = at(leaving_) = at(returning_) = values_.boolean(false);
      if (node.condition != nullptr) recorder_.leaveIf(values_.negation(value(node.condition)));
      runRound(node, stmt.span, [] {});
      recorder_.leaveIf(std::exchange(at(leaving_), values_.boolean(false)));
    });
  }
  at(skipping_) = at(leaving_) = at(returning_);
}

void Tracer::run(const Continue& /*node*/, const Stmt& /*stmt*/) {
  at(skipping_) = values_.boolean(true);
}

void Tracer::run(const Break& /*node*/, const Stmt& /*stmt*/) {
  at(skipping_) = at(leaving_) = values_.boolean(true);
}

void Tracer::run(const Return& node, const Stmt& /*stmt*/) {
  if (node.value != nullptr) {
    const Ref result = value(node.value);
    at(result_) = result;
  }
  at(skipping_) = at(leaving_) = at(returning_) = values_.boolean(true);
}

void Tracer::run(const Birth& /*node*/, const Stmt& stmt) {
  recorder_.defers ? recorder_.defer(stmt.span) : keep(stmt);
}

void Tracer::run(const Fail& /*node*/, const Stmt& stmt) { keep(stmt); }

void Tracer::run(const EachRow& /*node*/, const Stmt& stmt) { keep(stmt); }

void Tracer::run(const ForEach& /*node*/, const Stmt& /*stmt*/) {
  throw std::logic_error("code that loops over a set has no kernel");
}

Tracer::Ref Tracer::inlineCall(const Function& function, const Exprs& arguments) {
  const Type type = function.result == kVoid ? kBool : function.result;
  const Slot inner = recorder_.newSlot(values_.literal(type, startingValue(type)));
  const Slot outer = std::exchange(result_, inner);
  for (std::size_t i = 0; i < arguments.size(); ++i) bind(*function.parameters[i], arguments[i]);
  run(function.body);

  const Ref result = at(inner);
  at(skipping_) = at(leaving_) = at(returning_) = values_.boolean(false);
  recorder_.slots.resize(inner);
  result_ = outer;
  return result;
}

}  // namespace simc::passes
