// This file finds the type that an aggregate describes, and holds its term to that type's fields
// and to shared variables.

#include "sema/aggregates.h"

#include "ir/queries.h"
#include "sema/calls.h"
#include "sema/conversions.h"
#include "sema/expressions.h"
#include "sema/references.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using namespace ir;

std::optional<AggregateKind> aggregateNamed(std::string_view name) {
  if (name == "count") return AggregateKind::Count;
  if (name == "sum") return AggregateKind::Sum;
  if (name == "mean") return AggregateKind::Mean;
  return std::nullopt;
}

// The first `Name.field` in which the name is not that of a reference.
const syntax::Member* firstMemberIn(const Context& context, const syntax::Expr& expr) {
  const auto* first = std::get_if<syntax::Member>(&expr.node);
  if (first != nullptr && startsWithType(context, *first)) return first;
  for (const syntax::Expr* operand : operandsOf(expr.node)) {
    if (const auto* member = firstMemberIn(context, *operand)) return member;
  }
  return nullptr;
}

// A type may be named before its definition.
const TypeEntity* typeNamed(const Context& context, Span name) {
  const Symbol* symbol = context.names().resolve({}, Space::Type, name);
  return symbol != nullptr ? &std::get<TypeEntity>(symbol->entity) : nullptr;
}

void checkTermType(const Context& context, AggregateKind kind, const Expr& term) {
  const auto complain = [&](std::string_view needs) -> Diagnostic& {
    return context.report(Problem::BadAggregate, term.span,
                          concat(needs, ", but this is ", withArticle(term.type)));
  };
  if (term.type.isError()) return;
  if (kind == AggregateKind::Count && term.type != kBool) {
    complain("'count' needs a type or a condition");
  } else if (kind == AggregateKind::Sum && !term.type.isNumber()) {
    complain("'sum' adds numbers").hint("'count' tells for how many objects a condition holds");
  } else if (term.type.kind == Kind::Enum) {
    complain("'mean' needs a number or a condition");
  }
}

void checkArgument(Context context, const syntax::Expr& argument, Aggregate& aggregate) {
  if (aggregate.kind == AggregateKind::Count &&
      std::holds_alternative<syntax::Identifier>(argument.node)) {
    if (const TypeEntity* counted = typeNamed(context, argument.span))
      aggregate.type = counted->type;
    return;
  }
  const syntax::Member* member = firstMemberIn(context, argument);
  if (member == nullptr) {
    context
        .report(Problem::BadAggregate, argument.span, "this does not say which objects are meant")
        .hint("name a field with its type, as in sum(Person.income)");
    return;
  }
  context.measured = typeNamed(context, member->object->span);
  if (context.measured == nullptr) return;
  aggregate.type = context.measured->type;
  aggregate.term = asScalar(context, check(context, argument));
  checkTermType(context, aggregate.kind, *aggregate.term);
}

}  // namespace

bool isAggregate(std::string_view name) { return aggregateNamed(name).has_value(); }

const Expr* checkAggregate(const Context& context, const syntax::Call& call, Span span) {
  const auto kind = aggregateNamed(call.name.text());
  if (!kind) return nullptr;
  if (!allowedInAggregate(context, call.name, "use another aggregate")) return context.faulty(span);
  if (call.arguments.size() != 1) {
    reportArgumentCount(context, call.name, 1, call.arguments);
    return context.faulty(span);
  }
  Aggregate* aggregate = context.make(Aggregate{*kind, span});
  context.postpone([aggregate, argument = call.arguments[0]](const Context& then) {
    auto& all = then.analysis.program.aggregates;
    aggregate->number = static_cast<int>(all.size());
    all.push_back(aggregate);
    checkArgument(then, *argument, *aggregate);
  });
  return context.expr(AggregateValue{aggregate}, kind == AggregateKind::Count ? kInt : kFloat,
                      span);
}

bool startsWithType(const Context& context, const syntax::Member& member) {
  const Span name = member.object->span;
  if (!std::holds_alternative<syntax::Identifier>(member.object->node)) return false;
  return context.findType(name.text()) != nullptr ||
         (!context.hasValueNamed(name) && name.text() != "self");
}

const Expr* checkMemberOfType(const Context& context, const syntax::Member& member, Span span) {
  const Span owner = member.object->span;
  const Scopes& scopes = context.names().scopes();
  if (scopes.visible(context.view, Space::Enum, owner) != nullptr &&
      scopes.visible({}, Space::Type, owner) == nullptr) {
    context.report(Problem::Syntax, span, "an enumerand goes by its own name alone")
        .hint(concat("write ", inQuotes(member.name.text())))
        .replace(span, member.name.text());
    return context.faulty(span);
  }
  if (context.measured == nullptr) {
    context
        .report(Problem::BadAggregate, span,
                concat(inQuotes(span.text()), " can only stand inside count, sum or mean"))
        .hint(
            "an object's own variables go by their names alone, and another's need a reference to "
            "it");
    return context.faulty(span);
  }
  const ObjectType& type = *context.measured->type;
  if (owner.text() != type.name) {
    if (typeNamed(context, owner) != nullptr) {
      context.report(Problem::BadAggregate, owner,
                     concat("an aggregate describes one type, here ", inQuotes(type.name)));
    }
    return context.faulty(span);
  }
  const Symbol* symbol =
      scopes.inScope(context.measured->members, Space::Value, member.name.text());
  context.names().noteUse(kProgramScope, Space::Type, owner);
  if (symbol == nullptr) reportNoSuchField(context, type, member.name);
  if (symbol == nullptr || symbol->disputed) return context.faulty(span);
  context.names().noteUse(symbol->scope, Space::Value, member.name);

  const Expr* value = valueOf(context, *symbol, span);
  if (!value->type.isArray()) return value;
  allowedInAggregate(context, span, "use an object's arrays");
  return context.faulty(span);
}

const Expr* checkNameInAggregate(const Context& context, Span name) {
  const Symbol* member =
      context.names().scopes().inScope(context.measured->members, Space::Value, name.text());
  if (member != nullptr && std::holds_alternative<Enumerand>(member->entity)) {
    context.names().noteUse(member->scope, Space::Value, name);
    return valueOf(context, *member, name);
  }
  const Symbol* symbol = context.names().resolve(context.view, Space::Value, name);
  if (symbol == nullptr) return context.faulty(name);
  const Expr* value = valueOf(context, *symbol, name);
  const Variable* variable = rootOf(*value);
  if (variable == nullptr || variable->isShared()) return value;

  const std::string& type = context.measured->type->name;
  context
      .report(Problem::BadAggregate, name,
              concat("an aggregate cannot use ", inQuotes(name.text()),
                     ": it is worked out once, for everyone who asks"))
      .hint(member != nullptr ? concat("for each object's own, write ", type, '.', name.text())
                              : concat("it can use globals, and the fields of ", inQuotes(type)));
  return context.faulty(name);
}

bool allowedInAggregate(const Context& context, Span span, std::string_view what) {
  if (context.measured == nullptr) return true;
  context.report(Problem::BadAggregate, span, concat("an aggregate cannot ", what))
      .hint("work the value out in 'iterate', keep it in a field, and aggregate that");
  return false;
}

}  // namespace simc::sema
