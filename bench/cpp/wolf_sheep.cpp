// This is examples/wolf-sheep in plain C++. Its arguments are the side and the number of days, and
// it prints how many sheep the wolves left on the last day.

#include <algorithm>
#include <cstdio>
#include <cstdlib>

#include "shuffled.h"

namespace {

struct Animal {
  int x;
  int y;
  int energy;
  bool alive = true;
};
using Herd = std::vector<Animal>;

class Meadow {
 public:
  explicit Meadow(int side)
      : side_(side), grown_(std::size_t{1} * side * side), wait_(grown_), lastIn_(grown_.size()) {
    for (std::size_t cell = 0; cell < grown_.size(); ++cell) {
      grown_[cell] = dice_.below(2);
      wait_[cell] = grown_[cell] * dice_.below(kRegrowth);
    }
    while (sheep_.size() < grown_.size() / 10) sheep_.push_back(anywhere(8));
    while (wolves_.size() < grown_.size() / 20) wolves_.push_back(anywhere(26));
  }

  void graze() {
    roam(sheep_, 0.4, [&](int cell) { return 5 * std::exchange(grown_[cell], 0); });
  }

  // Gives the number of sheep that are left.
  std::size_t hunt() {
    chainSheepByCell();
    roam(wolves_, 0.2, [&](int cell) { return killOneIn(cell) ? 13 : 0; });
    for (Herd* herd : {&sheep_, &wolves_}) {
      std::erase_if(*herd, [](const Animal& it) { return !it.alive; });
    }
    return sheep_.size();
  }

  void regrow() {
    for (std::size_t cell = 0; cell < grown_.size(); ++cell) {
      if (grown_[cell] != 0) continue;
      grown_[cell] = wait_[cell] == 0 ? 1 : 0;
      wait_[cell] = wait_[cell] == 0 ? kRegrowth : wait_[cell] - 1;
    }
  }

 private:
  static constexpr int kRegrowth = 10;
  static constexpr int kNobody = -1;

  Animal anywhere(int energies) {
    return {dice_.below(side_), dice_.below(side_), dice_.below(energies)};
  }

  int beside(int at) {
    const int least = std::max(at - 1, 0);
    return least + dice_.below(std::min(at + 2, side_) - least);
  }

  void roam(Herd& herd, double births, const auto& foodIn) {
    dice_.shuffle(herd);
    const std::size_t adults = herd.size();
    for (std::size_t i = 0; i < adults; ++i) {
      Animal it{beside(herd[i].x), beside(herd[i].y), herd[i].energy - 1};
      it.energy += foodIn(it.y * side_ + it.x);
      it.alive = it.energy > 0;
      if (it.alive && dice_.fraction() < births) {
        it.energy /= 2;
        herd.push_back(it);
      }
      herd[i] = it;
    }
  }

  void chainSheepByCell() {
    std::ranges::fill(lastIn_, kNobody);
    previous_.resize(sheep_.size());
    for (int i = 0; i < std::ssize(sheep_); ++i) {
      if (!sheep_[i].alive) continue;
      previous_[i] = std::exchange(lastIn_[sheep_[i].y * side_ + sheep_[i].x], i);
    }
  }

  bool killOneIn(int cell) {
    int count = 0;
    for (int i = lastIn_[cell]; i != kNobody; i = previous_[i]) ++count;
    if (count == 0) return false;
    int* prey = &lastIn_[cell];
    for (int nth = dice_.below(count); nth > 0; --nth) prey = &previous_[*prey];
    sheep_[std::exchange(*prey, previous_[*prey])].alive = false;
    return true;
  }

  int side_;
  shuffled::Dice dice_;
  std::vector<std::uint8_t> grown_;
  std::vector<std::uint8_t> wait_;
  Herd sheep_;
  Herd wolves_;
  // These chain the sheep of each cell.
  std::vector<int> lastIn_;
  std::vector<int> previous_;
};

}  // namespace

int main(int, char** argv) {
  Meadow meadow(std::atoi(argv[1]));
  std::size_t left = 0;
  meadow.graze();
  for (int days = std::atoi(argv[2]); days > 1; --days) {
    left = meadow.hunt();
    meadow.regrow();
    meadow.graze();
  }
  std::printf("%zu\n", left);
}
