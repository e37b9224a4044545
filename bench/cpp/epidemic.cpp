// This is examples/epidemic, with births and deaths, in plain C++, as a baseline for bench/run.
// Its arguments are the population and the number of iterations.

#include <array>
#include <cstdlib>
#include <vector>

#include "plain.h"

namespace {

using plain::Statistics;
using plain::uniform;

enum Health { kSusceptible, kInfected, kRecovered };

constexpr std::array kRows = {"health=Susceptible", "health=Infected", "health=Recovered"};
constexpr float kTurnover = 0.0005F;

Health aDayAfter(Health health, float risk) {
  if (health == kSusceptible && uniform() < risk) return kInfected;
  if (health == kInfected && uniform() < 0.1F) return kRecovered;
  return health;
}

}  // namespace

int main(int, char** argv) {
  const int population = std::atoi(argv[1]);
  int infected = std::max(population / 1000, 1);
  std::vector<Health> people(infected, kInfected);
  people.resize(population, kSusceptible);
  Statistics::printHeader();
  for (int day = 1; day <= std::atoi(argv[2]); ++day) {
    const auto risk = static_cast<float>(1 - std::exp(-0.2 * infected / population));
    std::array<std::int64_t, 3> counts{};
    auto survivor = people.begin();
    infected = 0;
    for (Health health : people) {
      health = aDayAfter(health, risk);
      ++counts[health];
      if (uniform() < kTurnover) continue;
      *survivor++ = health;
      infected += health == kInfected;
    }
    std::fill(survivor, people.end(), kSusceptible);
    for (const Health health : {kSusceptible, kInfected, kRecovered}) {
      print(day, "Person", kRows[health], Statistics::ofShare(counts[health], population));
    }
    Statistics risks;
    risks.add(risk);
    print(day, "Scenario", "risk", risks);
  }
}
