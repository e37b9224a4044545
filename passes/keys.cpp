// This file finds the fields that never change, and the sets and queries that rest on one.

#include "passes/keys.h"

#include <algorithm>
#include <utility>

#include "ir/queries.h"
#include "passes/effects.h"
#include "passes/meetings.h"

namespace simc::passes {
namespace {

using namespace ir;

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
      if (field == nullptr || changing_.contains(field)) continue;
      VariableSet used;
      gatherUses(wanted, set.member, used);
      if (used.empty()) return KeyedSet{field, wanted, first == whole};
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

}  // namespace

void findKeys(Work& work) {
  if (std::ranges::none_of(work.findings.types, &TypePlan::met)) return;
  const Keys keys(work);
  for (CallGraph::Unit unit = 0; unit < work.graph.size(); ++unit) {
    for (const Facts::SetUse& use : work.graph.facts(unit).sets) {
      if (const auto key = keys.of(*use.set)) work.findings.keyed.emplace(use.set->member, *key);
      const Variable* field = use.query != nullptr ? keys.soleKeyOf(*use.query) : nullptr;
      if (field != nullptr) work.findings.soleKeys.emplace(use.set->member, field);
    }
  }
}

}  // namespace simc::passes
