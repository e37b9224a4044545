// This file puts a function into its scope before checking its body, so that it can call itself.

#include "sema/functions.h"

#include "ir/flow.h"
#include "ir/queries.h"
#include "sema/builtins.h"
#include "sema/conversions.h"
#include "sema/spaces.h"
#include "sema/statements.h"
#include "sema/variables.h"
#include "support/limits.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using namespace ir;

// A function as its header shows it.
struct Described {
  Function* function;
  std::vector<Variable*> parameters{};
};

Described describe(const Context& context, const syntax::Header& header) {
  Described it{context.make(Function{})};
  it.function->name = header.name.text();
  it.function->span = header.name;
  it.function->result = resolveType(context, header.result.name);
  if (it.function->result.isSpace()) {
    it.function->result = reportMisplacedSpace(context, header.result.name, it.function->result);
  }
  it.function->owner = context.type;
  for (const syntax::Parameter& each : header.parameters) {
    Variable* parameter =
        describeVariable(context, each.type, *each.declarator, Storage::Parameter);
    parameter->isReference = each.isReference;
    const syntax::Expr* fallback = each.declarator->initialiser;
    if (fallback != nullptr &&
        (context.type == nullptr || context.type->name != it.function->name)) {
      context
          .report(Problem::BadDefault, fallback->span,
                  "only a constructor's parameter can have a default")
          .hint("pass this value in each call");
    }
    it.parameters.push_back(parameter);
    it.function->parameters.push_back(parameter);
  }
  return it;
}

bool nameIsAvailable(const Context& context, Span name) {
  if (!conversionNamed(name.text())) return true;
  context.report(Problem::Redefinition, name,
                 concat(inQuotes(name.text()), " is part of the language and cannot be redefined"));
  return false;
}

void checkReturnPaths(const Context& context, const Function& function) {
  if (function.result == kVoid || function.result.isError() || !canComplete(*function.body)) return;
  const Span body = function.body->span;
  context
      .report(Problem::MissingReturn, function.span,
              concat(inQuotes(function.name), " must return ", withArticle(function.result),
                     ", but can reach its end without a 'return'"))
      .note(body.file->span(body.end - 1, body.end), "the end is here");
}

}  // namespace

void checkParameterCount(const Context& context, const Function& function) {
  if (slotsOfParameters(function.parameters) <= limits::kParameterSlots) return;
  context
      .report(
          Problem::TooManyParameters, function.span,
          concat(inQuotes(function.name), " has too many parameters: the limit is ",
                 limits::kParameterSlots,
                 ", and a reference, a long or a double counts as two, and a default as one more"))
      .hint("pass an array instead");
}

void declareFunction(const Context& context, const syntax::Header& header) {
  Function* function = describe(context, header).function;
  if (nameIsAvailable(context, header.name)) {
    context.names().declare(Space::Function, header.name, function);
  }
}

Function* defineFunction(const Context& context, const syntax::Function& written) {
  auto [function, parameters] = describe(context, *written.header);
  if (nameIsAvailable(context, function->span)) {
    function = std::get<Function*>(
        context.names().define(context.view.scope, Space::Function, function->span, function));
  }
  Context inner = context.inNewScope(written.header->name.after().to(written.body->span));
  inner.function = function;
  for (Variable* parameter : parameters) {
    inner.names().define(inner.view.scope, Space::Value, parameter->span, parameter);
  }
  checkParameterCount(context, *function);

  inner.postponeIf(written.body->namesMember, [defined = function, written](const Context& then) {
    const int skippedBefore = then.analysis.skippedStatements;
    defined->body = checkBody(then, *written.body);
    if (then.analysis.skippedStatements == skippedBefore) checkReturnPaths(then, *defined);
  });
  return function;
}

}  // namespace simc::sema
