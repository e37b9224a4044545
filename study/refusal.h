// A Refusal says why a study cannot be run as it was asked for. It is thrown before anything has
// been changed.

#pragma once

#include <string>
#include <utility>

#include "system/failure.h"

namespace simc::study {

class Refusal : public Failure {
 public:
  explicit Refusal(const std::string& message, std::string hint = "")
      : Failure(Status::Usage, message, std::move(hint)) {}
};

}  // namespace simc::study
