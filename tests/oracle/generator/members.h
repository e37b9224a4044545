// This part of the generator writes the large pieces of a program, which generator.cpp then
// arranges. It decides which effects each may have, and so which schedule a type will get.
#pragma once

#include <string>

#include "tests/oracle/generator/statements.h"

namespace simc::generator {

// Writes what a program and its types are made of: shared variables, functions and types.
class Members {
 public:
  Members(Scope& scope, Definitions& definitions, Statements& statements)
      : scope_(scope), dice_(scope.dice), definitions_(definitions), statements_(statements) {}

  int extraFields = 0;  // for the next type

  // Decides who may read and write it.
  Variable sharedVariable(Variable variable);
  std::string defineShared(const Variable& variable, std::string_view qualifier = "");

  // One function, or two that call each other.
  std::string functions(Effects allowed);

  TypePlan planType();
  // `permitted` is the most that its `iterate` will do.
  std::string type(const TypePlan& plan, Effects permitted);

  // Keeps each effect with the given chance.
  Effects someOf(Effects effects, int percent);

 private:
  std::vector<Variable> parameters(int aliasPercent);
  void giveDefaults(std::vector<Variable>& parameters);
  std::string fields(const TypePlan& plan);
  std::string iterate(Effects permitted);

  Scope& scope_;
  Dice& dice_;
  Definitions& definitions_;
  Statements& statements_;
};

}  // namespace simc::generator
