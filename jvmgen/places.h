// This loads and stores variables and elements. The JVM has no addresses, so whatever `&` can refer
// to is an element of some array, and its address is that array and an index.

#pragma once

#include <functional>

#include "jvmgen/frame.h"

namespace simc::jvmgen {

// Finds room among the JVM's locals for a local variable, or for its box.
void giveLocal(Frame& frame, const ir::Variable& variable);

// Pushes the whole column of a field that has one.
void emitColumn(Frame& frame, const ir::Variable& field);

void emitLoad(Frame& frame, const ir::Variable& variable, Span use);
void emitStore(Frame& frame, const ir::Variable& variable, const std::function<void()>& value);

// Gives a variable that needs one its box, and stores the value there.
void emitFirstStore(Frame& frame, const ir::Variable& variable, const std::function<void()>& value);

// The same for a Read or a Member. The reference of a Member that is stored to must be held.
void emitLoad(Frame& frame, const ir::Expr& place);
void emitStore(Frame& frame, const ir::Expr& place, const std::function<void()>& value);

// Copies the current object's field to its shadow.
void emitCopyToShadow(Frame& frame, const ir::Variable& field);

bool hasAddress(const Frame& frame, const ir::Expr& place);
void emitAddress(Frame& frame, const ir::Expr& place);

void emitNewRow(Frame& frame, const ir::Type& element);

}  // namespace simc::jvmgen
