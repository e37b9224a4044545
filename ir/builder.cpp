// This file has the builder's nodes that take more than a line.

#include "ir/builder.h"

#include "ir/queries.h"

namespace simc::ir {

const Expr* Builder::literal(const Type& type, const Value& number) const {
  return expr(Literal{valueOf(type, number)}, type);
}

const Expr* Builder::index(const Expr* array, const Expr* index) const {
  return expr(Index{array, index}, array->type.indexed());
}

const Expr* Builder::convert(const Expr* operand, const Type& type) const {
  return operand->type == type ? operand : operation(Convert{operand}, type);
}

const Expr* Builder::unary(UnaryOp op, const Expr* operand) const {
  return operation(Unary{op, operand}, operand->type);
}

const Expr* Builder::binary(ArithmeticOp op, const Expr* left, const Expr* right) const {
  return operation(Arithmetic{op, left, right, span_}, left->type);
}

const Expr* Builder::binary(CompareOp op, const Expr* left, const Expr* right) const {
  return expr(Compare{op, left, right}, kBool);
}

const Expr* Builder::binary(LogicalOp op, const Expr* left, const Expr* right) const {
  return expr(Logical{op, left, right}, kBool);
}

const Expr* Builder::conditional(const Expr* condition, const Expr* yes, const Expr* no) const {
  return expr(Conditional{condition, yes, no}, yes->type);
}

const Expr* Builder::call(const Function* function, Exprs arguments) const {
  return expr(Call{function, std::move(arguments)}, function->result);
}

const Expr* Builder::checked(const Expr* operation) const {
  if (operation->checked || !canOverflow(*operation)) return operation;
  return make(Expr{operation->node, operation->type, operation->span, true});
}

const Expr* Builder::operation(Expr::Node node, const Type& type) const {
  Expr* made = make(Expr{std::move(node), type, span_});
  made->checked = mustBeChecked(*made);
  return made;
}

const Stmt* Builder::assign(const Expr* target, const Expr* value) const {
  return stmt(Assign{target, value});
}

const Stmt* Builder::branch(const Expr* condition, const Stmt* yes, const Stmt* no) const {
  return stmt(If{{{condition, yes}}, no});
}

const Stmt* Builder::loop(const Expr* condition, const Stmt* body, const Stmt* step) const {
  return stmt(Loop{condition, body, step});
}

const Stmt* Builder::define(const Variable* local, const Expr* value, Exprs sizes) const {
  return stmt(Define{make(Definition{local, std::move(sizes), value, {}, {}})});
}

Variable* Builder::variable(std::string name, const Type& type, Storage storage) const {
  return make(Variable{std::move(name), span_, type, storage});
}

void Builder::defineGlobal(const Variable* global, const Expr* value, Exprs sizes) const {
  program_->shared.push_back(make(Definition{global, std::move(sizes), value, {}, {}}));
}

Function* Builder::function(std::string name, const Type& result,
                            std::vector<const Variable*> parameters) const {
  Function* made = make(Function{std::move(name), span_, result, std::move(parameters)});
  program_->functions.push_back(made);
  return made;
}

}  // namespace simc::ir
