// This file has one rule for each kind of expression in the syntax tree.

#include "sema/expressions.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <limits>
#include <utility>

#include "sema/aggregates.h"
#include "sema/calls.h"
#include "sema/conversions.h"
#include "sema/references.h"
#include "sema/sets.h"
#include "sema/spaces.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using namespace ir;

template <typename Node>
const Node* as(const syntax::Expr* expr) {
  return std::get_if<Node>(&expr->node);
}

class ExpressionChecker {
 public:
  ExpressionChecker(const Context& context, Span span) : context_(context), span_(span) {}

  const Expr* operator()(const syntax::Skipped& /*skipped*/) const { return faulty(); }

  const Expr* operator()(const syntax::Integer& /*literal*/) const { return integer(span_); }

  // Whether it is too large depends on the width of its formula, which is settled later.
  const Expr* operator()(const syntax::Real& /*literal*/) const {
    return result(Literal{std::strtof(std::string(span_.text()).c_str(), nullptr)}, kFloat);
  }

  const Expr* operator()(const syntax::Boolean& literal) const {
    return result(Literal{literal.value ? 1 : 0}, kBool);
  }

  const Expr* operator()(const syntax::Identifier& /*name*/) const {
    if (const Expr* predefined = checkSelfOrNone(context_, span_)) return predefined;
    if (context_.measured != nullptr) return checkNameInAggregate(context_, span_);
    const Symbol* symbol = context_.names().resolve(context_.view, Space::Value, span_);
    if (symbol == nullptr) return faulty();
    const auto* variable = std::get_if<Variable*>(&symbol->entity);
    if (variable != nullptr && (*variable)->storage == Storage::Field && !context_.hasObject) {
      reportNeedsObject(context_, span_, "the field ");
      return faulty();
    }
    return valueOf(context_, *symbol, span_);
  }

  const Expr* operator()(const syntax::String& /*text*/) const {
    context_.report(Problem::TypeMismatch, span_,
                    "text in quotes is allowed only as an argument of the predefined 'column', "
                    "'matrix', 'cell' and 'load'");
    return faulty();
  }

  const Expr* operator()(const syntax::Member& member) const {
    return checkMember(context_, member, span_);
  }

  const Expr* operator()(const syntax::Index& node) const {
    const Expr* array = check(context_, *node.array);
    const Expr* index = scalar(node.index);
    if (array->type.isError() || index->type.isError()) return faulty();
    if (!array->type.isArray()) {
      context_.report(
          Problem::BadIndex, array->span,
          concat("only an array can be indexed, and this is ", withArticle(array->type)));
      return faulty();
    }
    const Enum* key = array->type.indexedBy[0];
    index =
        expect(context_, index, key != nullptr ? enumType(key) : kInt, "an index of this array");
    return result(Index{array, index}, array->type.indexed());
  }

  const Expr* operator()(const syntax::Group& node) const {
    const Expr* inner = scalar(node.inner);
    return result(Group{inner}, inner->type);
  }

  const Expr* operator()(const syntax::Unary& node) const {
    if (node.op == UnaryOp::Not) {
      return result(Unary{node.op, checkAs(context_, *node.operand, kBool, "the operand of '!'")},
                    kBool);
    }
    if (const Expr* least = leastWholeNumber(*node.operand)) return least;
    std::array operand{check(context_, *node.operand)};
    const Type type = unifyNumbers(context_, operand, "-");
    return result(Unary{node.op, operand[0]}, type);
  }

  const Expr* operator()(const syntax::Arithmetic& node) const {
    warnOfPrecedence(node);
    const Expr* left = check(context_, *node.left);
    return arithmetic(context_, node.op, left, check(context_, *node.right), node.at);
  }

