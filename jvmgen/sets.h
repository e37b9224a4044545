// This translates the loops over sets, for queries and for `for`. The source lists its members on
// the thread's stack of references, and the loop runs over that list in place. `all()` needs no
// list, since its members are simply the references from 1 on that are alive.

#pragma once

#include <functional>

#include "jvmgen/frame.h"

namespace simc::jvmgen {

// What is asked of a source. The runtime's Members has the same numbers.
enum class Want { InOrder, AnyOrder, Count, First, Pick, ByKey };

// Where `continue` and `break` lead.
struct Exits {
  Label next;
  Label done;
};

// The condition that remains to be tested on what the source gives, or null.
const ir::Expr* filterOf(const Frame& frame, const ir::Set& set);

// Pushes the count, the first or a random one of a set that has no filter.
void emitAnswer(Frame& frame, const ir::Set& set, Want want);

// Runs `body` with the set's variable standing for each object that the source gives. It is for
// the body to apply the filter. The stack must be empty.
void emitLoopOverSource(Frame& frame, const ir::Set& set, Want order,
                        const std::function<void(Exits)>& body);

// Runs `body` for a few objects that stand for all the members, as far as one field goes. It gets
// the local that says how many members the object stands for, which may be 0.
void emitLoopByKey(Frame& frame, const ir::Set& set, const ir::Variable& field,
                   const std::function<void(Local)>& body);

// Goes on to the next member unless this one passes the filter.
void emitFilter(Frame& frame, const ir::Set& set, Exits exits);

// Pushes a random member of a set that has a filter.
void emitFilteredPick(Frame& frame, const ir::Set& set);

void emitForEach(Frame& frame, const ir::Set& set, const std::function<void(Exits)>& body);

// Drops the lists of all the loops that a `return` is about to leave.
void emitDropLists(Frame& frame);

// Turns the value on the stack into the long by which the runtime looks up objects. `sought` tells
// the value that is looked for from one that a field holds.
void emitAsKey(Frame& frame, const ir::Type& type, bool sought);

}  // namespace simc::jvmgen
