// This file knows where each kind of variable lives: in a static, a field, a column, a local or a
// box.

#include "jvmgen/places.h"

#include "jvmgen/branch_free.h"
#include "jvmgen/expressions.h"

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

void locateInColumn(Frame& frame, const Variable& field) {
  emitColumn(frame, field);
  frame.emit(Op::Iload, frame.row.value());
}

bool isByte(const Frame& frame, const Variable& variable) {
  return frame.unit.linkage.columnOf(variable) == passes::Column::Bytes;
}

void loadHolder(Frame& frame, const Variable& variable) {
  if (variable.isShared()) {
    frame.emit(Op::Getstatic, frame.unit.linkage.fieldOf(&variable));
  } else if (frame.unit.linkage.isInColumn(variable)) {
    locateInColumn(frame, variable);
    frame.emit(isByte(frame, variable) ? Op::Baload : holderOf(frame, variable).loadElement);
  } else if (variable.storage == Storage::Field) {
    frame.emit(Op::Aload, frame.self);
    frame.emit(Op::Getfield, frame.unit.linkage.fieldOf(&variable));
  } else {
    frame.emit(holderOf(frame, variable).load, frame.variables.at(&variable));
  }
}

void storeHolder(Frame& frame, const Variable& variable, const std::function<void()>& value) {
  if (frame.unit.linkage.isInColumn(variable)) {
    locateInColumn(frame, variable);
    value();
    return frame.emit(isByte(frame, variable) ? Op::Bastore
                                              : holderOf(frame, variable).storeElement);
  }
  if (variable.storage == Storage::Field) frame.emit(Op::Aload, frame.self);
  value();
  if (variable.isShared() || variable.storage == Storage::Field) {
    frame.emit(variable.isShared() ? Op::Putstatic : Op::Putfield,
               frame.unit.linkage.fieldOf(&variable));
  } else {
    frame.emit(holderOf(frame, variable).store, frame.variables.at(&variable));
  }
}

void locate(Frame& frame, const Variable& variable) {
  // A field that is passed to `&` and has no box is in a column, which can be referred to as it is.
  if (!isInArray(frame, variable)) return locateInColumn(frame, variable);
  loadHolder(frame, variable);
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

}  // namespace

void giveLocal(Frame& frame, const Variable& variable) {
  frame.variables[&variable] = frame.newLocal(holderOf(frame, variable).slots);
}

void emitColumn(Frame& frame, const Variable& field) {
  frame.emit(Op::Aload, frame.self);
  frame.emit(Op::Getfield, frame.unit.linkage.fieldOf(&field));
}

void emitLoad(Frame& frame, const Variable& variable, Span use) {
  if (isInArray(frame, variable)) {
    locate(frame, variable);
    frame.emit(representationOf(variable.type).loadElement);
    return;
  }
  loadHolder(frame, variable);
  if (frame.early && variable.isShared() && variable.type.isArray()) {
    frame.emit(Op::Dup);
    frame.pushText(variable.name);
    frame.pushSite(use);
    frame.call(rt::Method::CheckExists);
  }
}

void emitStore(Frame& frame, const Variable& variable, const std::function<void()>& value) {
  if (!isInArray(frame, variable)) return storeHolder(frame, variable, value);
  locate(frame, variable);
  value();
  frame.emit(representationOf(variable.type).storeElement);
}

void emitFirstStore(Frame& frame, const Variable& variable, const std::function<void()>& value) {
  if (frame.isBoxed(variable)) {
    storeHolder(frame, variable, [&] {
      frame.push(1);
      emitNewRow(frame, variable.type);
    });
  }
  emitStore(frame, variable, value);
}

bool hasAddress(const Frame& frame, const Expr& place) {
  const auto* read = std::get_if<Read>(&place.node);
  return read == nullptr || isInArray(frame, *read->variable);
}

void emitAddress(Frame& frame, const Expr& place) {
  if (const auto* element = std::get_if<Index>(&place.node)) {
    locate(frame, *element, place.span);
  } else {
    locate(frame, *rootOf(place));
  }
}

void emitNewRow(Frame& frame, const Type& element) {
  frame.emitOnType(Op::Newarray, std::string(representationOf(element).name));
}

}  // namespace simc::jvmgen
