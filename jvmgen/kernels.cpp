// This file emits `runKernel`, which the runtime's KernelPage calls for a range of rows.

#include "jvmgen/kernels.h"

#include <map>

#include "jvmgen/places.h"
#include "jvmgen/rows.h"
#include "jvmgen/statements.h"
#include "passes/facts.h"

namespace simc::jvmgen {

using namespace ir;

void generateKernel(Unit& unit, const ObjectType& type) {
  const Kernel& kernel = *type.kernel;
  Frame frame(unit, &type, unit.overriding(&type, rt::Method::RunKernel), type.iterate->span);
  frame.tuned = true;
  frame.variables[kernel.iteration] = frame.parameter(2);
  std::map<char, std::int32_t> borrowed;
  for (const Variable* buffer : kernel.buffers) {
    const Type element = buffer->type.scalar();
    giveLocal(frame, *buffer);
    emitStore(frame, *buffer, [&] {
      frame.pushContext();
      frame.push(borrowed[representationOf(element).letter]++);
      frame.call(rt::Family::Buffer, element);
    });
  }
  emitBody(frame, *kernel.body);
  frame.finish();
}

void emitDerivation(Frame& frame, const ObjectType& type) {
  emitBody(frame, *type.kernel->derivation);
}

void emitKernelLoop(Frame& frame, const EachRow& loop, const std::function<void()>& body) {
  passes::Facts facts;
  facts.gather(loop.body);
  emitRowLoop(frame, takeRows(frame, *frame.home()), [&](Local row) {
    if (facts.fault || !facts.calls.empty()) {
      frame.pushContext();
      frame.emit(Op::Iload, row);
      frame.call(rt::Method::Visit);
    }
    body();
  });
}

void emitKernelBuiltin(Frame& frame, Builtin builtin, const Type& last, const Type& result) {
  const auto callOnRow = [&](rt::Method method) {
    frame.pushContext();
    frame.emit(Op::Aload, frame.self);
    frame.emit(Op::Iload, frame.row.value());
    frame.call(method);
  };
  switch (builtin) {
    case Builtin::Row: return frame.emit(Op::Iload, frame.row.value());
    case Builtin::Attend: return callOnRow(rt::Method::Attend);
    case Builtin::StreamStart: return callOnRow(rt::Method::StreamStart);
    case Builtin::StreamState: frame.pushContext(); return frame.call(rt::Method::StreamState);
    case Builtin::ResumeStream: return frame.call(rt::Method::ResumeStream);
    case Builtin::Bits: return frame.call(rt::Method::Bits);
    case Builtin::Below: return frame.call(rt::Method::IsBelow);
    case Builtin::Unit: return frame.call(rt::Family::Unit, result);
    case Builtin::Within: return frame.call(rt::Family::Below, result);
    case Builtin::UnitThreshold: return frame.call(rt::Family::UnitThreshold, last);
    case Builtin::ChanceThreshold: return frame.call(rt::Family::ChanceThreshold, last);
    case Builtin::ChoiceThreshold: return frame.call(rt::Family::ChoiceThreshold, last);
    default: return;  // `ordinal` leaves its argument as it is
  }
}

}  // namespace simc::jvmgen
