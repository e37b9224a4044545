// This test holds the mutator to its purpose, without clang or libFuzzer: most of what it makes
// from valid programs must reach jvmgen. On the way it is a short, seeded run of the fuzzer's
// target.
#include <gtest/gtest.h>

#include "support/files.h"
#include "tests/fuzz/target.h"
#include "tests/fuzz/valid_mutations.h"
#include "tests/harness/workspace.h"

namespace simc {
namespace {

TEST(Mutations, KeepMostProgramsValid) {
  constexpr int kGenerations = 12;
  int tried = 0;
  int compiled = 0;
  for (const auto& file :
       std::filesystem::directory_iterator(test::sourceFolder() / "tests/oracle/cases")) {
    if (file.path().extension() != ".scenario") continue;
    std::string text = readFile(file);
    std::minstd_rand random(text.size());
    for (int i = 0; i < kGenerations; ++i) {
      const auto mutated = fuzz::mutateValid(text, ".scenario", random);
      if (!mutated) break;  // it needs a data file
      ++tried;
      if (*mutated == text || !fuzz::compile(*mutated, ".scenario")) continue;
      ++compiled;
      text = *mutated;
    }
  }
  EXPECT_GE(tried, 200);
  EXPECT_GE(compiled, tried * 3 / 4) << "of " << tried;
}

}  // namespace
}  // namespace simc
