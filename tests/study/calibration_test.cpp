// These tests hold the sampler to posteriors that are known in closed form, and check what
// `simc calibrate` writes, refuses and warns of.

#include <cmath>

#include "study/calibration/sampler.h"
#include "study/statistics.h"
#include "tests/study/study_user.h"

namespace simc::test {
namespace {

using study::Particle;

template <typename LogLikelihood>
std::vector<Particle> posteriorOf(std::size_t dimensions, const LogLikelihood& logLikelihood) {
  return study::samplePosterior(dimensions, 1000, 1, [&](auto& particles, const auto&) {
    for (Particle& particle : particles) particle.logLikelihood = logLikelihood(particle.point);
  });
}

// The sum of the inputs is known a thousand times better than their difference.
TEST(Sampler, FollowsANarrowRidge) {
  const auto standardised = [](const std::vector<double>& at) {
    return std::array{(at[0] + at[1] - 0.9) / 0.00005, (at[0] - at[1] - 0.1) / 0.05};
  };
  std::array<study::Sample, 2> samples;
  for (const Particle& particle : posteriorOf(2, [&](const auto& at) {
         const auto [u, v] = standardised(at);
         return -(u * u + v * v) / 2;
       })) {
    for (const int i : {0, 1}) samples[i].add(standardised(particle.point)[i]);
  }
  for (const study::Sample& sample : samples) {
    EXPECT_NEAR(sample.mean(), 0, 0.13);
    EXPECT_NEAR(sample.variance(), 1, 0.18);
  }
}

TEST(Sampler, GivesTwoModesTheirWeights) {
  const std::vector<Particle> posterior = posteriorOf(1, [](const auto& at) {
    const auto bump = [&](double centre) {
      return std::exp(-std::pow((at[0] - centre) / 0.01, 2) / 2);
    };
    return std::log(bump(0.2) + 3 * bump(0.7));
  });
  EXPECT_NEAR(
      std::ranges::count_if(posterior, [](const Particle& one) { return one.point[0] < 0.5; }), 250,
      55);
}

class Calibrating : public StudyUser {
 protected:
  Calibrating() {
    write("n.scenario", R"(double a; double b; double noise = 0.0; double limit = 99.0;
        watched double line; watched double rough = b + normal(0.0, noise);
        type T { void iterate(int i) { assert(a < limit); line = a * floatify(i); if (i == 2) stop(); } }
        create 1 of T();)");
  }

