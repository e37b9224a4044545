// This part of the generator writes the expressions that name something: variables, elements of
// arrays, and calls with their arguments.
#include <algorithm>

#include "support/text.h"
#include "tests/oracle/generator/expressions.h"

namespace simc::generator {
namespace {

// Whether some number of indexes, perhaps none, takes `whole` to `part`.
bool contains(Type whole, const Type& part) {
  while (whole.rank > part.rank) whole = whole.indexed();
  return whole == part;
}

}  // namespace

// What was defined last is preferred, so that few definitions are dead.
Variable Expressions::recent(const std::vector<Variable>& candidates) {
  const int last = static_cast<int>(candidates.size()) - 1;
  return candidates[std::max({dice_.between(0, last), dice_.between(0, last)})];
}

// Shared variables are few, but they are what the effect analysis is about.
std::vector<Variable> Expressions::oftenShared(std::vector<Variable> candidates) {
  if (std::ranges::any_of(candidates, &Variable::isShared) && dice_.percent(65)) {
    std::erase_if(candidates, [](const Variable& variable) { return !variable.isShared; });
  }
  return candidates;
}

std::string Expressions::element(const Variable& variable, int indexes, int height) {
  std::string code = variable.name;
  std::string firstRow = variable.name;  // the same shape, without effects
  for (int d = 0; d < indexes; ++d) {
    const ir::Enum* indexedBy = variable.type.indexedBy[d];
    if (indexedBy != nullptr) {
      const Type index = enumType(indexedBy);
      code += concat('[', height > 0 ? of(index, height - 1) : literal(index), ']');
    } else if (height <= 0 || dice_.percent(30)) {
      code += concat('[', dice_.between(0, variable.sizes[d] - 1), ']');
    } else {
      const std::string bound =
          dice_.percent(50) ? concat("length(", firstRow, ')') : concat(variable.sizes[d]);
      code += concat('[', below(bound, height - 1), ']');
    }
    firstRow += concat('[', indexedBy != nullptr ? indexedBy->enumerands.front() : "0", ']');
  }
  return code;
}

std::optional<std::string> Expressions::read(const Type& type, int height) {
  const auto candidates = scope_.variables([&](const Variable& variable) {
    const bool permitted =
        measured_ != nullptr ? variable.isShared : scope_.allows(variable.toRead);
    return permitted && contains(variable.type, type) && variable.hasElements() &&
           (height == 0 || variable.type.isArray());
  });
  if (candidates.empty()) return std::nullopt;
  const Variable variable = recent(candidates);
  if (measured_ == nullptr) scope_.use(variable.toRead);
  return element(variable, variable.type.rank, height);
}

std::optional<std::string> Expressions::length() {
  const auto arrays = scope_.variables([&](const Variable& variable) {
    return variable.type.isArray() && scope_.allows(variable.toRead & LateArrays);
  });
  if (arrays.empty() || measured_ != nullptr) return std::nullopt;
  const Variable array = recent(arrays);
  scope_.use(array.toRead & LateArrays);
  const int indexes = array.sizes[0] > 0 ? dice_.between(0, array.type.rank - 1) : 0;
  return fill("length($)", {element(array, indexes, 1)});
}

std::optional<std::pair<std::string, Type>> Expressions::target(int height) {
  const auto candidates = scope_.variables([&](const Variable& variable) {
    return variable.assignable && variable.hasElements() && scope_.allows(variable.toWrite);
  });
  if (candidates.empty()) return std::nullopt;
  const Variable variable =
      dice_.percent(40) ? recent(candidates) : dice_.among(oftenShared(candidates));
  scope_.use(variable.toWrite);
  return std::pair(element(variable, variable.type.rank, height), variable.type.scalar());
}

std::vector<Variable> Expressions::candidatesFor(const Variable& parameter) const {
  return scope_.variables([&](const Variable& variable) {
    if (!contains(variable.type, parameter.type) || !variable.hasElements()) return false;
    if (parameter.assignable) return variable.assignable && scope_.allows(variable.toWrite);
    const bool constFits = !variable.isConst || (parameter.isConst && !parameter.isReference);
    return constFits && scope_.allows(variable.toRead);
  });
}

bool Expressions::canCall(const Function& function) const {
  return measured_ == nullptr && scope_.allows(function.effects) &&
         std::ranges::all_of(function.parameters, [&](const Variable& parameter) {
           return !parameter.isAlias() || canPass(parameter);
         });
}

std::string Expressions::arguments(const Function& function, int height) {
  // All the variables are picked first, since writing an argument can use up a permission.
  std::vector<Variable> picked;
  for (const Variable& parameter : function.parameters) {
    picked.push_back(parameter.isAlias() ? dice_.among(oftenShared(candidatesFor(parameter)))
                                         : parameter);
  }
  std::vector<std::string> list;
  if (function.recursive) list.push_back(function.open ? "depth - 1" : concat(dice_.between(0, 3)));
  for (std::size_t i = 0; i < picked.size(); ++i) {
    const Variable& parameter = function.parameters[i];
    if (parameter.isAlias()) {
      scope_.use(parameter.assignable ? picked[i].toWrite : picked[i].toRead);
      list.push_back(element(picked[i], picked[i].type.rank - parameter.type.rank, height));
    } else {
      list.push_back(expected(parameter.type, height));
    }
  }
  return joined(list, dice_.percent(10) ? ",\n" : ", ");
}

std::string Expressions::call(const Function& function, int height) {
  std::string code = fill("$($)", {function.name, arguments(function, height)});
  scope_.use(function.effects);
  return code;
}

std::optional<std::string> Expressions::result(const Type& type, int height) {
  std::vector<Function> callable;
  for (const Function& function : scope_.functions) {
    if (function.result == type && canCall(function)) callable.push_back(function);
  }
  if (callable.empty()) return std::nullopt;
  return call(dice_.among(callable), height);
}

}  // namespace simc::generator
