// This file makes and shares values, and says what each costs. simplify.cpp has the algebra.

#include "passes/kernels/values.h"

#include <boost/container_hash/hash.hpp>

#include "ir/queries.h"
#include "passes/kernels/simplify.h"

namespace simc::passes {
namespace {

using namespace ir;

int costOf(Builtin builtin) {
  using enum Builtin;
  switch (builtin) {
    case Row:
    case Ordinal: return 0;
    case Abs:
    case Length:
    case Id: return 1;
    case StreamStart:
    case Below:
    case Isnan: return 2;
    case Min:
    case Max:
    case Unit: return 3;
    case Clamp:
    case Floor:
    case Ceil:
    case Round:
    case Within:
    case UnitThreshold:
    case ChanceThreshold: return 6;
    case Sqrt:
    case FloatDraw:
    case Bits: return 10;
    default: return 100;
  }
}

int costOf(const Expr& value) {
  if (as<Literal>(&value) != nullptr || as<Read>(&value) != nullptr) return 0;
  if (const auto* call = as<BuiltinCall>(&value)) return costOf(call->builtin);
  if (const auto* it = as<Arithmetic>(&value)) {
    const bool slow =
        it->op == ArithmeticOp::Power || (it->op == ArithmeticOp::Remainder && value.type.isReal());
    const bool divides = it->op == ArithmeticOp::Divide || it->op == ArithmeticOp::Remainder;
    return slow ? 200 : divides ? 6 : 1;
  }
  if (as<Conditional>(&value) != nullptr) return value.type.isReal() ? 6 : 3;
  return as<Compare>(&value) != nullptr || as<Index>(&value) != nullptr ? 3 : 1;
}

// How the node varies even if its operands do not.
Varies ownVariation(const Expr& expr) {
  if (as<AggregateValue>(&expr) != nullptr) return Varies::ByIteration;
  if (argumentsOf(&expr, Builtin::Id) != nullptr) return Varies::ByObject;
  const bool ofRow = argumentsOf(&expr, Builtin::StreamStart) || argumentsOf(&expr, Builtin::Row);
  return ofRow ? Varies::Always : Varies::Never;
}

}  // namespace

const Exprs* argumentsOf(const Expr* expr, Builtin builtin) {
  const auto* call = as<BuiltinCall>(expr);
  return call != nullptr && call->builtin == builtin ? &call->arguments : nullptr;
}

bool isLiteral(const Expr* expr, double number) {
  const auto* literal = as<Literal>(expr);
  return literal != nullptr && toDouble(literal->value) == number;
}

std::size_t Values::Hash::operator()(Ref expr) const {
  const Exprs operands = operandsOf(*expr);
  if (operands.empty()) return hashOfMeaning(*expr);
  std::size_t hash = expr->node.index();
  boost::hash_range(hash, operands.begin(), operands.end());
  return hash;
}

bool Values::Same::operator()(Ref left, Ref right) const {
  return sameOperation(*left, *right) && operandsOf(*left) == operandsOf(*right);
}

Values::Ref Values::share(const Expr& expr, Varies varies) {
  if (const auto found = known_.find(&expr); found != known_.end()) return *found;
  for (const Ref operand : operandsOf(expr)) varies = varies | this->varies(operand);
  const Ref made = *known_.insert(build_.make(expr)).first;
  facts_[made] = {varies | ownVariation(expr), count()};
  return made;
}

Values::Ref Values::literal(const Type& type, const Value& number) {
  return share({Literal{valueOf(type, number)}, type, build_.span()});
}

Values::Ref Values::read(const Variable* variable, Varies varies) {
  return share({Read{variable}, variable->type, build_.span()}, varies);
}

Values::Ref Values::apply(const Expr& shape, const Exprs& operands) {
  Expr expr{withOperands(shape.node, operands), shape.type, shape.span, shape.checked};
  expr.checked = expr.checked && canOverflow(expr);
  const Ref simpler = simplify(*this, expr);
  return simpler != nullptr ? simpler : share(expr);
}

Values::Ref Values::make(Expr::Node node, const Type& type) {
  const Expr expr{std::move(node), type, build_.span()};
  return apply(expr, operandsOf(expr));
}

Values::Ref Values::binary(ArithmeticOp op, Ref left, Ref right) {
  return make(Arithmetic{op, left, right, build_.span()}, left->type);
}

Values::Ref Values::binary(CompareOp op, Ref left, Ref right) {
  return make(Compare{op, left, right}, kBool);
}

Values::Ref Values::binary(LogicalOp op, Ref left, Ref right) {
  return make(Logical{op, left, right, true}, kBool);
}

Values::Ref Values::builtin(Builtin builtin, const Type& type, const Exprs& arguments) {
  return make(BuiltinCall{builtin, arguments}, type);
}

Values::Ref Values::element(Ref buffer, Ref index) {
  return make(Index{buffer, index}, buffer->type.indexed());
}

Values::Ref Values::negation(Ref condition) { return make(Unary{UnaryOp::Not, condition}, kBool); }

Values::Ref Values::select(Ref condition, Ref yes, Ref no) {
  return make(Conditional{condition, yes, no, true}, yes->type);
}

Values::Ref Values::andThen(Ref first, Ref second) {
  return make(Logical{LogicalOp::And, first, second}, kBool);
}

int Values::cost(const Exprs& roots, const std::function<bool(Ref)>& isFree) const {
  int total = 0;
  std::unordered_set<Ref> seen;
  for (Exprs waiting = roots; !waiting.empty();) {
    const Ref value = waiting.back();
    waiting.pop_back();
    if (isFree(value) || !seen.insert(value).second) continue;
    total += costOf(*value);
    for (const Ref operand : operandsOf(*value)) waiting.push_back(operand);
  }
  return total;
}

}  // namespace simc::passes
