// This file widens far branches, and follows every path to find the stack's depth.

#include "jvmgen/layout.h"

#include <algorithm>
#include <cstdlib>
#include <stdexcept>
#include <utility>

namespace simc::jvmgen {
namespace {

constexpr int kBranchReach = 32767;

bool isShortBranch(Op op) { return isConditional(op) || op == Op::Goto; }

// Tells whether it widened any, which may have put others out of reach.
bool widenOnce(Code& code) {
  std::vector<int> offsets{0};
  for (const Instruction& each : code.instructions) {
    offsets.push_back(offsets.back() + code.sizeOf(each));
  }
  if (offsets.back() <= kBranchReach) return false;

  const auto positions = code.labelPositions();
  const std::vector<Instruction> before = std::exchange(code.instructions, {});
  bool widened = false;
  for (std::size_t i = 0; i < before.size(); ++i) {
    const Instruction& it = before[i];
    if (!isShortBranch(it.op) || std::abs(offsets[positions[indexOf(std::get<Label>(it.operand))]] -
                                          offsets[i]) <= kBranchReach) {
      code.instructions.push_back(it);
      continue;
    }
    widened = true;
    if (it.op == Op::Goto) {
      code.instructions.push_back({Op::GotoW, it.operand});
    } else {
      const Label near = code.newLabel("Near");
      code.instructions.insert(
          code.instructions.end(),
          {{opposite(it.op), near}, {Op::GotoW, it.operand}, {Op::Mark, near}});
    }
  }
  return widened;
}

}  // namespace

void widenFarBranches(Code& code) {
  while (widenOnce(code)) {
  }
}

int stackDepth(const Code& code) {
  constexpr int kUnreached = -1;
  const auto positions = code.labelPositions();
  std::vector<int> depths(code.instructions.size(), kUnreached);
  std::vector<std::pair<std::size_t, int>> pending{{0, 0}};
  // The JVM wants room for an exception even if no handler can be reached.
  const bool guarded = std::any_of(code.instructions.begin(), code.instructions.end(),
                                   [](const Instruction& it) { return it.handler.has_value(); });
  int deepest = guarded ? 1 : 0;
  while (!pending.empty()) {
    const auto [at, depth] = pending.back();
    pending.pop_back();
    if (at == depths.size() || depth < 0 || (depths[at] != kUnreached && depths[at] != depth)) {
      throw std::logic_error("the generated code does not balance its stack");
    }
    if (std::exchange(depths[at], depth) != kUnreached) continue;
    deepest = std::max(deepest, depth);

    const Instruction& it = code.instructions[at];
    const int after = depth + it.stackEffect();
    if (it.handler) pending.emplace_back(positions[indexOf(*it.handler)], 1);
    for (const Label target : code.targetsOf(it)) {
      pending.emplace_back(positions[indexOf(target)], after);
    }
    if (!endsFlow(it.op)) pending.emplace_back(at + 1, after);
  }
  return deepest;
}

}  // namespace simc::jvmgen
