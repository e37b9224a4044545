// This file fills the leaves of the tree of switches, and then builds the levels above them.

#include "jvmgen/dispatch.h"

#include "jvmgen/sequence.h"

namespace simc::jvmgen {
namespace {

constexpr int kBitsPerLevel = 6;
constexpr int kFanOut = 1 << kBitsPerLevel;

}  // namespace

Dispatch::Dispatch(Unit& unit, rt::Method method)
    : unit_(unit), root_(unit.overriding(nullptr, method)) {}

Dispatch::Case Dispatch::next(Span origin) {
  if (leaf_ && (casesInLeaf_ == kFanOut || leaf_->bytesSoFar() > kPartBytes)) closeLeaf();
  const int first = static_cast<int>(leaves_.size()) * kFanOut;
  if (!leaf_) {
    leaf_ = std::make_unique<Frame>(unit_, nullptr, newNode(), origin);
    leaf_->emit(Op::Iload, leaf_->parameter(0));
    table_ = leaf_->emitSwitch(first);
  }
  leaf_->blame(origin);
  leaf_->markCase(table_);
  return {first + casesInLeaf_++, *leaf_};
}

void Dispatch::closeLeaf() {
  leaves_.push_back(&leaf_->member());
  leaf_->finish();
  leaf_.reset();
  casesInLeaf_ = 0;
}

void Dispatch::finish() {
  if (leaf_) closeLeaf();
  std::vector<const Member*> level = leaves_;
  for (int shift = kBitsPerLevel; level.size() > 1; shift += kBitsPerLevel) {
    const std::vector<const Member*> below = std::exchange(level, {});
    for (std::size_t first = 0; first < below.size(); first += kFanOut) {
      Frame node(unit_, nullptr, newNode(), {});
      node.emit(Op::Iload, node.parameter(0));
      node.push(shift);
      node.emit(Op::Ishr);
      const SwitchIndex table = node.emitSwitch(static_cast<int>(first));
      for (std::size_t i = first; i < std::min(below.size(), first + kFanOut); ++i) {
        node.markCase(table);
        forward(node, *below[i]);
      }
      level.push_back(&node.member());
      node.finish();
    }
  }
  Frame root(unit_, nullptr, root_, {});
  if (!level.empty()) forward(root, *level.front());
  root.finish();
}

void Dispatch::forward(Frame& frame, const Member& to) const {
  frame.pushParameters();
  frame.call(to);
  const char result = root_->descriptor[root_->descriptor.find(')') + 1];
  frame.emit(result == 'V' ? Op::Return : representationOf(result).giveBack);
}

}  // namespace simc::jvmgen
