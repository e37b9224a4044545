#include "jvmgen/functions.h"

#include "jvmgen/places.h"
#include "jvmgen/statements.h"

namespace simc::jvmgen {

using namespace checked;

void generateFunction(Unit& unit, const Function& function) {
  Frame frame(unit, function.owner, unit.linkage.methodOf(&function), function.span);
  frame.early = function.early;
  frame.tuned = unit.optimise && function.hot;
  int slot = 0;
  for (const Variable* parameter : function.parameters) {
    const Local passed = frame.parameter(slot);
    slot += parameter->isReference ? 2 : 1;
    frame.variables[parameter] = isBoxed(*parameter) ? frame.newLocal() : passed;
    if (!isBoxed(*parameter)) continue;
    emitFirstStore(frame, *parameter,
                   [&] { frame.emit(forType(parameter->type, Op::Iload, Op::Fload), passed); });
  }
  emitBody(frame, *function.body);
  frame.finish(&function);
}

}  // namespace simc::jvmgen
