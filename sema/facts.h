#pragma once

#include <vector>

#include "ast/checked.h"

namespace simc::sema {

// What a piece of code does itself, not counting what it calls.
struct Facts {
  struct Access {
    const checked::Variable* variable;
    Span span;
  };
  struct CallSite {
    const checked::Function* function;
    Span span;
  };
  struct Birth {
    const checked::ObjectType* type;
    Span span;
  };
  // An argument for a `&` or array parameter.
  struct Loan {
    const checked::Variable* parameter;
    Access lent;
  };

  std::vector<Access> reads;   // of shared variables
  std::vector<Access> writes;  // of those, and of `&` and array parameters
  std::vector<Loan> loans;
  std::vector<CallSite> calls;
  std::vector<Birth> births;
  // The first of each, or nowhere.
  Span draw;
  Span birth;
  Span death;
  Span stop;
  Span aggregate;

  void gather(const checked::Expr* expr);
  void gather(const checked::Stmt* stmt);
  void gather(const checked::Definition& definition);
  void gatherArguments(const checked::Creation& creation);
};

}  // namespace simc::sema
