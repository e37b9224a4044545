// This is the body of a method as a list of typed instructions. Its size, its stack depth and at
// last its text are all derived from that list, with the table in opcodes.def.

#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "jvmgen/member.h"
#include "support/source.h"

namespace simc::jvmgen {

enum class Op : std::uint8_t {
#define SIMC_OP(name, text, bytes, effect) name,
#include "jvmgen/opcodes.def"
};

std::string_view mnemonic(Op op);
bool isConditional(Op op);
Op opposite(Op conditional);
bool endsFlow(Op op);

enum class Label : int {};

struct Local {
  int slot;
};

// Texts are interned, so that equal ones have one address.
struct StringConstant {
  const std::string* text;
};

// A class, or an array's descriptor or element type.
struct TypeName {
  const std::string* text;
};

struct SourceLine {
  const SourceFile* file;
  int number;
};

// The last case also serves as the default.
struct Switch {
  int low;
  std::vector<Label> cases;
};

struct SwitchIndex {
  int index;
};

struct Instruction {
  // `iinc` always adds 1.
  using Operand =
      std::variant<std::monostate, std::int32_t, float, std::int64_t, double, Local, Label,
                   StringConstant, TypeName, const Member*, SourceLine, SwitchIndex>;
  Op op;
  Operand operand{};
  bool brief = false;  // the operand is part of the opcode, as in `aload_0`
  // Where its exception goes: a division's ArithmeticException, or a call's Fault.
  std::optional<Label> handler{};

  bool isReal() const { return op != Op::Mark && op != Op::Line; }
  int stackEffect() const;
};

// The body of one method, as a list of instructions.
struct Code {
  std::vector<Instruction> instructions;
  std::vector<std::string_view> labelNames;
  std::vector<Switch> switches;

  // Not yet placed. The name must be a literal; a number is added to it.
  Label newLabel(std::string_view name);

  // Never less than the assembler makes it.
  int sizeOf(const Instruction& instruction) const;
  int size() const;

  // For each label, the index of its Mark.
  std::vector<std::size_t> labelPositions() const;
  // Where an instruction can jump to.
  std::vector<Label> targetsOf(const Instruction& instruction) const;
};

inline std::size_t indexOf(Label label) { return static_cast<std::size_t>(label); }

}  // namespace simc::jvmgen
