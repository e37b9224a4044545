// This file has one sequence of instructions for each group of operations on a space.

#include "jvmgen/spaces.h"

#include <stdexcept>

#include "jvmgen/data_files.h"
#include "jvmgen/expressions.h"
#include "jvmgen/places.h"
#include "jvmgen/references.h"
#include "support/render.h"
#include "support/text.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

rt::Way wayOf(SpaceOp op) {
  return op == SpaceOp::Move           ? rt::kMove
         : op == SpaceOp::MoveBy       ? rt::kMoveBy
         : op == SpaceOp::Leave        ? rt::kLeave
         : op == SpaceOp::MoveAnywhere ? rt::kMoveAnywhere
         : op == SpaceOp::MoveToEmpty  ? rt::kMoveToEmpty
                                       : rt::kWander;
}

rt::Method methodFor(const SpaceCall& call) {
  using rt::Method;
  const bool grid = call.space->type == kGrid;
  switch (call.op) {
    case SpaceOp::Make:
    case SpaceOp::MakeTorus: return grid ? Method::MakeGrid : Method::MakePlane;
    case SpaceOp::Move:
    case SpaceOp::MoveBy:
    case SpaceOp::MoveAnywhere:
    case SpaceOp::MoveToEmpty:
    case SpaceOp::Wander:
    case SpaceOp::Leave: return Method::Move;
    case SpaceOp::Holds: return Method::Holds;
    case SpaceOp::Empty: return Method::Empty;
    case SpaceOp::X: return grid ? Method::GridX : Method::PlaneX;
    case SpaceOp::Y: return grid ? Method::GridY : Method::PlaneY;
    case SpaceOp::Dx: return grid ? Method::GridDx : Method::PlaneDx;
    case SpaceOp::Dy: return grid ? Method::GridDy : Method::PlaneDy;
    case SpaceOp::Distance: return grid ? Method::GridDistance : Method::PlaneDistance;
    case SpaceOp::Link: return Method::Link;
    case SpaceOp::Unlink: return Method::Unlink;
    case SpaceOp::Linked: return Method::Linked;
    case SpaceOp::Degree: return Method::Degree;
    case SpaceOp::Random: return Method::RandomLinks;
    case SpaceOp::SmallWorld: return Method::SmallWorld;
    case SpaceOp::Preferential: return Method::Preferential;
    case SpaceOp::Load: return Method::LoadLinks;
  }
  throw std::logic_error("an operation on a space has no method");
}

void emitNameAndWatched(Frame& frame, const Variable& space) {
  frame.pushText(space.name);
  frame.push(space.watched ? 1 : 0);
}

// The runtime finds the file beside the class of the model that it is given.
void emitLinkFile(Frame& frame, const Edges& edges) {
  Unit& unit = frame.unit;
  frame.push(edges.key != nullptr ? unit.numberOfKey({edges.key, edges.key->type}) : -1);
  frame.pushText(edges.key != nullptr ? edges.key->name : "id");
  frame.emitOnType(Op::New, unit.linkage.classOf(nullptr));
  frame.emit(Op::Dup);
  frame.call(*unit.overriding(nullptr, rt::Method::ModelInit));
  frame.pushText(addDataFile(unit, edges.ends));
  frame.pushText(printable(edges.file));
}

}  // namespace

void emitSpace(Frame& frame, const Variable& space, Span use) {
  emitLoad(frame, space, use);
  if (!frame.early) return;
  frame.emit(Op::Dup);
  frame.pushText(space.name);
  frame.pushSite(use);
  frame.call(rt::Method::CheckSpaceExists);
}

void emitSpaceArguments(Frame& frame, std::string_view letters,
                        const std::vector<const Expr*>& arguments, bool asDoubles) {
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const Expr& argument = *arguments[i];
    if (letters[i] == 'o') {
      frame.push(argument.type.object->number);
      emitPresent(frame, argument);
      continue;
    }
    emitExpr(frame, argument);
    if (asDoubles) frame.convert(representationOf(argument.type), representationOf(kDouble));
  }
}

void callSpace(Frame& frame, const Variable& space, rt::Method method) {
  using enum rt::Method;
  Unit& unit = frame.unit;
  const Member& target = rt::member(method);
  const bool isLong = method == Move || method == NearObject || method == NearPlace;
  if (!unit.optimise || space.type != kPlane || !isLong) return frame.call(target);
  const Member*& gateway = unit.gateways[&target];
  if (gateway == nullptr) {
    Member* added =
        unit.helper(target.name, concat("(L", target.owner, ';', target.descriptor.substr(1)));
    Frame inner(unit, nullptr, added, space.span);
    inner.preventInlining();
    inner.pushParameters();
    inner.call(target);
    inner.emit(target.valueSlots == 0 ? Op::Return : Op::Ireturn);
    inner.finish();
    gateway = added;
  }
  frame.call(*gateway);
}

void emitSpaceCall(Frame& frame, const Expr& expr) {
  const auto& call = std::get<SpaceCall>(expr.node);
  const SpaceOpInfo& info = infoOf(call.op);
  if (info.group != SpaceGroup::Makes) emitSpace(frame, *call.space, expr.span);
  if (info.group == SpaceGroup::Generates) frame.push(call.type->number);
  emitSpaceArguments(frame, info.parameters, call.arguments, info.group == SpaceGroup::Moves);

  if (info.group == SpaceGroup::Makes) {
    frame.push(call.op == SpaceOp::MakeTorus ? 1 : 0);
    emitNameAndWatched(frame, *call.space);
  } else if (info.group == SpaceGroup::Moves) {
    // All ways to move share one method, which takes two coordinates.
    for (std::size_t given = call.arguments.size(); given < 3; ++given) frame.emit(Op::Dconst0);
    frame.push(wayOf(call.op));
  } else if (call.edges != nullptr) {
    emitLinkFile(frame, *call.edges);
  }

  const Member& method = rt::member(methodFor(call));
  if (method.descriptor.find(rt::kContextDescriptor) != std::string::npos) frame.pushContext();
  if (method.descriptor.find("String;)") != std::string::npos) frame.pushSite(expr.span);
  callSpace(frame, *call.space, methodFor(call));
}

void emitNewNetwork(Frame& frame, const Variable& network) {
  emitNameAndWatched(frame, network);
  frame.pushContext();
  frame.call(rt::Method::MakeNetwork);
}

}  // namespace simc::jvmgen
