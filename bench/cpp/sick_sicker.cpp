// This is the treated arm of examples/sick-sicker in plain C++, as a baseline for bench/run. Its
// arguments are the population and the number of iterations.

#include <array>
#include <cstdlib>
#include <vector>

#include "plain.h"

namespace {

using plain::Statistics;

enum State { kHealthy, kSick, kSicker, kDead };

constexpr std::array kRows = {"state=Healthy", "state=Sick", "state=Sicker", "state=Dead"};
constexpr std::array<float, 4> kCost = {2000, 16000, 27000, 0};
constexpr std::array<float, 4> kUtility = {1, 0.95F, 0.5F, 0};
const float kSickDies = 1 - std::pow(0.995F, 3.0F);
const float kSickerDies = 1 - std::pow(0.995F, 10.0F);

struct Patient {
  State state = kHealthy;
  float cost = kCost[kHealthy];
  float qalys = kUtility[kHealthy];
  float discount = 1;

  void iterate() {
    if (state == kDead) return;
    const float u = plain::uniform();
    if (state == kHealthy) {
      state = u < 0.15F ? kSick : u < 0.155F ? kDead : kHealthy;
    } else if (state == kSick) {
      state = u < 0.5F ? kHealthy : u < 0.605F ? kSicker : u < 0.605F + kSickDies ? kDead : kSick;
    } else if (u < kSickerDies) {
      state = kDead;
    }
    discount /= 1.03F;
    cost += discount * kCost[state];
    qalys += discount * kUtility[state];
  }
};

}  // namespace

int main(int, char** argv) {
  std::vector<Patient> patients(std::atoi(argv[1]));
  Statistics::printHeader();
  for (int year = 1; year <= std::atoi(argv[2]); ++year) {
    std::array<std::int64_t, 4> inState{};
    Statistics cost;
    Statistics qalys;
    for (Patient& patient : patients) {
      patient.iterate();
      ++inState[patient.state];
      cost.add(patient.cost);
      qalys.add(patient.qalys);
    }
    for (const State state : {kHealthy, kSick, kSicker, kDead}) {
      print(year, "Patient", kRows[state], Statistics::ofShare(inState[state], cost.count));
    }
    print(year, "Patient", "cost", cost);
    print(year, "Patient", "qalys", qalys);
  }
}
