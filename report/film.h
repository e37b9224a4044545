// A film holds the frames of a plot that shows many figures of one iteration together, such as a
// board.

#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace simc::report {

// Figures that are drawn together, and so must come from one iteration.
struct Frame {
  std::int64_t iteration = 0;
  std::vector<double> cells;
};

// Frames over time, in bounded memory: the first, the last, and evenly spaced ones between.
class Film {
 public:
  // `capacity` is at least 2.
  explicit Film(std::size_t capacity) : capacity_(capacity) {}

  void add(Frame frame) {
    if (count_ > 0 && !onStride(count_ - 1)) frames_.pop_back();  // it was kept only as the last
    if (frames_.size() == capacity_) dropEveryOther();
    frames_.push_back(std::move(frame));
    ++count_;
  }

  const std::vector<Frame>& frames() const { return frames_; }
  bool thinned() const { return stride_ > 1; }

 private:
  bool onStride(std::size_t index) const { return index % stride_ == 0; }

  void dropEveryOther() {
    for (std::size_t i = 2; i < frames_.size(); i += 2) frames_[i / 2] = std::move(frames_[i]);
    frames_.resize((frames_.size() + 1) / 2);
    stride_ *= 2;
  }

  std::size_t capacity_;
  std::size_t stride_ = 1;
  std::size_t count_ = 0;
  std::vector<Frame> frames_;
};

}  // namespace simc::report
