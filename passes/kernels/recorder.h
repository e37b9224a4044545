// The recorder keeps what the tracer has seen so far. It holds the value that each variable has at
// the point reached, and writes down what cannot be a value: stores, operations that can fail, and
// the branches and loops around them.

#pragma once

#include <functional>
#include <map>
#include <optional>
#include <unordered_set>

#include "passes/kernels/draft.h"

namespace simc::passes {

// Conditions that are the same for all objects, and what they are taken to be.
using Assumptions = std::vector<std::pair<Values::Ref, bool>>;

class Recorder {
 public:
  using Ref = Values::Ref;
  using Action = std::function<void()>;
  using Slot = std::size_t;

  static constexpr int kDeepestBranch = 48;

  // If it `defers`, an object that meets something rare is left to `iterate`. The loop then needs
  // no call for it, and a JIT keeps nothing in registers across a loop with a call.
  Recorder(Draft& draft, const Assumptions& assumptions, bool defers)
      : defers(defers),
        draft_(draft),
        values_(draft.values),
        build_(draft.build),
        assumptions_(assumptions) {}

  const bool defers;
  // One for each variable. They are given out like a stack.
  std::vector<Ref> slots;
  Slot newSlot(Ref value);

  void write(const ir::Stmt* stmt) { record_.statements.push_back(stmt); }
  // Has the expression evaluated here, and gives its result as a value. A load has no effect and
  // cannot fail, so it is dropped if that value is not used.
  Ref pin(const ir::Expr* expr) { return pin(record_, expr, Varies::Always); }
  Ref load(const ir::Expr* expr);
  // Does what `pin` does for an operation whose result depends on its operands alone, unless that
  // has been done. `key` is the same operation as a value.
  Ref pinOnce(Ref key, const ir::Expr* expr);
  // Has `failing` evaluated for its error whenever `wrong` holds, which should be almost never.
  void check(Ref wrong, const ir::Expr* failing);
  void defer(Span span) { deferIf(values_.boolean(true), span); }
  // Notes that the row's work changes something before its end, so that it cannot be begun again.
  void noteChange() { changes_ = true; }
  bool hasDeferredWrongly() const { return deferred_ && changes_; }

  // Traces both sides. If they are short and only work out values, no branch is written: each
  // variable then selects between its two values.
  void branch(Ref condition, Span span, const Action& yes, const Action& no);
  // Writes a loop that only `leaveIf` ends. The round may be traced several times.
  void loop(Span span, const Action& round);
  void leaveIf(Ref condition);
  // Undoes the action if it gives false.
  bool attempt(const std::function<bool()>& action);

  const ir::Stmt* finish() { return build_.block(std::move(record_.statements)); }

  // The first branch whose condition is the same for all objects, and the first other one.
  Ref uniformBranch = nullptr;
  std::optional<Obstacle> obstacle;

 private:
  struct Side {
    ir::Stmts statements;
    std::vector<Ref> slots;
  };
  // While a loop is traced: the slots at its start, and the locals of those that it changes.
  struct Round {
    std::vector<Ref> start;
    std::map<Slot, const ir::Variable*> carried{};
    bool complete = true;
  };

  Ref pin(Record& record, const ir::Expr* expr, Varies varies);
  void deferIf(Ref condition, Span span);
  void writeRare(Ref condition, const ir::Stmt* body);
  Ref skippingNeedlessDraw(Ref condition);
  Side trace(const Action& action);
  std::optional<Obstacle> whyBranch(Ref condition, Span span, const Side& yes, const Side& no,
                                    int firstValue, int allowance) const;
  void merge(Ref condition, const Side& yes, const Side& no);
  void writeBranch(Ref condition, Side yes, Side no);
  const ir::Variable* newCell(const ir::Type& type, Ref first = nullptr);
  void carry();

  Draft& draft_;
  Values& values_;
  ir::Builder build_;
  const Assumptions& assumptions_;
  Record record_;
  std::unordered_set<const ir::Stmt*> rare_;
  Round* round_ = nullptr;
  int depth_ = 0;
  int merges_ = 0;
  bool deferred_ = false;
  bool changes_ = false;
};

}  // namespace simc::passes
