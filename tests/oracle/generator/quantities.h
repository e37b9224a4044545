// These are the formulas of a generated microsimulation. Each is built from terms that vary with
// only some things, such as the day or the object, so that the optimiser can hoist or tabulate it.
#pragma once

#include <string>
#include <vector>

#include "tests/oracle/generator/dice.h"

namespace simc::generator {

// What a value may depend on. One that depends on none of these is the same for the whole run.
enum Source : unsigned {
  TheDay = 1U << 0,    // also aggregates, and globals that another type changes
  Traits = 1U << 1,    // `id()`, and fields that only the constructor sets
  Category = 1U << 2,  // a field that is an enum or a bool
  History = 1U << 3,   // numbers that `iterate` changes
};
using Dependence = unsigned;

constexpr Dependence kAnySource = TheDay | Traits | Category | History;

// A formula's sort gives its type, and a range that makes it safe to use.
enum class Sort {
  Chance,  // a real from 0 to 1
  Amount,  // a real from 0 to some thousands
  Count,   // a small whole number from 0
  Flag,
  State,  // the two enums
  Group,
};

// A piece of text that binds as tightly as a name. Each `$` in it stands for an argument.
struct Term {
  Sort sort;
  std::string pattern;
  Dependence sources = 0;
  std::vector<Sort> arguments{};
};

class Quantities {
 public:
  explicit Quantities(Dice& dice);

  std::vector<Term> terms;  // those in scope
  std::vector<std::string> states;
  std::vector<std::string> groups;
  int wideness = 0;    // the chance, in a hundred, that a variable is a long or a double
  bool plain = false;  // every draw is a range, a choice or `bernoulli`

  std::string typeOf(Sort sort);
  std::string literal(Sort sort);

  // These make no draw. The first picks the sources itself.
  std::string any(Sort sort, int height = 2);
  std::string of(Sort sort, Dependence sources, int height);

  // A value that is drawn. A Flag tells whether some event happens.
  std::string drawn(Sort sort);

 private:
  std::string written(const Term& term, Dependence sources, int height);
  std::string event();
  std::string choice(Sort sort);

  Dice& dice_;
  std::vector<Term> operations_;
};

}  // namespace simc::generator
