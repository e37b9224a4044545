// This prints the SHA-1 that Boost computes in hexadecimal.

#include "study/digest.h"

namespace simc::study {

std::string Digest::finish() {
  boost::uuids::detail::sha1::digest_type parts{};  // words or bytes, by Boost's version
  state_.get_digest(parts);
  std::string hex;
  for (const auto part : parts) {
    for (int shift = 8 * sizeof part - 4; shift >= 0; shift -= 4) {
      hex += "0123456789abcdef"[(part >> shift) & 0xF];
    }
  }
  return hex;
}

std::string digestOf(std::string_view bytes) {
  Digest digest;
  digest.add(bytes);
  return digest.finish();
}

}  // namespace simc::study
