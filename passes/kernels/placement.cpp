// This file works in three steps: it notes the blocks in which statements use values, finds each
// value its home from those of its users, and writes the statements again with the locals in place.

#include "passes/kernels/placement.h"

#include <algorithm>
#include <deque>
#include <map>

#include "ir/queries.h"
#include "passes/kernels/rewriting.h"

namespace simc::passes {
namespace {

using namespace ir;
using Ref = Values::Ref;

constexpr int kDeepestWithoutLocal = 12;

class Placer {
 public:
  Placer(const Draft& draft, bool uniform)
      : draft_(draft), values_(draft.values), uniform_(uniform) {}

  const Stmt* run(const Stmt* block) {
    survey(block, nullptr, 0);
    // A user is made after its operands, and so is settled before them.
    for (auto& [number, place] : places_) settle(place);
    return write(block, nullptr);
  }

 private:
  struct Region {
    Region* parent;
    int level;
    int loops;
    Stmts written{};
  };
  struct Place {
    Ref value;
    Region* home = nullptr;
    int uses = 0;
    int depth = 0;  // below the nearest statement
    bool needsLocal = false;
    const Expr* local = nullptr;
  };

  // Literals, locals and arrays are as cheap to name again as a new local would be.
  bool isPlaced(const Expr* expr) const {
    if (!values_.contains(expr) || values_.isUniform(expr) != uniform_) return false;
    const Variable* root = as<Read>(expr) != nullptr ? rootOf(*expr) : nullptr;
    const bool isLocal = root != nullptr && !root->isShared() && root->storage != Storage::Field;
    return as<Literal>(expr) == nullptr && !isLocal && !expr->type.isArray();
  }

  // Whether anything below it can be for this placer.
  bool isWorthEntering(const Expr* expr) const {
    return uniform_ || !values_.contains(expr) || !values_.isUniform(expr);
  }

  Place& placeOf(Ref value) {
    return places_.try_emplace(values_.numberOf(value), Place{value}).first->second;
  }

  void survey(const Stmt* stmt, Region* region, int loops) {
    if (std::holds_alternative<Block>(stmt->node)) {
      region =
          &regions_.emplace_back(Region{region, region != nullptr ? region->level + 1 : 0, loops});
    } else if (const auto* define = std::get_if<Define>(&stmt->node)) {
      loopsAround_[define->definition->variable] = loops;
    }
    const bool repeats =
        std::holds_alternative<Loop>(stmt->node) || std::holds_alternative<EachRow>(stmt->node);
    mapParts(
        draft_.build, stmt, [&](const Expr* it) { return use(it, region, 0), it; },
        [&](const Stmt* it) { return survey(it, region, loops + (repeats ? 1 : 0)), it; });
  }

  void use(const Expr* expr, Region* region, int depth) {
    if (!isWorthEntering(expr)) return;
    if (!isPlaced(expr)) {
      for (const Expr* operand : operandsOf(*expr)) use(operand, region, depth + 1);
      return;
    }
    Place& place = placeOf(expr);
    place.home = place.home != nullptr ? around(place.home, region) : region;
    place.depth = depth;
    ++place.uses;
  }

  static Region* around(Region* a, Region* b) {
    while (a != b) (a->level > b->level ? a : b) = (a->level > b->level ? a : b)->parent;
    return a;
  }

  // The number of loops around the innermost local that the value is made from.
  int loopsNeededBy(Ref value) {
    if (const auto found = loopsNeeded_.find(value); found != loopsNeeded_.end())
      return found->second;
    int loops = as<Read>(value) != nullptr ? loopsAround_[rootOf(*value)] : 0;
    for (const Ref operand : operandsOf(*value)) loops = std::max(loops, loopsNeededBy(operand));
    return loopsNeeded_[value] = loops;
  }

  void settle(Place& place) {
    place.needsLocal = place.uses > 1 || place.depth > kDeepestWithoutLocal;
    while (place.home->loops > loopsNeededBy(place.value)) {
      place.home = place.home->parent;
      place.needsLocal = true;
    }
    for (const Ref operand : operandsOf(*place.value)) {
      use(operand, place.home, place.needsLocal ? 1 : place.depth + 1);
    }
  }

  // It meets the blocks in the order in which `survey` did.
  const Stmt* write(const Stmt* stmt, Region* region) {
    const auto* block = std::get_if<Block>(&stmt->node);
    if (block == nullptr) {
      return mapParts(
          draft_.build, stmt, [&](const Expr* it) { return write(it); },
          [&](const Stmt* it) { return write(it, region); });
    }
    region = &regions_[regionsWritten_++];
    for (const Stmt* each : block->statements) {
      const Stmt* written = write(each, region);
      region->written.push_back(written);
    }
    return draft_.build.block(std::move(region->written));
  }

  const Expr* write(const Expr* expr) {
    if (!isWorthEntering(expr)) return expr;
    const auto inFull = [&] {
      return mapOperands(draft_.build, expr, [&](const Expr* it) { return write(it); });
    };
    if (!isPlaced(expr) || !placeOf(expr).needsLocal) return inFull();
    Place& place = placeOf(expr);
    if (place.local == nullptr) {
      const Variable* read = as<Read>(expr) != nullptr ? rootOf(*expr) : nullptr;
      const Variable* local = draft_.newLocal(read != nullptr ? read->name : "t", expr->type);
      const Builder build = draft_.build.at(expr->span);
      const Stmt* definition = build.define(local, inFull());
      place.home->written.push_back(definition);
      place.local = build.read(local);
    }
    return place.local;
  }

  const Draft& draft_;
  const Values& values_;
  const bool uniform_;
  std::deque<Region> regions_;
  std::size_t regionsWritten_ = 0;
  std::map<int, Place, std::greater<>> places_;
  std::unordered_map<const Variable*, int> loopsAround_;
  std::unordered_map<Ref, int> loopsNeeded_;
};

}  // namespace

const Stmt* placeRowValues(const Draft& draft, const Stmt* block) {
  return Placer(draft, false).run(block);
}

const Stmt* placeUniformValues(const Draft& draft, const Stmt* block) {
  return Placer(draft, true).run(block);
}

}  // namespace simc::passes