  const Expr* operator()(const syntax::Compare& node) const {
    std::array operands{scalar(node.left), scalar(node.right)};
    const Type left = operands[0]->type;
    const Type right = operands[1]->type;
    const bool equality = node.op == CompareOp::Equal || node.op == CompareOp::NotEqual;
    if (left.isError() || right.isError()) return faulty();
    if (!equality && as<syntax::Compare>(node.left) != nullptr) {
      context_.report(Problem::BadOperand, node.at, "comparisons cannot be chained")
          .hint("write 'a < b && b < c'");
    } else if (!equality || (left.isNumber() && right.isNumber())) {
      unifyNumbers(context_, operands, spelling(node.op));
    } else if (left == kNone && right == kNone) {
      return result(Literal{node.op == CompareOp::Equal ? 1 : 0}, kBool);
    } else if ((left == kNone && right.isObject()) || (right == kNone && left.isObject())) {
      for (const Expr*& each : operands)
        each = expect(context_, each, left == kNone ? right : left, "");
    } else if (left != right) {
      context_.report(Problem::BadOperand, node.at,
                      concat("cannot compare ", withArticle(left), " with ", withArticle(right)));
    }
    return result(Compare{node.op, operands[0], operands[1]}, kBool);
  }

  const Expr* operator()(const syntax::Logical& node) const {
    const std::string role = concat("an operand of ", inQuotes(spelling(node.op)));
    return result(Logical{node.op, checkAs(context_, *node.left, kBool, role),
                          checkAs(context_, *node.right, kBool, role)},
                  kBool);
  }

  const Expr* operator()(const syntax::Range& node) const {
    if (!allowedInAggregate(context_, node.at, "draw")) return faulty();
    std::array bounds{check(context_, *node.left), check(context_, *node.right)};
    const Type type = unifyNumbers(context_, bounds, "...");
    return result(Range{bounds[0], bounds[1], node.at}, type);
  }

  const Expr* operator()(const syntax::Choice& node) const {
    if (!allowedInAggregate(context_, span_, "draw")) return faulty();
    Choice choice;
    Type type = kError;
    for (std::size_t i = 0; i < node.operands.size(); i += 2) {
      choice.pairs.push_back(
          {checkAs(context_, *node.operands[i], kFloat, "a weight"), scalar(node.operands[i + 1])});
      const Type given = choice.pairs.back().value->type;
      if (i == 0 || (type == kNone && given.isObject())) type = given;
      if (type.isNumber() && given.isNumber()) type = commonNumber(type, given);
    }
    if (type == kNone) {
      context_.report(Problem::TypeMismatch, span_, "a choice needs some value other than none");
      return faulty();
    }
    for (Choice::Pair& pair : choice.pairs) {
      pair.value = expect(context_, pair.value, type, "like the first, each value of this choice");
    }
    return result(std::move(choice), type);
  }

  const Expr* operator()(const syntax::Call& call) const {
    return checkCall(context_, call, span_);
  }

  const Expr* operator()(const syntax::MemberCall& call) const {
    return checkMemberCall(context_, call, span_);
  }

  const Expr* operator()(const syntax::Set& /*set*/) const {
    return reportMisplacedSet(context_, span_);
  }

  const Expr* operator()(const syntax::List& /*list*/) const {
    context_.report(Problem::BadList, span_, "this is a list, where one value is needed");
    return faulty();
  }

 private:
  const Expr* result(Expr::Node node, Type type) const {
    return context_.expr(std::move(node), type, span_);
  }
  const Expr* faulty() const { return context_.faulty(span_); }
  const Expr* scalar(const syntax::Expr* expr) const {
    return asScalar(context_, check(context_, *expr));
  }

  // The greatest of all if the digits are more than that.
  static std::uint64_t magnitudeOf(Span digits) {
    std::uint64_t value = std::numeric_limits<std::uint64_t>::max();
    std::from_chars(digits.text().data(), digits.text().data() + digits.text().size(), value);
    return value;
  }

  const Expr* integer(Span digits) const {
    const std::uint64_t value = magnitudeOf(digits);
    if (std::in_range<std::int32_t>(value))
      return result(Literal{static_cast<std::int32_t>(value)}, kInt);
    if (std::in_range<std::int64_t>(value))
      return result(Literal{static_cast<std::int64_t>(value)}, kLong);
    context_
        .report(Problem::NumberOutOfRange, digits,
                concat("this number is too large for a long, which goes up to ",
                       std::numeric_limits<std::int64_t>::max()))
        .hint("with '.0' at its end it is a real number");
    return faulty();
  }

