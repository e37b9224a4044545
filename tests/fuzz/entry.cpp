// This is the entry that libFuzzer calls for each input. SUFFIX in the environment picks the
// language, and the share of inputs that reached jvmgen is printed at the end.

#include <cstdint>
#include <cstdlib>
#include <iostream>

#include "tests/fuzz/target.h"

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

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static Share share;
  ++share.tried;
  if (simc::fuzz::compile({data, data + size}, suffix())) ++share.compiled;
  return 0;
}
