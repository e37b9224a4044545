// This file packs values into 32-bit words, and takes them out again.

#include "ir/data.h"

#include <bit>

namespace simc::ir {

void pack(Words& words, const Value& value) {
  const auto add = [&](auto number) {
    if constexpr (sizeof number == sizeof(std::int32_t)) {
      words.push_back(std::bit_cast<std::int32_t>(number));
    } else {
      const auto bits = std::bit_cast<std::uint64_t>(number);
      words.push_back(static_cast<std::int32_t>(bits >> 32));
      words.push_back(static_cast<std::int32_t>(bits));
    }
  };
  std::visit(add, value);
}

Value unpack(std::span<const std::int32_t>& words, const Type& type) {
  const std::span<const std::int32_t> own = words.first(wordsOf(type));
  words = words.subspan(own.size());
  if (!type.isWide()) return type.isReal() ? Value(std::bit_cast<float>(own[0])) : Value(own[0]);
  const std::int64_t bits = std::int64_t{own[0]} << 32 | static_cast<std::uint32_t>(own[1]);
  return type.isReal() ? Value(std::bit_cast<double>(bits)) : Value(bits);
}

}  // namespace simc::ir
