// This file works out each new node's height. A chain of `else if` becomes one node with many arms,
// so that its length does not count as nesting.
#include "parser/builder.h"

#include <algorithm>

#include "support/limits.h"
#include "support/text.h"

namespace simc::parser {
namespace {

using namespace syntax;

template <typename Node>
int heightOf(const Node* node) {
  return node != nullptr ? node->height : 0;
}

template <typename Node>
int heightOf(const std::vector<const Node*>& nodes) {
  int height = 0;
  for (const Node* node : nodes) height = std::max(height, node->height);
  return height;
}

// Statements and expressions each have the whole limit to themselves.
int heightBelow(const Stmt::Node& node) {
  if (const auto* block = std::get_if<Block>(&node)) return heightOf(block->statements);
  if (const auto* loop = std::get_if<Loop>(&node)) return loop->body->height;
  if (const auto* loop = std::get_if<ForEach>(&node)) return loop->body->height;
  if (const auto* branch = std::get_if<If>(&node)) {
    return std::max(branch->arms.front().body->height, heightOf(branch->otherwise));
  }
  return 0;
}

}  // namespace

void reportTooDeep(Span where, Diagnostics& diagnostics) {
  diagnostics
      .report(Problem::NestedTooDeeply, where,
              concat("this is nested too deeply: the limit is ", limits::kNesting,
                     " levels of brackets, operators or statements"))
      .hint("split it up, with variables or functions for the parts");
}

const Expr* Builder::expr(Expr::Node node, Span span) {
  const int height = heightOf(operandsOf(node)) + 1;
  if (!fits(height, span)) return make(Expr{Skipped{}, span, 1});
  if (std::holds_alternative<Member>(node) || std::holds_alternative<MemberCall>(node)) {
    endOfLastMember_ = span.end;
  }
  return make(Expr{std::move(node), span, height, endOfLastMember_ > span.begin});
}

Stmt* Builder::stmt(Stmt::Node node, Span span) {
  const int height = heightBelow(node) + 1;
  if (!fits(height, span)) return make(Stmt{Skipped{}, span, 1});
  return make(Stmt{std::move(node), span, height, endOfLastMember_ > span.begin});
}

Stmt* Builder::branch(If::Arm arm, Stmt* otherwise, Span span) {
  auto* chain = otherwise != nullptr ? std::get_if<If>(&otherwise->node) : nullptr;
  if (chain == nullptr || arm.body->height >= limits::kNesting) {
    return stmt(If{{arm}, otherwise}, span);
  }
  chain->arms.push_front(arm);
  otherwise->span = span;
  otherwise->namesMember = endOfLastMember_ > span.begin;
  otherwise->height = std::max(otherwise->height, arm.body->height + 1);
  return otherwise;
}

bool Builder::fits(int height, Span span) {
  if (height > limits::kNesting && !tooDeep_) {
    reportTooDeep(span, diagnostics_);
    tooDeep_ = true;
  }
  return !tooDeep_;
}

}  // namespace simc::parser
