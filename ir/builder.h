// The builder makes nodes of the middle form in a program's arena, and works out their types. It is
// for code that has already checked what it builds: a front end's lowering, or a pass.

#pragma once

#include <string>
#include <utility>
#include <vector>

#include "ir/program.h"

namespace simc::ir {

using Exprs = std::vector<const Expr*>;
using Stmts = std::vector<const Stmt*>;

class Builder {
 public:
  Builder(Program& program, Span span) : program_(&program), span_(span) {}

  // A builder whose nodes stand at that place, which is what their runtime errors name.
  Builder at(Span span) const { return {*program_, span}; }

  Span span() const { return span_; }

  template <typename Node>
  Node* make(Node node) const {
    return program_->arena.make(std::move(node));
  }
  const Expr* expr(Expr::Node node, const Type& type) const {
    return make(Expr{std::move(node), type, span_});
  }
  const Stmt* stmt(Stmt::Node node) const { return make(Stmt{std::move(node), span_}); }

  // Expressions. An operation that could lose a long is checked without being asked.

  const Expr* literal(const Type& type, const Value& number) const;
  const Expr* integer(std::int32_t value) const { return literal(kInt, value); }
  const Expr* boolean(bool value) const { return literal(kBool, value ? 1 : 0); }
  const Expr* read(const Variable* variable) const { return expr(Read{variable}, variable->type); }
  const Expr* index(const Expr* array, const Expr* index) const;
  const Expr* convert(const Expr* operand, const Type& type) const;
  const Expr* unary(UnaryOp op, const Expr* operand) const;
  const Expr* binary(ArithmeticOp op, const Expr* left, const Expr* right) const;
  const Expr* binary(CompareOp op, const Expr* left, const Expr* right) const;
  const Expr* binary(LogicalOp op, const Expr* left, const Expr* right) const;
  const Expr* conditional(const Expr* condition, const Expr* yes, const Expr* no) const;
  const Expr* call(const Function* function, Exprs arguments = {}) const;
  // The same operation, but one that stops the run if its result does not fit.
  const Expr* checked(const Expr* operation) const;

  // Statements

  const Stmt* block(Stmts statements) const { return stmt(Block{std::move(statements)}); }
  const Stmt* assign(const Expr* target, const Expr* value) const;
  const Stmt* evaluate(const Expr* call) const { return stmt(Evaluate{call}); }
  const Stmt* branch(const Expr* condition, const Stmt* yes, const Stmt* no = nullptr) const;
  const Stmt* loop(const Expr* condition, const Stmt* body, const Stmt* step = nullptr) const;
  const Stmt* giveBack(const Expr* value = nullptr) const { return stmt(Return{value}); }
  const Stmt* define(const Variable* local, const Expr* value = nullptr, Exprs sizes = {}) const;

  // Parts of the program

  Variable* variable(std::string name, const Type& type, Storage storage) const;
  // Adds the definition of a global after those that there are.
  void defineGlobal(const Variable* global, const Expr* value = nullptr, Exprs sizes = {}) const;
  // Adds a function outside all types, whose body is still to be given.
  Function* function(std::string name, const Type& result,
                     std::vector<const Variable*> parameters = {}) const;

 private:
  const Expr* operation(Expr::Node node, const Type& type) const;

  Program* program_;
  Span span_;
};

}  // namespace simc::ir
