// This file guesses which types are numerous, and which aggregate could take a scan's place.

#include "passes/scans.h"

#include <algorithm>
#include <utility>

#include "ir/queries.h"
#include "support/text.h"

namespace simc::passes {
namespace {

using namespace ir;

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

void adviseOnScans(Work& work) {
  if (std::ranges::none_of(work.findings.types, &TypePlan::met)) return;
  const Scans scans(work);
  for (CallGraph::Unit unit = 0; unit < work.graph.size(); ++unit) {
    for (const Facts::SetUse& use : work.graph.facts(unit).sets) {
      if (!work.findings.keyed.contains(use.set->member)) scans.advise(unit, use);
    }
  }
}

}  // namespace simc::passes
