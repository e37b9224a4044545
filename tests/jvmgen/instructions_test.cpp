// These tests check the steps that work on lists of instructions, on small lists written by hand.

#include <gmock/gmock.h>

#include "jvmgen/layout.h"
#include "jvmgen/peephole.h"

namespace simc::jvmgen {
namespace {

std::string mnemonics(const Code& code) {
  std::string text;
  for (const Instruction& each : code.instructions) {
    if (each.isReal() && each.op != Op::Nop) text += std::string(mnemonic(each.op)) + ' ';
  }
  return text;
}

// A branch over that many bytes, counted from its own first.
Code branchOver(int bytes) {
  Code code;
  const Label far = code.newLabel("Far");
  code.instructions = {{Op::Ldc, 0}, {Op::Ifeq, far}};
  code.instructions.insert(code.instructions.end(), bytes - 3, {Op::Nop});
  code.instructions.insert(code.instructions.end(), {{Op::Mark, far}, {Op::Return}});
  return code;
}

TEST(Members, CountTheSlotsOfTheirDescriptors) {
  const Member method(Binding::Static, "C", "m", "(I[[DLjava/lang/String;D)D");
  EXPECT_EQ(method.parameterSlots, 5);
  EXPECT_EQ((Instruction{Op::Invokevirtual, &method}.stackEffect()), -4);
  const Member field(Binding::Instance, "C", "f", "[F");
  EXPECT_EQ((Instruction{Op::Putfield, &field}.stackEffect()), -2);
}

TEST(Layout, WidensABranchOnlyBeyondItsReach) {
  Code near = branchOver(32767);
  Code far = branchOver(32768);
  widenFarBranches(near);
  widenFarBranches(far);
  EXPECT_EQ(mnemonics(near), "ldc ifeq return ");
  EXPECT_EQ(mnemonics(far), "ldc ifne goto_w return ");
}

TEST(Layout, FindsTheDeepestStackAndRefusesAnUnevenOne) {
  Code code;
  const Label join = code.newLabel("Join");
  code.instructions = {{Op::Ldc, 1}, {Op::Dup}, {Op::Ifeq, join}, {Op::Mark, join}, {Op::Ireturn}};
  EXPECT_EQ(stackDepth(code), 2);
  code.instructions.insert(code.instructions.begin() + 3, {Op::Dup});
  EXPECT_THROW(stackDepth(code), std::logic_error);
}

TEST(Peephole, BranchesOnAComparisonDirectly) {
  Code code;
  const Label yes = code.newLabel("True");
  const Label end = code.newLabel("End");
  const Label done = code.newLabel("Done");
  // if (a < 1000) a = 2;
  code.instructions = {{Op::Iload, Local{1}}, {Op::Ldc, 1000}, {Op::IfIcmplt, yes},
                       {Op::Ldc, 0},          {Op::Goto, end}, {Op::Mark, yes},
                       {Op::Ldc, 1},          {Op::Mark, end}, {Op::Nop},
                       {Op::Ifeq, done},      {Op::Ldc, 2},    {Op::Istore, Local{1}},
                       {Op::Mark, done},      {Op::Return}};
  shrink(code);
  EXPECT_EQ(mnemonics(code), "iload sipush if_icmpge iconst istore return ");
  EXPECT_EQ(code.size(), 10);
}

TEST(Peephole, KeepsAnEndlessLoop) {
  Code code;
  const Label start = code.newLabel("Start");
  const Label done = code.newLabel("Done");
  code.instructions = {{Op::Mark, start}, {Op::Ldc, 1},     {Op::Ifeq, done},
                       {Op::Goto, start}, {Op::Mark, done}, {Op::Return}};
  shrink(code);
  EXPECT_EQ(mnemonics(code), "goto ");
}

}  // namespace
}  // namespace simc::jvmgen
