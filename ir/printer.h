// The printer shows the middle form as text, for `simc --dump-ir` and for tests. The text is for
// people, and nothing reads it back. docs/architecture.md explains the notation.

#pragma once

#include <functional>
#include <string>
#include <vector>

#include "ir/program.h"

namespace simc::ir {

// Lines of comment to put above parts of the program. That is how findings are shown.
struct Remarks {
  std::function<std::vector<std::string>(const ObjectType&)> onType;
  std::function<std::vector<std::string>(const Function&)> onFunction;
  std::function<std::vector<std::string>(const Aggregate&)> onAggregate;
};

// The program need not be complete.
std::string print(const Program& program, const Remarks& remarks = {});

// "@fare" for a global, "@Person.total" for a static, ".age" for a field, else the bare name.
std::string markedName(const Variable& variable);

}  // namespace simc::ir
