// This test feeds the fuzzer's target each input in findings/. Those once broke the compiler, and
// this keeps them fixed without needing clang or libFuzzer.
#include <gtest/gtest.h>

#include <cstdlib>

#include "support/files.h"
#include "tests/fuzz/target.h"
#include "tests/harness/workspace.h"

namespace simc {
namespace {

[[noreturn]] void replayAndExit(const std::string& bytes) {
  std::_Exit(
      LLVMFuzzerTestOneInput(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()));
}

// Each runs in a process of its own, so that a crash names its file.
TEST(FuzzerDeathTest, FindingsStayFixed) {
  int replayed = 0;
  for (const auto& file :
       std::filesystem::directory_iterator(test::sourceFolder() / "tests/fuzz/findings")) {
    EXPECT_EXIT(replayAndExit(readFile(file)), testing::ExitedWithCode(0), "") << file.path();
    ++replayed;
  }
  EXPECT_GT(replayed, 0);
}

}  // namespace
}  // namespace simc
