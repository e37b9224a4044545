// This file walks a whole program and states, node by node, what later code may rely on.

#include "ir/verifier.h"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "ir/flow.h"
#include "ir/queries.h"
#include "ir/rules.h"
#include "support/text.h"

namespace simc::ir {
namespace {

class Verifier {
 public:
  explicit Verifier(const Program& program) : program_(program) {
    for (const Definition* shared : program.shared) scope_.variables.insert(shared->variable);
    for (const ObjectType* type : program.types) {
      for (const Definition* field : type->fields) scope_.variables.insert(field->variable);
    }
    for (const Function* function : allFunctions(program)) scope_.functions.insert(function);
    scope_.aggregates = program.aggregates;
    scope_.types = program.types;
  }

  void run() {
    require(program_.complete && program_.root != nullptr, {}, "the program is complete");
    for (const Definition* shared : program_.shared) {
      require(shared->variable->isShared(), shared->variable->span, "a shared variable is so");
      check(*shared);
    }
    for (const Function* function : program_.functions) check(*function);
    for (const Creation* creation : program_.creations) check(*creation);
    std::size_t created = 0;
    for (const auto& [statement, creationsBefore] : program_.calls) {
      require(std::holds_alternative<Evaluate>(statement->node) &&
                  std::exchange(created, creationsBefore) <= creationsBefore &&
                  creationsBefore <= program_.creations.size(),
              statement->span, "the top level's calls stand in order among its creations");
      check(statement);
    }
    for (const Aggregate* aggregate : program_.aggregates) check(*aggregate);
    for (const ObjectType* type : program_.types) check(*type);
    if (const Function* iterate = program_.iterate) {
      require(program_.types.empty() && scope_.functions.contains(iterate) &&
                  iterate->result == kVoid && takesTheIteration(*iterate),
              iterate->span,
              "a program's own iterate is a void function of one int, and its only one");
    }
  }

 private:
  void check(const ObjectType& type) {
    require(scope_.lists(&type), type.span, "a type's number is its place");
    scope_.object = &type;
    for (const Definition* field : type.fields) {
      require(field->variable->storage == Storage::Field && field->variable->owner == &type,
              field->variable->span, "a field belongs to its type");
      check(*field);
    }
    for (const Function* function : type.functions) check(*function);

    const auto isAction = [&](const Function* it) {
      return scope_.functions.contains(it) && it->owner == &type && it->result == kVoid;
    };
    require(isAction(type.iterate) && takesTheIteration(*type.iterate), type.span,
            "a type has a void iterate of one int");
    require(type.constructor == nullptr || isAction(type.constructor), type.span,
            "a constructor is a void function of its type");
    if (type.kernel != nullptr) check(*type.kernel, type);
    scope_.object = nullptr;
  }

  void check(const Kernel& kernel, const ObjectType& type) {
    function_ = type.iterate;
    for (const Variable* field : kernel.derived) enter(*field);
    checkBody(kernel.derivation);
    enter(*kernel.iteration);
    for (const Variable* buffer : kernel.buffers) enter(*buffer);
    // Outside its loops, a kernel has no current object.
    rowsOf_ = std::exchange(scope_.object, nullptr);
    checkBody(kernel.body);
    scope_.object = std::exchange(rowsOf_, nullptr);
    leave(0);
  }

  void check(const Function& function) {
    require(function.body != nullptr && function.owner == scope_.object, function.span,
            "a function has a body, and is listed with its owner");
    require(!function.result.isError() && !function.result.isArray(), function.span,
            "a result is a scalar or void");
    function_ = &function;
    for (const Variable* each : function.parameters) {
      require(each->storage == Storage::Parameter && isStorable(each->type) &&
                  !(each->isReference && each->type.isArray()),
              each->span, "a parameter is a value, an array, or a reference to a scalar");
      enter(*each);
    }
    check(function.body);
    leave(0);
    require(function.result == kVoid || !canComplete(*function.body), function.span,
            "a function with a result cannot reach its end");
  }

