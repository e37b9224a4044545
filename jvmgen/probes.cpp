// This file decides which nodes a trace tells of, and hands each probe what it needs to find out
// the rest: an object or an array, and a site.

#include "jvmgen/probes.h"

#include "jvmgen/expressions.h"
#include "jvmgen/places.h"
#include "jvmgen/references.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

bool isTraceable(const Frame& frame) { return frame.unit.findings.traceable; }

void callAt(Frame& frame, rt::Method probe, Span site) {
  frame.pushSite(site);
  frame.call(probe);
}

// Whether the node itself draws, whatever its operands do.
bool draws(const Expr::Node& node) {
  if (const auto* call = std::get_if<BuiltinCall>(&node)) {
    return infoOf(call->builtin).group == BuiltinGroup::Draw;
  }
  if (const auto* call = std::get_if<SpaceCall>(&node)) return infoOf(call->op).draws;
  if (const auto* query = std::get_if<Query>(&node)) return query->kind == QueryKind::Pick;
  return std::holds_alternative<Range>(node) || std::holds_alternative<Choice>(node);
}

void probeDraw(Frame& frame, const Expr& draw) {
  const bool hasValue = draw.type != kVoid;
  if (hasValue) frame.push(frame.unit.kindOf(draw.type));
  frame.pushText("draws " + quotation(draw));
  frame.pushSite(draw.span);
  hasValue ? frame.call(rt::Family::ProbeDraw, draw.type) : frame.call(rt::Method::ProbeVoidDraw);
}

void probeSpaceCall(Frame& frame, const SpaceCall& call, Span site) {
  const SpaceGroup group = infoOf(call.op).group;
  if (group == SpaceGroup::Makes || group == SpaceGroup::Looks) return;
  emitLoad(frame, *call.space, site);
  if (group == SpaceGroup::Moves) {
    frame.pushContext();
    return callAt(frame, rt::Method::ProbeMove, site);
  }
  frame.push(group == SpaceGroup::Generates ? 1 : 0);
  callAt(frame, rt::Method::ProbeLinks, site);
}

// Gives the type of the object that the node lets die, or null.
const ObjectType* victimOf(const Frame& frame, const Expr::Node& node) {
  if (const auto* call = std::get_if<ObjectCall>(&node)) {
    return call->op == ObjectOp::Die ? call->object->type.object : nullptr;
  }
  const auto* call = std::get_if<BuiltinCall>(&node);
  return call != nullptr && call->builtin == Builtin::Die ? frame.home() : nullptr;
}

void probeDeath(Frame& frame, const ObjectType& victim, Span site) {
  if (!frame.unit.linkage.isMet(&victim)) return callAt(frame, rt::Method::ProbeOwnDeath, site);
  frame.pushContext();
  callAt(frame, rt::Method::ProbeDeath, site);
}

}  // namespace

void probeTurn(Frame& frame, const ObjectType& type, Local iteration) {
  if (!isTraceable(frame)) return;
  frame.emit(Op::Aload, frame.self);
  frame.push(type.number);
  frame.emit(Op::Iload, iteration);
  frame.call(rt::Method::ProbeTurn);
}

void probeAllocation(Frame& frame) {
  if (!isTraceable(frame)) return;
  frame.emit(Op::Aload, frame.self);
  frame.call(rt::Method::ProbeAllocation);
}

void probeDefinition(Frame& frame, const Variable& field) {
  if (!isTraceable(frame)) return;
  frame.push(frame.unit.linkage.numberOfField(&field));
  callAt(frame, rt::Method::ProbeDefinition, field.span);
}

void probeExpression(Frame& frame, const Expr& expr) {
  if (!isTraceable(frame)) return;
  if (draws(expr.node)) probeDraw(frame, expr);
  if (const auto* call = std::get_if<SpaceCall>(&expr.node))
    probeSpaceCall(frame, *call, expr.span);
  if (const ObjectType* victim = victimOf(frame, expr.node)) probeDeath(frame, *victim, expr.span);
}

// The probe is given a copy of what the store itself takes: an array and an index, or an object.
bool emitProbedAssignment(Frame& frame, const Assign& assign) {
  const Expr& target = *assign.target;
  const Variable& root = *rootOf(target);
  if (!isTraceable(frame) || (root.storage != Storage::Field && !root.isBorrowed())) return false;
  if (hasAddress(frame, target)) {
    emitAddress(frame, target);
    frame.emit(Op::Dup2);
    emitAssignedValue(frame, assign);
    frame.emit(representationOf(target.type).storeElement);
    callAt(frame, rt::Method::ProbeElement, target.span);
    return true;
  }
  const HeldReference held(frame, objectOf(target));
  emitStore(frame, target, [&] {
    frame.emit(Op::Dup);
    emitAssignedValue(frame, assign);
  });
  frame.push(frame.unit.linkage.numberOfField(&root));
  callAt(frame, rt::Method::ProbeField, target.span);
  return true;
}

}  // namespace simc::jvmgen