  // The least int and the least long can only be written with their sign, so each is one literal.
  const Expr* leastWholeNumber(const syntax::Expr& negated) const {
    const std::uint64_t value =
        as<syntax::Integer>(&negated) != nullptr ? magnitudeOf(negated.span) : 0;
    if (value == 1ULL << 31) return result(Literal{std::numeric_limits<std::int32_t>::min()}, kInt);
    if (value == 1ULL << 63)
      return result(Literal{std::numeric_limits<std::int64_t>::min()}, kLong);
    return nullptr;
  }

  void warnOfPrecedence(const syntax::Arithmetic& node) const {
    const auto* sign = as<syntax::Unary>(node.left);
    if (node.op == ArithmeticOp::Power && sign != nullptr && sign->op == UnaryOp::Negate) {
      context_.report(Problem::Precedence, node.left->span, "the '-' is applied before the '^'")
          .hint("write (-x) ^ y if you mean that, and otherwise -(x ^ y)")
          .bracket(sign->operand->span.to(node.right->span))
          .bracket(node.left->span);
    }
    const std::string_view op = spelling(node.op);
    for (const syntax::Expr* operand : {node.left, node.right}) {
      const auto* range = as<syntax::Range>(operand);
      if (range == nullptr) continue;
      context_
          .report(Problem::Precedence, operand->span,
                  concat("the draw is made before the ", inQuotes(op), " is applied"))
          .hint(operand == node.left
                    ? concat("write (a ... b) ", op, " c if you mean that, and otherwise a ... (b ",
                             op, " c)")
                    : concat("write a ", op, " (b ... c) if you mean that, and otherwise (a ", op,
                             " b) ... c"))
          .bracket(operand == node.left ? range->right->span.to(node.right->span)
                                        : node.left->span.to(range->left->span))
          .bracket(operand->span);
    }
  }

  const Context& context_;
  Span span_;
};

}  // namespace

const Expr* check(const Context& context, const syntax::Expr& expr) {
  return std::visit(ExpressionChecker(context, expr.span), expr.node);
}

const Expr* checkAs(const Context& context, const syntax::Expr& expr, const Type& wanted,
                    std::string_view role) {
  if (!expr.namesMember || context.names().scopes().allRead()) {
    return expect(context, check(context, expr), wanted, role);
  }
  // The member may be defined further down. Until then, this stands for a value that is no
  // constant.
  Expr* value = context.make(Expr{Current{}, wanted, expr.span});
  context.postpone([value, &expr, wanted, role = std::string(role)](const Context& then) {
    *value = *checkAs(then, expr, wanted, role);
  });
  return value;
}

void checkAndDiscard(const Context& context, const syntax::Exprs& exprs) {
  for (const syntax::Expr* expr : exprs) {
    if (const auto* list = as<syntax::List>(expr)) {
      checkAndDiscard(context, list->entries);
    } else if (as<syntax::String>(expr) == nullptr && as<syntax::Set>(expr) == nullptr) {
      context.postponeIf(expr->namesMember, [expr](const Context& then) { check(then, *expr); });
    }
  }
}

const Expr* arithmetic(const Context& context, ArithmeticOp op, const Expr* left, const Expr* right,
                       Span at) {
  std::array operands{left, right};
  const Type type = unifyNumbers(context, operands, spelling(op));
  return context.expr(Arithmetic{op, operands[0], operands[1], at}, type,
                      left->span.to(right->span));
}

const Expr* valueOf(const Context& context, const Symbol& symbol, Span use) {
  if (const auto* enumerand = std::get_if<Enumerand>(&symbol.entity)) {
    return context.expr(Literal{enumerand->value}, enumType(enumerand->enumeration), use);
  }
  const Variable* variable = std::get<Variable*>(symbol.entity);
  if (variable->type.isSpace()) return reportSpaceAsValue(context, *variable, use);
  return context.expr(Read{variable}, variable->type, use);
}

}  // namespace simc::sema
