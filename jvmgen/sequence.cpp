// This file starts the next method of a sequence when the current one is full.

#include "jvmgen/sequence.h"

#include "support/text.h"

namespace simc::jvmgen {

Sequence::Sequence(Unit& unit, const ir::ObjectType* home, Member* member)
    : home_(home),
      name_(member->name == "<init>" ? "init" : member->name),
      frame_(std::make_unique<Frame>(unit, home, member, Span{})) {}

Frame& Sequence::next(Span origin) {
  if (frame_->bytesSoFar() > kPartBytes) {
    Unit& unit = frame_->unit;
    // The scenario's parts are static, so that they can go to other classes.
    Member* part = unit.linkage.add({home_ != nullptr ? frame_->member().binding : Binding::Static,
                                     unit.linkage.classOf(home_), concat(name_, '$', ++parts_),
                                     frame_->member().descriptor});
    if (!part->isStatic()) frame_->emit(Op::Aload, frame_->self);
    frame_->pushParameters();
    frame_->call(*part);
    frame_->finish();
    frame_ = std::make_unique<Frame>(unit, home_, part, origin);
  }
  if (origin) frame_->blame(origin);
  return *frame_;
}

}  // namespace simc::jvmgen
