// This file checks calls. Values are converted to their parameter's type, while references and
// arrays must match it exactly.

#include "sema/calls.h"

#include "ir/queries.h"
#include "sema/aggregates.h"
#include "sema/builtins.h"
#include "sema/conversions.h"
#include "sema/expressions.h"
#include "sema/references.h"
#include "sema/sets.h"
#include "sema/tables.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using namespace ir;

// Why `argument` cannot be shared with a `&` or array parameter; empty if it can.
std::string objectionToSharing(const Expr& argument, const Variable& parameter) {
  const Variable* root = rootOf(argument);
  if (argument.type != parameter.type) {
    return concat("must be ", parameter.isReference ? "exactly " : "", withArticle(parameter.type),
                  ", but this is ", argument.type == kVoid ? "void" : withArticle(argument.type));
  }
  if (root == nullptr) return "is a reference, so it needs a variable or an element";
  if (root->isConst && (parameter.isReference || !parameter.isConst)) {
    return concat(parameter.isReference ? "is a reference" : "may be changed", ", but ",
                  inQuotes(root->name), " is const");
  }
  return "";
}

const Expr* checkArgument(const Context& context, const syntax::Expr& written,
                          const Variable& parameter) {
  const Expr* argument = check(context, written);
  const std::string role = concat("the argument for ", inQuotes(parameter.name));
  if (!parameter.isBorrowed()) {
    return expect(context, argument, parameter.type, role);
  }
  if (argument->type.isError() || parameter.type.isError()) return argument;

  if (const std::string objection = objectionToSharing(*argument, parameter); !objection.empty()) {
    context.report(Problem::BadReference, written.span, concat(role, ' ', objection))
        .note(parameter.span, "the parameter is here");
  }
  return argument;
}

}  // namespace

bool isTakenOver(const Context& context, Span name) {
  return context.names().scopes().visible(context.view, Space::Function, name) != nullptr ||
         context.names().isExcused(name.text());
}

const Expr* checkCall(const Context& context, const syntax::Call& call, Span span) {
  if (const Expr* query = checkQuery(context, call, span)) return query;
  if (!isTakenOver(context, call.name)) {
    if (call.name.text() == "alive") return checkAlive(context, call, span);
    if (const Expr* faulty = checkMisplacedSetWord(context, call, span)) return faulty;
    if (isTableCall(context, call)) return reportMisplacedTable(context, call, span);
    if (const Expr* aggregate = checkAggregate(context, call, span)) return aggregate;
    if (const Expr* builtin = checkBuiltin(context, call, span)) return builtin;
  }
  const Symbol* symbol = context.names().resolve(context.view, Space::Function, call.name);
  if (symbol == nullptr) {
    if (!isAggregate(call.name.text())) checkAndDiscard(context, call.arguments);
    return context.faulty(span);
  }
  const Function& function = *std::get<Function*>(symbol->entity);
  if (!allowedInAggregate(context, call.name, "call the model's functions")) {
    return context.faulty(span);
  }
  if (function.owner != nullptr && !context.hasObject) {
    reportNeedsObject(context, call.name, "the function ");
  }
  return context.expr(Call{&function, checkArguments(context, function, call.arguments, call.name)},
                      function.result, span);
}

std::vector<const Expr*> checkArguments(const Context& context, const Function& function,
                                        const syntax::Exprs& arguments, Span name) {
  std::vector<const Expr*> result;
  if (arguments.size() != function.parameters.size()) {
    reportArgumentCount(context, name, function.parameters.size(), arguments)
        .note(function.span, "its parameters are here");
    checkAndDiscard(context, arguments);
    return result;
  }
  result.reserve(arguments.size());
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    result.push_back(checkArgument(context, *arguments[i], *function.parameters[i]));
  }
  return result;
}

Diagnostic& reportArgumentCount(const Context& context, Span name, std::size_t wanted,
                                const syntax::Exprs& arguments) {
  return context.report(Problem::ArgumentCount, name,
                        concat(inQuotes(name.text()), " takes ", counted(wanted, "argument"),
                               ", but is given ", arguments.size()));
}

void reportNeedsObject(const Context& context, Span name, std::string_view kind) {
  context.report(Problem::NeedsObject, name,
                 concat(kind, inQuotes(name.text()), " belongs to an object, and ",
                        context.type != nullptr ? "a static is set up before there are any"
                                                : "can only be used inside a type"));
}

}  // namespace simc::sema
