// A file can write an enumerand as its label, as its code or as its name. This finds which one a
// cell means, for a column of that enum and for the header of a matrix.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "ir/types.h"

namespace simc::data {

class Enumerands {
 public:
  using Values = std::vector<std::int32_t>;

  explicit Enumerands(const ir::Enum& enumeration);

  // The values that the text may mean. There are several if they differ only in their capitals, and
  // the text has those of none.
  const Values& find(const std::string& text) const;

 private:
  std::unordered_map<std::string, Values> exact_;
  std::unordered_map<std::int64_t, Values> byCode_;
  std::unordered_map<std::string, Values> byFoldedLabel_;
  std::unordered_map<std::string, Values> byFoldedName_;
  Values none_;
};

}  // namespace simc::data
