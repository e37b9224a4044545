// The tests of limits share these helpers, which wrap statements in a program and run it with a cap
// on the compiler's memory.
#pragma once

#include <string>
#include <string_view>

#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {

// One object that shows `v` after running the statements.
inline std::string showing(std::string_view statements, std::string_view before = "") {
  return concat(before, "\ntype T { watched int v; void iterate(int i) {\n", statements,
                "\n} }\ncreate 1 of T();\n");
}

// The sanitizers reserve terabytes of address space, so their simc cannot be capped.
#ifdef __SANITIZE_ADDRESS__
constexpr std::string_view kMemoryCap = "true";
#else
constexpr std::string_view kMemoryCap = "ulimit -v 2000000";
#endif

// Compiles within 2 GB, assembles and runs.
inline Outcome compileAndRun(const Workspace& folder, std::string_view source,
                             std::string_view options = "", std::string_view arguments = "1") {
  folder.write("m.scenario", source);
  return folder.shell(concat("(", kMemoryCap, "; simc m.scenario -d out ", options,
                             ") && cd out && jasmin *.j >/dev/null && java Scenario ", arguments));
}

}  // namespace simc::test
