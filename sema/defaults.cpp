// This file builds the constructor that fills in defaults, and the arguments that call it.

#include "sema/defaults.h"

#include <algorithm>

#include "ir/builder.h"
#include "ir/queries.h"
#include "sema/calls.h"
#include "sema/expressions.h"
#include "sema/functions.h"
#include "support/limits.h"
#include "support/text.h"

namespace simc::sema {

using namespace ir;

void applyDefaults(const Context& context, const syntax::Header& header, const Function& written) {
  WrittenConstructor original{&written, {}};
  for (const syntax::Parameter& each : header.parameters) {
    original.hasDefault.push_back(each.declarator->initialiser != nullptr);
  }
  if (std::ranges::count(original.hasDefault, true) == 0) return;

  const Builder build(context.analysis.program, written.span);
  Function* filler =
      context.make(Function{written.name, written.span, kVoid, {}, context.type, nullptr});
  const Context inner = context.inNewScope({});
  Stmts body;
  Exprs arguments;
  for (std::size_t i = 0; i < written.parameters.size(); ++i) {
    Variable* parameter = context.make(*written.parameters[i]);
    filler->parameters.push_back(parameter);
    arguments.push_back(build.read(parameter));
    if (const syntax::Expr* fallback = header.parameters[i].declarator->initialiser) {
      parameter->isConst = false;
      const Variable* missing =
          build.variable(parameter->name + "_missing", kBool, Storage::Parameter);
      filler->parameters.push_back(missing);
      const Expr* value = checkAs(inner, *fallback, parameter->type,
                                  concat("the default of ", inQuotes(parameter->name)));
      const Builder here = build.at(fallback->span);
      body.push_back(here.branch(here.read(missing), here.assign(here.read(parameter), value)));
    }
    // Later defaults see it. Two parameters of one name have been reported.
    if (inner.names().scopes().inScope(inner.view.scope, Space::Value, parameter->name) ==
        nullptr) {
      inner.names().define(inner.view.scope, Space::Value, parameter->span, parameter);
    }
  }
  body.push_back(build.evaluate(build.call(&written, std::move(arguments))));
  filler->body = build.block(std::move(body));
  if (slotsOfParameters(written.parameters) <= limits::kParameterSlots) {
    checkParameterCount(context, *filler);
  }

  context.type->functions.push_back(filler);
  context.type->constructor = filler;
  context.analysis.withDefaults[context.type] = std::move(original);
}

WrittenConstructor writtenConstructor(const Context& context, const ObjectType& type) {
  const auto found = context.analysis.withDefaults.find(&type);
  if (found != context.analysis.withDefaults.end()) return found->second;
  return {type.constructor, std::vector<bool>(type.constructor->parameters.size())};
}

std::vector<const Expr*> checkConstructorArguments(const Context& context,
                                                   const syntax::Create& create,
                                                   const ObjectType& type) {
  const auto [written, hasDefault] = writtenConstructor(context, type);
  Function asCalled = *written;
  while (asCalled.parameters.size() > create.arguments.size() &&
         hasDefault[asCalled.parameters.size() - 1]) {
    asCalled.parameters.pop_back();
  }
  const Exprs given = checkArguments(context, asCalled, create.arguments, create.type);
  if (given.size() != asCalled.parameters.size()) return {};

  const Builder build(context.analysis.program, create.type);
  Exprs arguments;
  for (std::size_t i = 0; i < hasDefault.size(); ++i) {
    const bool omitted = i >= given.size();
    const Type& itsType = written->parameters[i]->type;
    arguments.push_back(omitted ? build.literal(itsType, startingValue(itsType)) : given[i]);
    if (hasDefault[i]) arguments.push_back(build.boolean(omitted));
  }
  return arguments;
}

}  // namespace simc::sema
