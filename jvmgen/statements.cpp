// This file is the visitor with one sequence of instructions for each kind of statement.

#include "jvmgen/statements.h"

#include "jvmgen/branch_free.h"
#include "jvmgen/counters.h"
#include "jvmgen/creations.h"
#include "jvmgen/definitions.h"
#include "jvmgen/expressions.h"
#include "jvmgen/kernels.h"
#include "jvmgen/places.h"
#include "jvmgen/probes.h"
#include "jvmgen/references.h"
#include "jvmgen/sets.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

class StatementEmitter {
 public:
  explicit StatementEmitter(Frame& frame) : frame_(frame) {}

  void emit(const Stmt& stmt, const Stmt* following = nullptr) {
    if (!std::holds_alternative<Block>(stmt.node)) frame_.markLine(stmt.span);
    span_ = stmt.span;
    const auto* branch = std::get_if<If>(&stmt.node);
    if (branch == nullptr || !emitSelection(frame_, *branch, following))
      std::visit(*this, stmt.node);
  }

  void operator()(const Block& block) {
    const int inUse = frame_.localsInUse();
    const std::vector<const Stmt*>& all = block.statements;
    for (std::size_t i = 0; i < all.size(); ++i)
      emit(*all[i], i + 1 < all.size() ? all[i + 1] : nullptr);
    frame_.releaseLocals(inUse);
  }

  void operator()(const Define& node) { emitDefinition(frame_, *node.definition); }

  void operator()(const Assign& node) {
    if (emitCounting(frame_, node) || emitProbedAssignment(frame_, node)) return;
    if (!hasAddress(frame_, *node.target)) {
      const HeldReference held(frame_, objectOf(*node.target));
      return emitStore(frame_, *node.target, [&] { emitAssignedValue(frame_, node); });
    }
    emitAddress(frame_, *node.target);
    emitAssignedValue(frame_, node);
    frame_.emit(representationOf(node.target->type).storeElement);
  }

  void operator()(const Evaluate& node) {
    emitExpr(frame_, *node.call);
    if (node.call->type != kVoid) frame_.drop(node.call->type);
  }

  void operator()(const If& node) {
    const Label done = frame_.newLabel("Done");
    for (const If::Arm& arm : node.arms) {
      const bool last = &arm == &node.arms.back() && node.otherwise == nullptr;
      const Label otherwise = last ? done : frame_.newLabel("Else");
      jumpUnless(*arm.condition, otherwise);
      emit(*arm.body);
      if (last) break;
      frame_.emit(Op::Goto, done);
      frame_.mark(otherwise);
    }
    if (node.otherwise != nullptr) emit(*node.otherwise);
    frame_.mark(done);
  }

  void operator()(const Loop& node) {
    const Label start = frame_.newLabel("Start");
    const Exits exits{node.step != nullptr ? frame_.newLabel("Step") : start,
                      frame_.newLabel("Done")};
    frame_.mark(start);
    if (node.condition != nullptr) jumpUnless(*node.condition, exits.done);
    loops_.push_back(exits);
    emit(*node.body);
    loops_.pop_back();
    if (node.step != nullptr) {
      frame_.mark(exits.next);
      emit(*node.step);
    }
    frame_.emit(Op::Goto, start);
    frame_.mark(exits.done);
  }

  void operator()(const ForEach& node) {
    const int inUse = frame_.localsInUse();
    emitForEach(frame_, node.set, [&](Exits exits) {
      loops_.push_back(exits);
      emit(*node.body);
      loops_.pop_back();
    });
    frame_.releaseLocals(inUse);
  }

  void operator()(const EachRow& node) { emitKernelLoop(frame_, node); }

  void operator()(const Break& /*node*/) { frame_.emit(Op::Goto, loops_.back().done); }

  void operator()(const Continue& /*node*/) { frame_.emit(Op::Goto, loops_.back().next); }

  void operator()(const Return& node) {
    if (node.value != nullptr) emitResult(frame_, *node.value);
    emitDropLists(frame_);
    node.value != nullptr ? frame_.giveBack(node.value->type) : frame_.emit(Op::Return);
  }

  void operator()(const Birth& node) { emitBirth(frame_, *node.creation); }

  void operator()(const Fail& node) {
    frame_.pushText("");
    for (const auto& part : node.message) {
      if (const auto* text = std::get_if<std::string>(&part)) {
        frame_.pushText(*text);
        frame_.call(rt::Method::AppendText);
      } else {
        emitExpr(frame_, *std::get<const Expr*>(part));
        frame_.call(rt::Family::AppendNumber, std::get<const Expr*>(part)->type);
      }
    }
    frame_.pushSite(span_);
    frame_.call(rt::Method::Failure);
    frame_.emit(Op::Athrow);
  }

 private:
  void jumpUnless(const Expr& condition, Label target) {
    frame_.markLine(condition.span);
    emitExpr(frame_, condition);
    frame_.emit(Op::Ifeq, target);
  }

  Frame& frame_;
  Span span_;  // of the statement that was begun last
  std::vector<Exits> loops_;
};

}  // namespace

void emitBody(Frame& frame, const Stmt& body) { StatementEmitter(frame).emit(body); }

}  // namespace simc::jvmgen
