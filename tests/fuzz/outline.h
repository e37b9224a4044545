// An outline tells the fuzzer's mutator which pieces of a valid program's text are expressions and
// statements, and where each may be put. It is read from the middle form, so it suits any language.
#pragma once

#include <vector>

#include "ir/program.h"

namespace simc::fuzz {

struct Piece {
  Span span;
  ir::Type type;  // void for a statement
  // A stretch of the text in which the piece's names mean something: from the piece to the end of
  // the block around it. So nothing here needs to know the language's rules of scope.
  Span reach;
  bool inAggregate = false;

  bool fitsAt(const Piece& place) const;
};

struct Outline {
  explicit Outline(const ir::Program& program);

  std::vector<Piece> values;      // of scalar types, where any value of that type could stand
  std::vector<Piece> statements;  // those that nothing else depends on
};

}  // namespace simc::fuzz
