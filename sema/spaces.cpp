// This file checks a call on a space by the letters of its signature, and reads a network's file.

#include "sema/spaces.h"

#include <algorithm>

#include "data/records.h"
#include "data/table_reader.h"
#include "sema/aggregates.h"
#include "sema/calls.h"
#include "sema/conversions.h"
#include "sema/expressions.h"
#include "sema/references.h"
#include "sema/sets.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using namespace ir;

// "grid", "plane" or "network".
std::string kindOfSpace(const Type& type) { return lowercase(spelling(type.scalar())); }

const Expr* checkSpaceArgument(const Context& context, const syntax::Expr& written, char letter,
                               const Type& space, std::string_view role) {
  if (letter == 'o') return checkObject(context, written, role);
  const Expr* argument = check(context, written);
  // A radius or a mean degree is as often whole as not, so neither gets a warning.
  if (letter == 'd' && argument->type.isWhole())
    return context.expr(Convert{argument}, kDouble, argument->span);
  return expect(context, argument, typeOnSpace(letter, space), role);
}

// Null after a fault, and for a network.
const Expr* checkExtent(const Context& context, const Variable& space,
                        const syntax::Expr* written) {
  if (space.type == kNetwork) {
    if (written == nullptr) return nullptr;
    context
        .report(Problem::BadSpace, written->span,
                "a network starts without links, and takes no value")
        .hint(concat("after the 'create' statements, link it as in '", space.name,
                     ".random(Person, 6.0);'"));
    return nullptr;
  }
  const std::string bounded = kindOfSpace(space.type);
  const auto* call = written != nullptr ? std::get_if<syntax::Call>(&written->node) : nullptr;
  if (call == nullptr || (call->name.text() != bounded && call->name.text() != "torus")) {
    context
        .report(Problem::BadSpace, written != nullptr ? written->span : space.span,
                concat("the ", bounded, ' ', inQuotes(space.name), " needs its size"))
        .hint(concat("write '= ", bounded,
                     "(width, height)', or '= torus(width, height)' to join its edges"));
    return nullptr;
  }
  const SpaceOpInfo& info =
      infoOf(call->name.text() == "torus" ? SpaceOp::MakeTorus : SpaceOp::Make);
  auto sides = checkSpaceArguments(context, space, *call, info.parameters,
                                   concat(call->name.text(), info.usage));
  if (!sides) return nullptr;
  return context.expr(SpaceCall{info.op, &space, std::move(*sides)}, space.type, written->span);
}

// Null after reporting that the space has none of that name.
const SpaceOpInfo* operationNamed(const Context& context, const Variable& space, Span name) {
  SpellingGuess guess(name.text());
  const SpaceOpInfo* ofOthers = nullptr;
  for (const SpaceOpInfo& info : spaceOps()) {
    if (info.group == SpaceGroup::Makes) continue;
    if (info.name == name.text() && info.appliesTo(space.type)) return &info;
    if (info.name == name.text()) ofOthers = &info;
    if (info.appliesTo(space.type)) guess.consider(info.name);
  }
  Diagnostic& report =
      context.report(Problem::UnknownMember, name,
                     concat("the ", kindOfSpace(space.type), ' ', inQuotes(space.name),
                            " has no function named ", inQuotes(name.text())));
  if (ofOthers != nullptr) {
    report.hint(ofOthers->appliesTo(kNetwork) ? "only a network has that"
                : ofOthers->appliesTo(kPlane) ? "only a grid or a plane has that"
                                              : "only a grid has that");
  } else {
    report.suggest(name, guess.best());
  }
  return nullptr;
}

// The first argument of a generator.
const ObjectType* linkedType(const Context& context, const syntax::Expr& written,
                             const SpaceOpInfo& info) {
  if (std::holds_alternative<syntax::Identifier>(written.node))
    return objectTypeNamed(context, written.span);
  context
      .report(Problem::BadSpace, written.span,
              "this must be the name of the type whose objects are linked")
      .hint(concat("write ", info.usage));
  return nullptr;
}

const Variable* keyNamed(const Context& context, const ObjectType& type, Span name) {
  const Variable* key = fieldNamed(context, type, name);
  if (key == nullptr || key->type.isError()) return nullptr;
  if (key->type.isWhole() || (key->type.kind == Kind::Enum && !key->type.isArray())) return key;
  context.report(Problem::BadSpace, name,
                 concat("a key must be an int, a long or an enum, but ", inQuotes(key->name),
                        " is ", withArticle(key->type)));
  return nullptr;
}

// The file's name and those of its two columns follow the first argument.
const Edges* readEdges(const Context& context, const syntax::Exprs& arguments,
                       const Variable* key) {
  data::TableRequest request;
  for (std::size_t i = 1; i < arguments.size(); ++i) {
    const Span quoted = arguments[i]->span;
    if (!std::holds_alternative<syntax::String>(arguments[i]->node)) {
      context
          .report(Problem::BadDataSource, quoted,
                  "the file and the columns of 'load' must be text in quotes")
          .hint("the file is read while compiling, before any variable has a value");
      return nullptr;
    }
    if (i == 1) continue;
    request.parameters.push_back({std::string(data::trimmed(syntax::unquoted(quoted))),
                                  key != nullptr ? key->type : kInt, quoted, data::Use::End});
  }
  const SourceFile* file = context.analysis.loader.data(arguments[1]->span);
  auto ends = file != nullptr ? data::readTable(*file, request, context.analysis.diagnostics)
                              : std::nullopt;
  return ends ? context.make(Edges{key, file->name(), std::move(*ends)}) : nullptr;
}

