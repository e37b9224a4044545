// These tests run scripts/demo and scripts/test with stand-ins for the tools that they call, so
// nothing is really installed or built.
#include <gmock/gmock.h>

#include "support/text.h"
#include "tests/harness/workspace.h"

namespace simc::test {
namespace {

using testing::HasSubstr;
using testing::Not;

// A copy of scripts/ on a machine whose PATH has only stand-ins, which log how they were called.
class Scripts : public testing::Test, protected Workspace {
 protected:
  Scripts() {
    std::filesystem::copy(sourceFolder() / "scripts", path() / "scripts");
    shell("mkdir bin; for tool in bash dirname env realpath; do ln -s $(type -P $tool) bin; done");
    write("log", "");
    for (const char* tool : {"apt-get", "cmake", "ctest"}) fake(tool, "");
    fake("sudo", "exec \"$@\"");
    fake("id", "echo 1000");
    fake("nproc", "echo 7");
  }

  void fake(std::string_view tool, std::string_view body) const {
    const std::string name = concat("bin/", tool);
    write(name, concat("#!/bin/sh\necho ", tool, " \"$@\" >>", shellWord((path() / "log").string()),
                       '\n', body));
    std::filesystem::permissions(path() / name, std::filesystem::perms::owner_all);
  }

  void provideEverything() const {
    for (const char* tool : {"c++", "make", "re2c", "bison", "javac", "jasmin"}) fake(tool, "");
    fake("dpkg-query", "printf installed");
  }

  Outcome run(std::string_view command) const {
    return shell(concat("cd bin && env -i PATH=\"$PWD\" ", command));
  }
};

TEST_F(Scripts, InstallWhatIsMissingAndSaySo) {
  fake("javac", "");
  const Outcome outcome = run("../scripts/test");
  ASSERT_EQ(outcome.status, 0) << outcome;
  const std::string missing =
      "g++ make re2c bison jasmin-sable libboost-dev libboost-program-options-dev libcsv-dev "
      "nlohmann-json3-dev libjs-chart.js libcpp-httplib-dev libgtest-dev libgmock-dev\n";
  EXPECT_THAT(outcome.err, HasSubstr("installing what is missing: " + missing));
  EXPECT_THAT(read("log"), HasSubstr("sudo env DEBIAN_FRONTEND=noninteractive apt-get --quiet "
                                     "--yes install --no-install-recommends " +
                                     missing));
}

TEST_F(Scripts, SayWhatToRunIfTheyCannotInstall) {
  provideEverything();
  std::filesystem::remove(path() / "bin/re2c");
  fake("sudo", "exit 1");
  const Outcome outcome = run("../scripts/demo");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.err, HasSubstr("as root, run: apt-get update && apt-get install re2c\n"));
  EXPECT_THAT(read("log"), Not(HasSubstr("cmake")));
}

TEST_F(Scripts, TestPassesOnOptionsAndTheVerdict) {
  provideEverything();
  fake("ctest", "exit 8");
  EXPECT_EQ(run("SIMC_BUILD_DIR=b SIMC_CMAKE_OPTIONS='-DA=1 -DB=2' ../scripts/test -L make").status,
            8);
  const std::string log = read("log");
  EXPECT_THAT(log, Not(HasSubstr("apt-get")));
  EXPECT_THAT(log, testing::ContainsRegex("cmake -B b [^\n]* -DA=1 -DB=2\n"));
  EXPECT_THAT(log, testing::ContainsRegex("ctest --test-dir b --parallel 7 [^\n]* -L make\n"));
}

TEST_F(Scripts, DemoRunsTheRailroadAndWritesItsReport) {
  std::filesystem::create_directory_symlink(sourceFolder() / "examples", path() / "examples");
  std::filesystem::create_directory(path() / "build");
  std::filesystem::create_symlink(buildFolder() / "simc", path() / "build/simc");
  provideEverything();
  const Outcome outcome =
      shell("rm bin/jasmin; unset SIMC_BUILD_DIR; PATH=$PWD/bin:$PATH scripts/demo");
  ASSERT_EQ(outcome.status, 0) << outcome;
  EXPECT_THAT(outcome.out, HasSubstr("\n3,Commuter,train,"));
  EXPECT_NE(read("build/railroad.html").find("Commuter/train"), std::string::npos);
}

}  // namespace
}  // namespace simc::test
