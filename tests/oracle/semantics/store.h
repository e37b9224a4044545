// This is the evaluator's memory. Every scalar and array lies in one store of cells, and an
// environment says which cells a variable stands for.
#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <memory>
#include <memory_resource>
#include <span>
#include <utility>
#include <vector>

#include "ir/program.h"
#include "tests/oracle/semantics/stream.h"

namespace simc::oracle {

using ir::Value;
using Sizes = std::vector<std::int32_t>;

inline std::int32_t asInt(Value value) { return std::get<std::int32_t>(value); }
inline float asFloat(Value value) { return std::get<float>(value); }
inline double asDouble(Value value) {
  return std::visit([](auto number) { return static_cast<double>(number); }, value);
}
inline bool isReal(Value value) {
  return std::holds_alternative<float>(value) || std::holds_alternative<double>(value);
}
inline bool isWide(Value value) {
  return std::holds_alternative<std::int64_t>(value) || std::holds_alternative<double>(value);
}
inline bool isFinite(Value value) { return std::isfinite(asDouble(value)); }

// It holds any sum or product of two longs.
__extension__ using Exact = __int128;

inline Exact exactly(Value whole) {
  return isWide(whole) ? std::get<std::int64_t>(whole) : asInt(whole);
}

// Where a scalar, a row or a whole array lies in the store.
struct Place {
  Value* cells = nullptr;
  std::array<std::int32_t, ir::kMaxRank> sizes{1, 1};  // 1 beyond its rank
  bool shared = false;                                 // part of a global or a static

  std::span<Value> values() const { return {cells, std::size_t{1} * sizes[0] * sizes[1]}; }
};

// What is passed for a parameter: a value, or the caller's own variable, element or array.
using Argument = std::variant<Value, Place>;

// Cells are never used twice: a reference that is given to a birth outlives its frame.
class Store {
 public:
  Place allocate(const ir::Variable& variable, Value initial, const Sizes& sizes = {}) {
    Place place{.shared = variable.isShared()};
    std::copy(sizes.begin(), sizes.end(), place.sizes.begin());
    const std::size_t count = std::size_t{1} * place.sizes[0] * place.sizes[1];
    place.cells = std::pmr::polymorphic_allocator<Value>(&memory_).allocate(count);
    std::uninitialized_fill_n(place.cells, count, initial);
    return place;
  }

 private:
  std::pmr::monotonic_buffer_resource memory_;
};

// Binds variables to places.
class Environment {
 public:
  // Null if the variable's definition has not run.
  const Place* find(const ir::Variable& variable) const {
    for (const auto& [bound, place] : bindings_) {
      if (bound == &variable) return &place;
    }
    return nullptr;
  }

  // Replaces what an earlier pass through the same definition left.
  void bind(const ir::Variable& variable, const Place& place) {
    std::erase_if(bindings_, [&](const auto& old) { return old.first == &variable; });
    bindings_.emplace_back(&variable, place);
  }

 private:
  std::vector<std::pair<const ir::Variable*, Place>> bindings_;
};

struct Object {
  const ir::ObjectType* type = nullptr;
  std::int32_t id = 0;
  Key key = 0;
  std::int32_t number = 0;  // among the objects of all types, from 1; a reference holds this
  Environment fields{};
  Environment before{};  // the fields as they were when simultaneous turns began
  bool constructed = false;
  bool dying = false;
  bool removed = false;
};

}  // namespace simc::oracle
