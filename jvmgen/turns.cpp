// This file switches to an object's stream, calls its `iterate`, and tells a fault whose it is.

#include "jvmgen/turns.h"

#include <algorithm>

#include "jvmgen/dispatch.h"
#include "jvmgen/expressions.h"
#include "jvmgen/probes.h"
#include "jvmgen/references.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

bool isShuffled(const ObjectType* type) { return type->turns == Turns::Shuffled; }

// It takes the page, the part [from, to) of the order, the order, the iteration and the context.
const Member& generateShuffledLoop(Unit& unit, const ObjectType& type) {
  Member* method = unit.helper("shuffled", "(Lsimrt/model/Page;II[IILsimrt/model/Context;)V");
  Frame frame(unit, nullptr, method, type.span);
  const Rows rows = takeRows(frame, type);
  const Local row = frame.newLocal();
  const bool columns = unit.linkage.hasColumns(&type);
  frame.self = columns ? rows.page : frame.newLocal();
  if (columns) frame.row = row;
  emitCountingLoop(frame, rows.from, rows.to, [&] {
    frame.emit(Op::Aload, frame.parameter(3));
    frame.emit(Op::Iload, rows.from);
    frame.emit(Op::Iaload);
    frame.emit(Op::Istore, row);
    if (!columns) {
      frame.emit(Op::Iload, row);
      emitObjectInRow(frame, type);
      frame.emit(Op::Astore, frame.self);
    }
    emitTurn(frame, rows, row, frame.parameter(4));
  });
  frame.finish();
  return *method;
}

}  // namespace

void emitTurn(Frame& frame, const Rows& rows, Local row, Local iteration) {
  const ObjectType& type = *rows.type;
  const passes::Effects& effects = frame.unit.findings.effects.at(type.iterate);
  std::optional<Label> dead;
  if (frame.unit.linkage.isMortal(type)) {
    dead = frame.newLabel("Dead");
    emitLiving(frame, type);
    emitSelf(frame);
    frame.call(rt::Method::IsAlive);
    frame.emit(Op::Ifeq, *dead);
  }
  // The context need not know who is running to let an object of a met type die.
  const bool requests = effects.creates || (effects.dies && !frame.unit.linkage.isMet(&type));
  if (effects.draws || requests) {
    frame.pushContext();
    frame.emit(Op::Aload, rows.page);
    frame.emit(Op::Iload, row);
    const rt::Method seed = isShuffled(&type) ? rt::Method::SeedShuffled : rt::Method::Seed;
    frame.call(requests ? rt::Method::Attend : seed);
  }
  probeTurn(frame, type, iteration);
  frame.emit(Op::Aload, frame.self);
  frame.emit(Op::Iload, iteration);
  emitInvocation(frame, *type.iterate, type.iterate->span, [&] {
    if (!effects.faults) return;
    frame.onException("Failed", [&frame, row] {
      frame.emit(Op::Iload, row);
      frame.call(rt::Method::AtIndex);
    });
  });
  if (dead) frame.mark(*dead);
}

void generateShuffledTurns(Unit& unit) {
  if (std::ranges::none_of(unit.program.types, isShuffled)) return;
  Dispatch dispatch(unit, rt::Method::IterateShuffled);
  for (const ObjectType* type : unit.program.types) {
    Frame& frame = dispatch.next(type->span).frame;
    if (isShuffled(type)) {
      frame.pushParametersAfterFirst();
      frame.call(generateShuffledLoop(unit, *type));
    }
    frame.emit(Op::Return);
  }
  dispatch.finish();
}

}  // namespace simc::jvmgen
