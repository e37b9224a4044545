// This file emits a type's methods. Each class has loops of its own, so that the JIT sees one
// receiver in each and can inline `iterate`.

#include "jvmgen/type_class.h"

#include "jvmgen/definitions.h"
#include "jvmgen/expressions.h"
#include "jvmgen/functions.h"
#include "jvmgen/sequence.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

void generateInit(Unit& unit, const ObjectType& type) {
  Sequence init(unit, &type, unit.linkage.initOf(&type));
  Frame& start = init.next(type.span);
  start.emit(Op::Aload, start.self);
  start.pushContext();
  start.call(rt::Method::TypeInit);

  for (const Definition* field : type.fields) {
    Frame& frame = init.next(field->variable->span);
    frame.markLine(field->variable->span);
    emitDefinition(frame, *field);
  }
  if (type.constructor != nullptr) {
    Frame& frame = init.next({});
    frame.markLine(type.constructor->span);
    frame.emit(Op::Aload, frame.self);
    frame.pushParameters(frame.member().parameterSlots - 1);
    emitInvocation(frame, *type.constructor, type.constructor->span);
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
  Frame frame(unit, &type, unit.overriding(&type, rt::Method::IterateAll), type.span);
  const passes::Effects& effects = unit.findings.effects.at(type.iterate);
  const bool requests = effects.creates || effects.dies;
  emitObjectLoop(frame, type, [&](Local index) {
    if (effects.draws || requests) {
      frame.pushContext();
      frame.emit(Op::Aload, frame.self);
      if (requests) frame.emit(Op::Iload, index);
      frame.call(requests ? rt::Method::Attend : rt::Method::Seed);
    }
    frame.emit(Op::Aload, frame.self);
    frame.emit(Op::Iload, frame.parameter(3));
    emitInvocation(frame, *type.iterate, type.iterate->span, [&] {
      if (!effects.faults) return;
      frame.onException("Failed", [&frame, index] {
        frame.emit(Op::Iload, index);
        frame.call(rt::Method::AtIndex);
      });
    });
  });
  frame.finish();
}

void generatePrintAll(Unit& unit, const ObjectType& type, const Member& printWatched) {
  Frame frame(unit, &type, unit.overriding(&type, rt::Method::PrintAll), type.span);
  const Local values = frame.parameter(3);
  emitObjectLoop(frame, type, [&](Local index) {
    frame.emit(Op::Aload, values);
    frame.emit(Op::Iload, index);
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
  const Member& printWatched = generatePrintWatched(unit, type);
  generateIterateAll(unit, type);
  generatePrintAll(unit, type, printWatched);
}

}  // namespace simc::jvmgen
