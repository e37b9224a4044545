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
float knownValue(const Expr& expr) {
  const auto value = literalValue(expr);
  return value ? std::get<float>(*value) : std::numeric_limits<float>::quiet_NaN();
}

void emitUniform(Frame& frame) {
  frame.pushContext();
  frame.call(rt::Method::NextFloat);
}

void emitWeight(Frame& frame, const Expr& weight) {
  emitExpr(frame, weight);
  if (knownValue(weight) >= 0) return;
  frame.pushSite(weight.span);
  frame.call(rt::Method::CheckWeight);
}

// Leaves the running sums of the weights, with the scaled draw in place of the last.
void emitSumsAndDraw(Frame& frame, const Choice& choice, Span span) {
  float total = 0;
  for (const Choice::Pair& pair : choice.pairs) {
    const bool first = &pair == &choice.pairs.front();
    if (!first) frame.emit(Op::Dup);
    emitWeight(frame, *pair.weight);
    if (!first) frame.emit(Op::Fadd);
    total += knownValue(*pair.weight);
  }
  // Well above the least normal float, a draw below 1 cannot round up to the total.
  const bool safe = std::isfinite(total) && total >= 4 * std::numeric_limits<float>::min();
  if (!safe) {
    frame.pushSite(span);
    frame.call(rt::Method::CheckTotal);
    frame.emit(Op::Dup);
  }
  emitUniform(frame);
  frame.emit(Op::Fmul);
  if (!safe) frame.call(rt::Method::Below);
}

void emitChoiceOnStack(Frame& frame, const Choice& choice, Span span, Label end) {
  emitSumsAndDraw(frame, choice, span);
  for (std::size_t pair = choice.pairs.size() - 1; pair > 0; --pair) {
    const Label next = frame.newLabel("Next");
    frame.emit(Op::DupX1);
    frame.emit(Op::Fcmpg);
    frame.emit(Op::Ifgt, next);
    for (std::size_t left = 0; left < pair; ++left) frame.emit(Op::Pop);
    emitExpr(frame, *choice.pairs[pair].value);
    frame.emit(Op::Goto, end);
    frame.mark(next);
  }
  frame.emit(Op::Pop);
  emitExpr(frame, *choice.pairs.front().value);
}

void emitChoiceInArray(Frame& frame, const Choice& choice, Span span, Label end) {
  frame.push(static_cast<std::int32_t>(choice.pairs.size()));
  emitNewRow(frame, kFloat);
  std::int32_t index = 0;
  for (const Choice::Pair& pair : choice.pairs) {
    frame.emit(Op::Dup);
    frame.push(index++);
    emitWeight(frame, *pair.weight);
    frame.emit(Op::Fastore);
  }
  frame.pushContext();
  frame.pushSite(span);
  frame.call(rt::Method::Pick);
  const SwitchIndex table = frame.emitSwitch(0);
  for (const Choice::Pair& pair : choice.pairs) {
    frame.markCase(table);
    emitExpr(frame, *pair.value);
    frame.emit(Op::Goto, end);
  }
}

}  // namespace

void emitRange(Frame& frame, const Range& range, const Type& type) {
  emitExpr(frame, *range.low);
  if (type == kInt) {
    emitExpr(frame, *range.high);
    frame.pushContext();
    frame.pushSite(range.at);
    frame.call(rt::Method::Between);
    return;
  }
  frame.emit(Op::Dup);
  emitExpr(frame, *range.high);
  const float width = knownValue(*range.high) - knownValue(*range.low);
  if (!(width >= 0 && std::isfinite(width))) {
    frame.emit(Op::Dup2);
    frame.pushSite(range.at);
    frame.call(rt::Method::CheckRange);
  }
  frame.emit(Op::Swap);
  frame.emit(Op::Fsub);
  emitUniform(frame);
  frame.emit(Op::Fmul);
  frame.emit(Op::Fadd);
}

void emitChoice(Frame& frame, const Choice& choice, Span span) {
  const Label end = frame.newLabel("End");
  if (choice.pairs.size() <= kMostPairsOnStack) {
    emitChoiceOnStack(frame, choice, span, end);
  } else {
    emitChoiceInArray(frame, choice, span, end);
  }
  frame.mark(end);
}

}  // namespace simc::jvmgen
