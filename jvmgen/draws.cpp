// This file emits draws, leaving out the checks that literals show to be needless.

#include "jvmgen/draws.h"

#include <cmath>
#include <limits>

#include "jvmgen/expressions.h"
#include "jvmgen/places.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

// Choosing on the stack takes code in proportion to the square of the number of pairs.
constexpr std::size_t kMostPairsOnStack = 32;

// NaN if it is not known before the run, so that every test of it fails.
double knownValue(const Expr& expr) {
  const auto value = literalValue(expr);
  return value ? toDouble(*value) : std::numeric_limits<double>::quiet_NaN();
}

void emitUniform(Frame& frame, const Type& type) {
  frame.pushContext();
  frame.call(rt::Family::Uniform, type);
}

class ChoiceEmitter {
 public:
  ChoiceEmitter(Frame& frame, const Choice& choice, Span span)
      : frame_(frame),
        pairs_(choice.pairs),
        span_(span),
        type_(pairs_.front().weight->type),
        held_(representationOf(type_)),
        end_(frame.newLabel("End")) {}

  void run() {
    const int inUse = frame_.localsInUse();
    pairs_.size() <= kMostPairsOnStack ? chooseOnStack() : chooseInArray();
    frame_.mark(end_);
    frame_.releaseLocals(inUse);
  }

 private:
  // Rounding can leave a weight a little below zero, and it then counts as zero. Whether it is only
  // a little depends on the total, so the weight is kept in a local until that is known.
  void emitWeight(const Expr& weight) {
    emitExpr(frame_, weight);
    if (knownValue(weight) >= 0) return;
    unchecked_.emplace_back(frame_.newLocal(held_.slots), weight.span);
    frame_.duplicate(type_);
    frame_.store(type_, unchecked_.back().first);
    frame_.call(rt::Family::CountedWeight, type_);
  }

  // The total is on the stack, and stays there.
  void checkWeights() {
    for (const auto& [local, span] : unchecked_) {
      frame_.load(type_, local);
      frame_.pushSite(span);
      frame_.call(rt::Family::CheckWeight, type_);
    }
  }

  // Leaves the running sums of the weights, with the scaled draw in place of the last.
  void emitSumsAndDraw() {
    double total = 0;
    for (const Choice::Pair& pair : pairs_) {
      const bool first = &pair == &pairs_.front();
      if (!first) frame_.duplicate(type_);
      emitWeight(*pair.weight);
      if (!first) emit(ArithmeticOp::Add);
      total += knownValue(*pair.weight);
    }
    checkWeights();
    // Well within the normal floats, the total is valid and no draw below 1 rounds up to it.
    using Limits = std::numeric_limits<float>;
    const bool safe = total >= 4 * Limits::min() && total <= Limits::max() / 2;
    if (!safe) {
      frame_.pushSite(span_);
      frame_.call(rt::Family::CheckTotal, type_);
      frame_.duplicate(type_);
    }
    emitUniform(frame_, type_);
    emit(ArithmeticOp::Multiply);
    if (!safe) frame_.call(rt::Family::Below, type_);
  }

  void chooseOnStack() {
    emitSumsAndDraw();
    for (std::size_t pair = pairs_.size() - 1; pair > 0; --pair) {
      const Label next = frame_.newLabel("Next");
      frame_.tuck(type_);
      frame_.emit(held_.compareNanGreater);
      frame_.emit(Op::Ifgt, next);
      for (std::size_t left = 0; left < pair; ++left) frame_.drop(type_);
      emitExpr(frame_, *pairs_[pair].value);
      frame_.emit(Op::Goto, end_);
      frame_.mark(next);
    }
    frame_.drop(type_);
    emitExpr(frame_, *pairs_.front().value);
  }

  void chooseInArray() {
    frame_.push(static_cast<std::int32_t>(pairs_.size()));
    emitNewRow(frame_, type_);
    std::int32_t index = 0;
    for (const Choice::Pair& pair : pairs_) {
      frame_.emit(Op::Dup);
      frame_.push(index++);
      emitWeight(*pair.weight);
      frame_.emit(held_.storeElement);
    }
    if (!unchecked_.empty()) {
      frame_.emit(Op::Dup);
      frame_.call(rt::Family::SumWeights, type_);
      checkWeights();
      frame_.drop(type_);
    }
    frame_.pushContext();
    frame_.pushSite(span_);
    frame_.call(rt::Family::Pick, type_);
    const SwitchIndex table = frame_.emitSwitch(0);
    for (const Choice::Pair& pair : pairs_) {
      frame_.markCase(table);
      emitExpr(frame_, *pair.value);
      frame_.emit(Op::Goto, end_);
    }
  }

  void emit(ArithmeticOp op) { frame_.emit(held_.arithmetic[static_cast<int>(op)]); }

  Frame& frame_;
  const std::vector<Choice::Pair>& pairs_;
  Span span_;
  Type type_;  // of the weights
  const Representation& held_;
  Label end_;
  std::vector<std::pair<Local, Span>> unchecked_;
};

}  // namespace

void emitRange(Frame& frame, const Range& range, const Type& type) {
  emitExpr(frame, *range.low);
  if (type != kFloat) {
    emitExpr(frame, *range.high);
    frame.pushContext();
    frame.pushSite(range.at);
    frame.call(rt::Family::Between, type);
    return;
  }
  frame.emit(Op::Dup);
  emitExpr(frame, *range.high);
  const double width = knownValue(*range.high) - knownValue(*range.low);
  if (!(width >= 0 && width <= std::numeric_limits<float>::max())) {
    frame.emit(Op::Dup2);
    frame.pushSite(range.at);
    frame.call(rt::Method::CheckRange);
  }
  frame.emit(Op::Swap);
  frame.emit(Op::Fsub);
  emitUniform(frame, type);
  frame.emit(Op::Fmul);
  frame.emit(Op::Fadd);
}

void emitChoice(Frame& frame, const Choice& choice, Span span) {
  ChoiceEmitter(frame, choice, span).run();
}

}  // namespace simc::jvmgen
