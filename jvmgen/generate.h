#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ast/checked.h"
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

struct Output {
  std::vector<OutputFile> assembly;  // "X.j", which Jasmin turns into "PACKAGE/X.class"
  std::vector<OutputFile> data;      // rows from data files, which the classes load
};

// Turns "a.b" or "a/b" into "a/b". Gives nothing for a name that a JVM would not load from.
std::optional<std::string> packageNamed(std::string_view name);

// Gives nothing if the program exceeds a limit of the JVM, which is then reported.
std::optional<Output> generate(const checked::Program& program, const Options& options,
                               Diagnostics& diagnostics);

}  // namespace simc::jvmgen
