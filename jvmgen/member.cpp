// This file counts the stack slots that a descriptor stands for.

#include "jvmgen/member.h"

#include <utility>

namespace simc::jvmgen {
namespace {

int slotsIn(std::string_view types) {
  int slots = 0;
  for (std::size_t i = 0; i < types.size(); ++i) {
    slots += types[i] == 'V' ? 0 : types[i] == 'D' || types[i] == 'J' ? 2 : 1;
    i = types.find_first_not_of('[', i);
    if (types[i] == 'L') i = types.find(';', i);
  }
  return slots;
}

}  // namespace

Member::Member(Binding binding, std::string owner, std::string name, std::string descriptor)
    : binding(binding),
      owner(std::move(owner)),
      name(std::move(name)),
      descriptor(std::move(descriptor)) {
  const std::string_view types = this->descriptor;
  const std::size_t close = types.find(')');
  if (close != std::string_view::npos) parameterSlots = slotsIn(types.substr(1, close - 1));
  valueSlots = slotsIn(types.substr(close + 1));
}

}  // namespace simc::jvmgen
