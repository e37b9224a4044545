// This file has one rule for each kind of statement in the syntax tree.

#include "sema/statements.h"

#include <array>

#include "ir/queries.h"
#include "sema/conversions.h"
#include "sema/creations.h"
#include "sema/expressions.h"
#include "sema/sets.h"
#include "sema/variables.h"
#include "support/text.h"

namespace simc::sema {
namespace {

using namespace ir;

const Stmt* checkStatement(const Context& context, const syntax::Stmt* stmt);

// `age = age;` is meant to fill a field from the parameter that hides it.
void adviseOnHiddenField(const Context& context, const Expr& target, const Expr& value) {
  const auto* to = std::get_if<Read>(&target.node);
  const auto* from = std::get_if<Read>(&value.node);
  if (to == nullptr || from == nullptr || to->variable != from->variable) return;
  const Variable& parameter = *to->variable;
  if (parameter.storage != Storage::Parameter || context.type == nullptr) return;
  for (const Definition* field : context.type->fields) {
    if (field->variable->name != parameter.name) continue;
    context
        .report(Problem::HiddenField, target.span.to(value.span),
                concat("this assigns the parameter ", inQuotes(parameter.name),
                       " to itself, and leaves the field as it is; give the two different names"))
        .note(field->variable->span, "the parameter hides this field");
  }
}

class StatementChecker {
 public:
  StatementChecker(const Context& context, Span span) : context_(context), span_(span) {}

  Stmt::Node operator()(const syntax::Skipped& skipped) const {
    context_.names().excuse(skipped);
    ++context_.analysis.skippedStatements;
    return Block{};
  }

  Stmt::Node operator()(const syntax::Block& block) const {
    return contents(context_.inNewScope(span_), block);
  }

  Stmt::Node operator()(const syntax::Variables* variables) const {
    return Block{definitions(context_, *variables)};
  }

  Stmt::Node operator()(const syntax::Assign& node) const {
    const Expr* target = checkTarget(*node.target);
    const Expr* value = node.value != nullptr ? check(context_, *node.value) : nullptr;
    if (target->type.isError()) return Block{};
    if (!node.op) adviseOnHiddenField(context_, *target, *value);
    if (node.op) value = combine(*node.op, *target, value, node.at);
    return Assign{target, expect(context_, value, target->type,
                                 concat("the value for ", inQuotes(rootOf(*target)->name)))};
  }

  Stmt::Node operator()(const syntax::Evaluate& node) const {
    return Evaluate{check(context_, *node.call)};
  }

  Stmt::Node operator()(const syntax::If& node) const {
    If chain;
    for (const auto& arm : node.arms) {
      chain.arms.push_back({condition(context_, arm.condition), checkBranch(arm.body)});
    }
    chain.otherwise = checkBranch(node.otherwise);
    return chain;
  }

  Stmt::Node operator()(const syntax::Loop& node) const {
    const Context header = context_.inNewScope(span_);
    Block whole;
    if (node.start != nullptr) append(header, *node.start, whole);
    Context body = header.inNewScope(node.body->span);
    body.inLoop = true;
    Loop loop{condition(header, node.condition), nullptr, checkStatement(header, node.step)};
    loop.body = checkStatement(body, node.body);
    if (node.start == nullptr) return loop;
    whole.statements.push_back(context_.stmt(loop, span_));
    return whole;
  }

  Stmt::Node operator()(const syntax::ForEach& node) const {
    const auto* written = std::get_if<syntax::Set>(&node.set->node);
    if (written == nullptr) return Block{};  // it was nested too deeply
    const Context header = context_.inNewScope(span_);
    const std::optional<Set> set = checkSet(header, *written);
    Context body = header.inNewScope(node.body->span);
    body.inLoop = true;
    const Stmt* checked = checkStatement(body, node.body);
    if (!set) return Block{};
    return ForEach{*set, checked};
  }

  Stmt::Node operator()(const syntax::Break& /*node*/) const { return insideLoop(Break{}); }

  Stmt::Node operator()(const syntax::Continue& /*node*/) const { return insideLoop(Continue{}); }

