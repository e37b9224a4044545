// The grammar's actions make their nodes through a Builder. It bounds the tree's height as the tree
// grows, so that later phases can recurse over it without running out of stack.
#pragma once

#include <cstdint>
#include <utility>

#include "ast/syntax.h"
#include "support/diagnostics.h"

namespace simc::parser {

void reportTooDeep(Span where, Diagnostics& diagnostics);

class Builder {
 public:
  Builder(syntax::File& file, Diagnostics& diagnostics) : file_(file), diagnostics_(diagnostics) {}

  template <typename Node>
  Node* make(Node node) {
    return file_.arena.make(std::move(node));
  }

  void add(syntax::Item item) { file_.items.push_back(std::move(item)); }

  const syntax::Expr* expr(syntax::Expr::Node node, Span span);
  syntax::Stmt* stmt(syntax::Stmt::Node node, Span span);

  template <typename Op>
  const syntax::Expr* binary(const syntax::Expr* left, Op op, Span at, const syntax::Expr* right) {
    return expr(syntax::Binary<Op>{op, left, right, at}, left->span.to(right->span));
  }

  syntax::Stmt* branch(syntax::If::Arm arm, syntax::Stmt* otherwise, Span span);

  // True once the limit has been reported; parsing should then stop.
  bool tooDeep() const { return tooDeep_; }

 private:
  bool fits(int height, Span span);

  syntax::File& file_;
  Diagnostics& diagnostics_;
  bool tooDeep_ = false;
  // Nodes are made from left to right, so a new one holds a member if it begins before this.
  std::uint32_t endOfLastMember_ = 0;
};

}  // namespace simc::parser
