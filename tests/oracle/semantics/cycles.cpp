// This file finds the recursive functions in the plainest way, by collecting all that each function
// can reach.
#include "tests/oracle/semantics/cycles.h"

#include "ir/queries.h"
#include "support/overloaded.h"

namespace simc::oracle {
namespace {

using namespace ir;

// Collects all that can be called from some code, directly or not. Null stands for no code.
class Reach {
 public:
  std::set<const Function*> functions;

  void visit(const Stmt* statement) {
    if (statement == nullptr) return;
    // clang-format off
    std::visit(Overloaded{
        [&](const Block& node) { visitAll(node.statements); },
        [&](const Define& node) {
          visitAll(node.definition->sizes);
          visitAll(node.definition->list);
          visit(node.definition->initialiser);
        },
        [&](const Assign& node) { visit(node.target); visit(node.value); },
        [&](const Evaluate& node) { visit(node.call); },
        [&](const If& node) {
          for (const If::Arm& arm : node.arms) { visit(arm.condition); visit(arm.body); }
          visit(node.otherwise);
        },
        [&](const Loop& node) { visit(node.condition); visit(node.body); visit(node.step); },
        [&](const Fail& node) { visitAll(expressionsOf(node)); },
        [&](const EachRow& node) { visit(node.body); },
        [&](const Break&) {},
        [&](const ForEach& node) { visitAll(expressionsOf(node.set)); visit(node.body); },
        [&](const Continue&) {},
        [&](const Return& node) { visit(node.value); },
        [&](const Birth& node) { visit(node.creation->count); visitAll(node.creation->arguments); },
    }, statement->node);
    // clang-format on
  }

 private:
  void visit(const Expr* expr) {
    if (expr == nullptr) return;
    visitAll(operandsOf(*expr));
    const auto* call = std::get_if<Call>(&expr->node);
    if (call != nullptr && functions.insert(call->function).second) visit(call->function->body);
  }

  void visitAll(const auto& nodes) {
    for (const auto* node : nodes) visit(node);
  }
};

}  // namespace

std::set<const Function*> functionsOnCycles(const Program& program) {
  std::set<const Function*> result;
  const auto examine = [&](const std::vector<const Function*>& functions) {
    for (const Function* function : functions) {
      Reach reach;
      reach.visit(function->body);
      if (reach.functions.contains(function)) result.insert(function);
    }
  };
  examine(program.functions);
  for (const ObjectType* type : program.types) examine(type->functions);
  return result;
}

}  // namespace simc::oracle
