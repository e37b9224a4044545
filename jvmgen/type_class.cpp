// This file emits a type's methods. Each class has loops of its own, so that the JIT sees one
// receiver in each and can inline `iterate`.

#include "jvmgen/type_class.h"

#include "jvmgen/definitions.h"
#include "jvmgen/expressions.h"
#include "jvmgen/functions.h"
#include "jvmgen/kernels.h"
#include "jvmgen/probes.h"
#include "jvmgen/references.h"
#include "jvmgen/rows.h"
#include "jvmgen/sequence.h"
#include "jvmgen/turns.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

void generateInit(Unit& unit, const ObjectType& type) {
  Sequence init(unit, &type, unit.linkage.initOf(&type));
  Frame& start = init.next(type.span);
  if (!unit.linkage.hasColumns(&type)) {
    start.emit(Op::Aload, start.self);
    start.pushContext();
    const bool met = unit.linkage.isMet(&type);
    if (met) emitPage(start, type);
    start.call(met ? rt::Method::IndividualInit : rt::Method::TypeInit);
  }
  if (unit.linkage.showsUnfinished(&type)) {
    for (const Definition* field : type.fields)
      emitReset(init.next(field->variable->span), *field->variable);
  }
  probeAllocation(init.current());

  for (const Definition* field : type.fields) {
    Frame& frame = init.next(field->variable->span);
    frame.markLine(field->variable->span);
    emitDefinition(frame, *field);
    probeDefinition(frame, *field->variable);
  }
  if (type.constructor != nullptr) {
    Frame& frame = init.next({});
    frame.markLine(type.constructor->span);
    frame.emit(Op::Aload, frame.self);
    frame.pushParameters(frame.declaredSlots() - 1);
    emitInvocation(frame, *type.constructor, type.constructor->span);
  }
  if (unit.linkage.hasKernel(type) && !type.kernel->derived.empty()) {
    emitDerivation(init.next(type.span), type);
  }
  init.finish();
}

const Member& generatePrintWatched(Unit& unit, const ObjectType& type) {
  Member* member = unit.overriding(&type, rt::Method::PrintWatched);
  Sequence method(unit, &type, member);
  for (const Definition* field : type.fields) {
    if (field->variable->watched) emitPrint(method.next(field->variable->span), *field->variable);
  }
  method.finish();
  return *member;
}

void generateIterateAll(Unit& unit, const ObjectType& type) {
  const rt::Method inherited = unit.linkage.hasKernel(type)     ? rt::Method::IterateEach
                               : unit.linkage.hasColumns(&type) ? rt::Method::IterateRows
                                                                : rt::Method::IterateAll;
  Frame frame(unit, &type, unit.overriding(&type, inherited), type.span);
  const Rows rows = takeRows(frame, type);
  const Local iteration{rows.to.slot + 1};
  emitRowLoop(frame, rows, [&](Local row) { emitTurn(frame, rows, row, iteration); });
  frame.finish();
}

void generatePrintAll(Unit& unit, const ObjectType& type, const Member& printWatched) {
  Frame frame(unit, &type, unit.overriding(&type, rt::Method::PrintAll), type.span);
  const Local values = frame.parameter(3);
  emitRowLoop(frame, takeRows(frame, type), [&](Local row) {
    frame.emit(Op::Aload, values);
    frame.emit(Op::Iload, row);
    frame.call(rt::Method::StartRow);
    frame.emit(Op::Aload, frame.self);
    frame.emit(Op::Aload, values);
    frame.call(printWatched);
  });
  frame.finish();
}

}  // namespace

void generateType(Unit& unit, const ObjectType& type) {
  generateInit(unit, type);
  for (const Function* function : type.functions) generateFunction(unit, *function);
  generateIterateAll(unit, type);
  if (unit.linkage.hasKernel(type)) generateKernel(unit, type);
  // The runtime reads watched columns by itself.
  if (!unit.linkage.hasColumns(&type))
    generatePrintAll(unit, type, generatePrintWatched(unit, type));
}

}  // namespace simc::jvmgen