  void check(const Aggregate& aggregate) {
    require(scope_.lists(aggregate.type), aggregate.span, "an aggregate is over a listed type");
    const bool counts = aggregate.kind == AggregateKind::Count;
    if (aggregate.term == nullptr) return require(counts, aggregate.span, "a sum has a term");
    const Type& term = aggregate.term->type;
    require(term == kBool || (term.isNumber() && !counts), aggregate.span,
            "a term is a condition, or in a sum or mean a number");
    scope_.object = aggregate.type;
    checkExpression(aggregate.term, scope_);
    scope_.object = nullptr;
  }

  void check(const Definition& definition) {
    const Variable& variable = *definition.variable;
    const Span at = variable.span;
    if (variable.type.isSpace()) return checkSpace(definition);
    require(isStorable(variable.type), at, "a variable has a type of value");
    require(definition.sizes.size() == variable.type.rank, at, "each dimension has a size");
    for (const Expr* size : definition.sizes) expect(size, kInt);
    if (definition.initialiser != nullptr) expect(definition.initialiser, variable.type.scalar());
    for (const Expr* entry : definition.list) expect(entry, variable.type.scalar());
    if (definition.data != nullptr) check(*definition.data, definition);
    if (definition.list.empty()) return;

    std::size_t entries = 1;
    for (const int size : definition.listSizes) entries *= size;
    require(definition.initialiser == nullptr && entries == definition.list.size() &&
                definition.listSizes.size() == variable.type.rank,
            at, "a list is the only initialiser, and has the shape that it states");
  }

  void checkSpace(const Definition& definition) {
    const Variable& space = *definition.variable;
    const Expr* size = definition.initialiser;
    const auto* call = size != nullptr ? std::get_if<SpaceCall>(&size->node) : nullptr;
    require(
        space.storage == Storage::Global && !space.type.isArray() &&
            (space.type == kNetwork ? size == nullptr : call != nullptr && call->space == &space),
        space.span, "a space is a global, and is given a size unless it is a network");
    if (size != nullptr) expect(size, space.type);
  }

  static void check(const Elements& data, const Definition& definition) {
    const Variable& array = *definition.variable;
    require(array.isShared() && array.type.isArray() && definition.initialiser == nullptr &&
                definition.list.empty(),
            array.span, "data is the only initialiser of a shared array");
    std::size_t words = wordsOf(array.type);
    for (std::size_t i = 0; i < definition.sizes.size(); ++i) {
      const auto size = std::get<std::int32_t>(literalValue(*definition.sizes[i]).value_or(-1));
      const std::int32_t first = data.first[i];
      require(0 <= first && first <= size && (first == 0 || array.type.scalar().isReal()),
              array.span, "data has literal sizes, and leaves out only real elements");
      words *= size - first;
    }
    require(data.values.size() == words, array.span, "data has a value for each element");
  }

  void check(const Table& table, const Creation& creation, const Function& constructor) {
    std::size_t width = 0;
    for (const Variable* parameter : constructor.parameters) width += wordsOf(parameter->type);
    require(table.cells.size() == table.rows * width &&
                (table.counts.empty() || table.counts.size() == table.rows),
            creation.span, "a table has a cell for each row and parameter");
    if (creation.count == nullptr && table.shares.empty()) return;
    require(creation.count != nullptr && table.counts.empty() &&
                table.shares.size() == table.rows &&
                std::ranges::any_of(table.shares, [](std::int64_t share) { return share > 0; }),
            creation.span, "a table has a count to divide just if each row has a share");
    expect(creation.count, kInt);
  }

  void check(const Creation& creation) {
    require(scope_.lists(creation.type), creation.span, "a creation is of a listed type");
    const Function none{};
    const Function& constructor = creation.type->constructor ? *creation.type->constructor : none;
    if (creation.table != nullptr) return check(*creation.table, creation, constructor);
    expect(creation.count, kInt);
    for (const Expr* argument : creation.arguments) checkExpression(argument, scope_);
    checkArguments(constructor, creation.arguments, creation.span);
  }

  void check(const Stmt* stmt) {
    require(stmt != nullptr, function_ != nullptr ? function_->span : Span{},
            "no statement is missing");
    std::visit([&](const auto& node) { check(node, stmt->span); }, stmt->node);
  }

