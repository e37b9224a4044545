// These tests check the text that is exchanged with Slurm, without running any of its commands.

#include "study/slurm.h"

#include "system/shell.h"
#include "tests/driver/user.h"

namespace simc::test {
namespace {

namespace slurm = study::slurm;

TEST(SlurmText, TheLargestArrayHeedsBothLimits) {
  EXPECT_EQ(slurm::largestArray("MaxArraySize            = 40\nMaxJobCount = 9\n"), 40);
  EXPECT_EQ(slurm::largestArray("MaxArraySize = 40\nSchedulerParameters = max_array_tasks=7,x\n"),
            7);
  EXPECT_EQ(slurm::largestArray("MaxArraySize = 0\n"), 0);
}

TEST(SlurmText, SharesDifferByAtMostOne) {
  EXPECT_THAT(
      (std::vector{slurm::shareOf(0, 3, 11), slurm::shareOf(1, 3, 11), slurm::shareOf(2, 3, 11)}),
      ElementsAre(4, 4, 3));
}

TEST(SlurmText, JobsAreKnownByTheirWholeFolder) {
  EXPECT_THAT(slurm::jobsWorkingIn("/a b", "7 /a b\n7 /a b\n8 /a b/c\n9 /a\n12 /a b\n"),
              ElementsAre("12", "7"));
}

using ShellLine = User;

TEST_F(ShellLine, WordsSurviveTheShell) {
  EXPECT_EQ(system::shellLine({"--set", "x=-1.5"}), "--set x=-1.5");
  EXPECT_EQ(succeed(system::shellLine({"printf", "<%s>", "", "it's", "$HOME *", "a\nb", "~", "é"})),
            "<><it's><$HOME *><a\nb><~><é>");
}

}  // namespace
}  // namespace simc::test
