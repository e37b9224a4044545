#pragma once

#include <span>
#include <string_view>

namespace simc {

// A file that the build put inside the executable; see simc_embed() in cmake/Library.cmake.
struct EmbeddedFile {
  std::string_view name;
  std::string_view bytes;
};

}  // namespace simc
