// The tracer runs `iterate` on values instead of numbers. It steps into calls and through short
// loops, follows the random stream as a start and a count of draws, and keeps fields and locals in
// the recorder's slots. What is left is the work of one object: a few statements over values.

#pragma once

#include <span>
#include <unordered_map>

#include "passes/kernels/recorder.h"

namespace simc::passes {

class Tracer {
 public:
  Tracer(Draft& draft, Recorder& recorder);

  const ir::Stmt* traceIterate();

 private:
  using Ref = Values::Ref;
  using Slot = Recorder::Slot;
  using Action = Recorder::Action;

  // trace_statements.cpp
  void run(const ir::Stmt* stmt);
  void run(std::span<const ir::Stmt* const> statements);
  void run(const ir::Block& node, const ir::Stmt& stmt);
  void run(const ir::Define& node, const ir::Stmt& stmt);
  void run(const ir::Assign& node, const ir::Stmt& stmt);
  void run(const ir::Evaluate& node, const ir::Stmt& stmt);
  void run(const ir::If& node, const ir::Stmt& stmt);
  void run(const ir::Loop& node, const ir::Stmt& stmt);
  void run(const ir::Break& node, const ir::Stmt& stmt);
  void run(const ir::Continue& node, const ir::Stmt& stmt);
  void run(const ir::Return& node, const ir::Stmt& stmt);
  void run(const ir::Birth& node, const ir::Stmt& stmt);
  void run(const ir::Fail& node, const ir::Stmt& stmt);
  void run(const ir::EachRow& node, const ir::Stmt& stmt);
  void run(const ir::ForEach& node, const ir::Stmt& stmt);
  void runArms(std::span<const ir::If::Arm> arms, const Action& otherwise);
  void runRound(const ir::Loop& loop, Span span, const Action& next);
  bool unroll(const ir::Loop& loop, Span span, int rounds);
  void unlessSkipping(Span span, const Action& action);
  Ref inlineCall(const ir::Function& function, const ir::Exprs& arguments);

  // trace_expressions.cpp
  Ref value(const ir::Expr* expr);
  ir::Exprs valuesOf(const ir::Exprs& exprs);
  Ref value(const ir::Read& node, const ir::Expr& expr);
  Ref value(const ir::Logical& node, const ir::Expr& expr);
  Ref value(const ir::Call& node, const ir::Expr& expr);
  Ref value(const ir::BuiltinCall& node, const ir::Expr& expr);
  Ref operation(const ir::Expr& shape, const ir::Exprs& operands);
  Ref choose(Ref condition, const ir::Expr& whole, const std::function<Ref()>& yes,
             const std::function<Ref()>& no);
  const ir::Expr* onOperands(const ir::Expr& shape, const ir::Exprs& operands) const;

  // trace_draws.cpp
  Ref value(const ir::Range& node, const ir::Expr& expr);
  Ref value(const ir::Choice& node, const ir::Expr& expr);
  Ref bernoulli(Ref chance, const ir::Expr& call);
  Ref nextBits();
  Ref isBetween(Ref low, Ref number, Ref high);

  // trace_state.cpp
  bool isInSlot(const ir::Variable& variable) const;
  bool canChange(const ir::Variable& variable) const;
  const ir::Expr* placeOf(const ir::Variable& variable, Span span);
  void bind(const ir::Variable& local, Ref value);
  const ir::Variable* copyOf(const ir::Variable& local);
  const ir::Expr* withLocalsFilledIn(const ir::Expr* expr);
  bool storeField(const ir::Variable& field);
  void handOver(const Reach& reach, const Action& action);
  void handOver(const Facts& code, const Action& action);
  Ref keepDraw(const ir::Expr* draw);
  Ref keep(const ir::Expr& expr);
  void keep(const ir::Stmt& stmt, const ir::Variable* defined = nullptr);

  Ref& at(Slot slot) { return recorder_.slots[slot]; }

  Draft& draft_;
  Recorder& recorder_;
  Values& values_;
  const Surroundings& surroundings_;
  ir::Builder build_;
  std::unordered_map<const ir::Variable*, Slot> slotOf_;
  // What a field holds in memory, until it is first stored.
  std::unordered_map<const ir::Variable*, Ref> unstored_;
  Ref current_ = nullptr;

  // The stream is `drawn_` steps beyond `start_`.
  const Slot start_, drawn_;
  // Whether the runtime has been told which object is asking.
  const Slot attended_;
  // `continue` sets the first, `break` the first two, and `return` all three.
  const Slot skipping_, leaving_, returning_;
  Slot result_ = 0;
};

}  // namespace simc::passes
