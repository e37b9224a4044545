// This works out `int` expressions over literals and constants. An array's size is then often known
// before the run, so that a negative one or a list of the wrong length is a compile error.

#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>

#include "ir/program.h"

namespace simc::sema {

class Constants {
 public:
  void learn(const ir::Definition& definition);
  std::optional<std::int32_t> valueOf(const ir::Expr& expr) const;

 private:
  std::unordered_map<const ir::Variable*, std::int32_t> values_;
};

}  // namespace simc::sema
