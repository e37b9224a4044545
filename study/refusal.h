#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace simc::study {

// Why a study cannot be run as it was asked for. Nothing has been changed.
class Refusal : public std::runtime_error {
 public:
  explicit Refusal(const std::string& message, std::string hint = "")
      : std::runtime_error(message), hint_(std::move(hint)) {}

  const std::string& hint() const { return hint_; }

 private:
  std::string hint_;
};

}  // namespace simc::study
