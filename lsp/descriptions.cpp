// This file has one description for each kind of thing that a name can stand for.

#include "lsp/descriptions.h"

#include "sema/signatures.h"
#include "support/overloaded.h"
#include "support/text.h"

namespace simc::lsp {
namespace {

std::string summaryOf(const ir::Variable& variable) {
  switch (variable.storage) {
    case ir::Storage::Global:
      return variable.isSettable() ? "A global, which --set can change." : "A global.";
    case ir::Storage::Static: return concat("A static of ", variable.owner->name, '.');
    case ir::Storage::Field: return concat("A field of ", variable.owner->name, '.');
    case ir::Storage::Parameter: return "A parameter.";
    case ir::Storage::Local:
    case ir::Storage::Buffer: break;
  }
  return "A local variable.";
}

std::string declarationOf(const ir::Variable& variable) {
  std::string text = sema::signature(variable);
  if (variable.isReference) text.insert(text.rfind(' '), "&");
  return concat(variable.watched ? "watched " : "",
                variable.storage == ir::Storage::Static ? "static " : "", text);
}

struct EntityDescriber {
  Description operator()(const ir::Variable* variable) const {
    const Role role = variable->isConst && variable->isShared() ? Role::Constant
                      : variable->owner != nullptr              ? Role::Field
                                                                : Role::Variable;
    return {role, declarationOf(*variable), summaryOf(*variable)};
  }

  Description operator()(const sema::Enumerand& it) const {
    const ir::Enum& owner = *it.enumeration;
    return {Role::Enumerand, concat(owner.name, ' ', owner.enumerands[it.value - 1]),
            concat("A value of the enum ", owner.name, '.')};
  }

  Description operator()(const ir::Function* function) const {
    std::string text = concat(spelling(function->result), ' ', function->name, '(');
    for (const ir::Variable* parameter : function->parameters) {
      text += concat(text.ends_with('(') ? "" : ", ", declarationOf(*parameter));
    }
    text += ')';
    const ir::ObjectType* owner = function->owner;
    if (owner == nullptr) return {Role::Function, text, "A function."};
    if (owner->name == function->name) {
      return {Role::Constructor, text, concat("The constructor of ", owner->name, '.')};
    }
    return {Role::Method, text, concat("A function of ", owner->name, '.')};
  }

  Description operator()(const ir::Enum* enumeration) const {
    constexpr std::size_t kShown = 12;
    std::string text = concat("enum ", enumeration->name, " { ");
    for (std::size_t i = 0; i < enumeration->enumerands.size() && i <= kShown; ++i) {
      text += concat(i > 0 ? ", " : "", i < kShown ? enumeration->enumerands[i] : "...");
    }
    return {Role::Enum, text + " }",
            concat("An enum of ", counted(enumeration->enumerands.size(), "value"), '.')};
  }

  Description operator()(const sema::TypeEntity& entity) const {
    const ir::Turns turns = entity.type->turns;
    const char* word = turns == ir::Turns::Shuffled       ? "shuffled "
                       : turns == ir::Turns::Simultaneous ? "simultaneous "
                                                          : "";
    return {Role::Type, concat(word, "type ", entity.type->name), "A type of object."};
  }
};

Role roleOf(const Word& word) {
  switch (word.kind) {
    case WordKind::Keyword:
    case WordKind::Type: return Role::Keyword;
    case WordKind::Value: return Role::Constant;
    case WordKind::Function: break;
  }
  return word.follows.empty() ? Role::Function : Role::Method;
}

}  // namespace

Description describe(const Meaning& meaning) {
  return std::visit(
      Overloaded{
          [](const sema::Symbol* symbol) { return std::visit(EntityDescriber(), symbol->entity); },
          [](const Word* word) {
            return Description{roleOf(*word), word->usage, std::string(word->summary)};
          },
          [](const UncheckedVariable& it) {
            return Description{Role::Variable, concat(it.type.text(), ' ', it.name.text()),
                               "A local variable."};
          }},
      meaning);
}

}  // namespace simc::lsp
