#pragma once

#include "jvmgen/frame.h"

namespace simc::jvmgen {

void emitRange(Frame& frame, const checked::Range& range, const checked::Type& type);
void emitChoice(Frame& frame, const checked::Choice& choice, Span span);

}  // namespace simc::jvmgen
