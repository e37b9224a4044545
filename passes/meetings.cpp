// This file looks through the call graph for what objects do to each other, and see of each other.

#include "passes/meetings.h"

#include "passes/effects.h"
#include "support/text.h"

namespace simc::passes {
namespace {

using namespace ir;

// Whatever a function that was called through a reference does to fields, it does to another's.
class Interference {
 public:
  Interference(const CallGraph& graph, CallGraph::Unit iterate)
      : graph_(graph),
        reached_(graph.reachableFrom({iterate})),
        onOthers_(graph.reachableFrom(calledThroughReferences(graph, reached_))),
        written_(footprintOf(graph, {iterate}).writes) {
    for (CallGraph::Unit unit = 0; unit < graph.size(); ++unit) {
      dies_ = dies_ || (reached_[unit] && graph.facts(unit).death);
    }
  }

  std::optional<Obstacle> first() const {
    Found seen;
    for (CallGraph::Unit unit = 0; unit < graph_.size(); ++unit) {
      if (!reached_[unit]) continue;
      if (Found done = deed(graph_.facts(unit), onOthers_[unit])) return done;
      if (!seen) seen = sight(graph_.facts(unit), onOthers_[unit]);
    }
    return seen;
  }

 private:
  using Found = std::optional<Obstacle>;

  static bool isOfAnother(const Facts::Access& access, bool onAnother) {
    return access.through || (onAnother && access.variable->storage == Storage::Field);
  }

  static Found deed(const Facts& facts, bool onAnother) {
    for (const Facts::Access& write : facts.writes) {
      if (!isOfAnother(write, onAnother)) continue;
      return Obstacle{write.span,
                      concat("writes ", inQuotes(write.variable->name), " of another object")};
    }
    if (!facts.changes.empty())
      return Obstacle{facts.changes[0]->span, describeChange(*facts.changes[0])};
    if (onAnother && facts.death) return Obstacle{facts.death, "lets another object die"};
    return std::nullopt;
  }

  Found sight(const Facts& facts, bool onAnother) const {
    for (const Facts::Access& read : facts.reads) {
      if (!isOfAnother(read, onAnother) || !written_.contains(read.variable)) continue;
      return Obstacle{read.span, concat("reads ", inQuotes(read.variable->name),
                                        " of another object, whose turn can change it")};
    }
    if (dies_ && facts.seesLiving)
      return Obstacle{facts.seesLiving, "sees who is alive, and can die"};
    return std::nullopt;
  }

  const CallGraph& graph_;
  std::vector<bool> reached_;
  std::vector<bool> onOthers_;
  VariableSet written_;
  bool dies_ = false;
};

}  // namespace

void findMetTypes(Work& work) {
  std::vector<TypePlan>& plans = work.findings.types;
  plans.resize(work.program.types.size());
  const auto meet = [&](const ObjectType* type) {
    if (type != nullptr) plans[type->number].met = true;
  };
  for (const Variable& variable : work.program.arena.all<Variable>()) meet(variable.type.object);
  for (const Expr& expr : work.program.arena.all<Expr>()) {
    meet(expr.type.object);
    if (const auto* call = std::get_if<SpaceCall>(&expr.node)) meet(call->type);
    const auto* call = std::get_if<ObjectCall>(&expr.node);
    if (call != nullptr && call->op == ObjectOp::Die)
      plans[call->object->type.object->number].mortal = true;
  }
  for (const ObjectType* type : work.program.types) {
    TypePlan& plan = plans[type->number];
    plan.met = plan.met || type->turns != Turns::InOrder;
    bool dies = static_cast<bool>(work.graph.facts(work.graph.constructionOf(type)).death);
    for (const Function* each : type->functions)
      dies = dies || work.graph.facts(work.graph.unitOf(each)).death;
    plan.mortal = plan.mortal || (plan.met && dies);
  }
}

std::vector<CallGraph::Unit> calledThroughReferences(const CallGraph& graph,
                                                     const std::vector<bool>& units) {
  std::vector<CallGraph::Unit> called;
  for (CallGraph::Unit unit = 0; unit < graph.size(); ++unit) {
    if (!units[unit]) continue;
    for (const Facts::CallSite& call : graph.facts(unit).calls) {
      if (call.through) called.push_back(graph.unitOf(call.function));
    }
  }
  return called;
}

std::string describeChange(const Expr& change) {
  const auto* call = std::get_if<SpaceCall>(&change.node);
  if (call == nullptr) return "lets another object die";
  return concat(call->space->type == kNetwork ? "changes the network " : "moves an object in ",
                inQuotes(call->space->name));
}

std::optional<Obstacle> interferenceAmong(const ObjectType& type, const CallGraph& graph) {
  return Interference(graph, graph.unitOf(type.iterate)).first();
}

}  // namespace simc::passes
