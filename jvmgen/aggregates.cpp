#include "jvmgen/aggregates.h"

#include "jvmgen/branch_free.h"
#include "jvmgen/dispatch.h"

namespace simc::jvmgen {
namespace {

using namespace checked;

// Conditions are counted in an int, which gives the same total sooner.
const Member& generateSum(Unit& unit, const Aggregate& aggregate) {
  Member* method = unit.helper("sum", "([Lsimrt/model/ModelObject;II)D");
  Frame frame(unit, nullptr, method, aggregate.span);
  frame.tuned = unit.optimise;
  const bool counts = aggregate.term->type == kBool;
  const Op load = counts ? Op::Iload : Op::Dload;
  const Op store = counts ? Op::Istore : Op::Dstore;
  const Local total = frame.newLocal(2);

  frame.markLine(aggregate.span);
  counts ? frame.push(0) : frame.emit(Op::Dconst0);
  frame.emit(store, total);
  emitObjectLoop(frame, *aggregate.type, [&](Local /*index*/) {
    frame.emit(load, total);
    emitResult(frame, *aggregate.term);
    if (!counts) frame.emit(forType(aggregate.term->type, Op::I2d, Op::F2d));
    frame.emit(counts ? Op::Iadd : Op::Dadd);
    frame.emit(store, total);
  });
  frame.emit(load, total);
  if (counts) frame.emit(Op::I2d);
  frame.emit(Op::Dreturn);
  frame.finish();
  return *method;
}

}  // namespace

void generateAggregates(Unit& unit) {
  Dispatch measure(unit, rt::Method::Measure);
  for (const Aggregate* aggregate : unit.program.aggregates) {
    Frame& frame = measure.next(aggregate->span).frame;
    if (aggregate->term == nullptr) {
      frame.emit(Op::Dconst0);  // never asked for: the runtime knows a type's size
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
