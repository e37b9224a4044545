// This runs the whole compiler inside a test's own process, with the verifier on, and keeps the
// result of every stage for the test to look at.

#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "jvmgen/generate.h"
#include "passes/findings.h"
#include "support/input.h"

namespace simc::test {

// Makes definitions into a whole program.
constexpr std::string_view kOneObject =
    "\ntype One { void iterate(int i) {} }\ncreate 1 of One();\n";

class Compiled {
 public:
  explicit Compiled(const Input& input, const jvmgen::Options& options = {});
  // The text is known as "test.scenario".
  static Compiled text(std::string_view source, const jvmgen::Options& options = {});
  // The same, but throws std::runtime_error with the messages if there is an error.
  static Compiled valid(std::string_view source, const jvmgen::Options& options = {});

  // As a user would see them.
  std::string messages() const;
  std::vector<Problem> problems() const;

  Sources sources;
  Diagnostics diagnostics;
  ir::Program program;
  passes::Findings findings;
  jvmgen::Output output;  // empty after an error
};

}  // namespace simc::test
