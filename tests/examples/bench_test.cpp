// These tests keep the benchmark in working order without timing anything. They also check that its
// comparison of outputs notices a baseline that disagrees.
#include "tests/examples/example.h"

namespace simc::test {
namespace {

std::string inBench(const std::string& name) {
  return shellWord((sourceFolder() / "bench" / name).string());
}

Outcome bench(const std::string& arguments) {
  return Workspace().shell(concat("SIMC=simc ", inBench("run"), ' ', arguments));
}

bool agree(const std::string& format, const std::string& first, const std::string& second) {
  const Workspace workspace;
  workspace.write("first", first);
  workspace.write("second", second);
  const std::string command =
      concat("awk -v errors=5 -v format=", format, " -f ", inBench("agree.awk"), " first second");
  return workspace.shell(command).status == 0;
}

TEST(Bench, EveryWorkloadRunsAndTheBaselinesAgree) {
  const Outcome outcome = bench("--quick");
  EXPECT_EQ(outcome.status, 0) << outcome;
  EXPECT_THAT(linesOf(outcome.out),
              testing::Contains(testing::EndsWith("the statistics agree")).Times(10));
  EXPECT_THAT(outcome.out, testing::HasSubstr("Java hello world"));
}

TEST(Bench, RefusesAnUnknownWorkload) {
  const Outcome outcome = bench("tramway");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, testing::HasSubstr("'tramway'"));
}

// The standard error of each difference is sqrt(2 / 200) = 0.1.
TEST(Bench, NoticesSummariesThatDisagree) {
  const std::string header = "iteration,type,variable,n,sum,mean,sd,min,max\n";
  const std::string reference = header + "1,T,x,200,200,1,1,0,9\n";
  EXPECT_TRUE(agree("summary", reference, header + "1,T,x,200,298,1.49,1,0,9\n"));
  EXPECT_FALSE(agree("summary", reference, header + "1,T,x,200,302,1.51,1,0,9\n"));
  EXPECT_FALSE(agree("summary", reference, header + "1,T,x,201,201,1,1,0,9\n"));
  EXPECT_FALSE(agree("summary", reference, ""));
  EXPECT_FALSE(agree("summary", header, header));
}

TEST(Bench, NoticesListingsThatDisagree) {
  const std::string text = "T/x (1): 1.0\nT/x (1): 1.1\n";
  EXPECT_TRUE(agree("text", text, text));
  EXPECT_FALSE(agree("text", text, "T/x (1): 2.0\nT/x (1): 2.1\n"));
  const std::string csv = "iteration,type,id,x\n1,T,1,true\n1,T,2,true\n";
  EXPECT_TRUE(agree("csv", csv, csv));
  EXPECT_FALSE(agree("csv", csv, "iteration,type,id,x\n1,T,1,false\n1,T,2,false\n"));
}

}  // namespace
}  // namespace simc::test
