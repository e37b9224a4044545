// This file is the visitor with one sequence of instructions for each kind of expression.

#include "jvmgen/expressions.h"

#include <array>

#include "jvmgen/branch_free.h"
#include "jvmgen/builtins.h"
#include "jvmgen/draws.h"
#include "jvmgen/places.h"
#include "jvmgen/probes.h"
#include "jvmgen/queries.h"
#include "jvmgen/references.h"
#include "jvmgen/spaces.h"
#include "support/render.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

// In the order of ArithmeticOp.
constexpr std::array kChecked{rt::Family::CheckedAdd,       rt::Family::CheckedSubtract,
                              rt::Family::CheckedMultiply,  rt::Family::CheckedDivide,
                              rt::Family::CheckedRemainder, rt::Family::CheckedPower};

// In the order of CompareOp.
constexpr std::array kIntBranches{Op::IfIcmpeq, Op::IfIcmpne, Op::IfIcmplt,
                                  Op::IfIcmpgt, Op::IfIcmple, Op::IfIcmpge};
constexpr std::array kSignBranches{Op::Ifeq, Op::Ifne, Op::Iflt, Op::Ifgt, Op::Ifle, Op::Ifge};

// A literal's value, or in tuned code a constant's: the JIT cannot know that its field is final.
std::optional<Value> constantIn(const Frame& frame, const Expr& expr) {
  const auto* read = std::get_if<Read>(&expr.node);
  if (read == nullptr || !frame.tuned || frame.early) return literalValue(expr);
  const auto found = frame.unit.constants.find(read->variable);
  return found != frame.unit.constants.end() ? std::optional(found->second) : std::nullopt;
}

class ExpressionEmitter {
 public:
  // `target` is what Current stands for.
  ExpressionEmitter(Frame& frame, const Expr& expr, const Expr* target)
      : frame_(frame), expr_(expr), held_(representationOf(expr.type)), target_(target) {}

  void run() const {
    std::visit(*this, expr_.node);
    probeExpression(frame_, expr_);
  }

  void operator()(const Literal& node) const { frame_.push(node.value); }

  void operator()(const Read& node) const {
    const auto constant = constantIn(frame_, expr_);
    constant ? frame_.push(*constant) : emitLoad(frame_, *node.variable, expr_.span);
  }

  void operator()(const Index& /*node*/) const {
    emitAddress(frame_, expr_);
    frame_.emit(held_.loadElement);
  }

  void operator()(const Current& /*node*/) const {
    if (!hasAddress(frame_, *target_)) return emit(target_);
    frame_.emit(Op::Dup2);
    frame_.emit(held_.loadElement);
  }

  void operator()(const Group& node) const {
    emit(node.inner);
    frame_.emit(Op::Nop);
  }

  void operator()(const Convert& node) const {
    emit(node.operand);
    if (!expr_.checked) return frame_.convert(representationOf(node.operand->type), held_);
    using enum rt::Family;
    frame_.pushSite(expr_.span);
    frame_.call(expr_.type == kInt    ? CheckedToInt
                : expr_.type == kLong ? CheckedToLong
                                      : CheckedToFloat,
                node.operand->type);
  }

  void operator()(const Unary& node) const {
    emit(node.operand);
    if (node.op == UnaryOp::Not) return oneIf(Op::Ifeq);
    expr_.checked ? callChecked(rt::Family::CheckedNegate, expr_.span) : frame_.emit(held_.negate);
  }

  void operator()(const Arithmetic& node) const {
    if (node.op == ArithmeticOp::Power && !expr_.checked) return power(node);
    emit(node.left);
    emit(node.right);
    if (expr_.checked) return callChecked(kChecked[static_cast<int>(node.op)], node.at);
    const Op op = held_.arithmetic[static_cast<int>(node.op)];
    const bool divides = op == Op::Idiv || op == Op::Irem || op == Op::Lrem;
    if (!divides || toDouble(constantIn(frame_, *node.right).value_or(0)) != 0)
      return frame_.emit(op);
    if (frame_.tuned && op == Op::Irem) {
      frame_.pushSite(node.at);
      return frame_.call(rt::Method::Remainder);
    }
    frame_.emit(op);
    frame_.onException("ByZero", [&frame = frame_, at = node.at] {
      frame.pushSite(at);
      frame.call(rt::Method::DivisionByZero);
    });
  }

  void operator()(const Compare& node) const {
    emit(node.left);
    emit(node.right);
    const Representation& operands = representationOf(node.left->type);
    if (operands.compareNanLess == Op::Nop) return oneIf(kIntBranches[static_cast<int>(node.op)]);
    // Whichever makes a comparison with NaN false.
    const bool greater = node.op == CompareOp::Greater || node.op == CompareOp::GreaterEqual;
    frame_.emit(greater ? operands.compareNanLess : operands.compareNanGreater);
    oneIf(kSignBranches[static_cast<int>(node.op)]);
  }

  void operator()(const Logical& node) const {
    const bool isOr = node.op == LogicalOp::Or;
    if (node.bothSides) {
      emitResult(frame_, *node.left);
      emitResult(frame_, *node.right);
      return frame_.emit(isOr ? Op::Ior : Op::Iand);
    }
    const Label decided = frame_.newLabel(isOr ? "True" : "False");
    for (const Expr* operand : {node.left, node.right}) {
      emit(operand);
      frame_.emit(isOr ? Op::Ifne : Op::Ifeq, decided);
    }
    pushOutcome(decided, isOr);
  }

