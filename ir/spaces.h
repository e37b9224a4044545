// These are the operations on grids, planes and networks. One table says what each applies to,
// takes and does, from which sema checks a call, the verifier a node, and the passes find effects.

#pragma once

#include <span>
#include <string_view>

#include "ir/types.h"

namespace simc::ir {

// clang-format off
enum class SpaceOp {
  Make, MakeTorus,
  Move, MoveBy, MoveAnywhere, MoveToEmpty, Wander, Leave,
  Holds, Empty, X, Y, Dx, Dy, Distance,
  Link, Unlink, Linked, Degree,
  Random, SmallWorld, Preferential, Load,
};
// clang-format on

enum class SpaceGroup {
  Makes,      // gives a grid or a plane its size, as the initialiser of its variable
  Looks,      // changes nothing
  Moves,      // changes where its first argument is
  Links,      // changes one link
  Generates,  // links the living objects of a type
};

struct SpaceOpInfo {
  SpaceOp op;
  std::string_view name;
  std::string_view kinds;  // what it applies to: g a grid, p a plane, n a network
  SpaceGroup group;
  bool draws;
  // One letter each:
  //   o  a reference to any type    c  a coordinate: an int on a grid, and else a double
  //   i  int    d  double    b  bool    v  void    s  the space itself
  std::string_view parameters;
  char result;
  std::string_view usage;

  bool appliesTo(const Type& space) const;
};

std::span<const SpaceOpInfo> spaceOps();
const SpaceOpInfo& infoOf(SpaceOp op);

// The type that a letter other than `o` stands for on that space.
Type typeOnSpace(char letter, const Type& space);

// Where the members of a set come from.
enum class Source {
  All,         // every object whose constructor has returned
  NearObject,  // on a grid or a plane, the others within a radius of an object
  NearPlace,   // all within a radius of a place
  Linked,      // on a network, those linked to an object
};

// The source's arguments, in the letters above.
std::string_view parametersOf(Source source);

}  // namespace simc::ir
