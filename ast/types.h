#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "support/source.h"

namespace simc::checked {

struct Enum {
  std::string name;
  Span span;
  std::vector<std::string> enumerands;  // their values are 1, 2, 3, ...
};

// Error is the type of what has already been reported. It fits everywhere, so that one mistake
// gives one message, and it never occurs in a program that passed.
enum class Kind : std::uint8_t { Error, Void, Int, Float, Bool, Enum };

constexpr int kMaxRank = 2;

// The type of a value: a scalar, or an array of scalars.
struct Type {
  Kind kind = Kind::Error;
  std::uint8_t rank = 0;
  const Enum* enumeration = nullptr;
  std::array<const Enum*, kMaxRank> indexedBy{};  // null where the index is an int

  bool operator==(const Type&) const = default;

  bool isError() const { return kind == Kind::Error; }
  bool isArray() const { return rank > 0; }
  bool isNumber() const { return !isArray() && (kind == Kind::Int || kind == Kind::Float); }

  Type scalar() const { return {kind, 0, enumeration}; }
  // What one index selects: an element, or a row.
  Type indexed() const;
};

constexpr Type kError{Kind::Error};
constexpr Type kVoid{Kind::Void};
constexpr Type kInt{Kind::Int};
constexpr Type kFloat{Kind::Float};
constexpr Type kBool{Kind::Bool};

inline Type enumType(const Enum* enumeration) { return {Kind::Enum, 0, enumeration}; }

// As a modeller writes it: "int", "Mode", "float[State][]".
std::string spelling(const Type& type);

}  // namespace simc::checked
