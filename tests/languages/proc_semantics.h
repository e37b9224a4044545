// This interpreter is written from the rules of the procedure language. An environment maps names
// to locations, and a procedure keeps the environment in which it was declared.
#pragma once

#include "tests/languages/terms.h"

namespace simc::test::proc_semantics {

// Runs the program as the trial says, and adds the lines that it reports. proc_test.cpp has the
// forms of its terms.
void interpret(const Term& program, Trial& trial);

}  // namespace simc::test::proc_semantics
