// This file builds middle form directly. Above each function is what it builds, written as Siml.

#include "languages/splad/runtime_checks.h"

namespace simc::languages::splad {

using enum ArithmeticOp;
using enum CompareOp;
using ir::kDouble;
using ir::kInt;

//   if (number >= 1 && number <= most && intify(number) == number) return intify(number);
//   fail
const ir::Function* addWholeCheck(const ir::Builder& build, const std::string& subject) {
  const ir::Variable* numberParameter = build.variable("number", kDouble, ir::Storage::Parameter);
  const ir::Variable* mostParameter = build.variable("most", kInt, ir::Storage::Parameter);
  const ir::Expr* number = build.read(numberParameter);
  const ir::Expr* most = build.read(mostParameter);
  const ir::Expr* whole = build.convert(number, kInt);
  const ir::Expr* inRange =
      build.binary(LogicalOp::And, build.binary(GreaterEqual, number, build.literal(kDouble, 1)),
                   build.binary(LessEqual, number, build.convert(most, kDouble)));
  const ir::Expr* isWhole = build.binary(Equal, build.convert(whole, kDouble), number);

  ir::Function* check = build.function("whole", kInt, {numberParameter, mostParameter});
  check->blamesCaller = true;
  check->body = build.block({
      build.branch(build.binary(LogicalOp::And, inRange, isWhole), build.giveBack(whole)),
      build.stmt(
          ir::Fail{{subject + " must be a whole number from 1 to ", most, ", but is ", number}}),
  });
  return check;
}

//   double a = first, b = last, s = step, k = 0;
//   if (s == 0) fail
//   for (; s > 0 ? a + k * s <= b : a + k * s >= b; k++) { variable = a + k * s; body }
//
// The arithmetic is unchecked: a value too large to hold is beyond `b`, and just ends the loop.
const ir::Stmt* countingLoop(const ir::Builder& build, const ir::Expr* variable,
                             const ir::Expr* first, const ir::Expr* last, const ir::Expr* step,
                             const ir::Stmt* body) {
  ir::Stmts statements;
  const auto local = [&](const char* name, const ir::Expr* value) {
    const ir::Variable* made = build.variable(name, kDouble, ir::Storage::Local);
    statements.push_back(build.define(made, value));
    return build.read(made);
  };
  const ir::Expr* zero = build.literal(kDouble, 0);
  const ir::Expr* a = local("first", first);
  const ir::Expr* b = local("last", last);
  const ir::Expr* s = local("step", step);
  const ir::Expr* k = local("pass", zero);
  const ir::Expr* next = build.binary(Add, a, build.binary(Multiply, k, s));

  const ir::Stmt* failure = build.at(step->span).stmt(ir::Fail{{"the step of a 'from' is 0"}});
  statements.push_back(build.branch(build.binary(Equal, s, zero), failure));
  statements.push_back(
      build.loop(build.conditional(build.binary(Greater, s, zero), build.binary(LessEqual, next, b),
                                   build.binary(GreaterEqual, next, b)),
                 build.block({build.assign(variable, next), body}),
                 build.assign(k, build.binary(Add, k, build.literal(kDouble, 1)))));
  return build.block(std::move(statements));
}

}  // namespace simc::languages::splad
