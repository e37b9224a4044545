// This file places a function's parameters, and then emits its body.

#include "jvmgen/functions.h"

#include "jvmgen/places.h"
#include "jvmgen/statements.h"

namespace simc::jvmgen {

using namespace ir;

void generateFunction(Unit& unit, const Function& function) {
  Frame frame(unit, function.owner, unit.linkage.methodOf(&function), function.span);
  const passes::Callers& callers = unit.findings.callers.at(&function);
  frame.early = callers.initialiser;
  frame.tuned = unit.optimise && callers.iterate;

  int slot = 0;
  for (const Variable* parameter : function.parameters) {
    const Local passed = frame.parameter(slot);
    slot += parameter->isReference ? 2 : slotsOf(parameter->type);
    if (frame.isBoxed(*parameter)) {
      giveLocal(frame, *parameter);
      emitFirstStore(frame, *parameter, [&] { frame.load(parameter->type, passed); });
    } else {
      frame.variables[parameter] = passed;
    }
  }
  emitBody(frame, *function.body);
  frame.finish(&function);
}

}  // namespace simc::jvmgen
