// This file has the rules of types that the languages share: nothing converts, arithmetic and order
// take numbers, logic takes truth values, and equality takes two of a kind.

#include "languages/common/checker.h"

#include <charconv>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>

#include "ir/queries.h"
#include "languages/common/splitting.h"
#include "support/overloaded.h"
#include "support/text.h"

namespace simc::languages {
namespace {

template <typename Stored>
std::optional<ir::Value> parsed(const std::string& text) {
  Stored value{};
  if (std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc()) {
    return std::nullopt;
  }
  return value;
}

}  // namespace

const ir::Expr* Checker::gap(Span span) const { return at(span).expr(ir::Literal{}, ir::kError); }

const ir::Expr* Checker::expect(const ir::Expr* value, const ir::Type& type,
                                std::string_view subject) {
  if (value->type == type || value->type.isError() || type.isError()) return value;
  diagnostics.report(Problem::TypeMismatch, value->span,
                     concat(subject, " must be ", dialect.describe(type), ", but this is ",
                            dialect.describe(value->type)));
  return gap(value->span);
}

const ir::Expr* Checker::number(Span digits, bool negated, Span whole) {
  const std::string text = concat(negated ? "-" : "", digits.text());
  const auto limitFor = [&]<typename Stored>(Stored /*kind*/) {
    return negated ? ir::Value(std::numeric_limits<Stored>::lowest())
                   : ir::Value(std::numeric_limits<Stored>::max());
  };
  const ir::Value zero = ir::startingValue(dialect.number);
  const auto value =
      std::visit([&]<typename Stored>(Stored /*kind*/) { return parsed<Stored>(text); }, zero);
  if (value) return at(whole).literal(dialect.number, *value);

  const bool tiny = digits.text().find_first_not_of('0') == digits.text().find('.');
  diagnostics.report(Problem::NumberOutOfRange, whole,
                     tiny ? "this number is too close to zero to be told from it"
                          : concat("this number does not fit: the limit is ",
                                   ir::spelling(std::visit(limitFor, zero), dialect.number)));
  return gap(whole);
}

const ir::Expr* Checker::prefix(UnaryOp op, Span sign, const ir::Expr* operand, Span whole) {
  if (!takes(sign, op == UnaryOp::Not ? ir::kBool : dialect.number, operand)) return gap(whole);
  return op == UnaryOp::Not ? at(whole).unary(op, operand)
                            : arithmetic(ir::Unary{op, operand}, whole);
}

const ir::Expr* Checker::infix(const ir::Expr* left, InfixOp op, Span sign, const ir::Expr* right,
                               Span whole) {
  const auto bothAre = [&](const ir::Type& type) {
    if (left->type.isError()) return takes(sign, type, right) && takes(sign, type, left);
    return takes(sign, type, left) && takes(sign, type, right);
  };
  return std::visit(
      Overloaded{[&](ArithmeticOp it) {
                   return bothAre(dialect.number)
                              ? arithmetic(ir::Arithmetic{it, left, right, sign}, whole)
                              : gap(whole);
                 },
                 [&](CompareOp it) {
                   const bool fits = it == CompareOp::Equal || it == CompareOp::NotEqual
                                         ? alike(left, right, sign,
                                                 concat("the two sides of ", inQuotes(sign.text())))
                                         : bothAre(dialect.number);
                   return fits ? at(whole).binary(it, left, right) : gap(whole);
                 },
                 [&](LogicalOp it) {
                   const ir::Logical node{it, left, right, dialect.evaluatesBothSides};
                   return bothAre(ir::kBool) ? at(whole).expr(node, ir::kBool) : gap(whole);
                 }},
      op);
}

bool Checker::alike(const ir::Expr* first, const ir::Expr* second, Span where,
                    std::string_view subject) {
  if (first->type.isError() || second->type.isError()) return false;
  if (first->type == second->type) return true;
  diagnostics.report(Problem::TypeMismatch, where,
                     concat(subject, " must be alike, but one is ", dialect.describe(first->type),
                            " and the other ", dialect.describe(second->type)));
  return false;
}

const ir::Stmt* Checker::assign(const ir::Expr* target, const ir::Expr* value, Span whole) {
  const std::string_view name = target->span.text();
  const std::string subject =
      concat("a value for ", inQuotes(name.substr(0, name.find_first_of("[\n"))));
  return at(whole).assign(target, expect(value, target->type, subject));
}

ir::Function* Checker::function(Span name, const ir::Type& result,
                                std::vector<const ir::Variable*> parameters) {
  const int slots = ir::slotsOfParameters(parameters);
  if (slots > limits::kParameterSlots) {
    const bool allWide = dialect.number.isWide();
    diagnostics.report(
        Problem::TooManyParameters, name,
        concat(
            inQuotes(name.text()), " has too many parameters: the limit is ",
            limits::kParameterSlots / (allWide ? 2 : 1),
            allWide || slots == std::ssize(parameters) ? "" : ", and a reference counts as two"));
  }
  return at(name).function(std::string(name.text()), result, std::move(parameters));
}

ir::Function* Checker::procedure(Span name, std::vector<const ir::Variable*> parameters,
                                 const ir::Stmt* body) {
  ir::Function* made = function(name, ir::kVoid, std::move(parameters));
  made->body = body;
  if (!diagnostics.failed()) splitIfLong(*made, program);
  return made;
}

ir::Function* Checker::iteration(Span where, const ir::Stmt* body) {
  const ir::Builder build = at(where);
  ir::Function* function = build.function(
      "iterate", ir::kVoid, {build.variable("iteration", ir::kInt, ir::Storage::Parameter)});
  function->body = body;
  program.iterate = function;
  if (body != nullptr && !diagnostics.failed()) splitIfLong(*function, program);
  return function;
}

void Checker::reportRecursion(Span name) {
  diagnostics
      .report(Problem::NotAllowedHere, name,
              concat("the procedure ", inQuotes(name.text()), " cannot call itself"))
      .hint("there is no recursion: a procedure sees only those before it. Use a loop");
}

void Checker::countName(Span name) {
  if (++names_ != limits::kNames + 1) return;
  diagnostics.report(Problem::TooManyNames, name,
                     concat("the program defines too many names: the limit is ", limits::kNames));
}

bool Checker::takes(Span sign, const ir::Type& type, const ir::Expr* operand) {
  if (operand->type != type && !operand->type.isError()) {
    diagnostics.report(Problem::BadOperand, operand->span,
                       concat(inQuotes(sign.text()), " takes ", dialect.describe(type),
                              ", but this is ", dialect.describe(operand->type)));
  }
  return operand->type == type;
}

const ir::Expr* Checker::arithmetic(ir::Expr::Node node, Span whole) const {
  const ir::Expr* result = at(whole).expr(std::move(node), dialect.number);
  return dialect.wraps ? result : at(whole).checked(result);
}

}  // namespace simc::languages
