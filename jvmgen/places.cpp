// This file knows where each kind of variable lives: in a static, a field, a column, a local or a
// box.

#include "jvmgen/places.h"

#include "jvmgen/branch_free.h"
#include "jvmgen/expressions.h"
#include "jvmgen/references.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

bool isInArray(const Frame& frame, const Variable& variable) {
  return variable.isReference || frame.isBoxed(variable);
}

// That of what the field or local itself holds: the value, or the array that it is in.
const Representation& holderOf(const Frame& frame, const Variable& variable) {
  return isInArray(frame, variable) ? representationOf('[') : representationOf(variable.type);
}

// A variable, and for a field that is not the current object's, the reference that leads to it.
struct Place {
  const Variable& variable;
  const Expr* object = nullptr;
};

Place placeOf(const Expr& expr) { return {*rootOf(expr), objectOf(expr)}; }

// The other object, or its page, is on the stack. In simultaneous turns it shows its shadows.
void getThroughReference(Frame& frame, const Variable& field) {
  const Linkage& linkage = frame.unit.linkage;
  const Variable* shadow = linkage.shadowOf(field);
  if (shadow == nullptr) return frame.emit(Op::Getfield, linkage.fieldOf(&field));
  const Label now = frame.newLabel("Now");
  const Label end = frame.newLabel("End");
  emitLiving(frame, *field.owner);
  frame.get(rt::Field::ShowsShadows);
  frame.emit(Op::Ifeq, now);
  frame.emit(Op::Getfield, linkage.fieldOf(shadow));
  frame.emit(Op::Goto, end);
  frame.mark(now);
  frame.emit(Op::Getfield, linkage.fieldOf(&field));
  frame.mark(end);
}

// There is no page until there is an object, so a reference is checked first.
void locateInColumn(Frame& frame, Place place) {
  if (place.object == nullptr) {
    emitColumn(frame, place.variable);
    return frame.emit(Op::Iload, frame.row.value());
  }
  emitRowOf(frame, *place.object);
  emitPage(frame, *place.variable.owner);
  getThroughReference(frame, place.variable);
  frame.emit(Op::Swap);
}

bool isByte(const Frame& frame, const Variable& variable) {
  return frame.unit.linkage.columnOf(variable) == passes::Column::Bytes;
}

void loadHolder(Frame& frame, Place place) {
  const Variable& variable = place.variable;
  if (variable.isShared()) {
    frame.emit(Op::Getstatic, frame.unit.linkage.fieldOf(&variable));
  } else if (frame.unit.linkage.isInColumn(variable)) {
    locateInColumn(frame, place);
    frame.emit(isByte(frame, variable) ? Op::Baload : holderOf(frame, variable).loadElement);
  } else if (place.object != nullptr) {
    emitInstance(frame, *place.object);
    getThroughReference(frame, variable);
  } else if (variable.storage == Storage::Field) {
    frame.emit(Op::Aload, frame.self);
    frame.emit(Op::Getfield, frame.unit.linkage.fieldOf(&variable));
  } else {
    frame.emit(holderOf(frame, variable).load, frame.variables.at(&variable));
  }
}

void storeHolder(Frame& frame, Place place, const std::function<void()>& value) {
  const Variable& variable = place.variable;
  if (frame.unit.linkage.isInColumn(variable)) {
    locateInColumn(frame, place);
    value();
    return frame.emit(isByte(frame, variable) ? Op::Bastore
                                              : holderOf(frame, variable).storeElement);
  }
  if (place.object != nullptr) {
    emitInstance(frame, *place.object);
  } else if (variable.storage == Storage::Field) {
    frame.emit(Op::Aload, frame.self);
  }
  value();
  if (variable.isShared() || variable.storage == Storage::Field) {
    frame.emit(variable.isShared() ? Op::Putstatic : Op::Putfield,
               frame.unit.linkage.fieldOf(&variable));
  } else {
    frame.emit(holderOf(frame, variable).store, frame.variables.at(&variable));
  }
}

