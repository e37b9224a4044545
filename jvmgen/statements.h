#pragma once

#include "jvmgen/frame.h"

namespace simc::jvmgen {

void emitBody(Frame& frame, const checked::Stmt& body);

}  // namespace simc::jvmgen
