// This file finds each value's key, rearranges choices so that more values have one, and then makes
// the tables.

#include "passes/kernels/tables.h"

#include <algorithm>

#include "ir/queries.h"
#include "passes/kernels/rewriting.h"

namespace simc::passes {
namespace {

using namespace ir;
using Ref = Values::Ref;

constexpr int kMostCases = 32;
constexpr int kMostEntries = 128;
constexpr int kCostOfALookup = 4;

int casesOf(const Type& type) {
  if (type == kBool) return 2;
  const bool isEnum = type.kind == Kind::Enum && !type.isArray();
  return isEnum ? static_cast<int>(type.enumeration->enumerands.size()) : 0;
}

int casesOf(const Exprs& keys) {
  int cases = 1;
  for (const Ref key : keys) cases *= casesOf(key->type);
  return cases;
}

// An enumerand's number counts from 1, and a bool's from 0.
int leastOf(const Type& type) { return type == kBool ? 0 : 1; }

class Tabulator {
 public:
  Tabulator(Draft& draft, Stmts& before) : draft_(draft), values_(draft.values), before_(before) {}

  const Stmt* run(const Stmt* row) {
    Substitution gathered(values_, [&](Ref value) -> Ref {
      const auto* it = as<Conditional>(value);
      if (it == nullptr) return nullptr;
      return selectWithinDraw(gathered(it->condition), gathered(it->yes), gathered(it->no));
    });
    Substitution tabulated(values_, [&](Ref value) { return lookupFor(value, tabulated); });
    return mapValues(draft_, row, [&](Ref value) { return tabulated(gathered(value)); });
  }

 private:
  // The one value with few cases through which this one depends on the object, or null. It may be
  // the value itself.
  Ref keyOf(Ref value) {
    if (const auto found = keys_.find(value); found != keys_.end()) return found->second;
    Exprs keys;
    for (const Ref operand : operandsOf(*value)) {
      if (!values_.isUniform(operand)) keys.push_back(keyOf(operand));
    }
    Ref key =
        !keys.empty() && std::ranges::count(keys, keys[0]) == std::ssize(keys) ? keys[0] : nullptr;
    const int cases = casesOf(value->type);
    if (key == nullptr && !values_.isUniform(value) && cases > 0 && cases <= kMostCases)
      key = value;
    return keys_[value] = key;
  }

  // It is `first` if the bits are below the threshold, and otherwise `rest`.
  struct Pick {
    Ref bits = nullptr;
    Ref threshold = nullptr;
    Ref first = nullptr;
    Ref rest;
  };

  Pick asPick(Ref value, Ref key) {
    const auto* it = as<Conditional>(value);
    const Exprs* below = it != nullptr ? argumentsOf(it->condition, Builtin::Below) : nullptr;
    const auto follows = [&](Ref part) { return values_.isUniform(part) || keyOf(part) == key; };
    if (below == nullptr || !follows(below->back()) || !follows(it->yes)) return {.rest = value};
    return {below->front(), below->back(), it->yes, it->no};
  }

  // Where each state has a choice of its own on the same draw, all would be made and one kept. This
  // makes them one choice, whose thresholds and outcomes depend on the state.
  Ref selectWithinDraw(Ref condition, Ref yes, Ref no) {
    const Ref key = keyOf(condition);
    Pick a = asPick(yes, key);
    Pick b = asPick(no, key);
    const Ref bits = a.bits != nullptr ? a.bits : b.bits;
    if (key == nullptr || argumentsOf(key, Builtin::Below) != nullptr || bits == nullptr) {
      return values_.select(condition, yes, no);
    }
    const Ref never = values_.literal(kLong, 0);
    if (a.bits != bits) a = {bits, never, b.first, yes};
    if (b.bits != bits) b = {bits, never, a.first, no};
    const Ref threshold = values_.select(condition, a.threshold, b.threshold);
    return values_.select(values_.builtin(Builtin::Below, kBool, {bits, threshold}),
                          values_.select(condition, a.first, b.first),
                          selectWithinDraw(condition, a.rest, b.rest));
  }