void locate(Frame& frame, Place place) {
  const Variable& variable = place.variable;
  // A field that is passed to `&` and has no box is in a column, which can be referred to as it is.
  if (!isInArray(frame, variable)) return locateInColumn(frame, place);
  loadHolder(frame, place);
  if (variable.isReference) {
    frame.emit(Op::Iload, Local{frame.variables.at(&variable).slot + 1});
  } else {
    frame.push(0);
  }
}

void locate(Frame& frame, const Index& element, Span span) {
  emitExpr(frame, *element.array);
  if (rootOf(*element.array)->storage == Storage::Buffer) return emitResult(frame, *element.index);
  if (element.index->type.kind == Kind::Enum) {
    emitExpr(frame, *element.index);
    frame.push(1);
    frame.emit(Op::Isub);
    return;
  }
  frame.emit(Op::Dup);
  frame.emit(Op::Arraylength);
  emitExpr(frame, *element.index);
  frame.pushText(rootOf(*element.array)->name);
  frame.pushSite(span);
  frame.call(rt::Method::CheckIndex);
}

void loadFrom(Frame& frame, Place place, Span use) {
  const Variable& variable = place.variable;
  if (isInArray(frame, variable)) {
    locate(frame, place);
    frame.emit(representationOf(variable.type).loadElement);
    return;
  }
  loadHolder(frame, place);
  const bool early =
      variable.isShared() ? frame.early : frame.unit.linkage.showsUnfinished(variable.owner);
  if (early && variable.type.isArray()) {
    frame.emit(Op::Dup);
    frame.pushText(variable.name);
    frame.pushSite(use);
    frame.call(rt::Method::CheckExists);
  }
}

void storeAt(Frame& frame, Place place, const std::function<void()>& value) {
  if (!isInArray(frame, place.variable)) return storeHolder(frame, place, value);
  locate(frame, place);
  value();
  frame.emit(representationOf(place.variable.type).storeElement);
}

}  // namespace

void giveLocal(Frame& frame, const Variable& variable) {
  frame.variables[&variable] = frame.newLocal(holderOf(frame, variable).slots);
}

void emitColumn(Frame& frame, const Variable& field) {
  frame.emit(Op::Aload, frame.self);
  frame.emit(Op::Getfield, frame.unit.linkage.fieldOf(&field));
}

void emitLoad(Frame& frame, const Variable& variable, Span use) {
  loadFrom(frame, {variable}, use);
}

void emitLoad(Frame& frame, const Expr& place) { loadFrom(frame, placeOf(place), place.span); }

void emitStore(Frame& frame, const Variable& variable, const std::function<void()>& value) {
  storeAt(frame, {variable}, value);
}

void emitStore(Frame& frame, const Expr& place, const std::function<void()>& value) {
  storeAt(frame, placeOf(place), value);
}

void emitCopyToShadow(Frame& frame, const Variable& field) {
  const Variable& shadow = *frame.unit.linkage.shadowOf(field);
  storeHolder(frame, {shadow}, [&] {
    loadHolder(frame, {field});
    if (!field.type.isArray() && !frame.isBoxed(field)) return;
    loadHolder(frame, {shadow});
    frame.call(rt::Method::CopyArray);
    frame.emitOnType(Op::Checkcast,
                     field.type.isArray() ? descriptorOf(field.type) : boxDescriptorOf(field.type));
  });
}

void emitFirstStore(Frame& frame, const Variable& variable, const std::function<void()>& value) {
  if (frame.isBoxed(variable)) {
    storeHolder(frame, {variable}, [&] {
      frame.push(1);
      emitNewRow(frame, variable.type);
    });
  }
  emitStore(frame, variable, value);
}

bool hasAddress(const Frame& frame, const Expr& place) {
  return std::holds_alternative<Index>(place.node) || isInArray(frame, *rootOf(place));
}

void emitAddress(Frame& frame, const Expr& place) {
  if (const auto* element = std::get_if<Index>(&place.node)) {
    locate(frame, *element, place.span);
  } else {
    locate(frame, placeOf(place));
  }
}

void emitNewRow(Frame& frame, const Type& element) {
  frame.emitOnType(Op::Newarray, std::string(representationOf(element).name));
}

}  // namespace simc::jvmgen
