// This is how a caller asks for a column of a data file, whether for a population or for a table.
#pragma once

#include <string>

#include "ir/types.h"
#include "support/source.h"

namespace simc::data {

// What a column is for, which decides what its cells may hold and how a fault is best mended.
enum class Use {
  Parameter,
  OptionalParameter,  // one with a default, whose cells may be missing
  Count,
  Share,
  Key,
  Element,
  MatrixElement,
  End,  // of a link in a network
};

// A column that the model asks for, and where it does.
struct WantedColumn {
  std::string name;
  ir::Type type;  // a scalar
  Span span;
  Use use = Use::Parameter;

  // The model then names it in quotes, and so can spell it exactly as the file does.
  bool isOfTable() const {
    return use == Use::Key || use == Use::Element || use == Use::MatrixElement || use == Use::End;
  }
};

}  // namespace simc::data
