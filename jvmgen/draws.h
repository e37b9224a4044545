// This translates the two operators that draw: `a ... b` and the weighted choice.

#pragma once

#include "jvmgen/frame.h"

namespace simc::jvmgen {

void emitRange(Frame& frame, const ir::Range& range, const ir::Type& type);
void emitChoice(Frame& frame, const ir::Choice& choice, Span span);

}  // namespace simc::jvmgen
