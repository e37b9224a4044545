// This builds a model for the tests of the runtime, which then run it with many command lines.

#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {

// A model that has been compiled and assembled in a folder of its own.
class Built : public Workspace {
 public:
  explicit Built(std::string_view source, std::string_view options = "") {
    write("m.scenario", source);
    const Outcome built = shell(concat("simc m.scenario ", options, " && jasmin *.j >/dev/null"));
    if (built.status != 0 || !built.err.empty()) throw std::runtime_error(built.err);
  }

  Outcome run(std::string_view arguments) const {
    return shell(concat("java Scenario ", arguments));
  }
};

}  // namespace simc::test
