// This part of the generator writes a random expression of a given type. Its code is divided among
// expressions.cpp, places.cpp and guards.cpp.
#pragma once

#include <optional>
#include <string>

#include "tests/oracle/generator/scope.h"

namespace simc::generator {

// From the loosest operator to the tightest.
enum class Level {
  Or,
  And,
  Equality,
  Relation,
  Choice,
  Sum,
  Product,
  Power,
  Range,
  Prefix,
  Primary
};

// Writes well-typed expressions no higher than `height`, guards aside. An operand that could stop
// the run is guarded, unless the scope is reckless.
class Expressions {
 public:
  explicit Expressions(Scope& scope) : scope_(scope), dice_(scope.dice) {}

  // expressions.cpp
  // Of this type, or narrow where it is wide, and in parentheses if it binds more loosely than
  // `level`.
  std::string of(const Type& type, int height, Level level = Level::Or);
  // Where `type` is expected: now and then a number of the other kind or width.
  std::string expected(const Type& type, int height);
  std::string maths(const Type& type, int height);  // a call of a mathematical built-in
  std::string literal(const Type& type);
  // One that may be too large for a float, and so must go straight to a variable.
  std::string constant(const Type& type);

  // places.cpp
  // A variable or an element to assign, with its type.
  std::optional<std::pair<std::string, Type>> target(int height);
  bool canPass(const Variable& parameter) const { return !candidatesFor(parameter).empty(); }
  bool canCall(const Function& function) const;
  std::string call(const Function& function, int height);
  std::string arguments(const Function& function, int height);
  std::string element(const Variable& variable, int indexes, int height);

  // guards.cpp
  std::string below(const std::string& bound, int height);  // an int from 0
  std::string divisor(const Type& type, int height);
  std::string finite(int height);
  std::string weight(int height);

 private:
  struct Text {
    std::string code;
    Level level = Level::Primary;
  };

  // expressions.cpp
  Text any(const Type& type, int height);
  Text leaf(const Type& type);
  Text number(const Type& type, int height);
  Text arithmetic(const Type& type, int height);
  Text truth(int height);
  Text choice(const Type& type, int height);
  Text infix(const std::string& left, const std::string& op, const std::string& right, Level level);
  std::pair<Type, Type> operandTypes(const Type& result);
  std::string aggregate(const Type& type);
  // Whether to write what is likely to stop a strict run, or a formula of longs.
  bool daring(const Type& type) { return (type != kLong && !scope_.strict) || dice_.percent(12); }
  bool mayDraw() const { return measured_ == nullptr && scope_.allows(Draws); }

  // places.cpp
  std::optional<std::string> read(const Type& type, int height);
  std::optional<std::string> result(const Type& type, int height);
  std::optional<std::string> length();
  std::vector<Variable> candidatesFor(const Variable& parameter) const;
  Variable recent(const std::vector<Variable>& candidates);
  std::vector<Variable> oftenShared(std::vector<Variable> candidates);

  // guards.cpp
  bool unguarded() { return dice_.percent(scope_.recklessness); }
  std::string fraction(int height);  // from 0 to 1
  std::string positive(int height);
  std::string widened(const std::string& real);
  Text range(const Type& type, int height);
  std::string distribution(const Type& type, int height);

  Scope& scope_;
  Dice& dice_;
  const TypePlan* measured_ = nullptr;  // inside an aggregate
};

}  // namespace simc::generator
