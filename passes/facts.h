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
    bool through = false;  // it is a field, and is reached through a reference
  };
  struct CallSite {
    const ir::Function* function;
    Span span;
    bool through = false;  // a reference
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

  struct SetUse {
    const ir::Set* set;
    const ir::Query* query;  // null in a `for`
    Span span;
  };

  std::vector<Access> reads;   // of fields and shared variables
  std::vector<Access> writes;  // of those, and of `&` and array parameters
  std::vector<Access> totals;  // the writes that add to what was there
  std::vector<Access> counts;  // those of them that counters.h calls counting
  std::vector<Loan> loans;
  std::vector<CallSite> calls;
  std::vector<Birth> births;
  std::vector<const ir::Aggregate*> aggregates;
  std::vector<SetUse> sets;
  // The moves, the changes to networks, and the deaths through references.
  std::vector<const ir::Expr*> changes;
  // The first of each, or nowhere.
  Span draw;
  Span birth;
  Span death;  // of the current object
  Span stop;
  Span aggregate;
  Span fault;
  Span meeting;     // any use of a reference, a set or a space
  Span seesLiving;  // a use whose result depends on who is alive

  void gather(const ir::Expr* expr);
  void gather(const ir::Stmt* stmt);
  void gather(const ir::Definition& definition);
  void gatherArguments(const ir::Creation& creation);
};

}  // namespace simc::passes
