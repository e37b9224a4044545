// These constants are the limits on what simc accepts, each with its reason. docs/limits.md states
// them for users, and tests/limits has a program on either side of each.
#pragma once

#include <cstddef>

namespace simc::limits {

// Together these three keep the compiler's memory under 2 GB.
constexpr std::size_t kSourceBytes = std::size_t{64} << 20;
constexpr std::size_t kProgramTokens = 4'000'000;
constexpr std::size_t kNames = 250'000;

// Spans hold 32-bit offsets, and decoding can triple a file's size.
constexpr std::size_t kDataBytes = std::size_t{1} << 30;

// A table's array has an element for every key from 0, so one large key could fill the heap.
constexpr std::size_t kTableElements = 250'000'000;

// Every phase recurses over expressions, statements and imports; these bound its stack.
constexpr int kNesting = 1000;
constexpr int kImportDepth = 200;

// A type's name becomes a file name, which may have 255 bytes.
constexpr std::size_t kNameLength = 200;

// A JVM method has 255 slots; the object and the context take one each, and a reference two.
constexpr int kParameterSlots = 253;

// The class file format counts both in 16 bits.
constexpr int kMethodBytes = 65535;
constexpr int kClassConstants = 65534;

// So many errors are shown, and so many warnings. More would only push the first off the screen.
constexpr std::size_t kDiagnosticsShown = 100;

}  // namespace simc::limits
