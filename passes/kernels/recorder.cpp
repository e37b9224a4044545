// This file decides which branches stay, and passes values across those that do.

#include "passes/kernels/recorder.h"

#include <algorithm>

#include "ir/queries.h"

namespace simc::passes {
namespace {

using namespace ir;

// The instructions that it is worth spending to be rid of a branch. The processor loses about
// twice the first figure whenever it guesses wrong, and nothing when it guesses right.
constexpr int kForUnpredictable = 32;
constexpr int kForEachWithin = 16;
constexpr int kForPredictable = 8;

// The threshold, if the condition compares a draw with one.
const Expr* thresholdOf(const Expr* condition) {
  const Exprs* below = argumentsOf(condition, Builtin::Below);
  return below != nullptr ? below->back() : nullptr;
}

bool isLopsided(const Expr* condition) {
  const Expr* threshold = thresholdOf(condition);
  const auto* call = threshold != nullptr ? as<BuiltinCall>(threshold) : nullptr;
  if (call == nullptr || call->arguments.size() != 1) return false;
  const double chance = toDouble(literalValue(*call->arguments[0]).value_or(0.5));
  return chance < 0.05 || chance > 0.95;
}

}  // namespace

Recorder::Slot Recorder::newSlot(Ref value) {
  slots.push_back(value);
  return slots.size() - 1;
}

Recorder::Ref Recorder::pin(Record& record, const Expr* expr, Varies varies) {
  if (expr->type == kVoid) {
    record.statements.push_back(build_.at(expr->span).evaluate(expr));
    return nullptr;
  }
  const auto* read = as<Read>(expr);
  const Variable* local = draft_.newLocal(read != nullptr ? read->variable->name : "t", expr->type);
  record.statements.push_back(build_.at(expr->span).define(local, expr));
  return values_.read(local, varies);
}

Recorder::Ref Recorder::load(const Expr* expr) {
  const Ref value = pin(expr);
  draft_.dispensable.insert(rootOf(*value));
  return value;
}

Recorder::Ref Recorder::pinOnce(Ref key, const Expr* expr) {
  const bool uniform = values_.isUniform(key);
  Record& record = uniform ? draft_.prologue : record_;
  if (const Ref done = record.find(key)) return done;
  const Ref result = pin(record, expr, uniform ? Varies::ByIteration : Varies::Always);
  record.results.emplace_back(key, result);
  return result;
}

void Recorder::check(Ref wrong, const Expr* failing) {
  if (isLiteral(wrong, 0)) return;
  const Builder build = build_.at(failing->span);
  const Stmt* body = build.block({build.evaluate(failing)});
  draft_.failing.insert(failing);
  const auto isUniform = [&](Ref it) { return values_.isUniform(&withoutBrackets(*it)); };
  if (!values_.isUniform(wrong) || !std::ranges::all_of(operandsOf(*failing), isUniform)) {
    return defers ? deferIf(wrong, failing->span) : writeRare(wrong, body);
  }
  if (draft_.prologue.find(wrong) != nullptr) return;
  draft_.prologue.results.emplace_back(wrong, wrong);
  draft_.prologue.statements.push_back(build.branch(wrong, body));
}

void Recorder::deferIf(Ref condition, Span span) {
  if (record_.find(condition) != nullptr) return;
  record_.results.emplace_back(condition, condition);
  deferred_ = true;
  // To defer every object would only do its work twice.
  if (depth_ == 0 && isLiteral(condition, 1)) noteChange();
  const Builder build = build_.at(span);
  writeRare(condition,
            build.block({build.evaluate(build.expr(BuiltinCall{Builtin::Defer, {}}, kVoid))}));
}

void Recorder::writeRare(Ref condition, const Stmt* body) {
  write(*rare_.insert(build_.at(body->span).branch(condition, body)).first);
}

// Where a model is run with a chance of zero, the draw is not made.
Recorder::Ref Recorder::skippingNeedlessDraw(Ref condition) {
  const Ref threshold = thresholdOf(condition);
  if (threshold == nullptr || !values_.isUniform(threshold)) return condition;
  const Ref zero = values_.literal(kLong, 0);
  return values_.andThen(values_.binary(CompareOp::Greater, threshold, zero), condition);
}

Recorder::Side Recorder::trace(const Action& action) {
  if (++depth_ > kDeepestBranch) throw TooLarge{};
  const std::vector<Ref> before = slots;
  const std::size_t results = record_.results.size();
  Stmts outer = std::exchange(record_.statements, {});
  if (action) action();
  slots.resize(before.size());
  record_.results.resize(results);
  --depth_;
  return {std::exchange(record_.statements, std::move(outer)), std::exchange(slots, before)};
}

void Recorder::branch(Ref condition, Span span, const Action& yes, const Action& no) {
  if (const auto* negated = as<Unary>(condition)) return branch(negated->operand, span, no, yes);
  for (const auto& [assumed, holds] : assumptions_) {
    if (assumed == condition) condition = values_.boolean(holds);
  }
  if (as<Literal>(condition) != nullptr) {
    const std::size_t inUse = slots.size();
    if (const Action& taken = isLiteral(condition, 1) ? yes : no) taken();
    return slots.resize(inUse);
  }

  const int firstValue = values_.count();
  const int mergesBefore = merges_;
  Side first = trace(yes);
  Side second = trace(no);
  const bool uniform = values_.isUniform(condition);
  const int allowance = uniform || isLopsided(condition)
                            ? kForPredictable
                            : kForUnpredictable + kForEachWithin * (merges_ - mergesBefore);
  auto reason = whyBranch(condition, span, first, second, firstValue, allowance);
  if (!reason) return merge(condition, first, second);

  if (uniform && uniformBranch == nullptr) uniformBranch = condition;
  if (!uniform && !obstacle) obstacle = std::move(reason);
  writeBranch(condition, std::move(first), std::move(second));
}

std::optional<Obstacle> Recorder::whyBranch(Ref condition, Span span, const Side& yes,
                                            const Side& no, int firstValue, int allowance) const {
  Exprs work;
  for (const Side* side : {&yes, &no}) {
    for (const Stmt* stmt : side->statements) {
      if (!rare_.contains(stmt)) {
        return Obstacle{stmt->span, "this can fail or has an effect, and stands under a condition"};
      }
      work.push_back(std::get<If>(stmt->node).arms[0].condition);
    }
  }
  for (Slot slot = 0; slot < slots.size(); ++slot) {
    work.push_back(values_.select(condition, yes.slots[slot], no.slots[slot]));
  }
  const int cost = values_.cost(work, [&](Ref value) {
    return values_.numberOf(value) < firstValue || values_.varies(value) != Varies::Always;
  });
  if (cost <= allowance) return std::nullopt;
  return Obstacle{span, "this condition saves more work than a branch costs"};
}

void Recorder::merge(Ref condition, const Side& yes, const Side& no) {
  ++merges_;
  for (const Side* side : {&yes, &no}) {
    const Ref taken = side == &yes ? skippingNeedlessDraw(condition) : values_.negation(condition);
    for (const Stmt* stmt : side->statements) {
      const auto& [wrong, body] = std::get<If>(stmt->node).arms[0];
      writeRare(values_.andThen(wrong, taken), body);
    }
  }
  for (Slot slot = 0; slot < slots.size(); ++slot) {
    slots[slot] = values_.select(condition, yes.slots[slot], no.slots[slot]);
  }
}

const Variable* Recorder::newCell(const Type& type, Ref first) {
  const Variable* cell = draft_.newLocal("either", type);
  draft_.dispensable.insert(cell);
  write(build_.define(cell, first));
  return cell;
}

// A value that was worked out on one side leaves it through a local, which both sides assign.
void Recorder::writeBranch(Ref condition, Side yes, Side no) {
  for (Slot slot = 0; slot < slots.size(); ++slot) {
    const Ref first = yes.slots[slot];
    const Ref second = no.slots[slot];
    if (first == second || (values_.varies(first) | values_.varies(second)) != Varies::Always) {
      slots[slot] = values_.select(condition, first, second);
      continue;
    }
    const Variable* cell = newCell(first->type);
    yes.statements.push_back(build_.assign(build_.read(cell), first));
    no.statements.push_back(build_.assign(build_.read(cell), second));
    slots[slot] = values_.read(cell, Varies::Always);
  }
  write(build_.branch(skippingNeedlessDraw(condition), build_.block(std::move(yes.statements)),
                      build_.block(std::move(no.statements))));
}

bool Recorder::attempt(const std::function<bool()>& action) {
  const auto before = std::tuple(slots, record_, draft_.prologue, uniformBranch, obstacle);
  if (action()) return true;
  std::tie(slots, record_, draft_.prologue, uniformBranch, obstacle) = before;
  return false;
}

// At first no variable is taken to change. Each that turns out to is given a local, and the round
// is traced again, until there are no more.
void Recorder::loop(Span span, const Action& round) {
  Round current{slots};
  Round* outer = std::exchange(round_, &current);
  const auto traceRound = [&] {
    current.complete = true;
    for (auto& [slot, cell] : current.carried) cell = newCell(slots[slot]->type, slots[slot]);
    Side body = trace([&] {
      for (const auto& [slot, cell] : current.carried) slots[slot] = load(build_.read(cell));
      round();
      carry();
    });
    write(build_.at(span).loop(nullptr, build_.block(std::move(body.statements))));
    return current.complete;
  };
  while (!attempt(traceRound)) continue;
  for (const auto& [slot, cell] : current.carried) slots[slot] = values_.read(cell, Varies::Always);
  round_ = outer;
  if (!obstacle) obstacle = Obstacle{span, "this loop does not have a small, constant length"};
}

void Recorder::carry() {
  for (Slot slot = 0; slot < round_->start.size(); ++slot) {
    const auto carried = round_->carried.find(slot);
    if (carried != round_->carried.end() && carried->second != nullptr) {
      write(build_.assign(build_.read(carried->second), slots[slot]));
    } else if (slots[slot] != round_->start[slot]) {
      round_->carried[slot] = nullptr;
      round_->complete = false;
    }
  }
}

void Recorder::leaveIf(Ref condition) {
  if (isLiteral(condition, 0)) return;
  Side exit = trace([&] {
    carry();
    write(build_.stmt(Break{}));
  });
  write(build_.branch(condition, build_.block(std::move(exit.statements))));
}

}  // namespace simc::passes