  // A body is a scope even if it is not a block.
  void checkBody(const Stmt* body) { check(Block{{body}}, {}); }

  void check(const Block& node, Span /*at*/) {
    const std::size_t outer = locals_.size();
    for (const Stmt* each : node.statements) check(each);
    leave(outer);
  }

  void check(const Define& node, Span at) {
    require(node.definition->variable->storage == Storage::Local, at,
            "a statement defines a local");
    check(*node.definition);
    enter(*node.definition->variable);
  }

  void check(const Assign& node, Span at) {
    checkExpression(node.target, scope_);
    const Variable* root = rootOf(*node.target);
    require(root != nullptr && !root->isConst && !node.target->type.isArray(), at,
            "a target is a scalar variable or element that may change");
    checkExpression(node.value, scope_, &node.target->type);
    require(node.value->type == node.target->type, at, "a value has its target's type");
  }

  void check(const Evaluate& node, Span /*at*/) { checkExpression(node.call, scope_); }

  void check(const If& node, Span at) {
    require(!node.arms.empty(), at, "an if has a condition");
    for (const If::Arm& arm : node.arms) {
      expect(arm.condition, kBool);
      checkBody(arm.body);
    }
    if (node.otherwise != nullptr) checkBody(node.otherwise);
  }

  void check(const Loop& node, Span /*at*/) {
    if (node.condition != nullptr) expect(node.condition, kBool);
    ++loops_;
    checkBody(node.body);
    --loops_;
    if (node.step != nullptr) checkBody(node.step);
  }

  void check(const ForEach& node, Span at) {
    checkSet(node.set, scope_, at);
    ++loops_;
    checkBody(node.body);
    --loops_;
    scope_.variables.erase(node.set.member);
  }

  void check(const EachRow& node, Span at) {
    require(rowsOf_ != nullptr && scope_.object == nullptr, at,
            "a loop over rows is in a kernel, and in no other such loop");
    scope_.object = rowsOf_;
    checkBody(node.body);
    scope_.object = nullptr;
  }

  void check(const Break& /*node*/, Span at) const {
    require(loops_ > 0, at, "a break is in a loop");
  }

  void check(const Continue& /*node*/, Span at) const {
    require(loops_ > 0, at, "a continue is in a loop");
  }

  void check(const Return& node, Span at) {
    require((node.value == nullptr) == (function_->result == kVoid), at,
            "a return has a value just if its function has a result");
    if (node.value != nullptr) expect(node.value, function_->result);
  }

  void check(const Birth& node, Span /*at*/) { check(*node.creation); }

  void check(const Fail& node, Span at) {
    for (const Expr* value : expressionsOf(node)) {
      checkExpression(value, scope_);
      require(value->type.isNumber(), at, "a message shows text and numbers");
    }
  }

  void expect(const Expr* expr, const Type& type) {
    checkExpression(expr, scope_);
    if (expr->type != type) require(false, expr->span, concat("this is of type ", spelling(type)));
  }

  void enter(const Variable& local) {
    require(scope_.variables.insert(&local).second, local.span, "a variable is defined once");
    locals_.push_back(&local);
  }

  void leave(std::size_t outer) {
    for (; locals_.size() > outer; locals_.pop_back()) scope_.variables.erase(locals_.back());
  }

  static bool takesTheIteration(const Function& function) {
    const auto& parameters = function.parameters;
    return parameters.size() == 1 && parameters[0]->type == kInt && !parameters[0]->isReference;
  }

  static bool isStorable(const Type& type) { return infoOf(type.kind).family != Family::None; }

  const Program& program_;
  Visible scope_;
  std::vector<const Variable*> locals_;
  const Function* function_ = nullptr;
  const ObjectType* rowsOf_ = nullptr;  // while its kernel is checked
  int loops_ = 0;
};

}  // namespace

std::optional<std::string> verify(const Program& program) {
  try {
    Verifier(program).run();
  } catch (const BrokenRule& broken) {
    const Span at = broken.where;
    return concat(at ? concat(at.file->name(), ':', at.line(), ": ") : "", "it does not hold that ",
                  broken.rule);
  }
  return std::nullopt;
}

}  // namespace simc::ir