  // Lists the keys of a value that has several: the conditions by which it selects, and the keys
  // of what it selects. Gives false if some part has no key, or if the cases would be too many.
  bool gatherKeys(Ref value, Exprs& keys, std::unordered_set<Ref>& seen) {
    if (values_.isUniform(value) || !seen.insert(value).second) return true;
    const Ref key = keyOf(value);
    const auto* it = as<Conditional>(value);
    if (it != nullptr && (key == nullptr || key == value)) {
      return (values_.isUniform(it->condition) || addKey(keyOf(it->condition), keys)) &&
             gatherKeys(it->yes, keys, seen) && gatherKeys(it->no, keys, seen);
    }
    return key != nullptr && addKey(key, keys);
  }

  static bool addKey(Ref key, Exprs& keys) {
    if (std::ranges::count(keys, key) == 0) keys.push_back(key);
    return casesOf(keys) <= kMostCases;
  }

  Ref lookupFor(Ref value, Substitution& tabulated) {
    Exprs keys;
    std::unordered_set<Ref> seen;
    if (value->type.isArray() || !gatherKeys(value, keys, seen) || keys.empty()) return nullptr;
    const int cases = casesOf(keys);
    const int cost = values_.cost(
        {value}, [&](Ref it) { return std::ranges::count(keys, it) > 0 || values_.isUniform(it); });
    if (cost < kCostOfALookup + std::ssize(keys) || entries_ + cases > kMostEntries) return nullptr;

    const Ref table = tableOf(value->type);
    const Ref index = indexOf(keys, tabulated);
    for (int i = 0; i < cases; ++i) {
      const Expr* entry = draft_.build.index(table, values_.literal(kInt, entries_++));
      before_.push_back(draft_.build.assign(entry, inCase(value, keys, i)));
    }
    return values_.element(table, index);
  }

  // Cases are numbered with the keys as their digits, and the next table starts at `entries_`.
  Ref indexOf(const Exprs& keys, Substitution& tabulated) {
    Ref index = values_.literal(kInt, 0);
    int firstIndex = 0;
    for (const Ref key : keys) {
      const int base = casesOf(key->type);
      const Ref shifted =
          values_.binary(ArithmeticOp::Multiply, index, values_.literal(kInt, base));
      index = values_.binary(ArithmeticOp::Add, shifted,
                             values_.builtin(Builtin::Ordinal, kInt, {tabulated(key)}));
      firstIndex = firstIndex * base + leastOf(key->type);
    }
    return values_.binary(ArithmeticOp::Add, index, values_.literal(kInt, entries_ - firstIndex));
  }

  Ref inCase(Ref value, const Exprs& keys, int number) {
    std::unordered_map<Ref, Ref> chosen;
    for (auto key = keys.rbegin(); key != keys.rend(); ++key) {
      const Type& type = (*key)->type;
      chosen[*key] = values_.literal(type, leastOf(type) + number % casesOf(type));
      number /= casesOf(type);
    }
    return Substitution(values_,
                        [&](Ref it) { return chosen.contains(it) ? chosen[it] : nullptr; })(value);
  }

  // All tables of one type share a buffer, which saves the loop registers.
  Ref tableOf(const Type& element) {
    for (const Ref table : tables_) {
      if (table->type.scalar() == element) return table;
    }
    return tables_.emplace_back(draft_.newBuffer("table", element));
  }

  Draft& draft_;
  Values& values_;
  Stmts& before_;
  std::unordered_map<Ref, Ref> keys_;
  Exprs tables_;
  int entries_ = 1;
};

}  // namespace

const Stmt* withTables(Draft& draft, const Stmt* row, Stmts& before) {
  return Tabulator(draft, before).run(row);
}

}  // namespace simc::passes
