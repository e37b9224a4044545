// These are the tables of names. A lookup is made from a viewpoint, which is a scope and a moment
// in the reading of the program, so it can be made at any later time.

#pragma once

#include <cstdint>
#include <deque>
#include <limits>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <variant>
#include <vector>

#include "ir/program.h"

namespace simc::sema {

// The four name spaces. Values are variables and enumerands.
enum class Space : std::uint8_t { Value, Function, Enum, Type };

using ScopeId = std::uint32_t;
constexpr ScopeId kProgramScope = 0;

// Counts definitions and declarations in the order of reading.
using Moment = std::uint32_t;
constexpr Moment kNever = std::numeric_limits<Moment>::max();
constexpr Moment kLatest = kNever - 1;

// A place in the program, as far as names go.
struct Viewpoint {
  ScopeId scope = kProgramScope;
  Moment moment = kLatest;
};

struct Enumerand {
  const ir::Enum* enumeration;
  std::int32_t value;
};

struct TypeEntity {
  ir::ObjectType* type;
  ScopeId members;
};

using Entity = std::variant<ir::Variable*, Enumerand, ir::Function*, const ir::Enum*, TypeEntity>;

struct Symbol {
  Span name;  // in its definition, or else in its first declaration
  Space space;
  ScopeId scope;
  Entity entity;
  Moment definedAt = kNever;
  std::vector<std::pair<const SourceFile*, Moment>> declaredAt{};
  bool disputed = false;  // two accounts of it disagree, so its uses cannot be judged

  bool isDefined() const { return definedAt != kNever; }
};

// Every scope of the program. None is ever closed, so a check that has to wait for a later type
// can still look around from where it stood.
class Scopes {
 public:
  // `extent` is the text that the scope covers.
  ScopeId open(ScopeId parent, Span extent);

  Moment advance() { return allRead_ ? 0 : ++now_; }

  // From now on only postponed checks define names. Those are locals, which a check must see even
  // though its viewpoint has an earlier moment.
  void finishReading() { allRead_ = true; }
  bool allRead() const { return allRead_; }
  // What is visible from here now, for use later.
  Viewpoint frozen(Viewpoint view) const { return {view.scope, std::min(view.moment, now_)}; }

  Symbol& add(const Symbol& symbol);

  // In that scope alone, visible or not.
  Symbol* inScope(ScopeId scope, Space space, std::string_view name) const;
  // The innermost that `use` can see.
  Symbol* visible(Viewpoint view, Space space, Span use) const;
  bool encloses(ScopeId outer, ScopeId inner) const;
  // The innermost scope in which a name that begins there would stand.
  ScopeId around(Span place) const;

  const std::deque<Symbol>& all() const { return symbols_; }

 private:
  struct Key {
    ScopeId scope;
    Space space;
    std::string_view name;
    bool operator==(const Key&) const = default;
  };
  struct Hash {
    std::size_t operator()(const Key& key) const;
  };

  std::vector<ScopeId> parents_{kProgramScope};
  std::vector<Span> extents_{Span{}};
  std::deque<Symbol> symbols_;
  std::unordered_map<Key, Symbol*, Hash> index_;
  Moment now_ = 0;
  bool allRead_ = false;
};

}  // namespace simc::sema
