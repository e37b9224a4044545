// This table says how the JVM holds each kind of value, and which instructions handle it. Code that
// emits an operation looks up the row of its type, and so never assumes a width or a number of
// slots.

#pragma once

#include <array>
#include <span>
#include <string_view>

#include "ir/types.h"
#include "jvmgen/code.h"

namespace simc::jvmgen {

struct Representation {
  char letter;            // in descriptors
  std::string_view name;  // as Java and `newarray` call it
  int slots;              // on the stack and among the locals
  Op load;
  Op store;
  Op giveBack;
  Op loadElement;
  Op storeElement;

  // The rest is for numbers.
  Op negate = Op::Nop;
  std::array<Op, 5> arithmetic{};  // in the order of ArithmeticOp
  // These leave -1, 0 or 1, and differ in what NaN gives. Ints are compared by the branch itself.
  Op compareNanGreater = Op::Nop;
  Op compareNanLess = Op::Nop;
  std::array<Op, 4> convert{};  // to each of numberRepresentations()
};

// A bool, an enumerand or a reference to an object is an int. An array or a space is a JVM
// reference.
const Representation& representationOf(const ir::Type& type);

inline int slotsOf(const ir::Type& type) { return representationOf(type).slots; }

// For the first letter of a descriptor.
const Representation& representationOf(char letter);

// Those of int, long, float and double.
std::span<const Representation> numberRepresentations();

// Nop if the two are the same.
Op conversion(const Representation& from, const Representation& to);

}  // namespace simc::jvmgen
