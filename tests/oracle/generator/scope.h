// The generator keeps a record of what it has written so far: the names in scope, their types, and
// the effects that the current code may still have. That is what makes its programs valid.
#pragma once

#include <algorithm>
#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "ir/types.h"
#include "tests/oracle/generator/dice.h"

namespace simc::generator {

using ir::kBool;
using ir::kDouble;
using ir::kFloat;
using ir::kInt;
using ir::kLong;
using ir::kVoid;
using ir::Type;

// What a piece of code may be allowed to do. Rationing these decides a type's schedule.
enum Effect : unsigned {
  Draws = 1U << 0,
  Writes = 1U << 1,       // a shared variable that changes during the run
  WritesEarly = 1U << 2,  // one that only initialisers and constructors change
  ReadsChanging = 1U << 3,
  Aggregates = 1U << 4,
  Births = 1U << 5,
  Deaths = 1U << 6,
  Stops = 1U << 7,
  LateArrays = 1U << 8,  // uses an array that is defined at the end of the program
};
using Effects = unsigned;

struct Variable {
  std::string name;
  Type type;
  std::vector<int> sizes{};  // at least these
  bool isConst = false;
  bool assignable = true;  // false also where an assignment could spoil a size or an exit
  bool isReference = false;
  bool isShared = false;
  Effects toRead = 0;
  Effects toWrite = 0;
  std::string fallback{};  // the default of a constructor's parameter

  bool isAlias() const { return isReference || type.isArray(); }
  bool hasElements() const { return std::ranges::count(sizes, 0) == 0; }
};

struct Function {
  std::string name;
  Type result = kVoid;
  std::vector<Variable> parameters{};
  Effects effects = 0;
  bool recursive = false;  // it then has a further first parameter, `depth`
  bool open = false;       // its cycle is still being written
};

// What code may know of a type before the type is written.
struct TypePlan {
  Function constructor;  // it has the type's name
  std::vector<Variable> fields;

  const std::string& name() const { return constructor.name; }
};

// What can be named, and what may be done, at the point that is being written.
class Scope {
 public:
  explicit Scope(Dice& source) : dice(source) {}

  Dice& dice;
  std::vector<const ir::Enum*> enums;
  std::vector<Function> functions;
  std::vector<TypePlan> types;
  bool inObject = false;
  int recklessness = 0;  // the chance, in a hundred, that an operand goes unguarded
  int wideness = 0;      // the chance, in a hundred, that a number is a long or a double
  bool strict = false;   // the program will be compiled with `--strict`
  bool sparing = false;  // each body has an effect once at most, so that the analysis must find it

  // Writes code in a nested scope, whose names are forgotten afterwards.
  std::string nested(const std::function<std::string()>& write);
  void define(Variable variable) { variables_.push_back(std::move(variable)); }
  Variable newest() const { return variables_.back(); }
  // The visible variables that pass the test, innermost last.
  std::vector<Variable> variables(const std::function<bool(const Variable&)>& test) const;

  std::string freshName(std::string_view prefix);
  // Sometimes one that hides an outer variable, or that means something to Jasmin or in a report.
  std::string variableName(const std::vector<Variable>& siblings = {});
  std::string defineEnum();

  Type atAnyWidth(const Type& number) { return atWidth(number, dice.percent(wideness)); }
  Type anyScalar();
  Type anyArray();

  void beginBody(Effects allowed);
  bool allows(Effects effects) const { return (effects & ~allowed_) == 0; }
  void use(Effects effects);
  Effects used() const { return used_; }

 private:
  std::deque<ir::Enum> allEnums_;
  std::vector<Variable> variables_;
  std::size_t innermost_ = 0;  // where the current scope's variables begin
  int names_ = 0;
  Effects allowed_ = 0;
  Effects used_ = 0;
};

// "const float xs[][State]" or "int& n", as in a parameter list or after `extern`.
std::string declaration(const Variable& variable);
std::string header(const Function& function);

}  // namespace simc::generator
