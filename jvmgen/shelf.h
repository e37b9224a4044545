// A query is a loop in the middle of an expression, where operands may be waiting on the stack.
// HotSpot cannot switch from interpreting to compiled code in such a loop, however long it runs. So
// the waiting operands are put away in locals while it does.

#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "jvmgen/code.h"

namespace simc::jvmgen {

class Frame;
struct Representation;

// Follows the instructions of a method as they are emitted, and knows what is on its stack.
class StackContents {
 public:
  // Gives a letter of a descriptor for each slot at the end of the code, from the bottom up.
  const std::string& after(const Code& code);

 private:
  void follow(const Code& code, const Instruction& instruction);
  void arriveAt(const Code& code, Label label);

  std::size_t followed_ = 0;
  std::string slots_;
  std::map<Label, std::string> atLabels_;
  std::map<int, std::string> atSwitches_;
};

// Empties the stack into new locals, which the caller releases.
class Shelf {
 public:
  explicit Shelf(Frame& frame);

  // Pushes it all again.
  void restore() const;

 private:
  Frame& frame_;
  std::vector<std::pair<const Representation*, Local>> values_;  // from the top down
};

}  // namespace simc::jvmgen
