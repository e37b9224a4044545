// A piece is a function that is made of a run of another function's statements. It takes the locals
// that it reads as parameters, and those that it changes by reference. If the statements can jump
// out of the run, the piece's result says which way, and its caller makes the jump.

#pragma once

#include <unordered_map>

#include "ir/builder.h"

namespace simc::passes {

// An array cannot be handed back, so its definition stays where it is.
bool canMove(const ir::Stmt& stmt);

class PieceMaker {
 public:
  // The statements are all those of one block of the function.
  PieceMaker(ir::Program& program, const ir::Function& function, const ir::Stmts& statements);

  const ir::Stmt* statement(std::size_t i) const { return statements_[i]; }

  // Makes a piece of the statements [from, to), and adds what takes their place to `instead`. Does
  // nothing and gives false if the piece would have too many parameters, or could never end.
  bool replace(std::size_t from, std::size_t to, ir::Stmts& instead);

 private:
  ir::Function* newFunction(const ir::Builder& build, const ir::Type& result,
                            std::vector<const ir::Variable*> parameters);

  ir::Program& program_;
  const ir::Function& function_;
  const ir::Stmts& statements_;
  // For each local, the last of the statements that names it.
  std::unordered_map<const ir::Variable*, std::size_t> lastUse_;
};

}  // namespace simc::passes
