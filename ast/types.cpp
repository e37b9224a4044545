#include "ast/types.h"

#include "support/text.h"

namespace simc::checked {

Type Type::indexed() const {
  return {kind, static_cast<std::uint8_t>(rank - 1), enumeration, {indexedBy[1], nullptr}};
}

std::string spelling(const Type& type) {
  constexpr std::array kNames = {"?", "void", "int", "float", "bool"};
  std::string text =
      type.kind == Kind::Enum ? type.enumeration->name : kNames[static_cast<int>(type.kind)];
  for (int i = 0; i < type.rank; ++i) {
    text += concat('[', type.indexedBy[i] != nullptr ? type.indexedBy[i]->name : "", ']');
  }
  return text;
}

}  // namespace simc::checked
