#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "jvmgen/generate.h"
#include "sema/analyse.h"

namespace simc::test {

// Makes definitions into a whole program.
constexpr std::string_view kOneObject =
    "\ntype One { void iterate(int i) {} }\ncreate 1 of One();\n";

// One run of the compiler in this process, and all that it gave.
class Compiled {
 public:
  explicit Compiled(const sema::Input& input, const jvmgen::Options& options = {});
  // The text is known as "test.scenario".
  static Compiled text(std::string_view source, const jvmgen::Options& options = {});

  // As a user would see them.
  std::string messages() const;
  std::vector<Problem> problems() const;

  Sources sources;
  Diagnostics diagnostics;
  std::optional<checked::Program> program;
  std::optional<jvmgen::Output> output;
};

}  // namespace simc::test
