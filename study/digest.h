// A study records hashes of its sources and of runs.csv, by which it notices that one has changed.

#pragma once

#include <boost/uuid/detail/sha1.hpp>
#include <string>
#include <string_view>

namespace simc::study {

// SHA-1, as sha1sum prints it. It guards against accidents, not against forgery.
class Digest {
 public:
  void add(std::string_view bytes) { state_.process_bytes(bytes.data(), bytes.size()); }
  // Call once.
  std::string finish();

 private:
  boost::uuids::detail::sha1 state_;
};

std::string digestOf(std::string_view bytes);

}  // namespace simc::study
