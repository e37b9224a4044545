// The tests of the three small languages generate programs as Terms, and interpret those. The
// compiler gets only their text, so the two sides share no parser and no tree.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "tests/languages/trials.h"
#include "tests/oracle/generator/dice.h"

namespace simc::test {

using generator::Dice;

struct Term {
  std::string kind;
  std::vector<Term> parts{};
  std::string text{};  // of a name or a number
  int line = 0;        // of the word that a runtime error blames

  const Term& operator[](std::size_t i) const { return parts.at(i); }
};

inline Term named(std::string name) { return {"name", {}, std::move(name)}; }
inline Term numeral(std::string digits) { return {"number", {}, std::move(digits)}; }

// How one kind of term is written. The words of a pattern are:
//
//   #      its text                 $N      its next part, in brackets if its level is below N
//   a|b    either spelling          $N,     all further parts, with that separator
//   @a     the word that is blamed, which is otherwise the first. An empty spelling is left out.
struct Form {
  std::string pattern;
  int level = 9;
};
using Forms = std::map<std::string, Form>;

// Writes the term with random spellings, line ends and comments, and notes each term's line.
std::string written(Term& program, const Forms& forms, Dice& dice);

// An interpreter calls spend() at each step, and a program that runs too long is left out.
struct OutOfFuel {};
struct Fuel {
  int left = 20'000;
  void spend() {
    if (--left < 0) throw OutOfFuel();
  }
};

// Holds the compiler to `make`, which fills in a trial's source and what it prints, or throws Stop.
// It also requires that most runs finish, and that each of `errors` ends at least one.
void expectAgreement(const std::string& suffix, int programs,
                     const std::vector<std::string>& errors,
                     const std::function<void(Trial& trial, Dice& dice)>& make);

}  // namespace simc::test
