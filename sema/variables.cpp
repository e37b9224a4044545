// This file checks one definition at a time. A variable enters its scope only when its definition
// is complete, so an initialiser sees the outer variable of that name.

#include "sema/variables.h"

#include "sema/calls.h"
#include "sema/expressions.h"
#include "sema/spaces.h"
#include "sema/tables.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using namespace ir;

const Enum* enumNamed(const Context& context, Span name) {
  const Symbol* symbol = context.names().resolve(context.view, Space::Enum, name);
  return symbol != nullptr ? std::get<const Enum*>(symbol->entity) : nullptr;
}

// An array type with that many dimensions, all indexed by int so far.
Type withRank(const Context& context, Type type, const syntax::Declarator& declarator) {
  if (declarator.dimensions.size() > kMaxRank) {
    context.report(Problem::BadDimension, declarator.name, "an array has one or two dimensions");
    return kError;
  }
  if (!type.isError()) type.rank = static_cast<std::uint8_t>(declarator.dimensions.size());
  return type;
}

Variable* newVariable(const Context& context, const Type& type, bool isConst, Span name,
                      Storage storage) {
  const bool misplaced = type.isSpace() && (storage != Storage::Global || type.isArray());
  const bool member = storage == Storage::Field || storage == Storage::Static;
  return context.make(Variable{std::string(name.text()), name,
                               misplaced ? reportMisplacedSpace(context, name, type) : type,
                               storage, member ? context.type : nullptr, isConst});
}

void reportWatched(const Context& context, const Variable& reference) {
  context
      .report(Problem::TypeMismatch, reference.span,
              concat(inQuotes(reference.name), " refers to an object, so it cannot be watched"))
      .hint("keep the object's id() in an int, and watch that");
}

// Builds one Definition, whose variable cannot be seen until it is finished.
class DefinitionChecker {
 public:
  DefinitionChecker(const Context& context, Variable* variable)
      : context_(context), variable_(*variable), definition_{variable, {}, nullptr, {}, {}} {}

  Definition check(const syntax::Declarator& declarator) && {
    const syntax::Expr* initialiser = declarator.initialiser;
    const auto* call =
        initialiser != nullptr ? std::get_if<syntax::Call>(&initialiser->node) : nullptr;
    const bool fromFile = call != nullptr && isTableCall(context_, *call);
    for (std::size_t i = 0; i < declarator.dimensions.size() && !variable_.type.isError(); ++i) {
      const syntax::Expr* size = declarator.dimensions[i];
      if (size == nullptr && !fromFile) reportOpenSize(call);
      definition_.sizes.push_back(size != nullptr ? checkSize(*size, i) : nullptr);
    }
    if (fromFile && variable_.isShared()) {
      initialiseFromFile(context_, *call, initialiser->span, definition_);
    } else if (initialiser != nullptr) {
      checkInitialiser(*initialiser);
    } else if (variable_.isConst && !variable_.type.isError()) {
      context_.report(Problem::UninitialisedConst, variable_.span,
                      concat("the constant ", inQuotes(variable_.name),
                             " is given no value, and can never get one"));
    }
    for (const Expr*& size : definition_.sizes) {
      if (size == nullptr) size = context_.faulty(variable_.span);
    }
    return std::move(definition_);
  }

 private:
  void reportOpenSize(const syntax::Call* initialiser) {
    variable_.type = kError;
    // A misspelt `column` is reported as an unknown name.
    if (initialiser != nullptr && namesFile(*initialiser) &&
        !isTakenOver(context_, initialiser->name))
      return;
    context_
        .report(Problem::BadDimension, variable_.span,
                concat("the array ", inQuotes(variable_.name), " has no size"))
        .hint("give the array's size; '[]' takes it from a file, with 'column' or 'matrix'");
  }

  const Expr* checkSize(const syntax::Expr& written, std::size_t dimension) {
    if (std::holds_alternative<syntax::Identifier>(written.node) &&
        visible(Space::Enum, written.span) != nullptr) {
      return checkEnumSize(written.span, dimension);
    }
    const Expr* size = checkAs(context_, written, kInt, "a size");
    if (size->type.isError()) variable_.type = kError;  // it may have been meant as an enum
    const auto value = context_.analysis.constants.valueOf(*size);
    if (value && *value < 0) {
      context_.report(Problem::BadDimension, size->span,
                      concat("a size cannot be negative, and this is ", *value));
      return context_.faulty(size->span);
    }
    // Any other definition could run before the constants in its size have their values.
    const bool certain = value && variable_.storage == Storage::Field;
    return certain ? context_.expr(Literal{*value}, kInt, size->span) : size;
  }

