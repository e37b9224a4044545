// This file emits both ends of a count: the call of the Context, and the addition itself.

#include "jvmgen/counters.h"

#include "ir/queries.h"
#include "jvmgen/dispatch.h"
#include "jvmgen/expressions.h"
#include "jvmgen/places.h"
#include "passes/counters.h"

namespace simc::jvmgen {

using namespace ir;

bool emitCounting(Frame& frame, const Assign& assign) {
  const auto& counters = frame.unit.findings.counters;
  const auto counter = counters.find(rootOf(*assign.target));
  const Arithmetic* sum = counter != counters.end() ? passes::asCounting(assign) : nullptr;
  if (sum == nullptr) return false;
  frame.pushContext();
  frame.push(counter->second);
  emitExpr(frame, *sum->right);
  if (sum->op == ArithmeticOp::Subtract) frame.emit(Op::Ineg);
  frame.call(rt::Method::CountIn);
  return true;
}

void generateCounters(Unit& unit) {
  if (unit.findings.counters.empty()) return;
  Dispatch add(unit, rt::Method::AddToCounter);
  for (const Definition* shared : unit.program.shared) {
    const Variable& counter = *shared->variable;
    if (!unit.findings.counters.contains(&counter)) continue;
    Frame& frame = add.next(counter.span).frame;
    emitStore(frame, counter, [&] {
      emitLoad(frame, counter, counter.span);
      frame.emit(Op::Iload, frame.parameter(1));
      frame.emit(Op::Iadd);
    });
    frame.emit(Op::Return);
  }
  add.finish();
}

}  // namespace simc::jvmgen