  void observe(std::string_view rows) const {
    write("seen.csv", concat("iteration,outcome,value,sd\n", rows));
  }
  static std::string calibrate(std::string_view more) {
    return concat("simc calibrate n.scenario 3 --targets seen.csv ", more);
  }
};

// A stopped run keeps its last value, so the targets are a, 2a and, for the total, 3a. Their
// precision is 1 + 4 + 9 / 2.25 = 9, and the mean (1 + 2 * 5 + 3 * 5.25 / 2.25) / 9 = 2. The
// model's noise of 0.4 and the error of 0.3 together give b the sd 0.5.
TEST_F(Calibrating, FindsANormalPosteriorThatTheModelsNoiseWidens) {
  observe(
      "1,Scenario/line,1,1\n3,Scenario/line,5,1\n,Scenario/line:total,5.25,1.5\n,Scenario/"
      "rough,-1,0.3\n");
  EXPECT_EQ(
      fail(0, calibrate("--range a=-1:5 --range b=-4:3 --set noise=0.4 --samples 400 -d out")), "");
  EXPECT_THAT(read("out/estimates.csv"), StartsWith("name,mean,sd,q025,median,q975\n"));
  for (const auto& [name, mean, sd] :
       {std::tuple("a,", 2.0, 1 / 3.0), std::tuple("b,", -1.0, 0.5)}) {
    const std::vector<double> found = figures("out/estimates.csv", name, 1);
    EXPECT_NEAR(found.at(0), mean, 0.2 * sd) << name;
    EXPECT_NEAR(found.at(1), sd, 0.15 * sd) << name;
    EXPECT_NEAR(found.at(2), mean - 1.96 * sd, 0.5 * sd) << name;
    EXPECT_NEAR(found.at(4), mean + 1.96 * sd, 0.5 * sd) << name;
  }

  EXPECT_EQ(fail(0, "simc sweep n.scenario 1 --rows out/posterior.csv -d next --jobs 1"), "");
  const std::vector<double> carried = figures("next/outcomes.csv", "line,mean,final,", 4);
  EXPECT_EQ(carried.at(0), 400);
  EXPECT_NEAR(carried.at(1), figures("out/estimates.csv", "a,", 1).at(0), 1e-12);
}

TEST_F(Calibrating, ResumesInALaterRoundToTheFilesOfAnUndisturbedStudy) {
  observe("1,Scenario/line,1,0.1\n");
  const std::string command = calibrate("--range a=-1:5 --samples 20 ");
  killAfter(50, command);
  EXPECT_THAT(fail(0, command + "-d out --jobs 1"), HasSubstr("holds 50 runs"));
  succeed(command + "-d whole --jobs 3");
  EXPECT_EQ(contents("out"), contents("whole"));

  EXPECT_THAT(fail(0, "JAVA=false " + command + "-d out"), HasSubstr("holds this study, finished"));
  EXPECT_THAT(fail(2, command + "-d out --samples 30"), HasSubstr("it has --samples 20 where"));
  observe("1,Scenario/line,1,0.2\n");
  EXPECT_THAT(fail(2, command + "-d out"), HasSubstr("other values in the file of --targets"));
  EXPECT_EQ(contents("out"), contents("whole"));
}

TEST_F(Calibrating, WarnsOfABoundAMissAndFailedRuns) {
  observe("1,Scenario/line,1,1\n,Scenario/rough,9,1\n");
  const std::string said = fail(
      1, calibrate("--range a=-4:6 --range b=0:1 --set limit=4 --samples 100 -d out --jobs 1"));
  EXPECT_THAT(said, AllOf(HasSubstr("'b' presses against its upper bound, 1"),
                          Not(HasSubstr("'a' presses")),
                          HasSubstr("misses 1 target by more than chance allows: 'Scenario/rough'"),
                          HasSubstr("takes their inputs to be impossible")));
  EXPECT_THAT(read("out/report.html"), HasSubstr("presses against"));
}

TEST_F(Calibrating, WarnsOfACollapse) {
  observe(",Scenario/rough,0,0.0001\n");
  EXPECT_THAT(fail(0, calibrate("--range a=0:1 --set noise=1 --samples 20 -d out --jobs 1")),
              HasSubstr("collapsed onto few points"));
}

TEST_F(Calibrating, ShowsWhyIfEveryRunFails) {
  observe("1,Scenario/line,1,1\n");
  EXPECT_THAT(
      fail(1, calibrate("--range a=100:200 --samples 10 -d out --jobs 1")),
      AllOf(HasSubstr("no run could be compared"), HasSubstr("n.scenario:3: runtime error")));
}

TEST_F(Calibrating, BadTargetsAreRefusedAtTheirCell) {
  const std::tuple<const char*, const char*, const char*> mistakes[] = {
      {"1,Scenario/lin,1,1", "2:3: error", "did you mean 'Scenario/line'?"},
      {"1,,1,1", "2:3: error", "the model watches"},
      {"1,Scenario/line:peak,1,1", "2:3: error", "leave the iteration empty"},
      {"4,Scenario/line,1,1", "2:1: error", "iterations 1 to 3"},
      {"0,Scenario/line,1,1", "2:1: error", "iterations 1 to 3"},
      {"1.5,Scenario/line,1,1", "2:1: error", "iterations 1 to 3"},
      {"1,Scenario/line,many,1", "2:17: error", "'many'"},
      {"1,Scenario/line,NaN,1", "2:17: error", "'value'"},
      {"1,Scenario/line,1,0", "2:19: error", "not above 0"},
      {"1,Scenario/line,1,", "2:19: error", "'sd'"},
      {"1,Scenario/line,1", "2:", "error"},
      {"", "1:1: error", "no target follows"},
  };
  const std::string command = calibrate("--range a=0:1 -d out");
  for (const auto& [row, place, message] : mistakes) {
    observe(concat(row, '\n'));
    EXPECT_THAT(fail(2, command), AllOf(HasSubstr(concat("seen.csv:", place)), HasSubstr(message)));
  }
  observe("1,Scenario/line,1,1\n");
  EXPECT_THAT(fail(2, command + " --every 2"), HasSubstr("not reported with --every 2"));
  EXPECT_THAT(fail(2, command + " --samples 9"), HasSubstr("from 10 to 1000000 samples"));
  write("seen.csv", "iteration,outcome,value\n1,Scenario/line,1\n");
  EXPECT_THAT(fail(2, command), HasSubstr("no column is named 'sd'"));
  EXPECT_THAT(fail(2, "simc calibrate n.scenario 3 --range a=0:1 -d out"),
              HasSubstr("needs --targets"));
  EXPECT_FALSE(has("out"));
}

}  // namespace
}  // namespace simc::test
