// These functions tell Make which files a compile read, so that it can repeat the compile when one
// of them changes. They give the text of the files that --depfile and --inputs name.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace simc::driver {

// A rule for GNU Make by which `target` depends on the `inputs`, and an empty rule for each input,
// so that deleting one leads to a new compile and not to an error.
std::string dependencyRules(std::string_view target, const std::vector<std::string>& inputs);

// A line for each input, with three fields between tabs: its spelling as a prerequisite, its
// spelling as a target, and its path as it is. The first two are empty if no spelling is right in
// every Makefile. Makefile.jasmin then has the shell watch that file.
std::string inputList(const std::vector<std::string>& inputs);

}  // namespace simc::driver
