// This file marks what is needed, starting from the statements that have an effect.

#include "passes/kernels/dead_code.h"

#include "ir/queries.h"
#include "passes/kernels/rewriting.h"

namespace simc::passes {
namespace {

using namespace ir;

class Liveness {
 public:
  explicit Liveness(const Draft& draft) : draft_(draft) {}

  // A read in a loop can bring a later statement to life, so the sweep is repeated.
  const Stmt* run(const Stmt* block) {
    for (;;) {
      const std::size_t before = read_.size();
      const Stmt* swept = sweep(block);
      if (read_.size() == before) return swept;
    }
  }

 private:
  // Gives null for a statement that is not needed. A block stays, even if it is empty.
  const Stmt* sweep(const Stmt* stmt) {
    const Variable* set = variableSetBy(*stmt);
    if (draft_.dispensable.contains(set) && !read_.contains(set)) return nullptr;
    if (const auto* block = std::get_if<Block>(&stmt->node)) return sweep(*block, stmt->span);
    const auto same = [](const auto* part) { return part; };
    stmt = mapParts(draft_.build, stmt, same, [&](const Stmt* inner) { return sweep(inner); });
    const auto* branch = std::get_if<If>(&stmt->node);
    if (branch != nullptr && isEmpty(branch->arms[0].body) && isEmpty(branch->otherwise)) {
      return nullptr;
    }
    return mapParts(
        draft_.build, stmt, [&](const Expr* used) { return mark(used); }, same);
  }

  // Going backwards meets each read before the statement that it needs.
  const Stmt* sweep(const Block& block, Span span) {
    Stmts needed;
    for (auto each = block.statements.rbegin(); each != block.statements.rend(); ++each) {
      if (const Stmt* swept = sweep(*each)) needed.push_back(swept);
    }
    return draft_.build.at(span).block({needed.rbegin(), needed.rend()});
  }

  const Expr* mark(const Expr* expr) {
    if (!seen_.insert(expr).second) return expr;
    if (const auto* read = as<Read>(expr)) read_.insert(read->variable);
    for (const Expr* operand : operandsOf(*expr)) mark(operand);
    return expr;
  }

  static const Variable* variableSetBy(const Stmt& stmt) {
    if (const auto* define = std::get_if<Define>(&stmt.node)) return define->definition->variable;
    const auto* assign = std::get_if<Assign>(&stmt.node);
    return assign != nullptr ? rootOf(*assign->target) : nullptr;
  }

  static bool isEmpty(const Stmt* block) {
    return block == nullptr || std::get<Block>(block->node).statements.empty();
  }

  const Draft& draft_;
  std::unordered_set<const Expr*> seen_;
  VariableSet read_;
};

}  // namespace

const Stmt* withoutDeadCode(const Draft& draft, const Stmt* block) {
  return Liveness(draft).run(block);
}

}  // namespace simc::passes
