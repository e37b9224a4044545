// This lets the runtime call one of any number of generated pieces by its number, without
// reflection and without a method that grows past the JVM's limit.

#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "jvmgen/frame.h"

namespace simc::jvmgen {

// A method of the scenario that runs one of any number of cases, chosen by its first parameter.
// It is a tree of static methods with a `tableswitch` each.
class Dispatch {
 public:
  struct Case {
    int number;
    Frame& frame;
  };

  Dispatch(Unit& unit, rt::Method method);

  // Each case must end by returning. Their numbers are 0, 1, 2, ... as long as they are short.
  Case next(Span origin);
  void finish();

 private:
  void closeLeaf();
  void forward(Frame& frame, const Member& to) const;
  Member* newNode() { return unit_.helper(root_->name, root_->descriptor); }

  Unit& unit_;
  Member* root_;
  std::vector<const Member*> leaves_;
  std::unique_ptr<Frame> leaf_;
  SwitchIndex table_{};
  int casesInLeaf_ = 0;
};

}  // namespace simc::jvmgen
