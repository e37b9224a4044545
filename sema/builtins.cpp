// This file checks a built-in's arguments by the letters of its signature.

#include "sema/builtins.h"

#include <algorithm>

#include "sema/aggregates.h"
#include "sema/calls.h"
#include "sema/conversions.h"
#include "sema/expressions.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using namespace ir;

// The result of `length`, `categorical` or `softmax`.
Type checkArrayArgument(const Context& context, const BuiltinInfo& info, const Expr& array) {
  const Type& type = array.type;
  const bool weights = info.group == BuiltinGroup::Draw;
  if (type.isError()) return weights ? kError : kInt;
  if (!type.isArray() || (weights && !type.indexed().isNumber())) {
    context.report(Problem::TypeMismatch, array.span,
                   concat(inQuotes(info.name), " needs ", weights ? "a row of numbers" : "an array",
                          ", but this is ", withArticle(type)));
    return kError;
  }
  return weights && type.indexedBy[0] != nullptr ? enumType(type.indexedBy[0]) : kInt;
}

// The result of `lookup` or `interpolate`. Keys and `x` are compared as they are, so any two kinds
// of number go together without a conversion.
Type checkSearch(const Context& context, const BuiltinInfo& info,
                 std::span<const Expr*> arguments) {
  const auto isRow = [&](const Expr& array, std::string_view role, bool ofNumbers) {
    if (array.type.rank == 1 && (!ofNumbers || array.type.indexed().isNumber())) return true;
    if (array.type.isError()) return false;
    context.report(
        Problem::TypeMismatch, array.span,
        concat("the ", role, " of ", inQuotes(info.name), " must be a row",
               ofNumbers ? " of numbers" : "", ", but this is ", withArticle(array.type)));
    return false;
  };
  const bool between = info.builtin == Builtin::Interpolate;
  const bool keysFit = isRow(*arguments[0], "keys", true);
  const bool valuesFit = isRow(*arguments[1], "values", between);
  const Type x = unifyNumbers(context, arguments.last(1), info.name);
  if (!keysFit || !valuesFit || x.isError()) return kError;

  const bool wideKeys = arguments[0]->type.isWide();
  if (wideKeys) arguments[2] = expect(context, arguments[2], atWidth(x, true), "");
  const Type value = arguments[1]->type.indexed();
  return between ? atWidth(kFloat, wideKeys || value.isWide() || x.isWide()) : value;
}

bool isAllowedHere(const Context& context, const BuiltinInfo& info, Span name) {
  const bool pure = info.group == BuiltinGroup::Maths || info.group == BuiltinGroup::Search;
  if (pure || info.builtin == Builtin::Length) return true;
  const bool draws = info.group == BuiltinGroup::Draw;
  if (!allowedInAggregate(context, name, draws ? "draw" : concat("use ", inQuotes(info.name)))) {
    return false;
  }
  if (context.hasObject || (info.builtin != Builtin::Id && info.builtin != Builtin::Die)) {
    return true;
  }
  reportNeedsObject(context, name, "");
  return false;
}

const Expr* checkConversion(const Context& context, const syntax::Call& call, Span span,
                            const Type& result) {
  if (call.arguments.size() != 1) {
    reportArgumentCount(context, call.name, 1, call.arguments);
    return context.faulty(span);
  }
  const Expr* operand = check(context, *call.arguments[0]);
  const bool wide = operand->type.isWide();
  operand = expect(context, operand, atWidth(result.isReal() ? kInt : kFloat, wide),
                   concat("the argument of ", inQuotes(call.name.text())));
  if (operand->type.isError()) return operand;
  return context.expr(Convert{operand}, atWidth(result, wide), span);
}

}  // namespace

std::optional<Type> conversionNamed(std::string_view name) {
  if (name == "intify") return kInt;
  if (name == "floatify") return kFloat;
  return std::nullopt;
}

const Expr* checkBuiltin(const Context& context, const syntax::Call& call, Span span) {
  const std::string_view name = call.name.text();
  if (const auto result = conversionNamed(name)) {
    return checkConversion(context, call, span, *result);
  }
  const auto all = builtins();
  const auto info =
      std::find_if(all.begin(), all.end(), [&](const auto& each) { return each.name == name; });
  if (info == all.end()) return nullptr;

  if (!isAllowedHere(context, *info, call.name)) return context.faulty(span);
  if (call.arguments.size() != info->parameters.size()) {
    reportArgumentCount(context, call.name, info->parameters.size(), call.arguments)
        .hint(concat("write ", info->usage));
    checkAndDiscard(context, call.arguments);
    return context.faulty(span);
  }

  std::vector<const Expr*> arguments;
  for (const syntax::Expr* argument : call.arguments)
    arguments.push_back(check(context, *argument));
  const bool wide =
      std::ranges::any_of(arguments, [](const Expr* it) { return it->type.isWide(); });
  Type result = typeForLetter(info->result, wide);
  if (info->result == 'n') {
    result = unifyNumbers(context, arguments, name);
  } else if (info->group == BuiltinGroup::Search) {
    result = checkSearch(context, *info, arguments);
  } else if (info->parameters == "a") {
    result = checkArrayArgument(context, *info, *arguments[0]);
  } else {
    const std::string role = concat("this argument of ", info->usage);
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      const char letter = info->parameters[i];
      const bool itsWidth = sharesWidth(letter) ? wide : arguments[i]->type.isWide();
      arguments[i] = expect(context, arguments[i], typeForLetter(letter, itsWidth), role);
    }
  }
  return context.expr(BuiltinCall{info->builtin, std::move(arguments)}, result, span);
}

}  // namespace simc::sema
