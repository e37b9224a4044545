#pragma once

#include <functional>

#include "jvmgen/frame.h"

// Variables and elements. One that `&` can refer to is an element of some array, and its address
// is that array and an index.
namespace simc::jvmgen {

void emitLoad(Frame& frame, const checked::Variable& variable, Span use);
void emitStore(Frame& frame, const checked::Variable& variable, const std::function<void()>& value);

// Gives a variable that needs one its box, and stores the value there.
void emitFirstStore(Frame& frame, const checked::Variable& variable,
                    const std::function<void()>& value);

bool hasAddress(const checked::Expr& place);
void emitAddress(Frame& frame, const checked::Expr& place);

void emitNewRow(Frame& frame, const checked::Type& element);
Op elementLoad(const checked::Type& element);
Op elementStore(const checked::Type& element);

}  // namespace simc::jvmgen
