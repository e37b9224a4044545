// This file has a class for each of the three questions that the pass asks of a set.

#include "passes/sets.h"

#include <algorithm>
#include <utility>

#include "ir/queries.h"
#include "passes/effects.h"
#include "passes/meetings.h"
#include "support/text.h"

namespace simc::passes {
namespace {

using namespace ir;

// Reports a condition or a term that draws or changes something, itself or through its calls.
class Purity {
 public:
  explicit Purity(Work& work) : work_(work) {
    std::vector<CallGraph::Seed> seeds;
    for (CallGraph::Unit unit = 0; unit < work.graph.size(); ++unit) {
      const Facts& facts = work.graph.facts(unit);
      if (const auto effect = effectOf(facts)) seeds.push_back({unit, effect->span});
      for (const Facts::Access& write : facts.writes) written_.insert(write.variable);
    }
    trails_ = work.graph.trailsTo(seeds);
  }

  void check(const Expr* expr) const {
    Facts facts;
    facts.gather(expr);
    if (const auto effect = effectOf(facts)) return void(report(*effect));
    for (const auto& [parameter, lent] : facts.loans) {
      if (written_.contains(parameter)) return void(report(writing(lent)));
    }
    for (const Facts::CallSite& call : facts.calls) {
      const CallGraph::Trail& trail = trails_[work_.graph.unitOf(call.function)];
      const auto effect = trail ? effectOf(work_.graph.facts(trail.seed.unit)) : std::nullopt;
      if (!effect) continue;
      return void(report({call.span, effect->reason}).note(effect->span, "it does so here"));
    }
  }

 private:
  static Obstacle writing(const Facts::Access& write) {
    return {write.span, concat("writes ", inQuotes(write.variable->name))};
  }

  // A write through a parameter is also listed where the variable is passed.
  static std::optional<Obstacle> effectOf(const Facts& facts) {
    if (!facts.changes.empty())
      return Obstacle{facts.changes[0]->span, describeChange(*facts.changes[0])};
    if (facts.draw) return Obstacle{facts.draw, "draws"};
    for (const Facts::Access& write : facts.writes) {
      if (write.variable->storage != Storage::Parameter) return writing(write);
    }
    if (facts.birth) return Obstacle{facts.birth, "creates objects"};
    if (facts.death) return Obstacle{facts.death, "lets an object die"};
    if (facts.stop) return Obstacle{facts.stop, "stops the run"};
    return std::nullopt;
  }

  Diagnostic& report(const Obstacle& effect) const {
    return work_.diagnostics
        .report(Problem::EffectInSet, effect.span,
                concat("a set's condition and a query's term may not draw or write, but this ",
                       effect.reason))
        .hint("do that before the query, or in the body of a 'for'");
  }

  Work& work_;
  std::vector<CallGraph::Trail> trails_;
  VariableSet written_;
};

bool mentions(const Expr& expr, const Variable* variable) {
  const auto* read = std::get_if<Read>(&expr.node);
  return (read != nullptr && read->variable == variable) ||
         std::ranges::any_of(operandsOf(expr),
                             [&](const Expr* it) { return mentions(*it, variable); });
}

// Recognises the sets and queries that an index can answer.
class Keys {
 public:
  // Once its constructor has returned, an object runs code only in its turn or through a reference.
  explicit Keys(const Work& work) : changing_(work.findings.referenced) {
    const CallGraph& graph = work.graph;
    std::vector<CallGraph::Unit> later =
        calledThroughReferences(graph, std::vector(graph.size(), true));
    later.insert(later.end(), graph.iterates().begin(), graph.iterates().end());
    changing_.merge(footprintOf(graph, later).writes);
    for (CallGraph::Unit unit = 0; unit < graph.size(); ++unit) {
      for (const Facts::Access& write : graph.facts(unit).writes) {
        if (write.through) changing_.insert(write.variable);
      }
    }
  }

  std::optional<KeyedSet> of(const Set& set) const {
    if (set.source != Source::All || set.condition == nullptr) return std::nullopt;
    const Expr* whole = &withoutBrackets(*set.condition);
    const Expr* first = whole;
    while (const auto* both = std::get_if<Logical>(&first->node)) {
      if (both->op != LogicalOp::And) return std::nullopt;
      first = &withoutBrackets(*both->left);
    }
    const auto* test = std::get_if<Compare>(&first->node);
    if (test == nullptr || test->op != CompareOp::Equal) return std::nullopt;
    for (const auto& [key, wanted] :
         {std::pair(test->left, test->right), std::pair(test->right, test->left)}) {
      const Variable* field = fieldOf(*key, set.member);
      if (field != nullptr && !changing_.contains(field) && !mentions(*wanted, set.member)) {
        return KeyedSet{field, wanted, first == whole};
      }
    }
    return std::nullopt;
  }

  const Variable* soleKeyOf(const Query& query) const {
    const Set& set = query.set;
    if (set.space == nullptr || set.space->type != kGrid) return nullptr;
    VariableSet used;
    gatherUses(set.condition, set.member, used);
    gatherUses(query.term, set.member, used);
    if (used.size() != 1) return nullptr;
    const Variable* field = *used.begin();
    const bool discrete =
        field->type.isWhole() || field->type.kind == Kind::Enum || field->type == kBool;
    return discrete && !changing_.contains(field) ? field : nullptr;
  }