  const Expr* checkEnumSize(Span name, std::size_t dimension) {
    const Enum* key = enumNamed(context_, name);
    const Symbol* rival = visible(Space::Value, name);
    if (key != nullptr && rival != nullptr && std::holds_alternative<Variable*>(rival->entity)) {
      context_
          .report(Problem::BadDimension, name,
                  concat("the size ", inQuotes(name.text()), " names both an enum and a variable"))
          .note(key->span, "the enum is here")
          .note(rival->name, "the variable is here");
      key = nullptr;
    }
    if (key == nullptr) {
      variable_.type = kError;
      return context_.faulty(name);
    }
    variable_.type.indexedBy[dimension] = key;
    return context_.expr(Literal{static_cast<std::int32_t>(key->enumerands.size())}, kInt, name);
  }

  void checkInitialiser(const syntax::Expr& written) {
    if (variable_.type.isError()) {
      checkAndDiscard(context_, {&written});
    } else if (variable_.type.isArray() && std::holds_alternative<syntax::List>(written.node)) {
      checkList(written, 0);
    } else {
      definition_.initialiser = checkValue(written);
    }
  }

  const Expr* checkValue(const syntax::Expr& written) const {
    return checkAs(context_, written, variable_.type.scalar(), role_);
  }

  // Stops at the first fault in the list's shape, and then gives false.
  bool checkList(const syntax::Expr& written, std::size_t dimension) {
    const auto* list = std::get_if<syntax::List>(&written.node);
    if (list == nullptr) {
      context_.report(Problem::BadList, written.span, "each row needs braces of its own")
          .hint("write {{1, 2}, {3, 4}}");
      return false;
    }
    const int length = static_cast<int>(list->entries.size());
    if (definition_.listSizes.size() == dimension) {
      const auto size = context_.analysis.constants.valueOf(*definition_.sizes[dimension]);
      definition_.listSizes.push_back(size.value_or(length));
    }
    if (const int wanted = definition_.listSizes[dimension]; length != wanted) {
      const bool rows = dimension + 1 < variable_.type.rank;
      context_.report(Problem::BadList, written.span,
                      concat("this list has ", counted(length, rows ? "row" : "value"), ", but ",
                             inQuotes(variable_.name), " needs ", wanted));
      return false;
    }
    for (const syntax::Expr* entry : list->entries) {
      if (dimension + 1 == variable_.type.rank) {
        definition_.list.push_back(checkValue(*entry));
      } else if (!checkList(*entry, dimension + 1)) {
        return false;
      }
    }
    return true;
  }

  const Symbol* visible(Space space, Span name) const {
    return context_.names().scopes().visible(context_.view, space, name);
  }

  const Context& context_;
  Variable& variable_;
  Definition definition_;
  std::string role_ = concat("the value of ", inQuotes(variable_.name));
};

}  // namespace

Type resolveType(const Context& context, syntax::Name name) {
  for (const Type& type : {kInt, kFloat, kBool, kVoid}) {
    if (name.text() == spelling(type)) return type;
  }
  // The rest are not reserved. The program's own enum comes first, and then its own type.
  if (context.names().scopes().visible(context.view, Space::Enum, name) == nullptr) {
    if (context.findType(name.text()) != nullptr)
      return referenceTo(objectTypeNamed(context, name));
    for (const Type& type : {kLong, kDouble, kGrid, kPlane, kNetwork}) {
      if (name.text() == spelling(type)) return type;
    }
  }
  const Enum* enumeration = enumNamed(context, name);
  return enumeration != nullptr ? enumType(enumeration) : kError;
}

Variable* describeVariable(const Context& context, const syntax::TypeName& type,
                           const syntax::Declarator& declarator, Storage storage) {
  Type shape = withRank(context, resolveType(context, type.name), declarator);
  for (std::size_t i = 0; i < shape.rank; ++i) {
    if (declarator.dimensions[i] == nullptr) continue;
    shape.indexedBy[i] = enumNamed(context, declarator.dimensions[i]->span);
    if (shape.indexedBy[i] == nullptr) shape = kError;
  }
  return newVariable(context, shape, type.isConst, declarator.name, storage);
}

std::vector<Definition*> defineVariables(const Context& context, const syntax::Variables& variables,
                                         Storage storage) {
  std::vector<Definition*> definitions;
  const Type scalar = resolveType(context, variables.type.name);
  for (const syntax::Declarator* declarator : variables.declarators) {
    if (context.names().full()) break;
    Variable* variable = newVariable(context, withRank(context, scalar, *declarator),
                                     variables.type.isConst, declarator->name, storage);
    variable->watched = variables.watched;
    if (variable->watched && variable->type.kind == Kind::Reference)
      reportWatched(context, *variable);
    if (variable->type.isSpace()) {
      definitions.push_back(defineSpace(context, variable, declarator->initialiser));
      continue;
    }
    Definition* definition = context.make(DefinitionChecker(context, variable).check(*declarator));
    definition->variable = std::get<Variable*>(
        context.names().define(context.view.scope, Space::Value, declarator->name, variable));
    context.analysis.constants.learn(*definition);
    definitions.push_back(definition);
  }
  return definitions;
}

}  // namespace simc::sema
