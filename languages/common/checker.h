// A Checker makes nodes of the middle form from operands that may be of the wrong type, and says so
// in the language's own words. What it has reported gets the type Error, which fits everywhere, so
// that one mistake gives one message.

#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ir/builder.h"
#include "languages/common/syntax.h"
#include "support/diagnostics.h"

namespace simc::languages {

// This is how a language's values and operators differ from another's.
struct Dialect {
  ir::Type number;                                // its one type of number
  std::string (*describe)(const ir::Type& type);  // as in "this is an int"
  bool wraps = false;                             // otherwise an overflow stops the run
  bool evaluatesBothSides = false;                // of `and` and `or`
};

class Checker {
 public:
  Checker(const Dialect& dialect, const Tokens& tokens, ir::Program& program,
          Diagnostics& diagnostics)
      : dialect(dialect), program(program), diagnostics(diagnostics), tokens_(tokens) {}

  ir::Builder at(Span span) const { return {program, span}; }

  // What stands for an expression whose fault has been reported.
  const ir::Expr* gap(Span span) const;
  // Gives the value, or a gap after reporting that `subject` must be of that type.
  const ir::Expr* expect(const ir::Expr* value, const ir::Type& type, std::string_view subject);

  // `whole` is the span of the result, and `sign` that of the operator.
  const ir::Expr* number(Span digits, bool negated, Span whole);
  const ir::Expr* prefix(UnaryOp op, Span sign, const ir::Expr* operand, Span whole);
  const ir::Expr* infix(const ir::Expr* left, InfixOp op, Span sign, const ir::Expr* right,
                        Span whole);
  // Whether both are of one type. If not, and neither is a gap, it reports that `subject` must be.
  bool alike(const ir::Expr* first, const ir::Expr* second, Span where, std::string_view subject);
  const ir::Stmt* assign(const ir::Expr* target, const ir::Expr* value, Span whole);

  ir::Variable* variable(Span name, const ir::Type& type, ir::Storage storage) const {
    return at(name).variable(std::string(name.text()), type, storage);
  }
  // Adds a function, and holds it to the JVM's limit on parameters.
  ir::Function* function(Span name, const ir::Type& result,
                         std::vector<const ir::Variable*> parameters);
  // The same, for one without a result that cannot be recursive. If it is long, it is split.
  ir::Function* procedure(Span name, std::vector<const ir::Variable*> parameters,
                          const ir::Stmt* body);
  // Adds the function that each iteration runs, and likewise splits it.
  ir::Function* iteration(Span where, const ir::Stmt* body);

  // For a language in which a procedure sees only those before it.
  void reportRecursion(Span name);
  // Holds the program to the limit on the names that it defines.
  void countName(Span name);
  // Whether the name may have been defined in text that was skipped.
  bool isExcused(std::string_view name) const { return tokens_.skippedWords().contains(name); }

  const Dialect& dialect;
  ir::Program& program;
  Diagnostics& diagnostics;

 private:
  bool takes(Span sign, const ir::Type& type, const ir::Expr* operand);
  const ir::Expr* arithmetic(ir::Expr::Node node, Span whole) const;

  const Tokens& tokens_;
  std::size_t names_ = 0;
};

}  // namespace simc::languages
