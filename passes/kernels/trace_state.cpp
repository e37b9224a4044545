// This part of the tracer knows where each variable is. It also keeps code as it was written, where
// that cannot be traced, and gives such code the fields and the stream that it expects to find.

#include "ir/queries.h"
#include "passes/kernels/rewriting.h"
#include "passes/kernels/tracer.h"

namespace simc::passes {

using namespace ir;

Tracer::Tracer(Draft& draft, Recorder& recorder)
    : draft_(draft),
      recorder_(recorder),
      values_(draft.values),
      surroundings_(draft.surroundings),
      build_(draft.build),
      start_(recorder.newSlot(values_.builtin(Builtin::StreamStart, kLong))),
      drawn_(recorder.newSlot(values_.literal(kInt, 0))),
      attended_(recorder.newSlot(values_.boolean(false))),
      skipping_(recorder.newSlot(values_.boolean(false))),
      leaving_(recorder.newSlot(values_.boolean(false))),
      returning_(recorder.newSlot(values_.boolean(false))) {}

const Stmt* Tracer::traceIterate() {
  std::vector<const Variable*> changing;
  for (const Definition* each : draft_.type.fields) {
    const Variable* field = each->variable;
    if (!isInSlot(*field)) continue;
    changing.push_back(field);
    unstored_[field] = recorder_.load(build_.read(field));
    slotOf_[field] = recorder_.newSlot(unstored_[field]);
  }
  std::vector<const Variable*> counters;
  if (!draft_.isOrdered) counters = surroundings_.countersAmong(draft_.reach.footprint.writes);
  for (const Variable* each : counters) slotOf_[each] = recorder_.newSlot(values_.literal(kInt, 0));

  const Variable* iteration = draft_.kernel.iteration;
  inlineCall(*draft_.type.iterate, {values_.read(iteration, Varies::ByIteration)});
  for (const Variable* field : changing) storeField(*field);
  for (const Variable* counter : counters) {
    const Ref amount = at(slotOf_.at(counter));
    if (isLiteral(amount, 0)) continue;
    const Expr* sum = build_.binary(ArithmeticOp::Add, build_.expr(Current{}, kInt), amount);
    recorder_.write(build_.assign(build_.read(counter), sum));
  }
  return recorder_.finish();
}

bool Tracer::isInSlot(const Variable& variable) const {
  return !variable.isShared() && !surroundings_.isInMemory(variable) && canChange(variable);
}

bool Tracer::canChange(const Variable& variable) const {
  if (!variable.isShared() && variable.storage != Storage::Field) return true;
  return surroundings_.isInMemory(variable) || draft_.reach.footprint.writes.contains(&variable);
}

// A local in memory has a copy for each place where its function is inlined, and its slot says
// which.
const Expr* Tracer::placeOf(const Variable& variable, Span span) {
  const bool lasting = variable.isShared() || variable.storage == Storage::Field;
  return build_.at(span).read(lasting ? &variable : rootOf(*at(slotOf_.at(&variable))));
}

const Variable* Tracer::copyOf(const Variable& local) {
  const Variable* copy = build_.at(local.span).variable(local.name, local.type, Storage::Local);
  if (!local.type.isArray()) draft_.referenced.insert(copy);
  slotOf_[&local] = recorder_.newSlot(values_.read(copy, Varies::Always));
  return copy;
}

void Tracer::bind(const Variable& local, Ref value) {
  if (isInSlot(local)) {
    slotOf_[&local] = recorder_.newSlot(value);
  } else {
    recorder_.write(build_.at(local.span).define(copyOf(local), value));
  }
}

bool Tracer::storeField(const Variable& field) {
  const Ref value = at(slotOf_.at(&field));
  if (value == unstored_[&field]) return false;
  unstored_[&field] = nullptr;
  recorder_.write(build_.assign(build_.read(&field), value));
  return true;
}

void Tracer::handOver(const Reach& reach, const Action& action) {
  std::vector<const Variable*> written;
  for (const Definition* each : draft_.type.fields) {
    const Variable* field = each->variable;
    const bool writes = reach.footprint.writes.contains(field);
    if (!isInSlot(*field) || !(writes || reach.footprint.reads.contains(field))) continue;
    if (storeField(*field)) recorder_.noteChange();
    if (writes) written.push_back(field);
  }
  const auto call = [&](Builtin builtin, const Type& type, Exprs arguments = {}) {
    return build_.expr(BuiltinCall{builtin, std::move(arguments)}, type);
  };
  if (reach.requests || !reach.footprint.writes.empty()) recorder_.noteChange();
  if (reach.requests) {
    recorder_.branch(at(attended_), build_.span(), {},
                     [&] { recorder_.pin(call(Builtin::Attend, kVoid)); });
    at(attended_) = values_.boolean(true);
  }
  if (reach.draws) recorder_.pin(call(Builtin::ResumeStream, kVoid, {at(start_), at(drawn_)}));

  action();

  for (const Variable* field : written) {
    unstored_[field] = nullptr;
    at(slotOf_.at(field)) = recorder_.load(build_.read(field));
  }
  if (reach.draws) {
    at(start_) = recorder_.load(call(Builtin::StreamState, kLong));
    at(drawn_) = values_.literal(kInt, 0);
  }
}

void Tracer::handOver(const Facts& code, const Action& action) {
  const std::optional<Reach> reach = surroundings_.reachOf(code);
  if (!reach) throw TooLarge{};
  handOver(*reach, action);
}

// No expression can assign a local that is in a slot. The brackets keep the line for an error.
const Expr* Tracer::withLocalsFilledIn(const Expr* expr) {
  const auto* read = as<Read>(expr);
  if (read == nullptr) {
    return mapOperands(build_, expr, [&](const Expr* it) { return withLocalsFilledIn(it); });
  }
  const Variable& variable = *read->variable;
  if (variable.storage == Storage::Field || !isInSlot(variable)) {
    return placeOf(variable, expr->span);
  }
  return build_.at(expr->span).expr(Group{at(slotOf_.at(&variable))}, expr->type);
}

Tracer::Ref Tracer::keepDraw(const Expr* draw) {
  Ref result = nullptr;
  handOver(Reach{.footprint = {}, .draws = true}, [&] { result = recorder_.pin(draw); });
  return result;
}

Tracer::Ref Tracer::keep(const Expr& expr) {
  Facts code;
  code.gather(&expr);
  Ref result = nullptr;
  handOver(code, [&] { result = recorder_.pin(withLocalsFilledIn(&expr)); });
  return result;
}

void Tracer::keep(const Stmt& stmt, const Variable* defined) {
  Facts code;
  code.gather(&stmt);
  handOver(code, [&] {
    const Stmt* kept =
        mapExpressions(build_, &stmt, [&](const Expr* it) { return withLocalsFilledIn(it); });
    if (defined == nullptr) return recorder_.write(kept);
    Definition definition = *std::get<Define>(kept->node).definition;
    definition.variable = copyOf(*defined);
    recorder_.write(build_.stmt(Define{build_.make(std::move(definition))}));
  });
}

}  // namespace simc::passes
