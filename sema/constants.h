#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>

#include "ast/checked.h"

namespace simc::sema {

// Works out `int` expressions over literals and constants, to find bad array sizes before the run.
class Constants {
 public:
  void learn(const checked::Definition& definition);
  std::optional<std::int32_t> valueOf(const checked::Expr& expr) const;

 private:
  std::unordered_map<const checked::Variable*, std::int32_t> values_;
};

}  // namespace simc::sema