  Stmt::Node operator()(const syntax::Return& node) const {
    const Function& function = *context_.function;
    const std::string name = inQuotes(function.name);
    if (node.value != nullptr && function.result != kVoid) {
      return Return{
          checkAs(context_, *node.value, function.result, concat("the result of ", name))};
    }
    if (node.value != nullptr) {
      context_.report(Problem::BadReturn, node.value->span,
                      concat(name, " is void, so it cannot return a value"));
    } else if (function.result != kVoid && !function.result.isError()) {
      context_.report(Problem::BadReturn, span_,
                      concat(name, " must return ", withArticle(function.result)));
    }
    return Return{nullptr};
  }

  Stmt::Node operator()(const syntax::Create* create) const {
    return Birth{checkBirth(context_, *create)};
  }

  static Block contents(const Context& context, const syntax::Block& block) {
    Block result;
    for (const syntax::Stmt* each : block.statements) append(context, *each, result);
    return result;
  }

 private:
  // Each variable gets a statement of its own, directly in the block in which it lives.
  static void append(const Context& context, const syntax::Stmt& stmt, Block& block) {
    const auto* variables = std::get_if<const syntax::Variables*>(&stmt.node);
    if (variables == nullptr) return block.statements.push_back(checkStatement(context, &stmt));
    for (const Stmt* each : definitions(context, **variables)) block.statements.push_back(each);
  }

  static std::vector<const Stmt*> definitions(const Context& context,
                                              const syntax::Variables& variables) {
    std::vector<const Stmt*> result;
    for (const Definition* each : defineVariables(context, variables, Storage::Local)) {
      result.push_back(context.stmt(Define{each}, each->variable->span));
    }
    return result;
  }

  const Stmt* checkBranch(const syntax::Stmt* body) const {
    return body != nullptr ? checkStatement(context_.inNewScope(body->span), body) : nullptr;
  }

  static const Expr* condition(const Context& context, const syntax::Expr* written) {
    if (written == nullptr) return nullptr;
    if (std::holds_alternative<syntax::Skipped>(written->node))
      ++context.analysis.skippedStatements;
    return checkAs(context, *written, kBool, "a condition");
  }

  const Expr* checkTarget(const syntax::Expr& written) const {
    const Expr* target = asScalar(context_, check(context_, written));
    if (target->type.isError()) return target;
    const Variable* variable = rootOf(*target);
    if (variable == nullptr) {
      context_.report(Problem::NotAssignable, written.span,
                      concat(inQuotes(written.span.text()),
                             target->type.isObject() ? " is not a variable"
                                                     : " is an enumerand, not a variable"));
    } else if (variable->isConst) {
      context_
          .report(Problem::NotAssignable, written.span,
                  concat(inQuotes(variable->name), " is const, so it cannot be changed"))
          .note(variable->span, "it is defined here");
    } else {
      return target;
    }
    return context_.faulty(written.span);
  }

  // The value that `target op= value` stores. Without a value it is `++` or `--`.
  const Expr* combine(ArithmeticOp op, const Expr& target, const Expr* value, Span at) const {
    std::array current{context_.expr(Current{}, target.type, target.span)};
    if (unifyNumbers(context_, current, at.text()).isError()) return context_.faulty(span_);
    if (value == nullptr) {
      value = context_.expr(Literal{valueOf(target.type, 1)}, target.type, target.span);
    }
    return arithmetic(context_, op, current[0], value, at);
  }

  Stmt::Node insideLoop(Stmt::Node jump) const {
    if (context_.inLoop) return jump;
    context_.report(Problem::OutsideLoop, span_,
                    concat(inQuotes(span_.text()), " can only stand inside a loop"));
    return Block{};
  }

  const Context& context_;
  Span span_;
};

const Stmt* checkStatement(const Context& context, const syntax::Stmt* stmt) {
  if (stmt == nullptr) return nullptr;
  return context.stmt(std::visit(StatementChecker(context, stmt->span), stmt->node), stmt->span);
}

}  // namespace

const Stmt* checkBody(const Context& context, const syntax::Stmt& block) {
  const auto* statements = std::get_if<syntax::Block>(&block.node);
  if (statements == nullptr) return checkStatement(context, &block);
  return context.stmt(StatementChecker::contents(context, *statements), block.span);
}

}  // namespace simc::sema