const Expr* checkLoad(const Context& context, const Variable& space, const syntax::Exprs& arguments,
                      Span span) {
  const auto* member = std::get_if<syntax::Member>(&arguments[0]->node);
  const ObjectType* type = linkedType(context, member != nullptr ? *member->object : *arguments[0],
                                      infoOf(SpaceOp::Load));
  if (type == nullptr) return context.faulty(span);
  const Variable* key = member != nullptr ? keyNamed(context, *type, member->name) : nullptr;
  const Edges* edges =
      member == nullptr || key != nullptr ? readEdges(context, arguments, key) : nullptr;
  if (edges == nullptr) return context.faulty(span);
  return context.expr(SpaceCall{SpaceOp::Load, &space, {}, type, edges}, kVoid, span);
}

const Expr* checkGenerator(const Context& context, const Variable& space, const SpaceOpInfo& info,
                           const syntax::Call& call, Span span) {
  const bool loads = info.op == SpaceOp::Load;
  if (const std::size_t wanted = loads ? 4 : info.parameters.size() + 1;
      call.arguments.size() != wanted) {
    reportArgumentCount(context, call.name, wanted, call.arguments)
        .hint(concat("write ", info.usage));
    return context.faulty(span);
  }
  if (loads) return checkLoad(context, space, call.arguments, span);
  const ObjectType* type = linkedType(context, *call.arguments[0], info);
  const syntax::Call rest{call.name, {call.arguments.begin() + 1, call.arguments.end()}};
  auto arguments = checkSpaceArguments(context, space, rest, info.parameters, info.usage);
  if (type == nullptr || !arguments) return context.faulty(span);
  return context.expr(SpaceCall{info.op, &space, std::move(*arguments), type}, kVoid, span);
}

}  // namespace

Definition* defineSpace(const Context& context, Variable* space, const syntax::Expr* initialiser) {
  // After an `extern`, the variable that uses point to is only known once it has been defined.
  Context before = context;
  before.view = context.names().scopes().frozen(context.view);
  const Variable* defined =
      std::get<Variable*>(context.names().define(kProgramScope, Space::Value, space->span, space));
  Definition* definition = context.make(Definition{defined, {}, nullptr, {}, {}});
  before.postponeIf(initialiser != nullptr && initialiser->namesMember, [=](const Context& then) {
    definition->initialiser = checkExtent(then, *defined, initialiser);
  });
  return definition;
}

const Variable* spaceNamed(const Context& context, const syntax::Expr& written) {
  if (!std::holds_alternative<syntax::Identifier>(written.node)) return nullptr;
  const Symbol* symbol = context.names().scopes().visible(context.view, Space::Value, written.span);
  const auto* variable =
      symbol != nullptr && !symbol->disputed ? std::get_if<Variable*>(&symbol->entity) : nullptr;
  if (variable == nullptr || !(*variable)->type.isSpace()) return nullptr;
  context.names().noteUse(symbol->scope, Space::Value, written.span);
  return *variable;
}

const ObjectType* objectTypeNamed(const Context& context, Span name) {
  if (const TypeEntity* found = context.findType(name.text())) {
    context.names().noteUse(kProgramScope, Space::Type, name);
    return found->type;
  }
  context.names().resolve({}, Space::Type, name);
  return nullptr;
}

const Expr* checkSpaceCall(const Context& context, const Variable& space, const syntax::Call& call,
                           Span span) {
  if (call.name.text() == "near") return reportMisplacedSet(context, span);
  const SpaceOpInfo* info = operationNamed(context, space, call.name);
  if (info == nullptr || !allowedInAggregate(context, span, concat("use ", inQuotes(space.name)))) {
    return context.faulty(span);
  }
  if (info->group == SpaceGroup::Generates)
    return checkGenerator(context, space, *info, call, span);
  auto arguments = checkSpaceArguments(context, space, call, info->parameters, info->usage);
  if (!arguments) return context.faulty(span);
  return context.expr(SpaceCall{info->op, &space, std::move(*arguments)},
                      typeOnSpace(info->result, space.type), span);
}

std::optional<std::vector<const Expr*>> checkSpaceArguments(const Context& context,
                                                            const Variable& space,
                                                            const syntax::Call& call,
                                                            std::string_view parameters,
                                                            std::string_view usage) {
  if (call.arguments.size() != parameters.size()) {
    reportArgumentCount(context, call.name, parameters.size(), call.arguments)
        .hint(concat("write ", usage));
    checkAndDiscard(context, call.arguments);
    return std::nullopt;
  }
  const std::string role = concat("this argument of ", usage);
  std::vector<const Expr*> arguments;
  arguments.reserve(parameters.size());
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    arguments.push_back(
        checkSpaceArgument(context, *call.arguments[i], parameters[i], space.type, role));
  }
  return arguments;
}

Type reportMisplacedSpace(const Context& context, Span span, const Type& type) {
  context
      .report(Problem::BadSpace, span,
              concat("a ", kindOfSpace(type), " can only be a global variable of its own"))
      .hint("define it outside all types and functions; each of them can then use it by its name");
  return kError;
}

const Expr* reportSpaceAsValue(const Context& context, const Variable& space, Span use) {
  context
      .report(Problem::BadSpace, use,
              concat("the ", kindOfSpace(space.type), ' ', inQuotes(space.name),
                     " is no value, so it cannot be assigned, passed or compared"))
      .hint(concat("call one of its functions, as in '", space.name,
                   space.type == kNetwork ? ".degree(p)'" : ".x(p)'"));
  return context.faulty(use);
}

}  // namespace simc::sema
