// This file surveys a run of statements, rewrites it as the body of a piece, and writes the call.

#include "passes/pieces.h"

#include <set>

#include "ir/flow.h"
#include "ir/parts.h"
#include "ir/queries.h"
#include "passes/facts.h"
#include "passes/findings.h"

namespace simc::passes {
namespace {

using namespace ir;

// HotSpot's optimising compiler refuses a method with many more.
constexpr int kMostSlotsOfAPiece = 56;

// What a piece gives back. It gives 0 if it ran to its end.
enum class Jump { Break = 1, Continue, Return };

// `loops` is the number of loops around the statement within the run.
std::optional<Jump> jumpOutOfRun(const Stmt& stmt, int loops) {
  if (std::holds_alternative<Return>(stmt.node)) return Jump::Return;
  if (loops == 0 && std::holds_alternative<Break>(stmt.node)) return Jump::Break;
  if (loops == 0 && std::holds_alternative<Continue>(stmt.node)) return Jump::Continue;
  return std::nullopt;
}

int loopsWithin(const Stmt& stmt, int loops) {
  return std::holds_alternative<Loop>(stmt.node) ? loops + 1 : loops;
}

const Variable* definedBy(const Stmt& stmt) {
  const auto* define = std::get_if<Define>(&stmt.node);
  return define != nullptr ? define->definition->variable : nullptr;
}

// What some statements do with locals and parameters, and how they can be left.
struct RunSurvey {
  const Builder& build;
  std::vector<const Variable*> named{};  // in order, and without those that they define
  VariableSet met{};
  VariableSet changed{};
  std::set<Jump> jumps{};

  const Expr* look(const Expr* expr) {
    const auto* read = std::get_if<Read>(&expr->node);
    if (read != nullptr && !read->variable->isShared() &&
        read->variable->storage != Storage::Field && met.insert(read->variable).second) {
      named.push_back(read->variable);
    }
    return mapOperands(build, expr, [&](const Expr* it) { return look(it); });
  }

  const Stmt* look(const Stmt* stmt, int loops = 0) {
    if (const auto jump = jumpOutOfRun(*stmt, loops)) jumps.insert(*jump);
    if (const Variable* local = definedBy(*stmt)) met.insert(local);
    if (const auto* it = std::get_if<Assign>(&stmt->node)) changed.insert(rootOf(*it->target));
    return mapParts(
        build, stmt, [&](const Expr* it) { return look(it); },
        [&](const Stmt* it) { return look(it, loopsWithin(*stmt, loops)); });
  }
};

// Turns statements into those of a piece.
struct RunRewriter {
  const Builder& build;
  std::unordered_map<const Variable*, const Variable*> parameters{};  // for the caller's variables
  const Variable* result = nullptr;  // takes what the caller is to return

  const Expr* rewritten(const Expr* expr) const {
    const auto* read = std::get_if<Read>(&expr->node);
    if (read != nullptr && parameters.contains(read->variable)) {
      return build.at(expr->span).read(parameters.at(read->variable));
    }
    return mapOperands(build, expr, [&](const Expr* it) { return rewritten(it); });
  }

