// This file says what AWL's values are called, and has the small steps that several parts share.

#include "languages/awl/globals.h"

#include <array>
#include <string>
#include <utility>
#include <vector>

#include "support/text.h"

namespace simc::languages::awl {
namespace {

constexpr Dialect kDialect{
    .number = ir::kInt,
    .describe = [](const ir::Type& type) -> std::string {
      if (type == ir::kInt) return "an integer";
      return type == ir::kBool ? "a boolean" : "a direction";
    },
    .wraps = true,
};

}  // namespace

Globals::Globals(const Tokens& tokens, ir::Program& program, Diagnostics& diagnostics,
                 const ir::Enum* directions)
    : Checker(kDialect, tokens, program, diagnostics),
      tokens(tokens),
      direction(ir::enumType(directions)) {}

ir::Type Globals::typeOf(Type type) const {
  return std::array{ir::kVoid, ir::kInt, ir::kBool, direction}[static_cast<int>(type)];
}

ir::Function* Globals::declare(const Definition& definition) {
  std::vector<const ir::Variable*> parameters;
  parameters.reserve(definition.parameters.size());
  for (const auto& [name, type] : definition.parameters) {
    parameters.push_back(
        at(name).variable(std::string(name.text()), typeOf(type), ir::Storage::Parameter));
  }
  return function(definition.name, typeOf(definition.type), std::move(parameters));
}

std::int32_t Globals::countOf(Span digits, std::int32_t least, std::string_view subject) {
  const ir::Expr* literal = number(digits, false, digits);
  if (literal->type.isError()) return least;
  const auto count = std::get<std::int32_t>(std::get<ir::Literal>(literal->node).value);
  if (count >= least) return count;
  diagnostics.report(Problem::BadDimension, digits, concat(subject, " must be at least ", least));
  return least;
}

const ir::Stmt* forEachBelow(const ir::Builder& build, std::int64_t end,
                             const std::function<const ir::Stmt*(const ir::Expr*)>& action) {
  const ir::Variable* counter = build.variable("i", ir::kInt, ir::Storage::Local);
  const ir::Expr* i = build.read(counter);
  const ir::Expr* goesOn = build.binary(CompareOp::Less, i, build.literal(ir::kInt, end));
  const ir::Stmt* step = build.assign(i, build.binary(ArithmeticOp::Add, i, build.integer(1)));
  return build.block({build.define(counter), build.loop(goesOn, action(i), step)});
}

}  // namespace simc::languages::awl
