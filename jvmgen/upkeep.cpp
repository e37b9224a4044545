// This file emits a loop over rows for each field that needs one, and the switches that lead there.

#include "jvmgen/upkeep.h"

#include <algorithm>
#include <functional>

#include "jvmgen/dispatch.h"
#include "jvmgen/expressions.h"
#include "jvmgen/places.h"
#include "jvmgen/references.h"
#include "jvmgen/rows.h"
#include "jvmgen/sequence.h"
#include "jvmgen/sets.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

// Overrides a method that takes a type's number and some rows, if any field needs it.
void generateForFields(Unit& unit, rt::Method method,
                       const std::function<bool(const Variable&)>& needs,
                       void (*emitStep)(Frame&, const Variable&)) {
  const auto isConcerned = [&](const ObjectType* type) {
    return std::ranges::any_of(type->fields, [&](auto* it) { return needs(*it->variable); });
  };
  if (std::ranges::none_of(unit.program.types, isConcerned)) return;
  Dispatch dispatch(unit, method);
  for (const ObjectType* type : unit.program.types) {
    Frame& choice = dispatch.next(type->span).frame;
    if (isConcerned(type)) {
      Member* helper = unit.helper(rt::member(method).name, "(Lsimrt/model/Page;II)V");
      Sequence loops(unit, nullptr, helper);
      for (const Definition* field : type->fields) {
        if (!needs(*field->variable)) continue;
        Frame& frame = loops.next(field->variable->span);
        emitRowLoop(frame, takeRows(frame, *type),
                    [&](Local /*row*/) { emitStep(frame, *field->variable); });
      }
      loops.finish();
      choice.pushParametersAfterFirst();
      choice.call(*helper);
    }
    choice.emit(Op::Return);
  }
  dispatch.finish();
}

bool canReferToTheDead(const Linkage& linkage, const Variable& variable) {
  const bool kept =
      variable.isShared() || !linkage.hasColumns(variable.owner) || linkage.isInColumn(variable);
  return kept && variable.type.kind == Kind::Reference && linkage.isMortal(*variable.type.object);
}

void emitRenumbering(Frame& frame, const Variable& variable) {
  const auto renumber = [&](rt::Method method) {
    emitLiving(frame, *variable.type.object);
    emitLoad(frame, variable, variable.span);
    frame.call(method);
  };
  if (variable.type.isArray()) return renumber(rt::Method::RenumberArray);
  emitStore(frame, variable, [&] { renumber(rt::Method::Renumbered); });
}

void generateRenumberShared(Unit& unit) {
  const auto needs = [&](const Definition* it) {
    return canReferToTheDead(unit.linkage, *it->variable);
  };
  if (std::ranges::none_of(unit.program.shared, needs)) return;
  Sequence method(unit, nullptr, unit.overriding(nullptr, rt::Method::RenumberShared));
  for (const Definition* shared : unit.program.shared) {
    if (needs(shared)) emitRenumbering(method.next(shared->variable->span), *shared->variable);
  }
  method.finish();
}

void generateKeys(Unit& unit) {
  if (unit.keys.empty()) return;
  Dispatch dispatch(unit, rt::Method::ReadKey);
  for (const auto& [field, comparedAs] : unit.keys) {
    Frame& frame = dispatch.next(field->span).frame;
    const Expr object{Self{}, referenceTo(field->owner), field->span};
    frame.heldReferences[&object] = frame.parameter(1);
    emitExpr(frame, Expr{ir::Member{&object, field}, field->type, field->span});
    frame.heldReferences.clear();
    frame.convert(representationOf(field->type), representationOf(comparedAs));
    emitAsKey(frame, comparedAs, false);
    frame.emit(Op::Lreturn);
  }
  dispatch.finish();
}

}  // namespace

void generateUpkeep(Unit& unit) {
  generateForFields(
      unit, rt::Method::Renumber,
      [&](const Variable& field) { return canReferToTheDead(unit.linkage, field); },
      emitRenumbering);
  generateRenumberShared(unit);
  generateForFields(
      unit, rt::Method::Shadow,
      [&](const Variable& field) { return unit.linkage.shadowOf(field) != nullptr; },
      emitCopyToShadow);
  generateKeys(unit);
}

}  // namespace simc::jvmgen
