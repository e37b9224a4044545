// This file looks instructions up in the table of opcodes, and measures code.

#include "jvmgen/code.h"

#include <array>

namespace simc::jvmgen {
namespace {

struct OpInfo {
  std::string_view text;
  int bytes;
  int effect;
};

constexpr std::array kOps = {
#define SIMC_OP(name, text, bytes, effect) OpInfo{text, bytes, effect},
#include "jvmgen/opcodes.def"
};

const OpInfo& infoOf(Op op) { return kOps[static_cast<int>(op)]; }

}  // namespace

std::string_view mnemonic(Op op) { return infoOf(op).text; }

bool isConditional(Op op) { return op >= Op::Ifeq && op <= Op::IfIcmple; }

Op opposite(Op conditional) {
  constexpr int kFirst = static_cast<int>(Op::Ifeq);
  return static_cast<Op>(kFirst + ((static_cast<int>(conditional) - kFirst) ^ 1));
}

bool endsFlow(Op op) { return op >= Op::Goto; }

int Instruction::stackEffect() const {
  const auto* member = std::get_if<const Member*>(&operand);
  if (member == nullptr) return infoOf(op).effect;
  const int value = (*member)->valueSlots;
  const bool stores = op == Op::Putfield || op == Op::Putstatic;
  return infoOf(op).effect - (*member)->parameterSlots + (stores ? -value : value);
}

Label Code::newLabel(std::string_view name) {
  labelNames.push_back(name);
  return static_cast<Label>(labelNames.size() - 1);
}

int Code::sizeOf(const Instruction& instruction) const {
  constexpr int kNarrowSlots = 256;
  const int bytes = infoOf(instruction.op).bytes;
  if (instruction.brief) return 1;
  if (const auto* local = std::get_if<Local>(&instruction.operand)) {
    return local->slot < kNarrowSlots ? bytes : std::max(bytes, 4);
  }
  if (const auto* table = std::get_if<SwitchIndex>(&instruction.operand)) {
    return bytes + 4 * static_cast<int>(switches[table->index].cases.size());
  }
  return bytes;
}

int Code::size() const {
  int total = 0;
  for (const Instruction& each : instructions) total += sizeOf(each);
  return total;
}

std::vector<std::size_t> Code::labelPositions() const {
  std::vector<std::size_t> positions(labelNames.size());
  for (std::size_t i = 0; i < instructions.size(); ++i) {
    if (instructions[i].op == Op::Mark) {
      positions[indexOf(std::get<Label>(instructions[i].operand))] = i;
    }
  }
  return positions;
}

std::vector<Label> Code::targetsOf(const Instruction& instruction) const {
  if (const auto* table = std::get_if<SwitchIndex>(&instruction.operand)) {
    return switches[table->index].cases;
  }
  const auto* label = std::get_if<Label>(&instruction.operand);
  if (label != nullptr && instruction.op != Op::Mark) return {*label};
  return {};
}

}  // namespace simc::jvmgen
