// This file recognises the comparisons and the small `if` statements that need no branch.

#include "jvmgen/branch_free.h"

#include "jvmgen/expressions.h"
#include "jvmgen/places.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

void emitOpposite(Frame& frame) {
  frame.push(1);
  frame.emit(Op::Ixor);
}

void emitComputed(Frame& frame, const Compare& compare) {
  using enum CompareOp;
  const CompareOp op = compare.op;
  const Type& type = compare.left->type;
  emitResult(frame, *compare.left);
  emitResult(frame, *compare.right);
  if (op == Greater || op == GreaterEqual) {
    frame.tuck(type);
    frame.drop(type);
  }
  frame.call(op == Equal || op == NotEqual ? rt::Family::Differ
             : op == Less || op == Greater ? rt::Family::Less
                                           : rt::Family::AtMost,
             type);
  if (op == Equal) emitOpposite(frame);
}

// The left operand has to be branched on, but the right one is the result as it stands.
void emitComputed(Frame& frame, const Logical& logical) {
  const bool isOr = logical.op == LogicalOp::Or;
  const Label decided = frame.newLabel(isOr ? "True" : "False");
  const Label end = frame.newLabel("End");
  emitExpr(frame, *logical.left);
  frame.emit(isOr ? Op::Ifne : Op::Ifeq, decided);
  emitResult(frame, *logical.right);
  frame.emit(Op::Goto, end);
  frame.mark(decided);
  frame.push(isOr ? 1 : 0);
  frame.mark(end);
}

bool isAtHand(const Expr& expr) {
  const Expr& bare = withoutBrackets(expr);
  return literalValue(bare) || std::holds_alternative<Read>(bare.node) ||
         std::holds_alternative<Current>(bare.node);
}

// Whether evaluating it needlessly takes a cycle or two and cannot be noticed.
bool isCheap(const Expr& expr) {
  if (expr.type.isWide() || withoutBrackets(expr).checked) return false;
  const auto* it = std::get_if<Arithmetic>(&withoutBrackets(expr).node);
  if (it == nullptr) return isAtHand(expr);
  return (it->op == ArithmeticOp::Add || it->op == ArithmeticOp::Subtract) && isAtHand(*it->left) &&
         isAtHand(*it->right);
}

// The one statement of that kind that `stmt` consists of, or null.
template <typename Node>
const Node* only(const Stmt* stmt) {
  if (stmt == nullptr) return nullptr;
  const auto* block = std::get_if<Block>(&stmt->node);
  if (block != nullptr && block->statements.size() == 1) return only<Node>(block->statements[0]);
  return std::get_if<Node>(&stmt->node);
}

// The condition is evaluated first, since it may change what the two values read.
bool emitChosenResult(Frame& frame, const Expr& condition, const Return* yes, const Return* no) {
  const auto suits = [](const Return* it) {
    return it != nullptr && it->value != nullptr && isCheap(*it->value);
  };
  if (!suits(yes) || !suits(no) || frame.firstList) return false;
  emitResult(frame, condition);
  emitExpr(frame, *yes->value);
  emitExpr(frame, *no->value);
  frame.call(rt::Family::Either, yes->value->type);
  frame.giveBack(yes->value->type);
  return true;
}

bool emitChosenStore(Frame& frame, const Expr& condition, const Assign* yes,
                     const Stmt* otherwise) {
  const auto suits = [&](const Assign* it) {
    return it != nullptr && !hasAddress(frame, *it->target) && objectOf(*it->target) == nullptr &&
           rootOf(*it->target) == rootOf(*yes->target) && isCheap(*it->value);
  };
  if (!suits(yes)) return false;
  const Variable& target = *rootOf(*yes->target);
  if (frame.unit.findings.counters.contains(&target)) return false;
  // Storing a field back unchanged would make every object's memory dirty.
  const Assign unchanged{yes->target, yes->target};
  const bool keeps = otherwise == nullptr && target.storage == Storage::Local;
  const Assign* no = keeps ? &unchanged : only<Assign>(otherwise);
  if (!suits(no)) return false;
  emitStore(frame, target, [&] {
    emitResult(frame, condition);
    emitAssignedValue(frame, *yes);
    emitAssignedValue(frame, *no);
    frame.call(rt::Family::Either, target.type);
  });
  return true;
}

}  // namespace

void emitResult(Frame& frame, const Expr& value) {
  const Expr::Node& node = withoutBrackets(value).node;
  const auto* compare = std::get_if<Compare>(&node);
  const auto* logical = std::get_if<Logical>(&node);
  const auto* unary = std::get_if<Unary>(&node);
  if (frame.tuned && compare != nullptr) {
    emitComputed(frame, *compare);
  } else if (frame.tuned && logical != nullptr && !logical->bothSides) {
    emitComputed(frame, *logical);
  } else if (frame.tuned && unary != nullptr && unary->op == UnaryOp::Not) {
    emitResult(frame, *unary->operand);
    emitOpposite(frame);
  } else {
    emitExpr(frame, value);
  }
}

bool emitSelection(Frame& frame, const If& branch, const Stmt* following) {
  if (!frame.tuned || branch.arms.size() != 1) return false;
  const auto [condition, body] = branch.arms.front();
  const Stmt* otherwise = branch.otherwise != nullptr ? branch.otherwise : following;
  return emitChosenResult(frame, *condition, only<Return>(body), only<Return>(otherwise)) ||
         emitChosenStore(frame, *condition, only<Assign>(body), branch.otherwise);
}

}  // namespace simc::jvmgen
