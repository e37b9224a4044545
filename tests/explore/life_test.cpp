// These tests end a session with each signal while its model is in an endless loop, and check that
// nothing is left behind.

#include <gmock/gmock.h>

#include <csignal>

#include "tests/explore/exploration.h"

namespace simc::test {
namespace {

class Ending : public testing::TestWithParam<int> {};

TEST_P(Ending, LeavesNoJvmAndNoFolder) {
  const Workspace folder;
  folder.write("m.while", "while 1 <= n do skip");
  Exploration simc(folder, "m.while 1");
  simc.awaitPhase("idle");
  simc.post(R"({"globals": {"n": "1"}})");
  const system::Descriptor idleBrowser = connectToLoopback(simc.port());
  const int jvm = simc.jvms().at(0);
  const auto isClean = [&] {
    return !isAlive(jvm) && std::filesystem::is_empty(folder.path() / "tmp");
  };
  ASSERT_TRUE(isAlive(jvm));
  ASSERT_FALSE(std::filesystem::is_empty(folder.path() / "tmp"));

  EXPECT_EQ(simc.endWith(GetParam()).signal, GetParam());
  EXPECT_TRUE(GetParam() == SIGKILL ? eventually(isClean) : isClean());
  EXPECT_EQ(folder.read("errors"), "");
}

INSTANTIATE_TEST_SUITE_P(Signals, Ending, testing::Values(SIGINT, SIGTERM, SIGHUP, SIGKILL));

}  // namespace
}  // namespace simc::test
