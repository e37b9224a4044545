// This file emits `runKernel`, which the runtime's KernelPage calls for a range of rows.

#include "jvmgen/kernels.h"

#include <map>

#include "jvmgen/places.h"
#include "jvmgen/rows.h"
#include "jvmgen/statements.h"
#include "passes/facts.h"
#include "support/text.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

// HotSpot does not compile a method with very many parameters.
constexpr std::size_t kMostInputs = 40;

void emitLoopInPlace(Frame& frame, const EachRow& loop) {
  passes::Facts facts;
  facts.gather(loop.body);
  frame.kernelLoop = {frame.newLocal(), frame.newLabel("Next")};
  frame.pushContext();
  frame.call(rt::Method::Deferred);
  frame.emit(Op::Astore, frame.kernelLoop->deferred);
  emitRowLoop(frame, takeRows(frame, *frame.home()), [&](Local row) {
    if (facts.fault || !facts.calls.empty()) {
      frame.pushContext();
      frame.emit(Op::Iload, row);
      frame.call(rt::Method::Visit);
    }
    emitBody(frame, *loop.body);
    frame.mark(frame.kernelLoop->next);
  });
}

// This is `list[++list[0]] = row`, written out because the JIT would not inline so rare a call.
void emitDeferral(Frame& frame) {
  const auto locateCount = [&] {
    frame.emit(Op::Aload, frame.kernelLoop.value().deferred);
    frame.push(0);
  };
  locateCount();
  frame.emit(Op::Dup2);
  frame.emit(Op::Iaload);
  frame.push(1);
  frame.emit(Op::Iadd);
  frame.emit(Op::Iastore);
  frame.emit(Op::Aload, frame.kernelLoop->deferred);
  locateCount();
  frame.emit(Op::Iaload);
  frame.emit(Op::Iload, frame.row.value());
  frame.emit(Op::Iastore);
  frame.emit(Op::Goto, frame.kernelLoop->next);
}

}  // namespace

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

// A JIT compiles a small method sooner, and one with several loops anew for each of them. If it
// could inline the loops, it would compile them all once more as part of their caller.
void emitKernelLoop(Frame& frame, const EachRow& loop) {
  if (loop.inputs.size() > kMostInputs) return emitLoopInPlace(frame, loop);
  Unit& unit = frame.unit;
  std::string descriptor = "(II";
  for (const Variable* input : loop.inputs) descriptor += descriptorOf(input->type);
  Member* method =
      unit.helper("rows", concat(descriptor, rt::kContextDescriptor, ")V"), frame.home());

  Frame inner(unit, frame.home(), method, loop.body->span);
  inner.tuned = true;
  inner.preventInlining();
  frame.emit(Op::Aload, frame.self);
  frame.pushParameters(2);
  int slot = 2;
  for (const Variable* input : loop.inputs) {
    emitLoad(frame, *input, input->span);
    inner.variables[input] = inner.parameter(slot);
    slot += slotsOf(input->type);
  }
  frame.pushContext();
  frame.call(*method);
  emitLoopInPlace(inner, loop);
  inner.finish();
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
    case Builtin::Defer: return emitDeferral(frame);
    case Builtin::Attend: return callOnRow(rt::Method::Attend);
    case Builtin::StreamStart: return callOnRow(rt::Method::StreamStart);
    case Builtin::StreamState: frame.pushContext(); return frame.call(rt::Method::StreamState);
    case Builtin::ResumeStream: return frame.call(rt::Method::ResumeStream);
    case Builtin::Bits: return frame.call(rt::Method::Bits);
    case Builtin::FloatDraw: return frame.call(rt::Method::FloatDraw);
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
