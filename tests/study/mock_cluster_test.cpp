// These tests run studies with --slurm against mock_slurm.sh, which can play what the real Slurm of
// tests/slurm cannot, such as a second cluster.

#include "tests/study/study_user.h"

namespace simc::test {
namespace {

class MockCluster : public StudyUser {
 protected:
  MockCluster() {
    std::filesystem::create_directory(path() / "bin");
    for (const char* tool : {"sbatch", "scancel", "scontrol", "squeue"}) {
      std::filesystem::create_symlink(sourceFolder() / "tests/study/mock_slurm.sh",
                                      path() / "bin" / tool);
    }
  }

  // In the script, `study` is the command.
  std::string withMock(std::string_view script) const {
    return succeed(concat(R"sh(export PATH=$PWD/bin:$PATH MOCK_SLURM=$PWD
        study=(simc sweep m.scenario 3 --vary bonus=1,2 --replications 2 -d out)
        )sh",
                          script));
  }
};

TEST_F(MockCluster, ARequeuedTaskMakesOnlyTheRunsThatItLacks) {
  withMock(R"sh(JAVA='java -Xlog:gc -XX:+PrintCompilation' "${study[@]}" --slurm 2>err &&
      "${study[@]}" -d local --jobs 1)sh");
  EXPECT_THAT(read("err"), HasSubstr("4 runs in 1 task"));
  EXPECT_EQ(read("repeated"), "=0\n=3\n");
  EXPECT_EQ(contents("out"), contents("local"));
}

TEST_F(MockCluster, AJobThatCanNeverStartIsCancelledWithItsReason) {
  EXPECT_EQ(withMock(R"sh(PENDING=PartitionTimeLimit SBATCH_CLUSTERS=far SCANCEL_PARTITION=other \
      "${study[@]}" --slurm 2>err; echo $?)sh"),
            "3\n");
  EXPECT_THAT(read("err"), HasSubstr("Slurm job 7 can never start (PartitionTimeLimit)"));
  EXPECT_FALSE(has("far.queue"));
}

TEST_F(MockCluster, NothingHidesALiveJob) {
  EXPECT_EQ(withMock(R"sh(export SQUEUE_PARTITION=other
      PENDING=Priority "${study[@]}" --slurm --sbatch=-Mfar 2>killed &
      await grep -q 'is pending (Priority)' killed; kill -KILL $!; wait $!
      touch out/unfinished/classes/mark
      SLURM_CLUSTERS=home "${study[@]}" 2>refused; echo $?
      rm out/unfinished/slurm/clusters  # which release 0.1.0 did not write
      "${study[@]}" 2>>refused; echo $?
      "${study[@]}" --slurm 2>resumed &
      await grep -q waiting resumed; kill -TERM $!; wait $!; echo $?)sh"),
            "3\n3\n143\n");
  EXPECT_THAT(read("refused"), testing::ContainsRegex("job 7 is still.*job 7 is still"));
  EXPECT_THAT(read("resumed"),
              AllOf(HasSubstr("cancelled Slurm job 7"), Not(HasSubstr("runs in"))));
  EXPECT_TRUE(has("out/unfinished/classes/mark"));
  EXPECT_FALSE(has("far.queue"));
}

}  // namespace
}  // namespace simc::test
