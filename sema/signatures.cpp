// This file spells the signatures of variables and functions.

#include "sema/signatures.h"

#include "support/text.h"

namespace simc::sema {
namespace {

using namespace ir;

constexpr std::string_view kUnknown = "?";

std::string spelt(const Type& type, bool isConst, std::string_view name) {
  if (type.isError()) return concat(kUnknown, name);
  const std::string scalar = spelling(type.scalar());
  return concat(isConst ? "const " : "", scalar, name, spelling(type).substr(scalar.size()));
}

}  // namespace

std::string signature(const Variable& variable) {
  return spelt(variable.type, variable.isConst, concat(' ', variable.name));
}

std::string signature(const Function& function) {
  std::string parameters;
  for (const Variable* parameter : function.parameters) {
    // What a function does to its own copy is no concern of the caller's.
    const bool isConst = parameter->isConst && parameter->isBorrowed();
    parameters += parameters.empty() ? "" : ", ";
    parameters += spelt(parameter->type, isConst, parameter->isReference ? "&" : "");
  }
  return concat(spelt(function.result, false, concat(' ', function.name)), '(', parameters, ')');
}

bool hasUnknownType(std::string_view signature) {
  return signature.find(kUnknown) != std::string_view::npos;
}

}  // namespace simc::sema
