// This is what the fuzzer does with each input, and what replay_test.cpp does with each saved one.
// As in simc, a suffix such as ".scenario" picks the language.
#pragma once

#include <string>
#include <string_view>

#include "ir/program.h"
#include "support/diagnostics.h"

namespace simc::fuzz {

// What a front end makes of one input.
struct Translation {
  Translation(std::string bytes, std::string_view suffix);

  Sources sources;
  Diagnostics diagnostics;
  ir::Program program;
};

// Aborts if the compiler breaks one of its promises. Tells whether the input reached jvmgen.
// The length of the input picks `--strict` and the -O level.
bool compile(std::string bytes, std::string_view suffix);

}  // namespace simc::fuzz
