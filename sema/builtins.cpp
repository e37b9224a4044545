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

// The result of `length` or `categorical`.
Type checkArrayArgument(const Context& context, const BuiltinInfo& info, const Expr& array) {
  const Type& type = array.type;
  const bool weights = info.builtin == Builtin::Categorical;
  if (type.isError()) return weights ? kError : kInt;
  if (!type.isArray() || (weights && !type.indexed().isNumber())) {
    context.report(Problem::TypeMismatch, array.span,
                   concat(inQuotes(info.name), " needs ", weights ? "a row of numbers" : "an array",
                          ", but this is ", withArticle(type)));
    return kError;
  }
  return weights && type.indexedBy[0] != nullptr ? enumType(type.indexedBy[0]) : kInt;
}

bool isAllowedHere(const Context& context, const BuiltinInfo& info, Span name) {
  if (info.group == BuiltinGroup::Maths || info.builtin == Builtin::Length) return true;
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
  const Expr* operand = checkAs(context, *call.arguments[0], result == kInt ? kFloat : kInt,
                                concat("the argument of ", inQuotes(call.name.text())));
  return operand->type.isError() ? operand : context.expr(Convert{operand}, result, span);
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
  Type result = typeForLetter(info->result);
  if (info->result == 'n') {
    result = unifyNumbers(context, arguments, name);
  } else if (info->parameters == "a") {
    result = checkArrayArgument(context, *info, *arguments[0]);
  } else {
    const std::string role = concat("this argument of ", info->usage);
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      arguments[i] = expect(context, arguments[i], typeForLetter(info->parameters[i]), role);
    }
  }
  return context.expr(BuiltinCall{info->builtin, std::move(arguments)}, result, span);
}

}  // namespace simc::sema
