// This part of the tracer spells out the draws that take one step of the stream: real ranges,
// choices and `bernoulli`. Each becomes a check of its parameters and a value of that step's bits,
// by the definitions in docs/reproducibility.md. The check's error comes from the draw as written.

#include <limits>

#include "ir/queries.h"
#include "passes/kernels/tracer.h"

namespace simc::passes {
namespace {

using namespace ir;

constexpr std::size_t kMostPairsTraced = 16;

Value greatestOf(const Type& real) {
  if (real.isWide()) return std::numeric_limits<double>::max();
  return std::numeric_limits<float>::max();
}

}  // namespace

Tracer::Ref Tracer::nextBits() {
  at(drawn_) = values_.binary(ArithmeticOp::Add, at(drawn_), values_.literal(kInt, 1));
  return values_.builtin(Builtin::Bits, kLong, {at(start_), at(drawn_)});
}

// It is false for NaN.
Tracer::Ref Tracer::isBetween(Ref low, Ref number, Ref high) {
  return values_.andThen(values_.binary(CompareOp::LessEqual, low, number),
                         values_.binary(CompareOp::LessEqual, number, high));
}

Tracer::Ref Tracer::bernoulli(Ref chance, const Expr& call) {
  const Type& type = chance->type;
  const Ref valid = isBetween(values_.literal(type, 0), chance, values_.literal(type, 1));
  recorder_.check(values_.negation(valid), onOperands(call, {chance}));
  const Ref threshold = values_.builtin(Builtin::ChanceThreshold, kLong, {chance});
  return values_.builtin(Builtin::Below, kBool, {nextBits(), threshold});
}

Tracer::Ref Tracer::value(const Range& node, const Expr& expr) {
  const Type& type = expr.type;
  const Ref low = value(node.low);
  const Ref high = value(node.high);
  // A whole number may take several steps, since some bits are rejected.
  if (type.isWhole()) return keepDraw(onOperands(expr, {low, high}));

  const Ref width = values_.binary(ArithmeticOp::Subtract, high, low);
  const Ref valid = values_.andThen(
      values_.binary(CompareOp::LessEqual, low, high),
      values_.binary(CompareOp::LessEqual, width, values_.literal(type, greatestOf(type))));
  recorder_.check(values_.negation(valid), onOperands(expr, {low, high}));

  const Ref unit = values_.builtin(Builtin::Unit, type, {nextBits()});
  if (isLiteral(low, 0) && isLiteral(high, 1)) return unit;
  const Ref drawn =
      values_.binary(ArithmeticOp::Add, low, values_.binary(ArithmeticOp::Multiply, width, unit));
  if (!type.isWide()) return drawn;
  return values_.select(values_.binary(CompareOp::Equal, low, high), drawn,
                        values_.builtin(Builtin::Within, type, {high, drawn}));
}

Tracer::Ref Tracer::value(const Choice& node, const Expr& expr) {
  if (node.pairs.size() > kMostPairsTraced) return keep(expr);
  const Type& type = node.pairs.front().weight->type;
  const Ref zero = values_.literal(type, 0);
  const Ref anything = values_.literal(expr.type, startingValue(expr.type));

  Choice failing;
  Exprs sums;
  Ref valid = values_.boolean(true);
  for (const Choice::Pair& pair : node.pairs) {
    const Ref weight = value(pair.weight);
    failing.pairs.push_back({build_.at(pair.weight->span).expr(Group{weight}, type), anything});
    const Ref counts = values_.binary(CompareOp::LessEqual, zero, weight);
    valid = values_.andThen(valid, counts);
    const Ref counted =
        isLiteral(counts, 1) ? weight : values_.builtin(Builtin::Max, type, {weight, zero});
    sums.push_back(sums.empty() ? counted
                                : values_.binary(ArithmeticOp::Add, sums.back(), counted));
  }
  const Ref total = sums.back();
  valid = values_.andThen(valid, values_.binary(CompareOp::Less, zero, total));
  valid = values_.andThen(valid, isBetween(zero, total, values_.literal(type, greatestOf(type))));
  recorder_.check(values_.negation(valid), build_.at(expr.span).expr(failing, expr.type));

  const Ref bits = nextBits();
  const auto isBelow = [&](Ref sum) {
    if (values_.isUniform(total)) {
      const Ref threshold = values_.builtin(Builtin::ChoiceThreshold, kLong, {sum, total});
      return values_.builtin(Builtin::Below, kBool, {bits, threshold});
    }
    const Ref unit = values_.builtin(Builtin::Unit, type, {bits});
    const Ref scaled = values_.binary(ArithmeticOp::Multiply, total, unit);
    return values_.binary(CompareOp::Less, values_.builtin(Builtin::Within, type, {total, scaled}),
                          sum);
  };
  const std::function<Ref(std::size_t)> from = [&](std::size_t i) {
    if (i + 1 == sums.size()) return value(node.pairs[i].value);
    return choose(
        isBelow(sums[i]), expr, [&] { return value(node.pairs[i].value); },
        [&] { return from(i + 1); });
  };
  return from(0);
}

}  // namespace simc::passes
