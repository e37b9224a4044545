// This part of the generator writes CSV files, with the definitions and the `create` statements
// that read them.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "tests/oracle/generator/expressions.h"

namespace simc::generator {

class DataFiles {
 public:
  DataFiles(Scope& scope, Expressions& expressions, std::map<std::string, std::string>& files)
      : scope_(scope), dice_(scope.dice), expressions_(expressions), files_(files) {}

  // Defines a global by `cell`, `column` or `matrix`, and brings it into scope.
  std::string table(Variable variable);

  // `count` is for a population by shares.
  std::string creation(const Function& constructor, int rows, const std::string& count);

 private:
  using Row = std::vector<std::string>;

  std::vector<std::string> keysOf(Variable& array, int dimension);
  std::string save(const Row& header, const std::vector<Row>& rows);
  std::string cell(const Variable& variable);

  Scope& scope_;
  Dice& dice_;
  Expressions& expressions_;
  std::map<std::string, std::string>& files_;
};

}  // namespace simc::generator