  const Stmt* rewritten(const Stmt* stmt, int loops = 0) const {
    stmt = mapParts(
        build, stmt, [&](const Expr* it) { return rewritten(it); },
        [&](const Stmt* it) { return rewritten(it, loopsWithin(*stmt, loops)); });
    const Builder here = build.at(stmt->span);
    if (const Variable* local = definedBy(*stmt); parameters.contains(local)) {
      const Expr* value = std::get<Define>(stmt->node).definition->initialiser;
      return value != nullptr ? here.assign(here.read(parameters.at(local)), value)
                              : here.block({});
    }
    const auto jump = jumpOutOfRun(*stmt, loops);
    if (!jump) return stmt;
    const Stmt* leave = here.giveBack(here.integer(static_cast<int>(*jump)));
    const Expr* value = *jump == Jump::Return ? std::get<Return>(stmt->node).value : nullptr;
    if (value == nullptr) return leave;
    return here.block({here.assign(here.read(parameters.at(result)), value), leave});
  }
};

// What follows the call of a piece that can jump. One that cannot run to its end must jump.
const Stmt* jumpsAfterCall(const Builder& build, const std::set<Jump>& jumps, bool completes,
                           const Variable* way, const Variable* result) {
  If chain;
  for (const Jump jump : jumps) {
    const Expr* taken =
        build.binary(CompareOp::Equal, build.read(way), build.integer(static_cast<int>(jump)));
    const Stmt* leave = jump == Jump::Return
                            ? build.giveBack(result != nullptr ? build.read(result) : nullptr)
                            : build.stmt(jump == Jump::Break ? Stmt::Node(Break{}) : Continue{});
    chain.arms.push_back({taken, leave});
  }
  if (!completes) {
    chain.otherwise = chain.arms.back().body;
    chain.arms.pop_back();
  }
  return chain.arms.empty() ? chain.otherwise : build.stmt(std::move(chain));
}

}  // namespace

bool canMove(const Stmt& stmt) {
  const Variable* local = definedBy(stmt);
  return local == nullptr || !local->type.isArray();
}

PieceMaker::PieceMaker(Program& program, const Function& function, const Stmts& statements)
    : program_(program), function_(function), statements_(statements) {
  const Builder build(program, function.span);
  for (std::size_t i = 0; i < statements.size(); ++i) {
    RunSurvey survey{build};
    survey.look(statements[i]);
    for (const Variable* each : survey.named) lastUse_[each] = i;
  }
}

bool PieceMaker::replace(std::size_t from, std::size_t to, Stmts& instead) {
  const Builder build(program_, statements_[from]->span);
  const Stmts statements(&statements_[from], &statements_[to - 1] + 1);
  const Stmt* run = build.block(statements);
  const bool completes = canComplete(*run);
  RunSurvey survey{build};
  survey.look(run);
  Facts facts;
  facts.gather(run);
  for (const Facts::Loan& loan : facts.loans) survey.changed.insert(loan.lent.variable);

  // The caller defines the locals that outlive the run, and the piece gives them their values.
  std::vector<const Variable*> outliving;
  for (const Stmt* each : statements) {
    const Variable* local = definedBy(*each);
    if (local != nullptr && lastUse_[local] >= to) outliving.push_back(local);
  }
  RunRewriter rewriter{build};
  if (survey.jumps.contains(Jump::Return) && function_.result != kVoid) {
    rewriter.result = build.variable("result", function_.result, Storage::Local);
    outliving.push_back(rewriter.result);
  }
  survey.named.insert(survey.named.end(), outliving.begin(), outliving.end());
  survey.changed.insert(outliving.begin(), outliving.end());

  std::vector<const Variable*> parameters;
  Exprs arguments;
  int slots = 0;
  for (const Variable* each : survey.named) {
    Variable* parameter = build.at(each->span).variable(each->name, each->type, Storage::Parameter);
    parameter->isReference =
        !each->type.isArray() && (each->isReference || survey.changed.contains(each));
    parameters.push_back(rewriter.parameters[each] = parameter);
    arguments.push_back(build.read(each));
    slots += parameter->isReference || each->type.isWide() ? 2 : 1;
  }
  if (slots > kMostSlotsOfAPiece || (!completes && survey.jumps.empty())) return false;

  const bool jumps = !survey.jumps.empty();
  Function* piece = newFunction(build, jumps ? kInt : kVoid, std::move(parameters));
  piece->body = rewriter.rewritten(run);
  if (jumps && completes)
    piece->body = build.block({piece->body, build.giveBack(build.integer(0))});

  for (const Variable* each : outliving) instead.push_back(build.define(each));
  const Expr* call = build.call(piece, std::move(arguments));
  if (!jumps) {
    instead.push_back(build.evaluate(call));
    return true;
  }
  const Variable* way = build.variable("way", kInt, Storage::Local);
  instead.push_back(build.define(way, call));
  instead.push_back(jumpsAfterCall(build, survey.jumps, completes, way, rewriter.result));
  return true;
}

Function* PieceMaker::newFunction(const Builder& build, const Type& result,
                                  std::vector<const Variable*> parameters) {
  const ObjectType* owner = function_.owner;
  if (owner == nullptr) return build.function(function_.name, result, std::move(parameters));
  Function* piece =
      build.make(Function{function_.name, build.span(), result, std::move(parameters), owner});
  for (ObjectType& type : program_.arena.all<ObjectType>()) {
    if (&type == owner) type.functions.push_back(piece);
  }
  return piece;
}

}  // namespace simc::passes
