// These are the facts about one piece of code: what it does itself, not counting what it calls. The
// call graph gathers them once, and the passes read them instead of walking the tree again.

#pragma once

#include <vector>

#include "ir/program.h"

namespace simc::passes {

struct Facts {
  struct Access {
    const ir::Variable* variable;
    Span span;
  };
  struct CallSite {
    const ir::Function* function;
    Span span;
  };
  struct Birth {
    const ir::ObjectType* type;
    Span span;
  };
  // An argument for a `&` or array parameter.
  struct Loan {
    const ir::Variable* parameter;
    Access lent;
  };

  std::vector<Access> reads;   // of fields and shared variables
  std::vector<Access> writes;  // of those, and of `&` and array parameters
  std::vector<Access> totals;  // the writes that add to what was there
  std::vector<Access> counts;  // those of them that counters.h calls counting
  std::vector<Loan> loans;
  std::vector<CallSite> calls;
  std::vector<Birth> births;
  std::vector<const ir::Aggregate*> aggregates;
  // The first of each, or nowhere.
  Span draw;
  Span birth;
  Span death;
  Span stop;
  Span aggregate;
  Span fault;

  void gather(const ir::Expr* expr);
  void gather(const ir::Stmt* stmt);
  void gather(const ir::Definition& definition);
  void gatherArguments(const ir::Creation& creation);
};

}  // namespace simc::passes
