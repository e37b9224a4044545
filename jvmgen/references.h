// This translates references to objects. One is an int: the object's index in its type plus 1, or 0
// for none. All objects of a type that can be referred to are in one page, which a static holds.

#pragma once

#include "jvmgen/frame.h"

namespace simc::jvmgen {

// Pushes the runtime's record of who is alive in a type that is met.
void emitLiving(Frame& frame, const ir::ObjectType& type);

// Pushes the page of such a type.
void emitPage(Frame& frame, const ir::ObjectType& type);

// Pushes the reference to the current object.
void emitSelf(Frame& frame);

// Pushes a reference, and stops the run if it is none.
void emitPresent(Frame& frame, const ir::Expr& object);

// Does the same, but pushes the object's row in its page.
void emitRowOf(Frame& frame, const ir::Expr& object);

// Does the same for a type without columns, but pushes the object itself.
void emitInstance(Frame& frame, const ir::Expr& object);

// Replaces the row that is on the stack by its object, for such a type.
void emitObjectInRow(Frame& frame, const ir::ObjectType& type);

void emitObjectCall(Frame& frame, const ir::ObjectCall& call);

// Translates a call that has an object.
void emitCallThrough(Frame& frame, const ir::Call& call, Span site);

// Lets the current object of a met type die.
void emitOwnDeath(Frame& frame);

// Evaluates and checks a reference once. Until the guard ends, the functions above reuse the
// result.
class HeldReference {
 public:
  // It does nothing for null.
  HeldReference(Frame& frame, const ir::Expr* object);
  HeldReference(const HeldReference&) = delete;
  HeldReference& operator=(const HeldReference&) = delete;
  ~HeldReference();

 private:
  Frame& frame_;
  const ir::Expr* object_;
  int localsInUse_;
};

}  // namespace simc::jvmgen
