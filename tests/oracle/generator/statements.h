// This part of the generator writes statements. The ordinary ones are in statements.cpp, and the
// rare events in events.cpp.
#pragma once

#include <string>

#include "tests/oracle/generator/definitions.h"

namespace simc::generator {

// Writes the bodies of functions. Every loop and recursion that is entered ends.
class Statements {
 public:
  Statements(Scope& scope, Expressions& expressions, Definitions& definitions)
      : scope_(scope), dice_(scope.dice), expressions_(expressions), definitions_(definitions) {}

  int traps = 0;  // how many more statements may be written that are meant to fail now and then
  bool bulky = false;  // the next block in a type is to be too long for short branches and slots

  // A whole function, with about `length` statements before `ending`.
  std::string function(const Function& function, int length, const std::string& ending = "");

  // Defines the variables that a call needs for its `&` and array parameters, like `model`.
  std::string provisions(const Function& callee, const Variable& model = {});

 private:
  // statements.cpp
  std::string sequence(int length);
  std::string statement();
  std::string block(int length);
  std::string ballast();
  std::string body();
  std::string assignment();
  std::string observation(const Variable& variable);
  std::string observation(const std::string& value, const Type& type);
  std::string call();
  std::string branch();
  std::string selection();
  std::string cheap(const Type& type);
  std::string loop();
  std::string exit();

  // events.cpp
  std::string event();
  std::string seldom(int odds);
  std::string birth(const std::string& count);
  std::string weightedPick();
  std::string search();
  std::string trap();
  std::string numericTrap();

  Scope& scope_;
  Dice& dice_;
  Expressions& expressions_;
  Definitions& definitions_;
  Type result_;
  int nesting_ = 0;
  int loops_ = 0;
};

}  // namespace simc::generator
