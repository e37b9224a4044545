// A program may have any number of globals, fields or creations, but a method has a limit. A
// sequence spreads such a list over as many methods as it needs.

#pragma once

#include <functional>
#include <memory>

#include "jvmgen/frame.h"

namespace simc::jvmgen {

// A method is closed once it has this many bytes, which keeps most of them within the JIT's limit.
constexpr int kPartBytes = 4000;

// A void method of any number of independent steps. When it grows long, it ends by calling a
// further method with the same parameters, which goes on.
class Sequence {
 public:
  Sequence(Unit& unit, const ir::ObjectType* home, Member* member);

  // Where to generate the next step, which translates `origin`.
  Frame& next(Span origin);
  // Where the last step was generated, for a few bytes more.
  Frame& current() { return *frame_; }
  void finish() { frame_->finish(); }

 private:
  const ir::ObjectType* home_;
  std::string name_;
  int parts_ = 1;
  std::unique_ptr<Frame> frame_;
};

}  // namespace simc::jvmgen
