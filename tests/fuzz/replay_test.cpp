// This test feeds the fuzzer's target each input in findings/. Those once broke the compiler, and
// this keeps them fixed without needing clang or libFuzzer. A file's suffix picks its language.
#include <gtest/gtest.h>

#include <cstdlib>

#include "support/files.h"
#include "tests/fuzz/data_target.h"
#include "tests/fuzz/target.h"
#include "tests/harness/workspace.h"

namespace simc {
namespace {

[[noreturn]] void replayAndExit(const std::filesystem::path& file) {
  if (file.extension() == ".csv") {
    fuzz::readData(readFile(file));
  } else {
    fuzz::compile(readFile(file), file.extension().string());
  }
  std::_Exit(0);
}

// Each runs in a process of its own, so that a crash names its file.
TEST(FuzzerDeathTest, FindingsStayFixed) {
  int replayed = 0;
  for (const auto& file :
       std::filesystem::directory_iterator(test::sourceFolder() / "tests/fuzz/findings")) {
    EXPECT_EXIT(replayAndExit(file), testing::ExitedWithCode(0), "") << file.path();
    ++replayed;
  }
  EXPECT_GT(replayed, 0);
}

// A file that is cut short stops in the middle of every form that it has.
TEST(DataFuzzer, ReadsItsSeedsAndEveryBeginningOfThem) {
  for (const auto& file :
       std::filesystem::directory_iterator(test::sourceFolder() / "tests/fuzz/tables")) {
    const std::string bytes = readFile(file);
    EXPECT_GT(fuzz::readData(bytes), 0) << file.path();
    for (std::size_t size = 0; size < bytes.size(); ++size) fuzz::readData(bytes.substr(0, size));
  }
}

}  // namespace
}  // namespace simc
