// This file finds the arithmetic that every object does, and cuts it out of the row's work.

#include "passes/kernels/stages.h"

#include <algorithm>

#include "ir/queries.h"
#include "passes/kernels/rewriting.h"

namespace simc::passes {
namespace {

using namespace ir;
using Ref = Values::Ref;

// Less work than this does not pay for storing its result and loading it again.
constexpr int kCheapestStage = 5;
// With more work than this a loop runs short of registers, and gains from losing its draws.
constexpr int kCrowdedLoop = 45;
constexpr std::size_t kMostStages = 8;

// What stands under a condition is left there, since few objects may come to it.
bool isAlwaysRun(const Stmt& stmt) {
  return !std::holds_alternative<If>(stmt.node) && !std::holds_alternative<Loop>(stmt.node);
}

bool isVectorOperation(Ref value) {
  const auto* it = as<Arithmetic>(value);
  return value->type.isReal() && it != nullptr && it->op != ArithmeticOp::Remainder &&
         it->op != ArithmeticOp::Power;
}

// The arguments of `bits`, if the value is the bits of a fixed step of the object's stream.
const Exprs* asFixedBits(Ref value) {
  const Exprs* bits = argumentsOf(value, Builtin::Bits);
  const bool fixed = bits != nullptr && as<Literal>(bits->back()) != nullptr &&
                     argumentsOf(bits->front(), Builtin::StreamStart) != nullptr;
  return fixed ? bits : nullptr;
}

// The same, if the value is a real draw that is made of such bits.
const Exprs* asFixedDraw(Ref value) {
  const Exprs* unit = argumentsOf(value, Builtin::Unit);
  return unit != nullptr ? asFixedBits(unit->front()) : nullptr;
}

class Stager {
 public:
  explicit Stager(Draft& draft) : draft_(draft), values_(draft.values) {}

  Stmts run(const Stmt* row) {
    const Stmts& statements = std::get<Block>(row->node).statements;
    noteLoads(statements);
    Exprs work;
    for (const Stmt* each : statements) {
      if (isAlwaysRun(*each))
        mapValues(draft_, each, [&](Ref it) { return work.emplace_back(it); });
    }
    crowded_ = values_.cost(work, [&](Ref it) { return values_.isUniform(it); }) > kCrowdedLoop;
    Substitution staged(values_, [&](Ref value) { return resultOfStage(value); });
    Stmts last;
    for (const Stmt* each : statements) {
      last.push_back(isAlwaysRun(*each) ? mapValues(draft_, each, std::ref(staged)) : each);
    }
    stages_.push_back(draft_.build.block(std::move(last)));
    return stages_;
  }

 private:
  // A row begins by loading the fields that it may change. An earlier loop can load them again.
  void noteLoads(const Stmts& statements) {
    for (const Stmt* each : statements) {
      const auto* define = std::get_if<Define>(&each->node);
      const Expr* first = define != nullptr ? define->definition->initialiser : nullptr;
      const auto* load = first != nullptr ? as<Read>(first) : nullptr;
      if (load == nullptr || load->variable->storage != Storage::Field) return;
      loaded_[define->definition->variable] = load->variable;
    }
  }

  bool canBeStaged(Ref value) {
    if (values_.isUniform(value) || asFixedDraw(value) != nullptr) return true;
    if (const auto* read = as<Read>(value)) {
      return read->variable->storage == Storage::Field || loaded_.contains(read->variable);
    }
    if (const auto found = possible_.find(value); found != possible_.end()) return found->second;
    const bool possible =
        isVectorOperation(value) &&
        std::ranges::all_of(operandsOf(*value), [&](Ref it) { return canBeStaged(it); });
    return possible_[value] = possible;
  }

  Ref resultOfStage(Ref value) {
    if (values_.isUniform(value)) return value;
    if (crowded_ && asFixedBits(value) != nullptr && stages_.size() < kMostStages) {
      return stage("bits", value);
    }
    if (!isVectorOperation(value) || !canBeStaged(value)) return nullptr;
    const auto isInput = [&](Ref it) { return values_.isUniform(it) || !isVectorOperation(it); };
    if (values_.cost({value}, isInput) < kCheapestStage || stages_.size() >= kMostStages)
      return value;
    return stage("result", fromColumns_(value));
  }

  Ref inputFor(Ref value) {
    if (values_.isUniform(value)) return value;
    if (const Exprs* bits = asFixedDraw(value)) {
      return stage("draw", value->type.isWide()
                               ? value
                               : values_.builtin(Builtin::FloatDraw, kFloat, *bits));
    }
    const auto load = as<Read>(value) != nullptr ? loaded_.find(rootOf(*value)) : loaded_.end();
    return load != loaded_.end() ? values_.read(load->second, Varies::Always) : nullptr;
  }

  // Adds a loop that fills a buffer with the value, and gives the row's element of that.
  Ref stage(std::string name, Ref value) {
    const Ref buffer = draft_.newBuffer(std::move(name), value->type);
    const Ref row = values_.builtin(Builtin::Row, kInt);
    const Builder build = draft_.build.at(value->span);
    stages_.push_back(build.block({build.assign(build.index(buffer, row), value)}));
    return values_.element(buffer, row);
  }

  Draft& draft_;
  Values& values_;
  Stmts stages_;
  bool crowded_ = false;
  std::unordered_map<const Variable*, const Variable*> loaded_;
  std::unordered_map<Ref, bool> possible_;
  Substitution fromColumns_{values_, [this](Ref value) { return inputFor(value); }};
};

}  // namespace

Stmts inStages(Draft& draft, const Stmt* row) { return Stager(draft).run(row); }

}  // namespace simc::passes
