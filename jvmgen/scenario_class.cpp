// This file emits `main`, and the methods that reset, initialise and report the shared variables.

#include "jvmgen/scenario_class.h"

#include "jvmgen/definitions.h"
#include "jvmgen/expressions.h"
#include "jvmgen/functions.h"
#include "jvmgen/places.h"
#include "jvmgen/sequence.h"
#include "support/text.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

void generateMain(Unit& unit) {
  const std::string& scenario = unit.linkage.classOf(nullptr);
  Frame init(unit, nullptr, unit.overriding(nullptr, rt::Method::ModelInit), {});
  init.emit(Op::Aload, init.self);
  init.call(rt::Method::ModelInit);

  Frame main(unit, nullptr,
             unit.linkage.add({Binding::Static, scenario, "main", "([Ljava/lang/String;)V"}), {});
  main.emitOnType(Op::New, scenario);
  main.emit(Op::Dup);
  main.call(init.member());
  main.pushParameters();
  main.call(rt::Method::Launch);
  main.finish();
  init.finish();
}

void generateReset(Unit& unit) {
  Sequence method(unit, nullptr, unit.overriding(nullptr, rt::Method::Reset));
  for (const Definition* shared : unit.program.shared) {
    emitReset(method.next(shared->variable->span), *shared->variable);
  }
  method.finish();
}

void emitInitialiser(Frame& frame, const Definition& shared) {
  const Variable& variable = *shared.variable;
  if (variable.type.isArray() || (shared.initialiser && !literalValue(*shared.initialiser))) {
    frame.pushContext();
    frame.pushText(variable.owner != nullptr ? concat(variable.owner->name, '.', variable.name)
                                             : variable.name);
    frame.call(rt::Method::BeginInitialiser);
  }
  emitDefinition(frame, shared);
}

void emitSettingOrInitialiser(Frame& frame, const Definition& global, int number) {
  const auto ask = [&](const Member& method) {
    frame.emit(Op::Aload, frame.parameter(0));
    frame.push(number);
    frame.call(method);
  };
  const Label unset = frame.newLabel("Unset");
  const Label done = frame.newLabel("Done");
  ask(rt::member(rt::Method::IsSet));
  frame.emit(Op::Ifeq, unset);
  emitStore(frame, *global.variable,
            [&] { ask(rt::member(rt::Family::Setting, global.variable->type)); });
  frame.emit(Op::Goto, done);
  frame.mark(unset);
  emitInitialiser(frame, global);
  frame.mark(done);
}

void generateInitialise(Unit& unit) {
  Sequence method(unit, nullptr, unit.overriding(nullptr, rt::Method::Initialise));
  for (const ObjectType* type : unit.program.types) {
    if (!unit.linkage.isMet(type)) continue;
    Frame& frame = method.next(type->span);
    frame.pushContext();
    frame.push(type->number);
    frame.call(rt::Method::LivingOfType);
    frame.emit(Op::Putstatic, unit.linkage.livingOf(*type));
  }
  int settable = 0;
  for (const Definition* shared : unit.program.shared) {
    Frame& frame = method.next(shared->variable->span);
    frame.early = true;
    frame.markLine(shared->variable->span);
    if (shared->variable->isSettable()) {
      emitSettingOrInitialiser(frame, *shared, settable++);
    } else {
      emitInitialiser(frame, *shared);
    }
  }
  for (const ObjectType* type : unit.program.types) {
    for (const Definition* field : type->fields) {
      if (field->variable->watched && !field->sizes.empty() &&
          unit.findings.sameSizeEverywhere.contains(field->variable)) {
        emitCommonShape(method.next(field->variable->span), *field);
      }
    }
  }
  method.finish();
}

void generateIterate(Unit& unit, const Function& iterate) {
  Frame frame(unit, nullptr, unit.overriding(nullptr, rt::Method::Iterate), iterate.span);
  frame.emit(Op::Iload, frame.parameter(0));
  emitInvocation(frame, iterate, iterate.span);
  frame.finish();
}

void generatePrintWatched(Unit& unit) {
  Sequence method(unit, nullptr, unit.overriding(nullptr, rt::Method::PrintShared));
  for (const Variable* variable : unit.linkage.watched()) {
    if (variable->isShared()) emitPrint(method.next(variable->span), *variable);
  }
  method.finish();
}

}  // namespace

void generateScenario(Unit& unit) {
  generateMain(unit);
  for (const Function* function : unit.program.functions) generateFunction(unit, *function);
  generateReset(unit);
  generateInitialise(unit);
  if (unit.program.iterate != nullptr) generateIterate(unit, *unit.program.iterate);
  generatePrintWatched(unit);
}

}  // namespace simc::jvmgen
