#include "sema/functions.h"

#include "sema/builtins.h"
#include "sema/conversions.h"
#include "sema/returns.h"
#include "sema/statements.h"
#include "sema/variables.h"
#include "support/limits.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using namespace checked;

Function* describe(const Context& context, const syntax::Header& header) {
  Function* function = context.make(Function{});
  function->name = header.name.text();
  function->span = header.name;
  function->result = resolveType(context, header.result.name);
  function->owner = context.type;
  for (const syntax::Parameter& each : header.parameters) {
    function->parameters.push_back(
        describeVariable(context, each.type, *each.declarator, Storage::Parameter));
    function->parameters.back()->isReference = each.isReference;
  }
  return function;
}

bool nameIsAvailable(const Context& context, Span name) {
  if (!conversionNamed(name.text())) return true;
  context.report(Problem::Redefinition, name,
                 concat(inQuotes(name.text()), " is part of the language and cannot be redefined"));
  return false;
}

void defineParameters(const Context& inner, const Function& function) {
  int slots = 0;
  for (Variable* parameter : function.parameters) {
    inner.names().define(inner.view.scope, Space::Value, parameter->span, parameter);
    slots += parameter->isReference ? 2 : 1;
  }
  if (slots > limits::kParameterSlots) {
    inner
        .report(Problem::TooManyParameters, function.span,
                concat(inQuotes(function.name), " has too many parameters: the limit is ",
                       limits::kParameterSlots, ", and a reference counts as two"))
        .hint("pass an array instead");
  }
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

void declareFunction(const Context& context, const syntax::Header& header) {
  Function* function = describe(context, header);
  if (nameIsAvailable(context, header.name)) {
    context.names().declare(Space::Function, header.name, function);
  }
}

Function* defineFunction(const Context& context, const syntax::Function& written) {
  Function* function = describe(context, *written.header);
  if (nameIsAvailable(context, function->span)) {
    function = std::get<Function*>(
        context.names().define(context.view.scope, Space::Function, function->span, function));
  }
  Context inner = context.inNewScope();
  inner.function = function;
  defineParameters(inner, *function);

  const int skippedBefore = context.analysis.skippedStatements;
  function->body = checkBody(inner, *written.body);
  if (context.analysis.skippedStatements == skippedBefore) checkReturnPaths(context, *function);
  return function;
}

}  // namespace simc::sema
