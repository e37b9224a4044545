// These tests run studies on a real Slurm, which cluster.sh starts on the loopback address. They
// run only with SIMC_TEST_SLURM=1.

#include "tests/study/study_user.h"

namespace simc::test {
namespace {

// Each test has a real Slurm of its own, whose arrays hold at most three tasks.
class Cluster : public StudyUser {
 protected:
  void SetUp() override {
    if (!isSwitchedOn("SIMC_TEST_SLURM")) {
      GTEST_SKIP() << "set SIMC_TEST_SLURM=1 to start slurmctld and slurmd";
    }
  }

  // In the script, `study` is the command, and `made N` holds once N runs are in its journals.
  std::string onCluster(std::string_view script) const {
    return succeed(concat(". ", shellWord((sourceFolder() / "tests/slurm/cluster.sh").string()),
                          R"sh(
        study=(simc sweep m.scenario 3 --vary bonus=1:4:1 --replications 5)
        made() { [ "$(cat out/unfinished/*.journal | grep -c ^=)" = "$1" ]; }
        )sh",
                          script));
  }
};

TEST_F(Cluster, GivesTheFilesOfALocalRunAlsoWhenRunsFail) {
  EXPECT_EQ(onCluster(R"sh(study+=(--vary divisor=1,0 --package a.b)
      "${study[@]}" -d local; echo $?
      "${study[@]}" -d "it's é: 100%a" --slurm --sbatch=--partition=none 2>refused; echo $?
      "${study[@]}" -d "it's é: 100%a" --slurm --sbatch=--comment='a b' --sbatch -t5 2>err; echo $?
      squeue --noheader --array --states=all --sort=i --format='%K %k %l %T')sh"),
            "1\n3\n1\n0 a b 5:00 COMPLETED\n1 a b 5:00 COMPLETED\n2 a b 5:00 COMPLETED\n");
  EXPECT_THAT(read("refused"), HasSubstr("invalid partition"));
  EXPECT_THAT(read("err"), HasSubstr("40 runs in 3 tasks"));
  EXPECT_EQ(contents("it's é: 100%a"), contents("local"));
}

// The target says little, so the calibration needs few rounds.
TEST_F(Cluster, MakesTheRunsOfASensitivityAnalysisAndEachRoundOfACalibration) {
  write("seen.csv", "iteration,outcome,value,sd\n1,Coin/gain,9,20\n");
  onCluster(R"sh(
      both() {
        simc sensitivity m.scenario 1 --range bonus=0:9 --outcome Coin/gain --samples 4 -d $1/which $2 &&
        simc calibrate m.scenario 1 --range bonus=0:9 --targets seen.csv --samples 10 -d $1/fit $2
      }
      both local --jobs=1 && both out '--slurm --jobs=1' 2>err)sh");
  EXPECT_GE(std::stoi(succeed("grep -c submitted err")), 3);
  EXPECT_EQ(contents("out"), contents("local"));
}

TEST_F(Cluster, LostTasksAreResumed) {
  writeStallingJava(2);
  EXPECT_EQ(onCluster(R"sh(JAVA=./stalls "${study[@]}" -d out --slurm --jobs 2 2>lost &
      await made 4; scancel --name=simc; wait $!; echo $?
      "${study[@]}" -d out --slurm 2>resumed; echo $?
      "${study[@]}" -d local)sh"),
            "3\n0\n");
  EXPECT_THAT(read("lost"), AllOf(HasSubstr("without making 16 of 20"), HasSubstr("CANCELLED")));
  EXPECT_THAT(read("resumed"), HasSubstr("16 runs in 3 tasks"));
  EXPECT_EQ(contents("out"), contents("local"));
}

TEST_F(Cluster, AJobOutlivesAKilledSimcButNotCtrlC) {
  EXPECT_EQ(onCluster(R"sh(
      job() { squeue --noheader --format=%F | grep .; }
      "${study[@]}" -d out --slurm --sbatch=--hold 2>cancelled &
      await grep -q submitted cancelled; kill -INT -- -$!; wait $!; echo $?
      await queue_is_empty
      "${study[@]}" -d out --slurm --sbatch=--hold 2>killed &
      await grep -q submitted killed; kill -KILL $!; wait $!
      "${study[@]}" -d out 2>refused; echo $?
      "${study[@]}" -d out --slurm 2>resumed &
      await grep -q waiting resumed; scontrol release "$(job)"; wait $!; echo $?
      "${study[@]}" -d local)sh"),
            "130\n3\n0\n");
  EXPECT_THAT(read("cancelled"), HasSubstr("cancelled Slurm job"));
  EXPECT_THAT(read("refused"), HasSubstr("is still running the study"));
  EXPECT_THAT(read("resumed"), Not(HasSubstr("submitted Slurm job")));
  EXPECT_EQ(contents("out"), contents("local"));
}

TEST_F(Cluster, AJobThatCanNeverStartIsCancelledWhateverTheUsersFilters) {
  EXPECT_EQ(onCluster(R"sh(scontrol update PartitionName=main MaxTime=5
      SQUEUE_NAMES=other SQUEUE_STATES=R SCANCEL_NAME=other \
          "${study[@]}" -d out --slurm --sbatch=--time=10 2>err; echo $?
      await queue_is_empty)sh"),
            "3\n");
  EXPECT_THAT(read("err"), HasSubstr("can never start (Partition"));
}

TEST_F(Cluster, ARequeuedTaskGoesOnWhereItStopped) {
  writeStallingJava(3);
  EXPECT_EQ(onCluster(R"sh(JAVA=./stalls "${study[@]}" -d out --slurm --jobs 1 2>err &
      await made 3
      ln out/unfinished/job-*-1.journal first
      printf '#!/bin/sh\njava "$@"; cp job-*-2.journal ../../second\n' >new
      chmod +x new; mv new stalls
      job=$(squeue --noheader --format=%i)
      scontrol requeue "$job"
      await grep -q 'is pending' err
      is_requeued() { [ "$(squeue --noheader --format=%T)" = PENDING ]; }
      await is_requeued
      sleep 1.5  # a node refuses a job in the second in which it revoked the job's credential
      scontrol update JobId="$job" StartTime=now
      wait $!; echo $?
      grep -c ^= first second
      "${study[@]}" -d local)sh"),
            "0\nfirst:3\nsecond:17\n")
      << read("err");
  EXPECT_EQ(contents("out"), contents("local"));
}

}  // namespace
}  // namespace simc::test
