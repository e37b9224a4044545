// This file is the list of languages.

#include "languages/front_ends.h"

#include "sema/analyse.h"

namespace simc::languages {

ir::Program translate(const Input& input, Sources& sources, Diagnostics& diagnostics) {
  return sema::analyse(input, sources, diagnostics);
}

}  // namespace simc::languages
