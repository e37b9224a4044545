// This file picks the generator's names and types, keeps account of the effects that a body has
// used, and spells declarations.
#include "tests/oracle/generator/scope.h"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "support/text.h"

namespace simc::generator {

std::string Scope::nested(const std::function<std::string()>& write) {
  const std::size_t outer = std::exchange(innermost_, variables_.size());
  const std::size_t outerEnums = enums.size();
  const std::size_t outerFunctions = functions.size();
  std::string code = write();
  variables_.resize(std::exchange(innermost_, outer));
  enums.resize(outerEnums);
  functions.resize(outerFunctions);
  return code;
}

std::vector<Variable> Scope::variables(const std::function<bool(const Variable&)>& test) const {
  std::vector<Variable> found;
  std::unordered_set<std::string_view> names;
  std::for_each(variables_.rbegin(), variables_.rend(), [&](const Variable& variable) {
    if (names.insert(variable.name).second && test(variable)) found.push_back(variable);
  });
  std::ranges::reverse(found);
  return found;
}

std::string Scope::freshName(std::string_view prefix) { return concat(prefix, ++names_); }

std::string Scope::variableName(const std::vector<Variable>& siblings) {
  const std::string name = dice.word(
      {"x", "_x", "id", "id_", "iteration", "pop", "new", "from", "final", "this", "sum"});
  const auto same = [&](const Variable& other) { return other.name == name; };
  const bool taken = std::ranges::any_of(siblings, same) ||
                     std::any_of(variables_.begin() + static_cast<std::ptrdiff_t>(innermost_),
                                 variables_.end(), same);
  return !taken && dice.percent(25) ? name : freshName("v");
}

std::string Scope::defineEnum() {
  ir::Enum& added = allEnums_.emplace_back(ir::Enum{freshName("E"), {}, {}});
  for (int left = dice.between(1, 4); left > 0; --left) added.enumerands.push_back(freshName("K"));
  enums.push_back(&added);
  return fill("enum $ { $$\n",
              {added.name, joined(added.enumerands, ", "), dice.word({" }", ", }", " };"})});
}

Type Scope::anyScalar() {
  if (!enums.empty() && dice.percent(12)) return ir::enumType(dice.among(enums));
  return dice.percent(14) ? kBool : atAnyWidth(dice.oneOf({kInt, kFloat}));
}

Type Scope::anyArray() {
  Type type = anyScalar();
  type.rank = dice.percent(30) ? 2 : 1;
  for (int d = 0; d < type.rank; ++d) {
    if (!enums.empty() && dice.percent(25)) type.indexedBy[d] = dice.among(enums);
  }
  return type;
}

void Scope::beginBody(Effects allowed) {
  allowed_ = allowed;
  used_ = 0;
}

void Scope::use(Effects effects) {
  used_ |= effects;
  if (sparing) allowed_ &= ~effects | LateArrays;
}

std::string declaration(const Variable& variable) {
  std::string text = concat(variable.isConst ? "const " : "", spelling(variable.type.scalar()),
                            variable.isReference ? "& " : " ", variable.name);
  for (int d = 0; d < variable.type.rank; ++d) {
    const ir::Enum* indexedBy = variable.type.indexedBy[d];
    text += concat('[', indexedBy != nullptr ? indexedBy->name : "", ']');
  }
  return variable.fallback.empty() ? text : concat(text, " = ", variable.fallback);
}

std::string header(const Function& function) {
  std::vector<std::string> parameters;
  if (function.recursive) parameters.emplace_back("int depth");
  for (const Variable& parameter : function.parameters)
    parameters.push_back(declaration(parameter));
  return fill("$ $($)", {spelling(function.result), function.name, joined(parameters, ", ")});
}

}  // namespace simc::generator
