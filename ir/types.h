// These are the types and the constant values of the middle form. A type is a kind from
// kinds.def, perhaps with an enum or a type of object, and with dimensions.

#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "support/source.h"

namespace simc::ir {

enum class Kind : std::uint8_t {
#define SIMC_KIND(name, text, family, bits) name,
#include "ir/kinds.def"
};

// A Code is stored as a whole number, but has no arithmetic.
enum class Family : std::uint8_t { None, Whole, Real, Code };

struct KindInfo {
  Kind kind;
  std::string_view name;
  Family family;
  int bits;
};

constexpr std::array kKinds = {
#define SIMC_KIND(name, text, family, bits) KindInfo{Kind::name, text, Family::family, bits},
#include "ir/kinds.def"
};

constexpr const KindInfo& infoOf(Kind kind) { return kKinds[static_cast<int>(kind)]; }

struct Enum {
  // What a data file may write for an enumerand, besides its name: nothing, a number or a label.
  using Code = std::variant<std::monostate, std::int64_t, std::string>;

  std::string name;
  Span span;
  std::vector<std::string> enumerands;  // their values are 1, 2, 3, ...
  std::vector<Code> codes{};            // of the first so many enumerands
};

struct ObjectType;

constexpr int kMaxRank = 2;

// The type of a value: a scalar, or an array of scalars.
struct Type {
  Kind kind = Kind::Error;
  std::uint8_t rank = 0;
  const Enum* enumeration = nullptr;
  std::array<const Enum*, kMaxRank> indexedBy{};  // null where the index is an int
  const ObjectType* object = nullptr;             // what a reference names

  bool operator==(const Type&) const = default;

  bool isError() const { return kind == Kind::Error; }
  bool isArray() const { return rank > 0; }
  bool isWhole() const { return !isArray() && infoOf(kind).family == Family::Whole; }
  bool isReal() const { return !isArray() && infoOf(kind).family == Family::Real; }
  bool isNumber() const { return isWhole() || isReal(); }
  bool isObject() const { return !isArray() && kind == Kind::Reference; }
  // A network counts as one.
  bool isSpace() const {
    return kind == Kind::Grid || kind == Kind::Plane || kind == Kind::Network;
  }
  // Of an array, whether its elements are.
  bool isWide() const { return infoOf(kind).bits == 64; }

  Type scalar() const { return {kind, 0, enumeration, {}, object}; }
  // What one index selects: an element, or a row.
  Type indexed() const;
};

constexpr Type kError{Kind::Error};
constexpr Type kVoid{Kind::Void};
constexpr Type kInt{Kind::Int};
constexpr Type kLong{Kind::Long};
constexpr Type kFloat{Kind::Float};
constexpr Type kDouble{Kind::Double};
constexpr Type kBool{Kind::Bool};
constexpr Type kGrid{Kind::Grid};
constexpr Type kPlane{Kind::Plane};
constexpr Type kNetwork{Kind::Network};

// The number of the same family as this one, with 64 bits or with 32.
inline Type atWidth(const Type& number, bool wide) {
  return number.isReal() ? (wide ? kDouble : kFloat) : (wide ? kLong : kInt);
}

inline Type enumType(const Enum* enumeration) { return {Kind::Enum, 0, enumeration}; }

inline Type referenceTo(const ObjectType* object) {
  return {Kind::Reference, 0, nullptr, {}, object};
}

// As a modeller writes it: "int", "Mode", "float[State][]".
std::string spelling(const Type& type);

// A constant. A bool is 0 or 1, an enumerand counts from 1, and a reference is 0 for none.
using Value = std::variant<std::int32_t, float, std::int64_t, double>;

// The number as a value of this scalar type. It must be one that the type can hold or round to.
Value valueOf(const Type& type, const Value& number);

// Exact, except for a long of over 53 bits.
double toDouble(const Value& value);

// What a variable of this scalar type holds before anything is assigned.
Value startingValue(const Type& type);

// The shortest text that tells the value from all others of its type: "2.5", "true", "Train".
std::string spelling(const Value& value, const Type& type);

}  // namespace simc::ir
