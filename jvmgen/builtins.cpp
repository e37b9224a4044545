// This file has one sequence of instructions for each group of built-in functions.

#include "jvmgen/builtins.h"

#include "jvmgen/kernels.h"
#include "jvmgen/references.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

// Each of these finds all the arguments on the stack.

void emitMaths(Frame& frame, const Expr& call, Builtin builtin, const Type& argument) {
  if (!call.checked) return frame.call(rt::builtin(builtin, argument));
  if (builtin == Builtin::Abs || builtin == Builtin::Exp) {
    frame.pushSite(call.span);
    frame.call(builtin == Builtin::Abs ? rt::Family::CheckedAbs : rt::Family::CheckedExp, argument);
  } else if (rt::rounds(builtin)) {
    frame.pushSite(call.span);
    frame.call(rt::builtin(builtin, argument, true));
  } else {
    frame.duplicate(argument);
    frame.call(rt::builtin(builtin, argument));
    frame.pushText(std::string(infoOf(builtin).name));
    frame.pushSite(call.span);
    frame.call(rt::Family::CheckedResult, argument);
  }
}

void emitDraw(Frame& frame, const Expr& call, Builtin builtin, const Type& last) {
  frame.pushContext();
  frame.pushSite(call.span);
  frame.call(rt::builtin(builtin, last));
  if (call.checked) {
    frame.pushText(std::string(infoOf(builtin).name));
    frame.pushSite(call.span);
    frame.call(rt::Family::CheckedDraw, call.type);
  }
  if (call.type.kind == Kind::Enum) {
    frame.push(1);
    frame.emit(Op::Iadd);
  }
}

// For `lookup`, a further copy of the values lies below the arguments.
void emitSearch(Frame& frame, const Expr& call, Builtin builtin, const Type& x) {
  const Type compared = builtin == Builtin::Lookup ? atWidth(x, true) : kDouble;
  frame.convert(representationOf(x), representationOf(compared));
  frame.pushSite(call.span);
  if (builtin == Builtin::Lookup) {
    frame.call(rt::Family::Position, compared);
    frame.emit(representationOf(call.type).loadElement);
  } else {
    frame.call(rt::Method::Interpolate);
    frame.convert(representationOf(kDouble), representationOf(call.type));
  }
}

void emitSpecial(Frame& frame, const Expr& call, Builtin builtin) {
  if (builtin == Builtin::Length) {
    frame.emit(Op::Arraylength);
  } else if (builtin == Builtin::Assert) {
    frame.pushSite(call.span);
    frame.call(rt::Method::Assert);
  } else if (builtin == Builtin::Id) {
    frame.emit(Op::Aload, frame.self);
    frame.call(rt::Method::Id);
  } else if (builtin == Builtin::Die && frame.unit.linkage.isMet(frame.home())) {
    emitOwnDeath(frame);
  } else {
    frame.pushContext();
    frame.call(builtin == Builtin::Die ? rt::Method::Die : rt::Method::Stop);
  }
}

}  // namespace

void emitBuiltin(Frame& frame, const Expr& call,
                 const std::function<void(const Expr*)>& emitOperand) {
  const auto& [builtin, arguments] = std::get<BuiltinCall>(call.node);
  if (builtin == Builtin::ResumeStream) frame.pushContext();
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    emitOperand(arguments[i]);
    if (builtin == Builtin::Lookup && i == 1) frame.emit(Op::DupX1);
  }
  const Type last = arguments.empty() ? kVoid : arguments.back()->type;
  switch (infoOf(builtin).group) {
    case BuiltinGroup::Maths: return emitMaths(frame, call, builtin, last);
    case BuiltinGroup::Draw: return emitDraw(frame, call, builtin, last);
    case BuiltinGroup::Search: return emitSearch(frame, call, builtin, last);
    case BuiltinGroup::Special: return emitSpecial(frame, call, builtin);
    case BuiltinGroup::InKernel: return emitKernelBuiltin(frame, builtin, last, call.type);
    case BuiltinGroup::Internal:
      frame.pushSite(call.span);
      return frame.call(rt::Family::Accumulate, last);
  }
}

}  // namespace simc::jvmgen
