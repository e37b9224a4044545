// This file gets from a reference to a row or an object, and makes the calls that go through one.

#include "jvmgen/references.h"

#include <algorithm>
#include <utility>

#include "jvmgen/expressions.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

bool cannotBeNone(const Frame& frame, const Expr& object) {
  const Expr::Node& node = withoutBrackets(object).node;
  const auto* read = std::get_if<Read>(&node);
  return std::holds_alternative<Self>(node) ||
         (read != nullptr && frame.setMembers.contains(read->variable));
}

// The Living and the reference are on the stack.
void emitKill(Frame& frame) {
  frame.pushContext();
  frame.get(rt::Field::Postponed);
  frame.call(rt::Method::Kill);
}

}  // namespace

void emitLiving(Frame& frame, const ObjectType& type) {
  frame.emit(Op::Getstatic, frame.unit.linkage.livingOf(type));
}

void emitPage(Frame& frame, const ObjectType& type) {
  frame.emit(Op::Getstatic, frame.unit.linkage.pageOf(type));
}

void emitSelf(Frame& frame) {
  if (frame.row) {
    frame.emit(Op::Iload, *frame.row);
    frame.push(1);
    frame.emit(Op::Iadd);
  } else {
    frame.emit(Op::Aload, frame.self);
    frame.call(rt::Method::OwnReference);
  }
}

void emitPresent(Frame& frame, const Expr& object) {
  if (frame.heldReferences.contains(&object)) {
    return frame.emit(Op::Iload, frame.heldReferences.at(&object));
  }
  emitExpr(frame, object);
  if (cannotBeNone(frame, object)) return;
  frame.pushText(quotation(object));
  frame.pushSite(object.span);
  frame.call(rt::Method::CheckPresent);
}

void emitRowOf(Frame& frame, const Expr& object) {
  emitPresent(frame, object);
  frame.push(1);
  frame.emit(Op::Isub);
}

// There is no page until there is an object, so the reference is checked first.
void emitInstance(Frame& frame, const Expr& object) {
  emitRowOf(frame, object);
  emitObjectInRow(frame, *object.type.object);
}

void emitObjectInRow(Frame& frame, const ObjectType& type) {
  emitPage(frame, type);
  frame.call(rt::Method::Objects);
  frame.emit(Op::Swap);
  frame.emit(Op::Aaload);
  frame.emitOnType(Op::Checkcast, frame.unit.linkage.classOf(&type));
}

void emitObjectCall(Frame& frame, const ObjectCall& call) {
  emitLiving(frame, *call.object->type.object);
  call.op == ObjectOp::Alive ? emitExpr(frame, *call.object) : emitPresent(frame, *call.object);
  switch (call.op) {
    case ObjectOp::Id: return frame.call(rt::Method::IdOf);
    case ObjectOp::Die: return emitKill(frame);
    case ObjectOp::Alive: return frame.call(rt::Method::IsAlive);
  }
}

void emitCallThrough(Frame& frame, const Call& call, Span site) {
  const int inUse = frame.localsInUse();
  std::optional<Local> row;
  if (frame.unit.linkage.hasColumns(call.function->owner)) {
    row = frame.newLocal();
    emitRowOf(frame, *call.object);
    frame.emit(Op::Istore, *row);
    emitPage(frame, *call.function->owner);
  } else {
    emitInstance(frame, *call.object);
  }
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    emitArgument(frame, *call.function->parameters[i], *call.arguments[i]);
  }
  std::swap(frame.row, row);
  emitInvocation(frame, *call.function, site);
  std::swap(frame.row, row);
  frame.releaseLocals(inUse);
}

void emitOwnDeath(Frame& frame) {
  emitLiving(frame, *frame.home());
  emitSelf(frame);
  emitKill(frame);
}

HeldReference::HeldReference(Frame& frame, const Expr* object)
    : frame_(frame), object_(object), localsInUse_(frame.localsInUse()) {
  if (object == nullptr) return;
  const Local local = frame.newLocal();
  emitPresent(frame, *object);
  frame.emit(Op::Istore, local);
  frame.heldReferences[object] = local;
}

HeldReference::~HeldReference() {
  frame_.heldReferences.erase(object_);
  frame_.releaseLocals(localsInUse_);
}

}  // namespace simc::jvmgen