 private:
  // Adds the fields that are read of the member, and the member itself if it has another use.
  static void gatherUses(const Expr* expr, const Variable* member, VariableSet& used) {
    if (expr == nullptr) return;
    if (const Variable* field = fieldOf(*expr, member)) return void(used.insert(field));
    const auto* read = std::get_if<Read>(&expr->node);
    if (read != nullptr && read->variable == member) used.insert(member);
    for (const Expr* operand : operandsOf(*expr)) gatherUses(operand, member, used);
  }

  // Null unless the expression is `member.field`, perhaps converted once in a way that cannot fail.
  static const Variable* fieldOf(const Expr& key, const Variable* member) {
    const Expr* bare = &withoutBrackets(key);
    if (const auto* convert = std::get_if<Convert>(&bare->node);
        convert != nullptr && !bare->checked) {
      bare = &withoutBrackets(*convert->operand);
    }
    const auto* field = std::get_if<Member>(&bare->node);
    const auto* read = field != nullptr ? std::get_if<Read>(&field->object->node) : nullptr;
    return read != nullptr && read->variable == member ? field->field : nullptr;
  }

  VariableSet changing_;
};

// Advises against a scan of all objects that each of many objects makes in its turn.
class Scans {
 public:
  explicit Scans(Work& work) : work_(work) {
    for (const Definition* shared : work.program.shared)
      starts_[shared->variable] = shared->initialiser;
    std::vector<double> sizes(work.program.types.size());
    for (const Creation* creation : work.program.creations)
      sizes[creation->type->number] += sizeOf(*creation);
    for (CallGraph::Unit unit = 0; unit < work.graph.size(); ++unit) {
      for (const Facts::Birth& birth : work.graph.facts(unit).births)
        sizes[birth.type->number] += kNumerous;
    }
    std::vector<CallGraph::Unit> iterates;
    for (const ObjectType* type : work.program.types) {
      if (sizes[type->number] >= kNumerous) iterates.push_back(work.graph.unitOf(type->iterate));
    }
    inManyTurns_ = work.graph.reachableFrom(std::move(iterates));
  }

  void advise(CallGraph::Unit unit, const Facts::SetUse& use) const {
    const Set& set = *use.set;
    const bool instant =
        use.query != nullptr && use.query->term == nullptr && set.condition == nullptr;
    if (!inManyTurns_[unit] || set.source != Source::All || instant) return;
    work_.diagnostics.report(Problem::SlowScan, use.query != nullptr ? use.span : set.member->span,
                             concat("this goes through every ", inQuotes(set.type().name),
                                    " in each of many turns; an aggregate such as ",
                                    aggregateFor(use), " is worked out only once in an iteration"));
  }

 private:
  static constexpr double kNumerous = 100;

  // A count that only the run knows is taken to be large.
  double sizeOf(const Creation& creation) const {
    const Expr* count = creation.count;
    if (count == nullptr) {
      double size = creation.table->counts.empty() ? static_cast<double>(creation.table->rows) : 0;
      for (const std::int32_t each : creation.table->counts) size += each;
      return size;
    }
    if (const auto* read = std::get_if<Read>(&count->node)) count = starts_.at(read->variable);
    const auto value = count != nullptr ? literalValue(*count) : std::nullopt;
    return value ? toDouble(*value) : kNumerous;
  }

  static std::string aggregateFor(const Facts::SetUse& use) {
    const Expr* term = use.query != nullptr ? use.query->term : nullptr;
    Facts facts;
    facts.gather(term != nullptr ? term : use.set->condition);
    const auto read = std::ranges::find_if(facts.reads, [&](const Facts::Access& it) {
      return it.through && it.variable->owner == &use.set->type();
    });
    const char* name = term == nullptr                     ? "count"
                       : use.query->kind == QueryKind::Sum ? "sum"
                                                           : "mean";
    const std::string& type = use.set->type().name;
    if (read == facts.reads.end())
      return concat(name, '(', type, term != nullptr ? ".field)" : ")");
    const bool needsTest = term == nullptr && read->variable->type != kBool;
    return concat(name, '(', type, '.', read->variable->name, needsTest ? " == ...)" : ")");
  }

  Work& work_;
  std::unordered_map<const Variable*, const Expr*> starts_;
  std::vector<bool> inManyTurns_;
};

}  // namespace

void examineSets(Work& work) {
  if (std::ranges::none_of(work.findings.types, &TypePlan::met)) return;
  const Purity purity(work);
  const Keys keys(work);
  const Scans scans(work);
  for (CallGraph::Unit unit = 0; unit < work.graph.size(); ++unit) {
    for (const Facts::SetUse& use : work.graph.facts(unit).sets) {
      purity.check(use.set->condition);
      if (use.query != nullptr) {
        purity.check(use.query->term);
        if (const Variable* field = keys.soleKeyOf(*use.query)) {
          work.findings.soleKeys.emplace(use.set->member, field);
        }
      }
      if (const auto key = keys.of(*use.set)) {
        work.findings.keyed.emplace(use.set->member, *key);
      } else {
        scans.advise(unit, use);
      }
    }
  }
}

}  // namespace simc::passes
