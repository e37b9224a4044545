// This file holds the table of operations on spaces and networks, in the order of their enum.

#include "ir/spaces.h"

#include <array>

namespace simc::ir {
namespace {

constexpr auto makeSpaceOps() {
  using enum SpaceOp;
  using enum SpaceGroup;
  return std::to_array<SpaceOpInfo>({
      {Make, "bounded", "gp", Makes, false, "cc", 's', "(width, height)"},
      {MakeTorus, "torus", "gp", Makes, false, "cc", 's', "(width, height)"},
      {Move, "move", "gp", Moves, false, "occ", 'v', "move(p, x, y)"},
      {MoveBy, "moveBy", "gp", Moves, false, "occ", 'v', "moveBy(p, dx, dy)"},
      {MoveAnywhere, "moveAnywhere", "gp", Moves, true, "o", 'v', "moveAnywhere(p)"},
      {MoveToEmpty, "moveToEmpty", "g", Moves, true, "o", 'v', "moveToEmpty(p)"},
      {Wander, "wander", "g", Moves, true, "o", 'v', "wander(p)"},
      {Leave, "leave", "gp", Moves, false, "o", 'v', "leave(p)"},
      {Holds, "holds", "gp", Looks, false, "o", 'b', "holds(p)"},
      {Empty, "empty", "g", Looks, false, "cc", 'b', "empty(x, y)"},
      {X, "x", "gp", Looks, false, "o", 'c', "x(p)"},
      {Y, "y", "gp", Looks, false, "o", 'c', "y(p)"},
      {Dx, "dx", "gp", Looks, false, "oo", 'c', "dx(p, q)"},
      {Dy, "dy", "gp", Looks, false, "oo", 'c', "dy(p, q)"},
      {Distance, "distance", "gp", Looks, false, "oo", 'd', "distance(p, q)"},
      {Link, "link", "n", Links, false, "oo", 'v', "link(p, q)"},
      {Unlink, "unlink", "n", Links, false, "oo", 'v', "unlink(p, q)"},
      {Linked, "linked", "n", Looks, false, "oo", 'b', "linked(p, q)"},
      {Degree, "degree", "n", Looks, false, "o", 'i', "degree(p)"},
      {Random, "random", "n", Generates, true, "d", 'v', "random(Type, meanDegree)"},
      {SmallWorld, "smallWorld", "n", Generates, true, "id", 'v', "smallWorld(Type, k, p)"},
      {Preferential, "preferential", "n", Generates, true, "i", 'v', "preferential(Type, m)"},
      {Load, "load", "n", Generates, false, "", 'v',
       R"(load(Type.key, "edges.csv", "Source", "Target"))"},
  });
}

constexpr auto kSpaceOps = makeSpaceOps();

constexpr bool spaceOpsAreInOrder() {
  for (std::size_t i = 0; i < kSpaceOps.size(); ++i) {
    if (kSpaceOps[i].op != static_cast<SpaceOp>(i)) return false;
  }
  return true;
}
static_assert(spaceOpsAreInOrder());

}  // namespace

bool SpaceOpInfo::appliesTo(const Type& space) const {
  const char letter = space == kGrid ? 'g' : space == kPlane ? 'p' : 'n';
  return space.isSpace() && kinds.find(letter) != std::string_view::npos;
}

std::span<const SpaceOpInfo> spaceOps() { return kSpaceOps; }

const SpaceOpInfo& infoOf(SpaceOp op) { return kSpaceOps[static_cast<int>(op)]; }

Type typeOnSpace(char letter, const Type& space) {
  switch (letter) {
    case 'c': return space == kGrid ? kInt : kDouble;
    case 'i': return kInt;
    case 'd': return kDouble;
    case 'b': return kBool;
    case 's': return space;
    default: return kVoid;
  }
}

std::string_view parametersOf(Source source) {
  switch (source) {
    case Source::NearObject: return "od";
    case Source::NearPlace: return "ccd";
    case Source::Linked: return "o";
    case Source::All: break;
  }
  return "";
}

}  // namespace simc::ir
