// simc carries the files that it needs at run time, such as the runtime's classes, inside its
// executable. simc_embed() in cmake/Library.cmake generates a function that lists them in this
// form.
#pragma once

#include <span>
#include <string_view>

namespace simc {

struct EmbeddedFile {
  std::string_view name;
  std::string_view bytes;
};

}  // namespace simc
