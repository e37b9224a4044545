// These are the two functions that libFuzzer calls: one tries an input, and one makes a new input
// from an old one. SUFFIX in the environment picks the language. The share of inputs that reached
// jvmgen is printed at the end.

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <iostream>

#include "tests/fuzz/blind_mutations.h"
#include "tests/fuzz/target.h"
#include "tests/fuzz/valid_mutations.h"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t limit);

namespace {

struct Share {
  std::int64_t tried = 0;
  std::int64_t compiled = 0;

  ~Share() { std::cerr << compiled << " of " << tried << " inputs reached jvmgen\n"; }
};

const char* suffix() {
  const char* chosen = std::getenv("SUFFIX");
  return chosen != nullptr ? chosen : ".scenario";
}

// The corpus gains a broken input for each kind of error, and those would crowd out the rest. So a
// broken one gives way to the latest that was valid.
std::optional<std::string> nextValid(const std::string& text, std::minstd_rand& random) {
  static std::string latest;
  auto mutated = simc::fuzz::mutateValid(text, suffix(), random);
  if (!mutated) return simc::fuzz::mutateValid(latest, suffix(), random);
  latest = text;
  return mutated;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static Share share;
  ++share.tried;
  if (simc::fuzz::compile({data, data + size}, suffix())) ++share.compiled;
  return 0;
}

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t limit, unsigned seed) {
  std::minstd_rand random(seed);
  const auto roll = random() % 10;
  if (size == 0 || roll == 0) return LLVMFuzzerMutate(data, size, limit);
  const std::string text(data, data + size);
  std::optional<std::string> mutated = roll > 1 ? nextValid(text, random) : std::nullopt;
  if (!mutated || mutated->size() > limit) mutated = simc::fuzz::mutateBlindly(text, random);
  return std::copy_n(mutated->begin(), std::min(mutated->size(), limit), data) - data;
}
