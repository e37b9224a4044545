// This is the back end's one entry point. It turns the middle form and the findings about it into
// Jasmin text. It knows nothing of the language that the program was written in.

#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ir/program.h"
#include "passes/findings.h"
#include "support/diagnostics.h"

namespace simc::jvmgen {

struct Options {
  std::string package;   // from packageNamed(), or empty
  bool optimise = true;  // false for -O0
};

// The path is relative to the output folder.
struct OutputFile {
  std::string path;
  std::string bytes;
};

// For each type, what keeps it from columns, if anything does.
using ColumnObstacles = std::vector<std::optional<passes::Obstacle>>;

struct Output {
  std::vector<OutputFile> assembly;  // "X.j", which Jasmin turns into "PACKAGE/X.class"
  std::vector<OutputFile> data;      // rows from data files, which the classes load
  // Those of the findings, and those that only the back end knows: -O0, and the JVM's limits.
  ColumnObstacles columnObstacles{};
};

// Turns "a.b" or "a/b" into "a/b". Gives nothing for a name that a JVM would not load from.
std::optional<std::string> packageNamed(std::string_view name);

// Gives no files if the program exceeds a limit of the JVM, which is then reported.
Output generate(const ir::Program& program, const passes::Findings& findings,
                const Options& options, Diagnostics& diagnostics);

}  // namespace simc::jvmgen
