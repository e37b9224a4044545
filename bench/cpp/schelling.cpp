// This is bench/models/schelling.scenario in plain C++, as a baseline for bench/run. Its
// arguments are the population and the number of iterations.

#include <cstdlib>
#include <vector>

#include "plain.h"

namespace {

using plain::Statistics;

constexpr float kWanted = 0.6F;

struct Board {
  int size;
  std::vector<int> squares = std::vector<int>(static_cast<std::size_t>(size) * size);

  int& at(int row, int column) { return squares[row * size + column]; }
};

struct Household {
  int group;
  int row = 0;
  int column = 0;
  float alike = 0;
  bool content = false;

  void settleAnywhere(Board& board) {
    std::uniform_int_distribution<int> index(0, board.size - 1);
    do {
      row = index(plain::generator);
      column = index(plain::generator);
    } while (board.at(row, column) != 0);
    board.at(row, column) = group;
  }

  void iterate(Board& board) {
    const int size = board.size;
    int neighbours = 0;
    int same = 0;
    for (int down = -1; down <= 1; ++down) {
      for (int right = -1; right <= 1; ++right) {
        if (down == 0 && right == 0) continue;
        const int other = board.at((row + down + size) % size, (column + right + size) % size);
        neighbours += other != 0;
        same += other == group;
      }
    }
    alike = neighbours == 0 ? 1 : static_cast<float>(same) / static_cast<float>(neighbours);
    content = alike >= kWanted;
    if (content) return;
    board.at(row, column) = 0;
    settleAnywhere(board);
  }
};

}  // namespace

int main(int, char** argv) {
  const int population = std::atoi(argv[1]);
  Board board{static_cast<int>(std::ceil(std::sqrt(population / 0.9)))};
  std::vector<Household> households;
  for (int i = 0; i < population; ++i) {
    households.push_back({i < population / 2 ? 1 : 2});
    households.back().settleAnywhere(board);
  }
  Statistics::printHeader();
  for (int round = 1; round <= std::atoi(argv[2]); ++round) {
    Statistics alike;
    std::int64_t content = 0;
    for (Household& household : households) {
      household.iterate(board);
      alike.add(household.alike);
      content += household.content;
    }
    print(round, "Household", "alike", alike);
    print(round, "Household", "content", Statistics::ofShare(content, population));
  }
}
