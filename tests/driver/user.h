// This is the fixture for tests that type shell commands in a folder of their own.

#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <map>
#include <string>
#include <string_view>

#include "support/files.h"
#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

// `await COMMAND` repeats it until it succeeds, and `gone PID` holds for a process that has ended.
// With job control, a background job has its own process group and heeds Ctrl-C, as on a terminal.
constexpr std::string_view kShellHelpers = R"sh(set -m
await() {
  for _ in $(seq 3000); do "$@" 2>/dev/null && return; sleep 0.02; done
  echo "never came true: $*" >&2
  return 1
}
gone() { ! grep -qs '^State:.[^Z]' "/proc/$1/status"; }
export TMPDIR="$PWD/tmp"
)sh";

// A test that types commands.
class User : public testing::Test, public Workspace {
 protected:
  using Files = std::map<std::string, std::string>;

  User() { std::filesystem::create_directory(path() / "tmp"); }

  Outcome type(std::string_view script) const { return shell(concat(kShellHelpers, script)); }

  // Gives standard output.
  std::string succeed(std::string_view script) const {
    const Outcome outcome = type(script);
    EXPECT_EQ(outcome.status, 0) << script << '\n' << outcome;
    return outcome.out;
  }

  // Gives standard error.
  std::string fail(int status, std::string_view script) const {
    const Outcome outcome = type(script);
    EXPECT_EQ(outcome.status, status) << script << '\n' << outcome;
    EXPECT_EQ(outcome.out, "") << script;
    return outcome.err;
  }

  void writeTool(const std::string& name, std::string_view script) const {
    write(name, concat("#!/bin/sh\n", script, '\n'));
    std::filesystem::permissions(path() / name, std::filesystem::perms::owner_all);
  }

  // Everything in a folder. Sizes and hashes keep the message of a mismatch readable.
  Files contents(const std::filesystem::path& folder) const {
    Files files;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(path() / folder)) {
      const std::string bytes = entry.is_directory() ? "" : readFile(entry);
      files[entry.path().lexically_relative(path() / folder)] =
          concat(bytes.size(), ' ', std::hash<std::string>()(bytes));
    }
    return files;
  }

  void TearDown() override { EXPECT_EQ(contents("tmp"), Files()) << "temporary files were left"; }
};

}  // namespace simc::test
