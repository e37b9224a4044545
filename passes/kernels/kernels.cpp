// This file puts the steps together, and settles for less where a kernel would be too large.

#include "passes/kernels/kernels.h"

#include <array>

#include "ir/queries.h"
#include "passes/kernels/dead_code.h"
#include "passes/kernels/derived_fields.h"
#include "passes/kernels/gains.h"
#include "passes/kernels/placement.h"
#include "passes/kernels/stages.h"
#include "passes/kernels/tables.h"
#include "passes/kernels/tracer.h"
#include "passes/storage.h"
#include "passes/weights.h"

namespace simc::passes {
namespace {

using namespace ir;

constexpr int kHeaviestKernel = 7500;
constexpr int kHeaviestToSpecialise = 1800;
// A program of very many types is compiled quickly, and only its first types get kernels.
constexpr int kMostStepsInAll = 400'000;

// Each column costs a function a load and a check, which only a kernel's loop makes up for.
constexpr std::size_t kMostFieldsOutsideKernels = 12;

constexpr std::array kAmbitions{Ambition{.inlines = true, .unrolls = true},
                                Ambition{.inlines = true, .unrolls = false},
                                Ambition{.inlines = false, .unrolls = false}};

// Lists for each loop over rows the locals that it reads and does not define.
const Stmt* withInputs(const Builder& build, const Stmt* stmt) {
  const auto* loop = std::get_if<EachRow>(&stmt->node);
  if (loop == nullptr) {
    return mapParts(build, stmt, std::identity(),
                    [&](const Stmt* it) { return withInputs(build, it); });
  }
  EachRow listed{loop->body};
  VariableSet known;
  const ExprMap onExpr = [&](const Expr* expr) {
    const Variable* read = as<Read>(expr) != nullptr ? rootOf(*expr) : nullptr;
    const bool isLocal = read != nullptr && !read->isShared() && read->storage != Storage::Field;
    if (isLocal && known.insert(read).second) listed.inputs.push_back(read);
    return mapOperands(build, expr, onExpr);
  };
  const StmtMap onStmt = [&](const Stmt* inner) {
    if (const auto* define = std::get_if<Define>(&inner->node))
      known.insert(define->definition->variable);
    return mapParts(build, inner, onExpr, onStmt);
  };
  onStmt(loop->body);
  return build.stmt(std::move(listed));
}

class KernelMaker {
 public:
  // Deferring changes the order of objects, which an ordered type's could tell.
  explicit KernelMaker(Draft& draft)
      : draft_(draft), build_(draft.build), derived_(draft), defers_(!draft.isOrdered) {}

  // The first thing that makes the loop branch on what differs between objects.
  std::optional<Obstacle> obstacle;

  Kernel make() {
    const Stmt* loops = loopsFor({});
    Stmts all = draft_.prologue.statements;
    all.push_back(loops);
    Kernel& kernel = draft_.kernel;
    kernel.body = withInputs(build_, placeUniformValues(draft_, build_.block(std::move(all))));
    kernel.derivation = placeUniformValues(draft_, placeRowValues(draft_, derived_.derivation()));
    if (weightOf(build_, kernel.body) > kHeaviestKernel) throw TooLarge{};
    return kernel;
  }

 private:
  // If the work branches on something that is the same for all objects, and is small, each side
  // gets loops of its own.
  const Stmt* loopsFor(Assumptions assumptions) {
    Recorder recorder(draft_, assumptions, defers_);
    const Stmt* row = withoutDeadCode(draft_, Tracer(draft_, recorder).traceIterate());
    if (recorder.hasDeferredWrongly()) {
      defers_ = false;
      return loopsFor(std::move(assumptions));
    }
    if (const Expr* condition = recorder.uniformBranch; condition && assumptions.size() < 2) {
      const int weight = weightOf(build_, placeUniformValues(draft_, placeRowValues(draft_, row)));
      if (weight << assumptions.size() <= kHeaviestToSpecialise) {
        assumptions.emplace_back(condition, true);
        const Stmt* yes = loopsFor(assumptions);
        assumptions.back().second = false;
        return build_.block({build_.branch(condition, yes, loopsFor(assumptions))});
      }
    }
    if (!obstacle) obstacle = recorder.obstacle;

    Stmts statements;
    row = withTables(draft_, derived_.useIn(row), statements);
    for (const Stmt* stage : inStages(draft_, row)) {
      const Stmt* body = placeRowValues(draft_, withoutDeadCode(draft_, stage));
      statements.push_back(build_.stmt(EachRow{body}));
    }
    return build_.block(std::move(statements));
  }

  Draft& draft_;
  Builder build_;
  DerivedFields derived_;
  bool defers_;
};

// Gives the number of steps that it took.
int giveKernel(Work& work, const Surroundings& surroundings, ObjectType& type) {
  TypePlan& plan = work.findings.types[type.number];
  const std::optional<Reach> reach = surroundings.reachOf(*type.iterate);
  if (!reach || !surroundings.canInline(*type.iterate)) {
    plan.kernelObstacle = {type.iterate->span,
                           reach ? "'iterate' calls itself" : "'iterate' calls too many functions"};
    return 0;
  }
  int steps = 0;
  const bool isOrdered = plan.schedule == Schedule::Ordered;
  const Builder build(work.program, type.iterate->span);
  for (const Ambition ambition : kAmbitions) {
    if (!ambition.inlines && type.fields.size() > kMostFieldsOutsideKernels) {
      plan.columnObstacle = {type.iterate->span,
                             "with this many fields and this much code, objects are faster"};
      return steps;
    }
    const Variable* iteration = build.variable("iteration", kInt, Storage::Parameter);
    Draft draft{surroundings, type, *reach, isOrdered, ambition, build, {iteration}};
    try {
      KernelMaker maker(draft);
      type.kernel = build.make(maker.make());
      plan.kernelObstacle = maker.obstacle;
      plan.gains = gainsOf(build, *type.kernel);
      for (const Variable* field : type.kernel->derived) {
        work.findings.columns[field] = narrowestColumn(field->type);
      }
      work.findings.referenced.merge(draft.referenced);
      return steps + draft.steps;
    } catch (const TooLarge&) {
      steps += draft.steps;
    }
  }
  plan.kernelObstacle = {type.iterate->span, "'iterate' is too large; move parts into functions"};
  return steps;
}

}  // namespace

void makeKernels(Work& work) {
  if (!work.options.optimise || work.program.types.empty()) return;
  const Surroundings surroundings(work);
  int steps = 0;
  for (ObjectType& type : work.program.arena.all<ObjectType>()) {
    TypePlan& plan = work.findings.types[type.number];
    if (plan.columnObstacle || plan.met || work.findings.effects.at(type.iterate).meets) continue;
    if (steps > kMostStepsInAll) {
      plan.kernelObstacle = {type.span, "the model has too much code before this type"};
      continue;
    }
    steps += giveKernel(work, surroundings, type);
  }
}

}  // namespace simc::passes
