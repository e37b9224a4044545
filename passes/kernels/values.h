// A value is an expression that cannot fail and changes nothing, so it may be worked out early,
// late or needlessly. Equal values are one node, which makes them a graph, and each is simplified
// as it is made. kernels.h has the overview.

#pragma once

#include <cstdint>
#include <functional>
#include <unordered_map>
#include <unordered_set>

#include "ir/builder.h"

namespace simc::passes {

// What a value can differ by. The two in the middle are bits, and the last is both.
enum class Varies : std::uint8_t { Never, ByIteration, ByObject, Always };

inline Varies operator|(Varies a, Varies b) {
  return static_cast<Varies>(static_cast<int>(a) | static_cast<int>(b));
}

class Values {
 public:
  using Ref = const ir::Expr*;

  explicit Values(const ir::Builder& build) : build_(build) {}

  Ref literal(const ir::Type& type, const ir::Value& number);
  Ref boolean(bool value) { return literal(ir::kBool, value ? 1 : 0); }
  // Nothing may assign the variable while the value is in use.
  Ref read(const ir::Variable* variable, Varies varies);
  // The operation of `shape` on other operands, which are values.
  Ref apply(const ir::Expr& shape, const ir::Exprs& operands);

  Ref binary(ArithmeticOp op, Ref left, Ref right);
  Ref binary(CompareOp op, Ref left, Ref right);
  Ref builtin(ir::Builtin builtin, const ir::Type& type, const ir::Exprs& arguments = {});
  Ref element(Ref buffer, Ref index);
  Ref negation(Ref condition);
  // These work out all their operands, and need no branch.
  Ref binary(LogicalOp op, Ref left, Ref right);
  Ref select(Ref condition, Ref yes, Ref no);
  // This one branches, which is cheaper when `first` nearly always decides.
  Ref andThen(Ref first, Ref second);

  bool contains(Ref expr) const { return facts_.contains(expr); }
  Varies varies(Ref value) const { return facts_.at(value).varies; }
  // Whether it is the same for all objects in an iteration.
  bool isUniform(Ref value) const { return varies(value) < Varies::ByObject; }
  // Values are numbered as they are made, so each comes after its operands.
  int numberOf(Ref value) const { return facts_.at(value).number; }
  int count() const { return static_cast<int>(facts_.size()); }

  // Roughly how many simple instructions these take together, not counting the values for which
  // `isFree` holds, nor what only those use.
  int cost(const ir::Exprs& roots, const std::function<bool(Ref)>& isFree) const;

 private:
  struct Fact {
    Varies varies;
    int number;
  };
  struct Hash {
    std::size_t operator()(Ref expr) const;
  };
  struct Same {
    bool operator()(Ref left, Ref right) const;
  };

  Ref make(ir::Expr::Node node, const ir::Type& type);
  Ref share(const ir::Expr& expr, Varies varies = Varies::Never);

  ir::Builder build_;
  std::unordered_set<Ref, Hash, Same> known_;
  std::unordered_map<Ref, Fact> facts_;
};

// The node of that kind that the expression is, or null.
template <typename Node>
const Node* as(const ir::Expr* expr) {
  return std::get_if<Node>(&expr->node);
}

// The arguments, if the expression is a call of that built-in; otherwise null.
const ir::Exprs* argumentsOf(const ir::Expr* expr, ir::Builtin builtin);

// Whether it is the literal with that value.
bool isLiteral(const ir::Expr* expr, double number);

}  // namespace simc::passes