  void operator()(const Conditional& node) const {
    if (node.bothSides) {
      for (const Expr* operand : operandsOf(expr_)) emitResult(frame_, *operand);
      return frame_.call(rt::Family::Either, expr_.type);
    }
    const Label otherwise = frame_.newLabel("Else");
    const Label end = frame_.newLabel("End");
    emit(node.condition);
    frame_.emit(Op::Ifeq, otherwise);
    emit(node.yes);
    frame_.emit(Op::Goto, end);
    frame_.mark(otherwise);
    emit(node.no);
    frame_.mark(end);
  }

  void operator()(const Range& node) const { emitRange(frame_, node, expr_.type); }

  void operator()(const Choice& node) const { emitChoice(frame_, node, expr_.span); }

  void operator()(const Call& node) const {
    if (node.object != nullptr) return emitCallThrough(frame_, node, expr_.span);
    if (node.function->owner != nullptr) frame_.emit(Op::Aload, frame_.self);
    for (std::size_t i = 0; i < node.arguments.size(); ++i) {
      emitArgument(frame_, *node.function->parameters[i], *node.arguments[i]);
    }
    emitInvocation(frame_, *node.function, expr_.span);
  }

  void operator()(const BuiltinCall& node) const {
    if (node.builtin == Builtin::Ordinal) return emitResult(frame_, *node.arguments[0]);
    emitBuiltin(frame_, expr_, [&](const Expr* argument) { emit(argument); });
  }

  void operator()(const Self& /*node*/) const { emitSelf(frame_); }
  void operator()(const ir::Member& /*node*/) const { emitLoad(frame_, expr_); }
  void operator()(const ObjectCall& node) const { emitObjectCall(frame_, node); }
  void operator()(const SpaceCall& /*node*/) const { emitSpaceCall(frame_, expr_); }
  void operator()(const Query& /*node*/) const { emitQuery(frame_, expr_); }

  void operator()(const AggregateValue& node) const {
    frame_.pushContext();
    frame_.push(node.aggregate->number);
    expr_.type == kInt ? frame_.call(rt::Method::CountValue)
                       : frame_.call(rt::Family::AggregateValue, expr_.type);
  }

 private:
  void emit(const Expr* operand) const { ExpressionEmitter(frame_, *operand, target_).run(); }

  void callChecked(rt::Family operation, Span at) const {
    frame_.pushSite(at);
    frame_.call(operation, expr_.type);
  }

  void oneIf(Op branch) const {
    const Label taken = frame_.newLabel("True");
    frame_.emit(branch, taken);
    pushOutcome(taken, true);
  }

  // Pushes `outcome` for those who jump to `label`, and its opposite for those who do not.
  void pushOutcome(Label label, bool outcome) const {
    const Label end = frame_.newLabel("End");
    frame_.push(outcome ? 0 : 1);
    frame_.emit(Op::Goto, end);
    frame_.mark(label);
    frame_.push(outcome ? 1 : 0);
    frame_.mark(end);
  }

  void power(const Arithmetic& node) const {
    for (const Expr* operand : {node.left, node.right}) {
      emit(operand);
      frame_.convert(held_, representationOf('D'));
    }
    frame_.call(expr_.type.isWide() ? rt::Method::WidePow : rt::Method::Pow);
    frame_.convert(representationOf('D'), held_);
  }

  Frame& frame_;
  const Expr& expr_;
  const Representation& held_;
  const Expr* target_;
};

}  // namespace

std::string quotation(const Expr& expr) {
  constexpr std::size_t kLongest = 120;
  std::string text;
  for (const char c : expr.span.text()) {
    const bool blank = c == ' ' || c == '\t' || c == '\n' || c == '\r';
    if (!blank || !text.ends_with(' ')) text += blank ? ' ' : c;
    if (text.size() >= kLongest && blank) return printable(text + "...");
  }
  return printable(text.substr(0, 8 * kLongest));
}

void emitExpr(Frame& frame, const Expr& expr) { ExpressionEmitter(frame, expr, nullptr).run(); }

void emitAssignedValue(Frame& frame, const Assign& assign) {
  if (!startsFromCurrent(*assign.value)) return emitResult(frame, *assign.value);
  ExpressionEmitter(frame, *assign.value, assign.target).run();
}

void emitArgument(Frame& frame, const Variable& parameter, const Expr& argument) {
  if (parameter.isReference) return emitAddress(frame, argument);
  emitExpr(frame, argument);
}

void emitInvocation(Frame& frame, const Function& function, Span site,
                    const std::function<void()>& afterCall) {
  const bool recursive = frame.unit.findings.callers.at(&function).itself;
  if (recursive) {
    frame.pushContext();
    frame.pushSite(site);
    frame.call(rt::Method::Descend);
  }
  if (frame.unit.linkage.takesContext(function)) frame.pushContext();
  frame.call(*frame.unit.linkage.methodOf(&function));
  if (function.blamesCaller && frame.unit.findings.effects.at(&function).faults) {
    frame.onException("Failed", [&frame, site] {
      frame.pushSite(site);
      frame.call(rt::Method::MoveFault);
    });
  }
  afterCall();
  if (recursive) {
    frame.pushContext();
    frame.call(rt::Method::Ascend);
  }
}

}  // namespace simc::jvmgen
