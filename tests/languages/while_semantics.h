// While has three definitions, which are meant to agree. Each of these functions is one of them: it
// gives the state in which a statement ends, or throws Stop at a result that does not fit 64 bits.
#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "tests/languages/terms.h"

namespace simc::test::while_semantics {

// A variable that is not in it is 0.
using State = std::map<std::string, std::int64_t>;

// Relates a statement and a state to the final state, in one step.
State natural(const Term& statement, State state, Fuel& fuel);

// Rewrites the statement a small step at a time, until only a state is left.
State structural(const Term& statement, State state, Fuel& fuel);

// Translates the statement to code for a stack machine, and runs that.
State machine(const Term& statement, State state, Fuel& fuel);

}  // namespace simc::test::while_semantics
