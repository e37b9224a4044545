// This file looks for the first obstacle to each schedule. It keeps the place of each, so that
// `--explain` can name the line to change.

#include "passes/schedules.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "ir/queries.h"
#include "passes/counters.h"
#include "passes/effects.h"
#include "passes/faults.h"
#include "passes/meetings.h"
#include "support/text.h"

namespace simc::passes {
namespace {

using namespace ir;
using Unit = CallGraph::Unit;
using Trails = std::vector<CallGraph::Trail>;

std::optional<Obstacle> obstacle(const CallGraph::Trail& trail, std::string_view before,
                                 std::string_view after = "") {
  if (!trail) return std::nullopt;
  const Variable* variable = trail.seed.variable;
  return Obstacle{trail.seed.span,
                  concat(before, variable != nullptr ? inQuotes(variable->name) : "", after)};
}

std::optional<Obstacle> obstacle(Span span, std::string_view reason) {
  if (!span) return std::nullopt;
  return Obstacle{span, std::string(reason)};
}

std::optional<Obstacle> firstOf(std::initializer_list<std::optional<Obstacle>> obstacles) {
  for (const auto& each : obstacles) {
    if (each) return each;
  }
  return std::nullopt;
}

class Scheduler {
 public:
  explicit Scheduler(Work& work) : graph_(work.graph), findings_(work.findings) {
    const CallGraph& graph = work.graph;
    const Program& program = work.program;
    std::vector<Unit> duringTheRun;
    for (Unit unit = 0; unit < graph.size(); ++unit) {
      if (!anyStop_) anyStop_ = graph.facts(unit).stop;
      for (const auto& [type, span] : graph.facts(unit).births) {
        if (bornAt_.emplace(type, span).second) duringTheRun.push_back(graph.constructionOf(type));
      }
    }
    for (const Aggregate* each : program.aggregates) {
      if (findings_.aggregates[each->number].source == each)
        measuredAt_.emplace(each->type, each->span);
    }

    duringTheRun.insert(duringTheRun.end(), graph.iterates().begin(), graph.iterates().end());
    unsettled_ = writtenAfterInitialisers(graph, program);
    writes_ = accesses(&Facts::writes, unsettled_);
    orderingWrites_ = writesBesidesCounting();
    readsUnsettled_ = accesses(&Facts::reads, unsettled_);
    readsChanging_ = accesses(&Facts::reads, writtenFrom(duringTheRun));
  }

  void complete(TypePlan& plan, const ObjectType& type) {
    const Unit iterate = graph_.unitOf(type.iterate);
    const Unit construction = graph_.constructionOf(&type);
    if (type.turns == Turns::Simultaneous) {
      plan.schedule = Schedule::Parallel;
    } else if (auto dependence = dependenceOnOrder(type)) {
      plan.schedule = Schedule::Ordered;
      plan.scheduleObstacle = std::move(dependence);
    } else {
      plan.scheduleObstacle = firstOf({
          obstacle(meetings_[iterate], "looks at other objects"),
          obstacle(plan.met ? type.span : Span{}, "has objects that can be referred to"),
          obstacle(writes_[iterate], "counts in the shared variable "),
          obstacle(readsChanging_[iterate], "reads ", ", which changes during the run"),
          request(iterate),
          obstacle(deaths_[construction], "can die"),
          obstacle(measuredAt_[&type], "is described by an aggregate"),
          obstacle(bornAt_[&type], "is created during the run"),
          obstacle(anyStop_, "belongs to a model that can stop the run"),
      });
      plan.schedule = plan.scheduleObstacle ? Schedule::Parallel : Schedule::Independent;
    }
    plan.constructionObstacle = firstOf({
        sharedWrite(construction),
        obstacle(meetings_[construction], "uses a reference, a set or a space"),
        obstacle(plan.met ? type.span : Span{}, type.turns == Turns::InOrder
                                                    ? "has objects that can be referred to"
                                                    : "does not take its turns in order"),
        obstacle(readsUnsettled_[construction], "reads ",
                 ", which changes after it is initialised"),
        request(construction),
        obstacle(settleSizes(type), "has a watched array whose size must be compared"),
    });
  }

  bool canStopInConstruction(const ObjectType& type) const {
    return stops_[graph_.constructionOf(&type)].found;
  }

 private:
  // Only shared variables matter, since an object's fields are its own.
  VariableSet writtenFrom(const std::vector<Unit>& roots) const {
    VariableSet written = footprintOf(graph_, roots).writes;
    std::erase_if(written, [](const Variable* each) { return !each->isShared(); });
    return written;
  }

