// This file checks the items of a file and the members of a type, and follows imports.

#include "sema/items.h"

#include <algorithm>

#include "sema/creations.h"
#include "sema/defaults.h"
#include "sema/enums.h"
#include "sema/expressions.h"
#include "sema/functions.h"
#include "sema/variables.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using namespace ir;

void defineShared(Context context, const syntax::Variables& variables, Storage storage) {
  context.hasObject = false;
  for (const Definition* each : defineVariables(context, variables, storage)) {
    context.analysis.program.shared.push_back(each);
  }
}

Turns turnsNamed(const Context& context, Span word) {
  if (!word) return Turns::InOrder;
  if (word.text() == "shuffled") return Turns::Shuffled;
  if (word.text() == "simultaneous") return Turns::Simultaneous;
  context.report(Problem::Syntax, word,
                 concat("expected 'shuffled' or 'simultaneous' before 'type', but found ",
                        inQuotes(word.text())));
  return Turns::InOrder;
}

class MemberChecker {
 public:
  explicit MemberChecker(const Context& context) : context_(context), type_(*context.type) {}

  void operator()(const syntax::Skipped& skipped) {
    context_.names().excuse(skipped);
    for (const std::string_view word : skipped.words) {
      if (word == type_.name) context_.analysis.faultyConstructors.insert(&type_);
      if (word == "iterate") iterateSkipped_ = true;
    }
  }

  void operator()(const syntax::Variables* variables) const {
    if (variables->isStatic) return defineShared(context_, *variables, Storage::Static);
    for (Definition* field : defineVariables(context_, *variables, Storage::Field)) {
      type_.fields.push_back(field);
    }
  }

  void operator()(const syntax::Function& written) const {
    Function* function = defineFunction(context_, written);
    type_.functions.push_back(function);
    // A type named `iterate` has one function in both roles.
    if (function->name == "iterate" && type_.iterate == nullptr) adoptIterate(*function);
    if (function->name != type_.name) return;
    adoptConstructor(*function);
    applyDefaults(context_, *written.header, *function);
  }

  void operator()(const syntax::Enum* written) const { defineEnum(context_, *written); }

  void finish() const {
    if (type_.iterate != nullptr || iterateSkipped_) return;
    Diagnostic& report =
        context_.report(Problem::BadIterate, type_.span,
                        concat(inQuotes(type_.name), " has no function 'iterate'"));
    SpellingGuess guess("iterate");
    for (const Function* function : type_.functions) guess.consider(function->name);
    report.hint(guess.best().empty()
                    ? "every type needs 'void iterate(int iteration) { ... }', even an empty one"
                    : concat("is ", inQuotes(guess.best()), " misspelt?"));
  }

 private:
  void adoptIterate(const Function& function) const {
    type_.iterate = &function;
    const auto is = [](const Type& type, const Type& wanted) {
      return type == wanted || type.isError();
    };
    const auto& parameters = function.parameters;
    if (!is(function.result, kVoid) || parameters.size() != 1 || !is(parameters[0]->type, kInt) ||
        parameters[0]->isReference) {
      context_.report(Problem::BadIterate, function.span,
                      "this must have the form 'void iterate(int iteration)'");
    }
  }

  void adoptConstructor(const Function& function) const {
    const bool valued = function.result != kVoid;
    if (valued && !function.result.isError()) {
      context_.report(Problem::BadConstructor, function.span,
                      "a function with its type's name is the constructor, and must be void");
    }
    if (valued || type_.constructor != nullptr) context_.analysis.faultyConstructors.insert(&type_);
    type_.constructor = &function;
  }

  const Context& context_;
  ObjectType& type_;
  bool iterateSkipped_ = false;
};

class ItemChecker {
 public:
  explicit ItemChecker(Analysis& analysis) : context_{analysis}, program_(analysis.program) {}

  // A type's name can be used before its definition, so all are announced before any is checked.
  void announce(const syntax::ObjectType& written) {
    ObjectType* type = context_.make(ObjectType{});
    type->name = written.name.text();
    type->span = written.name;
    const TypeEntity entity{type, context_.names().scopes().open(kProgramScope, written.span)};
    announced_.emplace(&written, entity);
    context_.analysis.types.emplace(written.name.text(), entity);
  }

  void operator()(const syntax::Skipped& skipped) const { context_.names().excuse(skipped); }

  void operator()(const syntax::Import& /*import*/) const {}

  void operator()(const syntax::ExternVariables& item) const {
    for (const syntax::Declarator* each : item.variables->declarators) {
      context_.names().declare(
          Space::Value, each->name,
          describeVariable(context_, item.variables->type, *each, Storage::Global));
    }
  }

  void operator()(const syntax::ExternFunction& item) const {
    declareFunction(context_, *item.header);
  }

  void operator()(const syntax::Variables* variables) const {
    defineShared(context_, *variables, Storage::Global);
  }

  void operator()(const syntax::Enum* written) const { defineEnum(context_, *written); }

  void operator()(const syntax::Function& written) const {
    program_.functions.push_back(defineFunction(context_, written));
  }

  void operator()(const syntax::ObjectType* written) const {
    const TypeEntity& entity = announced_.at(written);
    Context inner = context_;
    inner.view.scope = entity.members;
    inner.hasObject = true;
    inner.type = entity.type;
    inner.type->turns = turnsNamed(context_, written->turns);
    inner.type->number = static_cast<int>(program_.types.size());
    program_.types.push_back(inner.type);
    context_.names().define(kProgramScope, Space::Type, written->name, entity);

    MemberChecker checker(inner);
    for (const auto& member : written->members) std::visit(checker, member);
    checker.finish();
  }

  void operator()(const syntax::Create* create) const {
    program_.creations.push_back(checkCreation(context_, *create));
  }

  void operator()(const syntax::Evaluate& item) const {
    Stmt* statement = context_.make(Stmt{Block{}, item.call->span});
    program_.calls.push_back({statement, program_.creations.size()});
    context_.postponeIf(item.call->namesMember, [statement, item](const Context& then) {
      statement->node = Evaluate{check(then, *item.call)};
    });
  }

 private:
  Context context_;
  Program& program_;
  std::unordered_map<const syntax::ObjectType*, TypeEntity> announced_;
};

// Parses a file, and lists its items with those of each import in that import's place.
void listItems(Analysis& analysis, const SourceFile& file,
               std::vector<const syntax::Item*>& items) {
  for (const syntax::Item& item : analysis.loader.parse(file).items) {
    items.push_back(&item);
    const auto* import = std::get_if<syntax::Import>(&item);
    if (import == nullptr || analysis.diagnostics.saturated()) continue;
    if (const SourceFile* imported = analysis.loader.import(import->file)) {
      listItems(analysis, *imported, items);
    }
  }
}

}  // namespace

void checkFile(Analysis& analysis, const SourceFile& file) {
  std::vector<const syntax::Item*> items;
  listItems(analysis, file, items);
  ItemChecker checker(analysis);
  for (const syntax::Item* item : items) {
    if (const auto* type = std::get_if<const syntax::ObjectType*>(item)) checker.announce(**type);
  }
  for (const syntax::Item* item : items) {
    if (analysis.diagnostics.saturated() || analysis.names.full()) return;
    std::visit(checker, *item);
  }
}

}  // namespace simc::sema
