// A description is what the editor shows of a name, in a hover, a list of completions or the
// outline of a file.

#pragma once

#include <string>

#include "lsp/meanings.h"

namespace simc::lsp {

// It picks the editor's icon.
enum class Role {
  Keyword,
  Type,
  Enum,
  Enumerand,
  Constant,
  Variable,
  Field,
  Function,
  Method,
  Constructor,
};

struct Description {
  Role role;
  std::string signature;  // as a modeller writes it: "watched float fare[]"
  std::string summary;    // a sentence on what it is
};

Description describe(const Meaning& meaning);

}  // namespace simc::lsp
