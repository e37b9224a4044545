#include "jvmgen/places.h"

#include "jvmgen/expressions.h"

namespace simc::jvmgen {
namespace {

using namespace checked;

bool isInArray(const Variable& variable) { return variable.isReference || isBoxed(variable); }

// What the field or local itself holds: the value, or the array that it is in.
void loadHolder(Frame& frame, const Variable& variable) {
  if (variable.isShared()) {
    frame.emit(Op::Getstatic, frame.unit.linkage.fieldOf(&variable));
  } else if (variable.storage == Storage::Field) {
    frame.emit(Op::Aload, frame.self);
    frame.emit(Op::Getfield, frame.unit.linkage.fieldOf(&variable));
  } else {
    frame.emit(
        isInArray(variable) ? Op::Aload : forType(variable.type, Op::Iload, Op::Fload, Op::Aload),
        frame.variables.at(&variable));
  }
}

void storeHolder(Frame& frame, const Variable& variable, const std::function<void()>& value) {
  if (variable.storage == Storage::Field) frame.emit(Op::Aload, frame.self);
  value();
  if (variable.isShared() || variable.storage == Storage::Field) {
    frame.emit(variable.isShared() ? Op::Putstatic : Op::Putfield,
               frame.unit.linkage.fieldOf(&variable));
  } else {
    frame.emit(
        isBoxed(variable) ? Op::Astore : forType(variable.type, Op::Istore, Op::Fstore, Op::Astore),
        frame.variables.at(&variable));
  }
}

void locate(Frame& frame, const Variable& variable) {
  loadHolder(frame, variable);
  if (variable.isReference) {
    frame.emit(Op::Iload, Local{frame.variables.at(&variable).slot + 1});
  } else {
    frame.push(0);
  }
}

void locate(Frame& frame, const Index& element, Span span) {
  emitExpr(frame, *element.array);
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

void emitLoad(Frame& frame, const Variable& variable, Span use) {
  if (isInArray(variable)) {
    locate(frame, variable);
    frame.emit(elementLoad(variable.type));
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
  if (!isInArray(variable)) return storeHolder(frame, variable, value);
  locate(frame, variable);
  value();
  frame.emit(elementStore(variable.type));
}

void emitFirstStore(Frame& frame, const Variable& variable, const std::function<void()>& value) {
  if (isBoxed(variable)) {
    storeHolder(frame, variable, [&] {
      frame.push(1);
      emitNewRow(frame, variable.type);
    });
  }
  emitStore(frame, variable, value);
}

bool hasAddress(const Expr& place) {
  const auto* read = std::get_if<Read>(&place.node);
  return read == nullptr || isInArray(*read->variable);
}

void emitAddress(Frame& frame, const Expr& place) {
  if (const auto* element = std::get_if<Index>(&place.node)) {
    locate(frame, *element, place.span);
  } else {
    locate(frame, *rootOf(place));
  }
}

void emitNewRow(Frame& frame, const Type& element) {
  frame.emitOnType(Op::Newarray, element == kFloat ? "float" : "int");
}

Op elementLoad(const Type& element) { return forType(element, Op::Iaload, Op::Faload, Op::Aaload); }

Op elementStore(const Type& element) { return forType(element, Op::Iastore, Op::Fastore); }

}  // namespace simc::jvmgen
