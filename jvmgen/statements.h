// This translates statements, as the table in docs/translation.md states.

#pragma once

#include "jvmgen/frame.h"

namespace simc::jvmgen {

void emitBody(Frame& frame, const ir::Stmt& body);

}  // namespace simc::jvmgen
