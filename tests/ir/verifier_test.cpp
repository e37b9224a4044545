// These tests spoil a sound program in one way each, as a faulty front end or pass might, and
// expect the verifier to name the rule.

#include "ir/verifier.h"

#include <gmock/gmock.h>

#include "passes/pipeline.h"
#include "tests/harness/compiled.h"

namespace simc::test {
namespace {

using namespace ir;
using testing::HasSubstr;

class Verifier : public testing::Test {
 protected:
  const Expr* expr(Expr::Node node, Type type) {
    return program_.arena.make(Expr{std::move(node), type, at_});
  }
  const Stmt* stmt(Stmt::Node node) { return program_.arena.make(Stmt{std::move(node), at_}); }
  const Expr* read(const Variable* variable) { return expr(Read{variable}, variable->type); }

  // What the verifier says once the program has a further function with this body.
  std::string verdictOn(Stmt::Node body, Type result = kVoid) {
    program_.functions.push_back(
        program_.arena.make(Function{"added", at_, result, {}, nullptr, stmt(std::move(body))}));
    std::string verdict = verify(program_).value_or("sound");
    program_.functions.pop_back();
    return verdict;
  }
  std::string verdictOn(Expr::Node node, Type type) {
    return verdictOn(Evaluate{expr(std::move(node), type)});
  }

  Compiled compiled_ = Compiled::valid(
      "int g; const int c = 1; int a[2]; void f(int& n) {} "
      "type T { int x; void iterate(int i) {} } create 1 of T();");
  Program& program_ = compiled_.program;
  Span at_ = program_.types[0]->span;
  const Expr* global_ = read(program_.shared[0]->variable);
  const Expr* one_ = expr(Literal{1}, kInt);
  const Expr* half_ = expr(Literal{0.5F}, kFloat);
};

TEST_F(Verifier, AcceptsASoundProgram) { EXPECT_EQ(verdictOn(Assign{global_, one_}), "sound"); }

TEST_F(Verifier, ChecksTheTypesOfExpressions) {
  EXPECT_EQ(verdictOn(Arithmetic{ArithmeticOp::Add, one_, half_, at_}, kFloat),
            "test.scenario:1: it does not hold that an operator's numbers have the type of its "
            "result");
  EXPECT_THAT(verdictOn(Literal{1}, kFloat), HasSubstr("a literal is a value of its type"));
  EXPECT_THAT(verdictOn(Literal{2}, kBool), HasSubstr("within its type's range"));
  EXPECT_THAT(verdictOn(Literal{}, kError), HasSubstr("has a type and a place"));
  EXPECT_THAT(verdictOn(Convert{one_}, kInt), HasSubstr("two kinds of number"));
  EXPECT_THAT(verdictOn(Compare{CompareOp::Less, one_, half_}, kBool), HasSubstr("a comparison"));
  EXPECT_THAT(verdictOn(Index{read(program_.shared[2]->variable), half_}, kInt),
              HasSubstr("the type of its dimension"));
  EXPECT_THAT(verdictOn(BuiltinCall{Builtin::Bernoulli, {one_}}, kBool), HasSubstr("fits"));
  EXPECT_THAT(verdictOn(Call{program_.functions[0], {one_}}, kVoid), HasSubstr("by reference"));
  EXPECT_THAT(verdictOn(Call{program_.functions[0], {}}, kVoid), HasSubstr("has an argument"));
}

TEST_F(Verifier, ChecksWhatCanBeNamed) {
  const ObjectType& type = *program_.types[0];
  EXPECT_THAT(verdictOn(Read{type.fields[0]->variable}, kInt), HasSubstr("by its own object"));
  EXPECT_THAT(verdictOn(Read{type.iterate->parameters[0]}, kInt), HasSubstr("within its scope"));
  EXPECT_THAT(verdictOn(BuiltinCall{Builtin::Die, {}}, kVoid), HasSubstr("only an object"));

  const Variable* local = program_.arena.make(Variable{"n", at_, kInt});
  const Stmt* define = stmt(Define{program_.arena.make(Definition{local, {}, one_, {}, {}})});
  const Stmt* use = stmt(Assign{global_, read(local)});
  EXPECT_EQ(verdictOn(Block{{define, use}}), "sound");
  EXPECT_THAT(verdictOn(Block{{stmt(Block{{define}}), use}}), HasSubstr("within its scope"));
}

TEST_F(Verifier, ChecksStatements) {
  const Expr* current = expr(Current{}, kInt);
  const auto sum = [&](const Expr* left, const Expr* right) {
    return expr(Arithmetic{ArithmeticOp::Add, left, right, at_}, kInt);
  };
  EXPECT_EQ(verdictOn(Assign{global_, sum(current, one_)}), "sound");
  EXPECT_THAT(verdictOn(Assign{global_, sum(one_, current)}), HasSubstr("used first"));
  EXPECT_THAT(verdictOn(Assign{global_, half_}), HasSubstr("its target's type"));
  EXPECT_THAT(verdictOn(Assign{read(program_.shared[1]->variable), one_}), HasSubstr("may change"));
  EXPECT_THAT(verdictOn(Break{}), HasSubstr("in a loop"));
  EXPECT_THAT(verdictOn(Loop{one_, stmt(Block{}), nullptr}), HasSubstr("of type bool"));
  EXPECT_THAT(verdictOn(Block{}, kInt), HasSubstr("cannot reach its end"));
}

TEST_F(Verifier, StopsThePipelineAndSaysAfterWhichStep) {
  program_.functions.push_back(
      program_.arena.make(Function{"added", at_, kVoid, {}, nullptr, stmt(Continue{})}));
  EXPECT_THAT([&] { passes::run(program_, {.verify = true}, compiled_.diagnostics); },
              testing::ThrowsMessage<std::logic_error>(HasSubstr("after the front end")));
}

}  // namespace
}  // namespace simc::test
