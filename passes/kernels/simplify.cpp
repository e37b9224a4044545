// This file has the rules for each kind of operation. Real numbers have few, since `x + 0.0` is not
// `x` if that is -0.0, and no order of operations may change.

#include "passes/kernels/simplify.h"

#include "passes/kernels/folding.h"

namespace simc::passes {
namespace {

using namespace ir;

const Expr* simplified(Values& values, const Unary& node) {
  const auto* inner = as<Unary>(node.operand);
  if (node.op != UnaryOp::Not) return nullptr;
  if (inner != nullptr) return inner->operand;
  const auto* test = as<Compare>(node.operand);
  if (test == nullptr || test->op != CompareOp::NotEqual) return nullptr;
  return values.binary(CompareOp::Equal, test->left, test->right);
}

const Expr* simplified(const Arithmetic& node, const Type& type) {
  const bool adds = node.op == ArithmeticOp::Add;
  if (!type.isWhole()) return nullptr;
  if ((adds || node.op == ArithmeticOp::Subtract) && isLiteral(node.right, 0)) return node.left;
  return adds && isLiteral(node.left, 0) ? node.right : nullptr;
}

// A draw from 0 to 1 is below a number just if its bits are below that number's threshold. Working
// that out is worth while if it serves many draws.
const Expr* simplified(Values& values, const Compare& node) {
  const bool less = node.op == CompareOp::Less;
  const Exprs* unit = argumentsOf(less ? node.left : node.right, Builtin::Unit);
  const Expr* limit = less ? node.right : node.left;
  if (unit == nullptr || (!less && node.op != CompareOp::Greater)) return nullptr;
  if (values.varies(limit) == Varies::Always) return nullptr;
  return values.builtin(Builtin::Below, kBool,
                        {unit->front(), values.builtin(Builtin::UnitThreshold, kLong, {limit})});
}

const Expr* simplified(const Logical& node) {
  const double deciding = node.op == LogicalOp::Or ? 1 : 0;
  if (isLiteral(node.left, deciding) || isLiteral(node.right, 1 - deciding)) return node.left;
  if (isLiteral(node.right, deciding) || isLiteral(node.left, 1 - deciding)) return node.right;
  return node.left == node.right ? node.left : nullptr;
}

const Expr* simplifiedOfBools(Values& values, const Expr* test, const Expr* yes, const Expr* no) {
  using enum LogicalOp;
  if (isLiteral(no, 0) || no == test) return values.binary(And, test, yes);
  if (isLiteral(yes, 1) || yes == test) return values.binary(Or, test, no);
  if (isLiteral(yes, 0)) return values.binary(And, values.negation(test), no);
  if (isLiteral(no, 1)) return values.binary(Or, values.negation(test), yes);
  return nullptr;
}

const Expr* simplified(Values& values, const Conditional& node) {
  const Expr* test = node.condition;
  if (node.yes == node.no || isLiteral(test, 1)) return node.yes;
  if (isLiteral(test, 0)) return node.no;
  if (const auto* it = as<Unary>(test)) return values.select(it->operand, node.no, node.yes);
  if (const auto* it = as<Conditional>(node.yes); it != nullptr && it->condition == test) {
    return values.select(test, it->yes, node.no);
  }
  if (const auto* it = as<Conditional>(node.no); it != nullptr && it->condition == test) {
    return values.select(test, node.yes, it->no);
  }
  // Counting those for which something holds is adding up the conditions.
  const auto* sum = as<Arithmetic>(node.yes);
  const bool counts = node.yes->type == kInt && sum != nullptr && sum->op == ArithmeticOp::Add &&
                      sum->left == node.no && isLiteral(sum->right, 1);
  if (counts || (node.yes->type == kInt && isLiteral(node.yes, 1) && isLiteral(node.no, 0))) {
    return values.binary(ArithmeticOp::Add, node.no,
                         values.builtin(Builtin::Ordinal, kInt, {test}));
  }
  return node.yes->type == kBool ? simplifiedOfBools(values, test, node.yes, node.no) : nullptr;
}

const Expr* simplified(Values& values, const BuiltinCall& node) {
  const Exprs& arguments = node.arguments;
  if (const auto* code = node.builtin == Builtin::Ordinal ? as<Literal>(arguments[0]) : nullptr) {
    return values.literal(kInt, code->value);
  }
  if (node.builtin == Builtin::Length && arguments[0]->type.indexedBy[0] != nullptr &&
      as<Read>(arguments[0]) != nullptr) {
    return values.literal(kInt, std::ssize(arguments[0]->type.indexedBy[0]->enumerands));
  }
  return nullptr;
}

}  // namespace

Values::Ref simplify(Values& values, const Expr& operation) {
  if (const auto folded = fold(operation)) return values.literal(operation.type, *folded);
  if (const auto* it = as<Unary>(&operation)) return simplified(values, *it);
  if (const auto* it = as<Arithmetic>(&operation)) return simplified(*it, operation.type);
  if (const auto* it = as<Compare>(&operation)) return simplified(values, *it);
  if (const auto* it = as<Logical>(&operation)) return simplified(*it);
  if (const auto* it = as<Conditional>(&operation)) return simplified(values, *it);
  if (const auto* it = as<BuiltinCall>(&operation)) return simplified(values, *it);
  return nullptr;
}

}  // namespace simc::passes
