// This file picks a new variable's type and sizes, and writes its initialiser or list of values.
#include "tests/oracle/generator/definitions.h"

#include "support/text.h"

namespace simc::generator {

Variable Definitions::anyVariable(const std::vector<Variable>& siblings) {
  Variable variable{scope_.variableName(siblings),
                    dice_.percent(28) ? scope_.anyArray() : scope_.anyScalar()};
  variable.isConst = dice_.percent(12);
  variable.assignable = !variable.isConst;
  return variable;
}

std::string Definitions::define(Variable variable, Sizing sizing) {
  const std::string type = spelling(variable.type.scalar());
  const char* pattern = !variable.isConst ? "$ $" : dice_.oneOf({"const $ $", "$ const $"});
  std::string code = fill(pattern, {type, declarator(variable, sizing)});
  if (dice_.percent(10)) {
    variable.name = scope_.freshName("v");
    code += ", " + declarator(variable, sizing);
  }
  return code + ";\n";
}

std::string Definitions::declarator(Variable variable, Sizing sizing) {
  std::string code = variable.name;
  bool exact = true;
  const bool planned = !variable.sizes.empty();
  variable.sizes.resize(variable.type.rank);
  for (int d = 0; d < variable.type.rank; ++d) {
    int& size = variable.sizes[d];
    if (!planned) size = dice_.percent(4) ? 0 : dice_.between(1, 3);
    if (!planned && d == 0 && dice_.percent(3))
      size = dice_.oneOf({33, 64, 65});  // a long list is packed
    std::string written = concat(size);
    if (const ir::Enum* indexedBy = variable.type.indexedBy[d]) {
      size = static_cast<int>(indexedBy->enumerands.size());
      written = indexedBy->name;
    } else if (!sizes_.empty() && dice_.percent(25)) {
      std::tie(written, size) = dice_.among(sizes_);
    } else if (sizing == Sizing::Free && dice_.percent(25)) {
      written += " + " + expressions_.below("3", 1);
      exact = false;
    }
    code += concat('[', written, ']');
  }
  const bool listable = variable.type.isArray() && exact && variable.hasElements();
  if (listable && dice_.percent(35)) {
    code += " = " + list(variable, 0);
  } else if (variable.type.isWide() && dice_.percent(15)) {
    code += " = " + expressions_.constant(variable.type.scalar());
  } else if (dice_.percent(80)) {
    code += " = " + expressions_.expected(variable.type.scalar(), dice_.between(0, 2));
  }
  scope_.define(std::move(variable));
  return code;
}

std::string Definitions::list(const Variable& array, std::size_t dimension) {
  if (dimension == array.sizes.size()) {
    return expressions_.expected(array.type.scalar(), dice_.percent(20) ? 1 : 0);
  }
  std::vector<std::string> entries(array.sizes[dimension]);
  for (std::string& entry : entries) entry = list(array, dimension + 1);
  return concat('{', joined(entries, ", "), '}');
}

}  // namespace simc::generator
