// This file converts numbers, and explains a mismatch in a modeller's words.

#include "sema/conversions.h"

#include <algorithm>

#include "ir/queries.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using namespace ir;

bool hasIntegerDivision(const Expr& expr) {
  if (const auto* group = std::get_if<Group>(&expr.node)) return hasIntegerDivision(*group->inner);
  const auto* arithmetic = std::get_if<Arithmetic>(&expr.node);
  return arithmetic != nullptr &&
         (arithmetic->op == ArithmeticOp::Divide || hasIntegerDivision(*arithmetic->left) ||
          hasIntegerDivision(*arithmetic->right));
}

std::string adviceOnConverting(const Expr& expr) {
  if (expr.type.isReal()) {
    return "this drops the fraction; say what you mean with intify, round, floor or ceil";
  }
  if (const auto value = literalValue(expr)) {
    return concat("write ", spelling(*value, expr.type), ".0");
  }
  if (const auto* range = std::get_if<Range>(&expr.node)) {
    const auto low = literalValue(*range->low);
    const auto high = literalValue(*range->high);
    if (low && high) {
      return concat("this draws whole numbers only; for any in between write ",
                    spelling(*low, expr.type), ".0 ... ", spelling(*high, expr.type), ".0");
    }
  }
  if (hasIntegerDivision(expr)) {
    return concat("both operands are ", spelling(expr.type),
                  ", so the division drops the fraction before the conversion");
  }
  constexpr std::size_t kShort = 30;
  const auto* group = std::get_if<Group>(&expr.node);
  const std::string_view text = (group != nullptr ? *group->inner : expr).span.text();
  const bool fits = text.size() <= kShort && text.find('\n') == std::string_view::npos;
  return concat("write floatify(", fits ? text : "...", ")");
}

bool isWrittenInDigits(const Expr& expr) {
  return expr.span.text().find_first_not_of("-0123456789") == std::string_view::npos &&
         literalValue(expr);
}

// A division gets no fix, since converting its result would only hide the lost fraction.
void offerConversions(const Expr& expr, Diagnostic& report) {
  const auto* range = std::get_if<Range>(&expr.node);
  if (expr.type.isReal()) {
    // The value of a compound assignment has no text of its own to put brackets around.
    if (!startsFromCurrent(expr)) report.bracket(expr.span, "intify").bracket(expr.span, "round");
  } else if (isWrittenInDigits(expr)) {
    report.replace(expr.span, concat(expr.span.text(), ".0"));
  } else if (!hasIntegerDivision(expr)) {
    if (range != nullptr && isWrittenInDigits(*range->low) && isWrittenInDigits(*range->high)) {
      report.replace(expr.span,
                     concat(range->low->span.text(), ".0 ... ", range->high->span.text(), ".0"));
    }
    report.bracket(expr.span, "floatify");
  }
}

const Expr* convert(const Context& context, const Expr* expr, const Type& wanted) {
  // A change of width alone is silent. `n += 0.5` gets one warning, for storing the result.
  if (expr->type.isReal() != wanted.isReal() && !std::holds_alternative<Current>(expr->node)) {
    Diagnostic& report = context.report(
        Problem::Conversion, expr->span,
        concat("implicit conversion from ", spelling(expr->type), " to ", spelling(wanted)));
    offerConversions(*expr, report.hint(adviceOnConverting(*expr)));
  }
  return context.expr(Convert{expr}, wanted, expr->span);
}

void adviseOnMismatch(const Type& given, const Type& wanted, Diagnostic& report) {
  if (wanted == kBool && given.isNumber()) {
    report.hint("a number is neither true nor false; compare it, as in 'x != 0'");
  } else if (wanted == kBool && given.isObject()) {
    report.hint("compare it, as in 'p != none', or ask 'alive(p)'");
  } else if (wanted.enumeration != nullptr) {
    report.note(wanted.enumeration->span, concat("the values of ", spelling(wanted), " are here"));
  }
}

}  // namespace

std::string withArticle(const Type& type) {
  std::string name = spelling(type);
  if (type == kNone) return name;
  if (type.isArray()) return concat("an array ", name);
  const bool vowel = std::string_view("aeioAEIO").find(name.front()) != std::string_view::npos;
  return concat(vowel ? "an " : "a ", name);
}

const Expr* asScalar(const Context& context, const Expr* expr) {
  if (expr->type == kVoid) {
    context.report(Problem::NoValue, expr->span, "this call gives no value: the function is void");
  } else if (expr->type.isArray()) {
    context.report(Problem::WholeArray, expr->span, "this is an array, where one value is needed")
        .hint("pick an element, as in 'a[i]'; arrays are not assigned, compared or returned");
  } else {
    return expr;
  }
  return context.faulty(expr->span);
}

const Expr* expect(const Context& context, const Expr* expr, const Type& wanted,
                   std::string_view role) {
  if (wanted.isError()) return expr;
  expr = asScalar(context, expr);
  if (expr->type == wanted || expr->type.isError()) return expr;
  if (expr->type == kNone && wanted.isObject()) return context.expr(Literal{}, wanted, expr->span);
  if (expr->type.isNumber() && wanted.isNumber()) return convert(context, expr, wanted);
  adviseOnMismatch(expr->type, wanted,
                   context.report(Problem::TypeMismatch, expr->span,
                                  concat(role, " must be ", withArticle(wanted), ", but this is ",
                                         withArticle(expr->type))));
  return context.faulty(expr->span);
}

Type commonNumber(const Type& one, const Type& other) {
  return atWidth(other.isReal() ? other : one, one.isWide() || other.isWide());
}

Type unifyNumbers(const Context& context, std::span<const Expr*> operands,
                  std::string_view operation) {
  Type common = kInt;
  for (const Expr*& operand : operands) {
    operand = asScalar(context, operand);
    if (operand->type.isError()) return kError;
    if (!operand->type.isNumber()) {
      context.report(Problem::BadOperand, operand->span,
                     concat(inQuotes(operation), " works on numbers, but this is ",
                            withArticle(operand->type)));
      return kError;
    }
    common = commonNumber(common, operand->type);
  }
  for (const Expr*& operand : operands) {
    if (operand->type != common) operand = convert(context, operand, common);
  }
  return common;
}

}  // namespace simc::sema