  Trails accesses(std::vector<Facts::Access> Facts::*kind, const VariableSet& variables) const {
    std::vector<CallGraph::Seed> seeds;
    for (Unit unit = 0; unit < graph_.size(); ++unit) {
      for (const auto& [variable, span, through] : graph_.facts(unit).*kind) {
        if (variables.contains(variable)) seeds.push_back({unit, span, variable});
      }
    }
    return graph_.trailsTo(seeds);
  }

  // Counting in a counter is the one kind of shared write whose order cannot show.
  Trails writesBesidesCounting() const {
    std::vector<CallGraph::Seed> seeds;
    for (Unit unit = 0; unit < graph_.size(); ++unit) {
      const Facts& facts = graph_.facts(unit);
      const VariableSet set = besidesCounting(facts.writes, facts);
      for (const auto& [variable, span, through] : facts.writes) {
        const bool onlyCounts = findings_.counters.contains(variable) && !set.contains(variable);
        if (unsettled_.contains(variable) && !onlyCounts) seeds.push_back({unit, span, variable});
      }
    }
    return graph_.trailsTo(seeds);
  }

  std::optional<Obstacle> sharedWrite(Unit unit) const {
    return obstacle(writes_[unit], "writes the shared variable ");
  }

  // What lets one object's turn tell whether another's has been.
  std::optional<Obstacle> dependenceOnOrder(const ObjectType& type) const {
    const Unit iterate = graph_.unitOf(type.iterate);
    if (type.turns == Turns::Shuffled)
      return Obstacle{type.span, "takes its turns in a shuffled order"};
    if (orderingWrites_[iterate])
      return obstacle(orderingWrites_[iterate], "writes the shared variable ");
    return meetings_[iterate] ? interferenceAmong(type, graph_) : std::nullopt;
  }

  // What the engine has to serve between iterations.
  std::optional<Obstacle> request(Unit unit) const {
    return firstOf({obstacle(aggregates_[unit], "uses an aggregate"),
                    obstacle(births_[unit], "creates objects"), obstacle(deaths_[unit], "can die"),
                    obstacle(stops_[unit], "can stop the run")});
  }

  // Whether it has one value from the last initialiser on, and cannot fault.
  bool isSettled(const Expr& expr) const {
    if (canFaultItself(expr)) return false;
    const auto& node = expr.node;
    if (const auto* read = std::get_if<Read>(&node)) {
      return read->variable->isShared() && !unsettled_.contains(read->variable);
    }
    if (const auto* it = std::get_if<Arithmetic>(&node)) {
      const bool divides = it->op == ArithmeticOp::Divide || it->op == ArithmeticOp::Remainder;
      if (divides && literalValue(*it->right).value_or(0) == Value(0)) return false;
    } else if (const auto* call = std::get_if<BuiltinCall>(&node)) {
      const bool pure = infoOf(call->builtin).group == BuiltinGroup::Maths;
      if (!pure && call->builtin != Builtin::Length) return false;
    } else if (!std::holds_alternative<Literal>(node) && !std::holds_alternative<Group>(node) &&
               !std::holds_alternative<Convert>(node) && !std::holds_alternative<Unary>(node)) {
      return false;
    }
    return allSettled(operandsOf(expr));
  }

  bool allSettled(const std::vector<const Expr*>& exprs) const {
    return std::all_of(exprs.begin(), exprs.end(), [&](const Expr* it) { return isSettled(*it); });
  }

  // Gives a watched array whose size could differ between objects, if there is one.
  Span settleSizes(const ObjectType& type) const {
    Span varying;
    for (const Definition* field : type.fields) {
      if (allSettled(field->sizes)) {
        findings_.sameSizeEverywhere.insert(field->variable);
      } else if (field->variable->watched) {
        varying = field->variable->span;
      }
    }
    return varying;
  }

  const CallGraph& graph_;
  Findings& findings_;
  const Trails aggregates_ = graph_.trailsTo(&Facts::aggregate);
  const Trails births_ = graph_.trailsTo(&Facts::birth);
  const Trails deaths_ = graph_.trailsTo(&Facts::death);
  const Trails stops_ = graph_.trailsTo(&Facts::stop);
  const Trails meetings_ = graph_.trailsTo(&Facts::meeting);
  Trails writes_;
  Trails orderingWrites_;  // those that do more than count
  Trails readsChanging_;
  Trails readsUnsettled_;
  VariableSet unsettled_;  // written by anything but the initialisers
  std::unordered_map<const ObjectType*, Span> bornAt_;
  std::unordered_map<const ObjectType*, Span> measuredAt_;
  Span anyStop_;
};

}  // namespace

void chooseSchedules(Work& work) {
  Scheduler scheduler(work);
  for (const ObjectType* type : work.program.types) {
    scheduler.complete(work.findings.types[type->number], *type);
    work.findings.constructionCanStop |= scheduler.canStopInConstruction(*type);
  }
}

}  // namespace simc::passes
