// This file spells types and values, and makes the simplest values of each type.

#include "ir/types.h"

#include <charconv>

#include "ir/program.h"
#include "support/text.h"

namespace simc::ir {

Type Type::indexed() const {
  return {kind, static_cast<std::uint8_t>(rank - 1), enumeration, {indexedBy[1], nullptr}, object};
}

std::string spelling(const Type& type) {
  std::string text(type.kind == Kind::Enum ? type.enumeration->name : infoOf(type.kind).name);
  if (type.kind == Kind::Reference) text = type.object != nullptr ? type.object->name : "none";
  for (int i = 0; i < type.rank; ++i) {
    text += concat('[', type.indexedBy[i] != nullptr ? type.indexedBy[i]->name : "", ']');
  }
  return text;
}

Value valueOf(const Type& type, const Value& number) {
  const auto cast = [&](auto it) -> Value {
    if (type == kLong) return static_cast<std::int64_t>(it);
    if (type == kFloat) return static_cast<float>(it);
    if (type == kDouble) return static_cast<double>(it);
    return static_cast<std::int32_t>(it);
  };
  return std::visit(cast, number);
}

double toDouble(const Value& value) { return std::get<double>(valueOf(kDouble, value)); }

Value startingValue(const Type& type) { return valueOf(type, type.kind == Kind::Enum ? 1 : 0); }

std::string spelling(const Value& value, const Type& type) {
  if (type.isError()) return "?";
  if (type.isObject()) return "none";
  if (type == kBool) return value == Value(0) ? "false" : "true";
  if (type.kind == Kind::Enum) {
    return type.enumeration->enumerands[std::get<std::int32_t>(value) - 1];
  }
  std::array<char, 32> digits{};
  const auto write = [&](auto number) {
    return std::to_chars(digits.begin(), digits.end(), number).ptr;
  };
  const std::string text(digits.begin(), std::visit(write, value));
  const bool looksWhole = text.find_first_not_of("-0123456789") == std::string::npos;
  return type.isReal() && looksWhole ? text + ".0" : text;
}

}  // namespace simc::ir
