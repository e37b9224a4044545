// The runtime keeps a type's objects in pages, and hands generated code a range of a page's rows at
// a time. This emits the loops over such a range, for columns and for objects alike.

#pragma once

#include <functional>

#include "jvmgen/frame.h"

namespace simc::jvmgen {

// The locals that hold a page and the rows [from, to) of it.
struct Rows {
  const ir::ObjectType* type;
  Local page;
  Local from;
  Local to;
};

// Finds them at the start of a method's parameters, where the page may be the method's own object.
Rows takeRows(Frame& frame, const ir::ObjectType& type);

// Runs `body` for each row, with fields meaning that row's. Each column that the body uses is
// loaded once, before the loop. A method may have any number of these loops.
void emitRowLoop(Frame& frame, const Rows& rows, const std::function<void(Local row)>& body);

}  // namespace simc::jvmgen
