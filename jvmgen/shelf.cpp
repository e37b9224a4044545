// This file works out the kinds of the values on the stack from the instructions that left them.

#include "jvmgen/shelf.h"

#include <algorithm>

#include "jvmgen/frame.h"

namespace simc::jvmgen {
namespace {

// The letter of the value that an instruction leaves on top, or V if it leaves none.
char resultOf(const Instruction& it) {
  if (const auto* member = std::get_if<const Member*>(&it.operand)) {
    const std::string& descriptor = (*member)->descriptor;
    if (it.op == Op::Putfield || it.op == Op::Putstatic) return 'V';
    return descriptor[descriptor.front() == '(' ? descriptor.find(')') + 1 : 0];
  }
  if (std::holds_alternative<TypeName>(it.operand) ||
      std::holds_alternative<StringConstant>(it.operand)) {
    return 'L';
  }
  if (std::holds_alternative<float>(it.operand)) return 'F';
  if (std::holds_alternative<double>(it.operand)) return 'D';
  if (std::holds_alternative<std::int64_t>(it.operand)) return 'J';
  if (std::holds_alternative<std::int32_t>(it.operand)) return 'I';

  // The rest say it in their names: fadd, i2l, dcmpg.
  const std::string_view name = mnemonic(it.op);
  if (!it.isReal() || isConditional(it.op) || endsFlow(it.op) || name.ends_with("store") ||
      name.starts_with("pop") || it.op == Op::Nop || it.op == Op::Iinc) {
    return 'V';
  }
  if (name.substr(1, 3) == "cmp" || it.op == Op::Arraylength) return 'I';
  constexpr std::string_view kInNames = "bilfda";
  constexpr std::string_view kInDescriptors = "IIJFDL";
  return kInDescriptors[kInNames.find(name[name[1] == '2' ? 2 : 0])];
}

}  // namespace

const std::string& StackContents::after(const Code& code) {
  for (; followed_ < code.instructions.size(); ++followed_) {
    follow(code, code.instructions[followed_]);
  }
  return slots_;
}

void StackContents::follow(const Code& code, const Instruction& instruction) {
  const Op op = instruction.op;
  const std::size_t depth = slots_.size();
  const int effect = instruction.stackEffect();
  if (op == Op::Mark) return arriveAt(code, std::get<Label>(instruction.operand));
  if (op == Op::Swap) return std::swap(slots_[depth - 1], slots_[depth - 2]);
  if (mnemonic(op).starts_with("dup")) {
    const std::size_t below = op == Op::DupX1 || op == Op::Dup2X2 ? 2 * effect : effect;
    slots_.insert(depth - below, slots_.substr(depth - effect));
    return;
  }
  slots_.resize(depth + effect);
  if (const char letter = resultOf(instruction); letter != 'V') {
    const Representation& result = representationOf(letter);
    std::fill(slots_.end() - result.slots, slots_.end(), result.letter);
  }
  if (const auto* label = std::get_if<Label>(&instruction.operand)) atLabels_[*label] = slots_;
  if (const auto* table = std::get_if<SwitchIndex>(&instruction.operand)) {
    atSwitches_[table->index] = slots_;
  }
}

// The code is structured, so any jump that makes a difference has come before its label.
void StackContents::arriveAt(const Code& code, Label label) {
  if (atLabels_.contains(label)) slots_ = atLabels_[label];
  for (const auto& [index, slots] : atSwitches_) {
    const std::vector<Label>& cases = code.switches[index].cases;
    if (std::ranges::binary_search(cases, label)) slots_ = slots;
  }
}

Shelf::Shelf(Frame& frame) : frame_(frame) {
  const std::string slots = frame.stackContents();
  for (std::size_t depth = slots.size(); depth > 0;) {
    const Representation& held = representationOf(slots[depth - 1]);
    frame.emit(held.store, values_.emplace_back(&held, frame.newLocal(held.slots)).second);
    depth -= held.slots;
  }
}

void Shelf::restore() const {
  for (auto it = values_.rbegin(); it != values_.rend(); ++it) {
    frame_.emit(it->first->load, it->second);
  }
}

}  // namespace simc::jvmgen
