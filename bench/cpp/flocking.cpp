// This is examples/flocking in plain C++. Its arguments are the number of birds, from 36, and that
// of steps. It prints the mean number that a bird saw in the last step.

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "shuffled.h"

namespace {

constexpr double kSight = 15;

struct Bird {
  double x;
  double y;
  double vx;
  double vy;
};

// A torus that is cut into squares at least as wide as a bird can see.
class Sky {
 public:
  explicit Sky(int birds)
      : side_(7.5 * std::sqrt(birds)),
        across_(static_cast<int>(side_ / kSight)),
        squares_(std::size_t{1} * across_ * across_) {
    for (int i = 0; i < birds; ++i) {
      birds_.push_back({side_ * dice_.fraction(), side_ * dice_.fraction(),
                        2 * dice_.fraction() - 1, 2 * dice_.fraction() - 1});
      squareOf(birds_[i]).push_back(i);
      order_.push_back(i);
    }
  }

  // Gives the mean number seen.
  double step() {
    dice_.shuffle(order_);
    double seen = 0;
    for (const int bird : order_) seen += fly(bird);
    return seen / static_cast<double>(birds_.size());
  }

 private:
  int band(double at) const {
    return std::min(across_ - 1, static_cast<int>(at / side_ * across_));
  }

  std::vector<int>& squareOf(const Bird& it) { return squares_[band(it.y) * across_ + band(it.x)]; }

  double nearest(double offset) const {
    return std::abs(offset) > side_ / 2 ? offset - std::copysign(side_, offset) : offset;
  }

  double inside(double at) const { return at < 0 ? at + side_ : at < side_ ? at : at - side_; }

  int fly(int number) {
    Bird me = birds_[number];
    double steerX = 0;
    double steerY = 0;
    int seen = 0;
    const int left = band(me.x) + across_ - 1;
    const int top = band(me.y) + across_ - 1;
    for (int i = 0; i < 9; ++i) {
      for (const int other :
           squares_[(top + i / 3) % across_ * across_ + (left + i % 3) % across_]) {
        const Bird& it = birds_[other];
        const double dx = nearest(it.x - me.x);
        const double dy = nearest(it.y - me.y);
        const double squared = dx * dx + dy * dy;
        if (other == number || squared > kSight * kSight) continue;
        const double pull = squared < 1 ? 0.015 : 0.03;
        steerX += pull * dx + 0.05 * it.vx;
        steerY += pull * dy + 0.05 * it.vy;
        ++seen;
      }
    }
    me.vx += steerX / std::max(seen, 1);
    me.vy += steerY / std::max(seen, 1);
    const double speed = std::sqrt(me.vx * me.vx + me.vy * me.vy);
    me.vx /= speed;
    me.vy /= speed;
    moveTo(number, {inside(me.x + me.vx), inside(me.y + me.vy), me.vx, me.vy});
    return seen;
  }

  void moveTo(int number, const Bird& next) {
    std::vector<int>& from = squareOf(std::exchange(birds_[number], next));
    if (&from == &squareOf(next)) return;
    std::iter_swap(std::ranges::find(from, number), from.end() - 1);
    from.pop_back();
    squareOf(next).push_back(number);
  }

  double side_;
  int across_;
  shuffled::Dice dice_;
  std::vector<Bird> birds_;
  std::vector<int> order_;
  std::vector<std::vector<int>> squares_;
};

}  // namespace

int main(int, char** argv) {
  Sky sky(std::atoi(argv[1]));
  double seen = 0;
  for (int steps = std::atoi(argv[2]); steps > 0; --steps) seen = sky.step();
  std::printf("%f\n", seen);
}
