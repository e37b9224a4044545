// This file looks a member up in the scope of the type that a reference names.

#include "sema/references.h"

#include "sema/aggregates.h"
#include "sema/calls.h"
#include "sema/conversions.h"
#include "sema/expressions.h"
#include "sema/spaces.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using namespace ir;

// Null if the type has none. One that has the name of an earlier type has been reported.
const Symbol* memberNamed(const Context& context, const ObjectType& type, Space space, Span name) {
  return context.names().scopes().inScope(context.findType(type.name)->members, space, name.text());
}

// The same where the name is taken to mean that member.
const Symbol* useMember(const Context& context, const ObjectType& type, Space space, Span name) {
  const Symbol* symbol = memberNamed(context, type, space, name);
  if (symbol != nullptr) context.names().noteUse(symbol->scope, space, name);
  return symbol;
}

// Whether it is the name of a type or an enum, and of no value.
bool namesOnlyAType(const Context& context, const syntax::Expr& written) {
  return std::holds_alternative<syntax::Identifier>(written.node) &&
         !context.hasValueNamed(written.span) &&
         (context.findType(written.span.text()) != nullptr ||
          context.names().scopes().visible(context.view, Space::Enum, written.span) != nullptr);
}

void reportNoSuchFunction(const Context& context, const ObjectType& type, Span name) {
  if (context.names().isExcused(name.text())) return;
  SpellingGuess guess(name.text());
  for (const Function* function : type.functions) guess.consider(function->name);
  for (const char* word : {"id", "die"}) guess.consider(word);
  Diagnostic& report =
      context.report(Problem::UnknownMember, name,
                     concat(inQuotes(type.name), " has no function named ", inQuotes(name.text())));
  if (memberNamed(context, type, Space::Value, name) != nullptr) {
    report.hint("it is a field, so leave out the brackets");
  } else if (name.text() == "alive") {
    report.hint("write 'alive(p)'");
  } else {
    report.suggest(name, guess.best());
  }
}

const Expr* checkIdOrDie(const Context& context, const Expr* object, const syntax::Call& call,
                         Span span) {
  const bool dies = call.name.text() == "die";
  if (dies && !allowedInAggregate(context, call.name, "use 'die'")) return context.faulty(span);
  if (!call.arguments.empty()) reportArgumentCount(context, call.name, 0, call.arguments);
  return context.expr(ObjectCall{dies ? ObjectOp::Die : ObjectOp::Id, object}, dies ? kVoid : kInt,
                      span);
}

}  // namespace

const Expr* checkSelfOrNone(const Context& context, Span name) {
  const bool isSelf = name.text() == "self";
  if ((!isSelf && name.text() != "none") || context.hasValueNamed(name)) return nullptr;
  // An aggregate also sees the enumerands of the type that it describes.
  if (context.measured != nullptr) {
    const Symbol* own = memberNamed(context, *context.measured->type, Space::Value, name);
    if (own != nullptr && std::holds_alternative<Enumerand>(own->entity)) return nullptr;
  }
  if (context.names().isExcused(name.text())) return context.faulty(name);
  if (!isSelf) return context.expr(Literal{}, kNone, name);
  if (!allowedInAggregate(context, name, "use 'self'")) return context.faulty(name);
  if (context.hasObject) return context.expr(Self{}, referenceTo(context.type), name);
  reportNeedsObject(context, name, "");
  return context.faulty(name);
}

const Expr* checkObject(const Context& context, const syntax::Expr& written,
                        std::string_view role) {
  const Expr* object = asScalar(context, check(context, written));
  if (object->type.isError() || object->type.object != nullptr) return object;
  context.report(Problem::TypeMismatch, written.span,
                 concat(role, " must be an object, but this is ", withArticle(object->type)));
  return context.faulty(written.span);
}

const Expr* checkMember(const Context& context, const syntax::Member& member, Span span) {
  if (context.measured != nullptr ? startsWithType(context, member)
                                  : namesOnlyAType(context, *member.object)) {
    return checkMemberOfType(context, member, span);
  }
  const Expr* object = checkObject(context, *member.object, "what stands before a '.'");
  if (object->type.isError()) return context.faulty(span);
  const Variable* field = fieldNamed(context, *object->type.object, member.name);
  return field != nullptr ? context.expr(Member{object, field}, field->type, span)
                          : context.faulty(span);
}

const Expr* checkMemberCall(const Context& context, const syntax::MemberCall& written, Span span) {
  const syntax::Call& call = written.call;
  if (const Variable* space = spaceNamed(context, *written.object)) {
    return checkSpaceCall(context, *space, call, span);
  }
  const Expr* object = checkObject(context, *written.object, "what stands before a '.'");
  if (object->type.isError()) return context.faulty(span);
  const ObjectType& type = *object->type.object;
  const Symbol* symbol = useMember(context, type, Space::Function, call.name);
  if (symbol == nullptr && (call.name.text() == "id" || call.name.text() == "die")) {
    return checkIdOrDie(context, object, call, span);
  }
  if (symbol == nullptr) reportNoSuchFunction(context, type, call.name);
  if (symbol == nullptr || symbol->disputed ||
      !allowedInAggregate(context, call.name, "call the model's functions")) {
    return context.faulty(span);
  }
  const Function& function = *std::get<Function*>(symbol->entity);
  return context.expr(
      Call{&function, checkArguments(context, function, call.arguments, call.name), object},
      function.result, span);
}

const Expr* checkAlive(const Context& context, const syntax::Call& call, Span span) {
  if (call.arguments.size() != 1) {
    reportArgumentCount(context, call.name, 1, call.arguments).hint("write alive(p)");
    return context.faulty(span);
  }
  const syntax::Expr& argument = *call.arguments[0];
  if (argument.span.text() == "none" && !context.hasValueNamed(argument.span)) {
    return context.expr(Literal{0}, kBool, span);
  }
  const Expr* object = checkObject(context, argument, "the argument of 'alive'");
  return context.expr(ObjectCall{ObjectOp::Alive, object}, kBool, span);
}

const Variable* fieldNamed(const Context& context, const ObjectType& type, Span name) {
  const Symbol* symbol = useMember(context, type, Space::Value, name);
  if (symbol != nullptr && symbol->disputed) return nullptr;
  const auto* variable = symbol != nullptr ? std::get_if<Variable*>(&symbol->entity) : nullptr;
  if (variable == nullptr) {
    reportNoSuchField(context, type, name);
  } else if ((*variable)->isShared()) {
    context
        .report(Problem::UnknownMember, name,
                concat(inQuotes(name.text()), " is static, so it belongs to no one object"))
        .note((*variable)->span, "it is defined here")
        .hint("a global can be used everywhere");
  } else {
    return *variable;
  }
  return nullptr;
}

void reportNoSuchField(const Context& context, const ObjectType& type, Span name) {
  if (context.names().isExcused(name.text())) return;
  SpellingGuess guess(name.text());
  for (const Definition* field : type.fields) guess.consider(field->variable->name);
  Diagnostic& report =
      context.report(Problem::UnknownMember, name,
                     concat(inQuotes(type.name), " has no field named ", inQuotes(name.text())));
  if (name.text() == "id" || memberNamed(context, type, Space::Function, name) != nullptr) {
    report.hint(concat("a call needs brackets: ", name.text(), "()")).replace(name.after(), "()");
  } else if (name.text() == "x" || name.text() == "y") {
    report.hint(
        concat("an object's place is kept by its space, as in 'town.", name.text(), "(p)'"));
  } else {
    report.suggest(name, guess.best());
  }
}

}  // namespace simc::sema
