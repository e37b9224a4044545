// These are the parts from which a language puts its syntax tree together: the nodes that most
// languages have, and the Tree that owns them. A language defines a struct Expr and a struct Stmt,
// each with a variant `node` of the nodes that it uses, and a `span`.

#pragma once

#include <algorithm>
#include <list>
#include <utility>
#include <variant>
#include <vector>

#include "ir/operators.h"
#include "languages/common/tokens.h"
#include "support/arena.h"
#include "support/limits.h"

namespace simc::languages {

// The text of these three is their node's span.
struct Number {};
struct Name {};
struct Skipped {};  // it had a syntax error, which has been reported

struct Truth {
  bool value;
};

template <typename Expr>
struct Group {
  const Expr* inner;
};

template <typename Expr>
struct Prefix {
  UnaryOp op;
  Span at;
  const Expr* operand;
};

using InfixOp = std::variant<ArithmeticOp, CompareOp, LogicalOp>;

template <typename Expr>
struct Infix {
  const Expr* left;
  InfixOp op;
  Span at;
  const Expr* right;
};

template <typename Expr>
struct Assign {
  const Expr* target;
  const Expr* value;
};

template <typename Stmt>
struct Block {
  std::vector<const Stmt*> statements;
};

// A whole chain of `else if`, so that its length does not count as nesting.
template <typename Expr, typename Stmt>
struct If {
  struct Arm {
    const Expr* condition;
    const Stmt* body;
  };
  std::list<Arm> arms;
  const Stmt* otherwise;  // may be null
};

template <typename Expr, typename Stmt>
struct While {
  const Expr* condition;
  const Stmt* body;
};

// This is the parsers' type of location. Beside its place, it carries the heights of the tallest
// expression and statement in it, so no node needs to be asked for its children.
struct Extent : Span {
  int expressions = 0;
  int statements = 0;
};

// A grammar's actions make their nodes here, and pass `@$` as `whole`. The tree's height is bounded
// as it grows, so that a lowering can recurse over it.
template <typename Expr, typename Stmt>
class Tree {
 public:
  explicit Tree(Tokens& tokens) : tokens_(tokens) {}

  Expr* expr(decltype(Expr::node) node, Extent& whole) {
    if (++whole.expressions > limits::kNesting) tokens_.tooDeep(whole);
    return arena_.make(Expr{std::move(node), whole});
  }

  Stmt* stmt(decltype(Stmt::node) node, Extent& whole) {
    if (++whole.statements > limits::kNesting) tokens_.tooDeep(whole);
    return arena_.make(Stmt{std::move(node), whole});
  }

  Expr* prefix(UnaryOp op, Span at, const Expr* operand, Extent& whole) {
    return expr(Prefix<Expr>{op, at, operand}, whole);
  }

  Expr* infix(const Expr* left, InfixOp op, Span at, const Expr* right, Extent& whole) {
    return expr(Infix<Expr>{left, op, at, right}, whole);
  }

  // `otherwise` may be null.
  Stmt* branch(const Expr* condition, const Stmt* body, const Extent& ofBody, Stmt* otherwise,
               Extent& whole) {
    using Chain = If<Expr, Stmt>;
    Chain* chain = otherwise != nullptr ? std::get_if<Chain>(&otherwise->node) : nullptr;
    if (chain == nullptr || ofBody.statements >= limits::kNesting) {
      return stmt(Chain{{{condition, body}}, otherwise}, whole);
    }
    chain->arms.push_front({condition, body});
    whole.statements = std::max(whole.statements, ofBody.statements + 1);
    otherwise->span = whole;
    return otherwise;
  }

 private:
  Tokens& tokens_;
  Arena<Expr, Stmt> arena_;
};

}  // namespace simc::languages
