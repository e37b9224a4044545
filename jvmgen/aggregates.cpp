// This file emits one small method for each aggregate, and the switch that leads to them.

#include "jvmgen/aggregates.h"

#include "jvmgen/branch_free.h"
#include "jvmgen/dispatch.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

// Conditions are counted in an int, which gives the same total sooner.
const Member& generateSum(Unit& unit, const Aggregate& aggregate) {
  Member* method = unit.helper("sum", "([Lsimrt/model/ModelObject;II)D");
  Frame frame(unit, nullptr, method, aggregate.span);
  frame.tuned = unit.optimise;
  const bool counts = aggregate.term->type == kBool;
  const Representation& term = representationOf(aggregate.term->type);
  const Representation& result = representationOf('D');
  const Representation& sum = counts ? term : result;
  const Local total = frame.newLocal(sum.slots);

  frame.markLine(aggregate.span);
  counts ? frame.push(0) : frame.emit(Op::Dconst0);
  frame.emit(sum.store, total);
  emitObjectLoop(frame, *aggregate.type, [&](Local /*index*/) {
    frame.emit(sum.load, total);
    emitResult(frame, *aggregate.term);
    frame.convert(term, sum);
    frame.emit(sum.arithmetic[static_cast<int>(ArithmeticOp::Add)]);
    frame.emit(sum.store, total);
  });
  frame.emit(sum.load, total);
  frame.convert(sum, result);
  frame.emit(Op::Dreturn);
  frame.finish();
  return *method;
}

// One that takes another's total needs a loop only to report a fault at its own line.
bool needsLoop(const Aggregate& aggregate, const passes::AggregatePlan& plan) {
  return aggregate.term != nullptr &&
         (plan.source == &aggregate || (plan.source != nullptr && plan.faults));
}

}  // namespace

void generateAggregates(Unit& unit) {
  Dispatch measure(unit, rt::Method::Measure);
  for (const Aggregate* aggregate : unit.program.aggregates) {
    Frame& frame = measure.next(aggregate->span).frame;
    if (!needsLoop(*aggregate, unit.findings.aggregates[aggregate->number])) {
      frame.emit(Op::Dconst0);  // the runtime never asks for it
    } else {
      frame.emit(Op::Aload, frame.parameter(1));
      frame.emit(Op::Iload, frame.parameter(2));
      frame.emit(Op::Iload, frame.parameter(3));
      frame.call(generateSum(unit, *aggregate));
    }
    frame.emit(Op::Dreturn);
  }
  measure.finish();
}

}  // namespace simc::jvmgen
