// This file matches a creation's arguments, or a file's columns, to the constructor.

#include "sema/creations.h"

#include "data/table_reader.h"
#include "sema/calls.h"
#include "sema/defaults.h"
#include "sema/expressions.h"
#include "support/text.h"

#include <algorithm>

namespace simc::sema {
namespace {

using namespace ir;

bool isWord(const Context& context, Span written, std::string_view word, std::string_view before) {
  if (written.text() == word) return true;
  context.report(Problem::BadDataSource, written,
                 concat("expected ", inQuotes(word), " before ", before));
  return false;
}

std::optional<data::TableRequest> requestFor(const Context& context, const syntax::Create& create,
                                             const ObjectType& type) {
  data::TableRequest request;
  if (!isWord(context, create.from, "from", "the file's name")) return std::nullopt;
  if (create.by) {
    if (!isWord(context, create.by, "by", "the column of shares")) return std::nullopt;
    request.weight = {std::string(create.share.text()), kDouble, create.share, data::Use::Share};
  } else if (create.count != nullptr) {
    const Span column = create.count->span;
    if (!std::holds_alternative<syntax::Identifier>(create.count->node)) {
      context
          .report(Problem::BadDataSource, column, "with a file, the count is the name of a column")
          .hint(concat("for one object per row, write 'create ", type.name, " from ...'"))
          .hint("to divide this many among the rows, add 'by' and a column of shares");
      return std::nullopt;
    }
    request.weight = {std::string(column.text()), kInt, column, data::Use::Count};
  }
  if (type.constructor == nullptr) return request;
  const WrittenConstructor constructor = writtenConstructor(context, type);
  for (const Variable* parameter : constructor.function->parameters) {
    if (parameter->type.isError()) return std::nullopt;
    if (parameter->isBorrowed() || parameter->type.isObject()) {
      context
          .report(Problem::BadDataSource, create.file,
                  "a file cannot supply an array or a reference")
          .note(parameter->span, "the constructor asks for one here");
      return std::nullopt;
    }
    const bool optional = constructor.hasDefault[request.parameters.size()];
    request.parameters.push_back({parameter->name, parameter->type, parameter->span,
                                  optional ? data::Use::OptionalParameter : data::Use::Parameter});
  }
  return request;
}

const Table* loadTable(const Context& context, const syntax::Create& create,
                       const ObjectType& type) {
  const auto request = requestFor(context, create, type);
  const SourceFile* file = request ? context.analysis.loader.data(create.file) : nullptr;
  if (!request || file == nullptr) return nullptr;
  auto table = data::readTable(*file, *request, context.analysis.diagnostics);
  return table ? context.make(std::move(*table)) : nullptr;
}

// The type is looked up from `typesView`.
void fill(const Context& context, const syntax::Create& create, Viewpoint typesView,
          Creation& creation) {
  creation.span = create.span;
  if (!create.file || create.by)
    creation.count = checkAs(context, *create.count, kInt, "the count");
  const Symbol* symbol = context.names().resolve(typesView, Space::Type, create.type);
  if (symbol != nullptr) creation.type = std::get<TypeEntity>(symbol->entity).type;

  if (symbol == nullptr || context.analysis.faultyConstructors.contains(creation.type)) {
    checkAndDiscard(context, create.arguments);
  } else if (create.file) {
    creation.table = loadTable(context, create, *creation.type);
  } else if (creation.type->constructor != nullptr) {
    creation.arguments = checkConstructorArguments(context, create, *creation.type);
  } else if (!create.arguments.empty()) {
    reportArgumentCount(context, create.type, 0, create.arguments)
        .note(creation.type->span, concat("the type has no constructor, a function 'void ",
                                          creation.type->name, "(...)'"));
  }
}

}  // namespace

const Creation* checkCreation(const Context& context, const syntax::Create& create) {
  context.analysis.createsObjects = true;
  Creation* creation = context.make(Creation{});
  const bool namesMember = (create.count != nullptr && create.count->namesMember) ||
                           std::ranges::any_of(create.arguments, &syntax::Expr::namesMember);
  context.postponeIf(namesMember, [&create, creation](const Context& then) {
    fill(then, create, then.view, *creation);
  });
  return creation;
}

const Creation* checkBirth(const Context& context, const syntax::Create& create) {
  // Inside a type it takes an object to run it; outside, a global's initialiser can.
  if (context.type == nullptr) context.analysis.createsObjects = true;
  Creation* creation = context.make(Creation{});
  context.postpone([&create, creation](const Context& then) { fill(then, create, {}, *creation); });
  return creation;
}

}  // namespace simc::sema
