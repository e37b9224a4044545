// These tests check the text that is exchanged with Slurm, without running any of its commands.

#include "study/runs/slurm.h"

#include "system/shell.h"
#include "tests/driver/user.h"

namespace simc::test {
namespace {

namespace slurm = study::slurm;

TEST(SlurmText, TheLargestArrayHeedsBothLimits) {
  EXPECT_EQ(slurm::largestArray("MaxArraySize            = 40\nMaxJobCount = 9\n"), 40);
  EXPECT_EQ(slurm::largestArray("MaxArraySize = 40\nSchedulerParameters = max_array_tasks=7,x\n"),
            7);
  EXPECT_EQ(slurm::largestArray("MaxArraySize = 40\nSchedulerParameters = Max_Array_TASKS=6\n"), 6);
  EXPECT_EQ(slurm::largestArray("MaxArraySize = 0\n"), 0);
}

TEST(SlurmText, SharesDifferByAtMostOne) {
  EXPECT_THAT(
      (std::vector{slurm::shareOf(0, 3, 11), slurm::shareOf(1, 3, 11), slurm::shareOf(2, 3, 11)}),
      ElementsAre(4, 4, 3));
}

TEST(SlurmText, JobsAreKnownByTheirWholeFolder) {
  std::vector<std::string> found;
  for (const slurm::Job& job :
       slurm::jobsWorkingIn("/a b", R"(ARRAY_JOB_ID|STATE|PARTITION|REASON|WORK_DIR
7|RUNNING|p|None|/a b
8|RUNNING|p|None|/a b/c
9|RUNNING|p|None|/c|/a b
10|COMPLETED|p|None|/a b
CLUSTER: far
11|SPECIAL_EXIT|p|None|/a b
)",
                            "")) {
    found.push_back(concat(job.id, '@', job.cluster));
  }
  EXPECT_THAT(found, ElementsAre("7@", "11@far"));
}

TEST(SlurmText, ClustersAreNamedInManyWays) {
  using slurm::Clusters;
  EXPECT_EQ(slurm::clustersNamed({"--cluster-constraint=x", "--mem=1"}, ""), Clusters{""});
  EXPECT_EQ(slurm::clustersNamed({}, "a,b"), (Clusters{"a", "b"}));
  for (const char* options : {"-Mc", "-M c", "--clusters=c", "--cluster c", "-Mb --cluster=c"}) {
    EXPECT_EQ(slurm::clustersNamed(split(options, ' '), "a"), Clusters{"c"}) << options;
  }
}

TEST(SlurmText, OnlyLastingReasonsAreHopeless) {
  for (const char* reason : {"PartitionTimeLimit", "DependencyNeverSatisfied", "QOSMinMemory",
                             "QOSMaxWallDurationPerJobLimit", "AssocMaxCpuPerNode"}) {
    EXPECT_TRUE((slurm::Job{"", "1", true, "p", reason}.canNeverStart())) << reason;
  }
  for (const char* reason : {"Priority", "Dependency", "JobHeldUser", "QOSMaxJobsPerUserLimit",
                             "AssocMaxJobsLimit", "ReqNodeNotAvail, UnavailableNodes:n1"}) {
    EXPECT_FALSE((slurm::Job{"", "1", true, "p", reason}.canNeverStart())) << reason;
  }
  EXPECT_FALSE((slurm::Job{"", "1", true, "short,long", "PartitionTimeLimit"}.canNeverStart()));
}

using ShellLine = User;

TEST_F(ShellLine, WordsSurviveTheShell) {
  EXPECT_EQ(system::shellLine({"--set", "x=-1.5"}), "--set x=-1.5");
  EXPECT_EQ(succeed(system::shellLine({"printf", "<%s>", "", "it's", "$HOME *", "a\nb", "~", "é"})),
            "<><it's><$HOME *><a\nb><~><é>");
}

}  // namespace
}  // namespace simc::test
