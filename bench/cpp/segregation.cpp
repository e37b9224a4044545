// This is examples/schelling in plain C++. Its arguments are the side and the number of rounds, and
// it prints the mean number of like neighbours in the last round.

#include <algorithm>
#include <cstdio>
#include <cstdlib>

#include "shuffled.h"

namespace {

struct House {
  int x;
  int y;
};

}  // namespace

int main(int, char** argv) {
  const int side = std::atoi(argv[1]);
  shuffled::Dice dice;
  // A house holds its household's group, or 0.
  std::vector<std::uint8_t> town(std::size_t{1} * side * side);
  const auto groupIn = [&](int x, int y) -> std::uint8_t& { return town[y * side + x]; };
  std::vector<House> homes;
  std::vector<House> vacant;
  for (int i = 0; i < side * side; ++i) {
    town[i] = dice.fraction() < 0.8 ? 1 + dice.below(2) : 0;
    (town[i] != 0 ? homes : vacant).push_back({i % side, i / side});
  }

  double total = 0;
  for (int round = std::atoi(argv[2]); round > 0; --round) {
    dice.shuffle(homes);
    total = 0;
    for (House& home : homes) {
      const std::uint8_t own = groupIn(home.x, home.y);
      int alike = -1;
      for (int y = std::max(0, home.y - 2); y < std::min(side, home.y + 3); ++y) {
        for (int x = std::max(0, home.x - 2); x < std::min(side, home.x + 3); ++x) {
          alike += groupIn(x, y) == own ? 1 : 0;
        }
      }
      total += alike;
      if (alike >= 8) continue;
      groupIn(home.x, home.y) = 0;
      std::swap(home, vacant[dice.below(vacant.size())]);
      groupIn(home.x, home.y) = own;
    }
  }
  std::printf("%f\n", total / static_cast<double>(homes.size()));
}
