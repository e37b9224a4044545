// This is every word that Siml gives a meaning to, with a line on each for hover and completion.
// The tests hold it against the compiler's lists, and the editors' highlighting against it.

#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ir/types.h"

namespace simc::lsp {

enum class WordKind { Keyword, Type, Value, Function };

struct Word {
  std::string_view name;
  WordKind kind;
  std::string usage;
  std::string_view summary;  // empty if any programmer knows it
  // What it follows, after a dot: o an object, g a grid, p a plane, n a network. Empty for nothing.
  std::string_view follows{};

  bool isMemberOf(const ir::Type& type) const;
};

const std::vector<Word>& vocabulary();

}  // namespace simc::lsp
