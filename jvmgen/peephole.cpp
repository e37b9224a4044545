// This file repeats a few local rewrites of jumps until none applies, and then picks short
// instructions.

#include "jvmgen/peephole.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace simc::jvmgen {
namespace {

// Each rewrite turns what it no longer needs into `nop`, and tells whether it changed anything.
class Peephole {
 public:
  explicit Peephole(Code& code) : code_(code), list_(code.instructions) {}

  void run() {
    for (bool changed = true; changed;) {
      markFallThroughs();
      const bool decided = everywhere(&Peephole::decideBranch);
      const int size = code_.size();
      sweep();
      changed = everywhere(&Peephole::simplifyJump) || decided || code_.size() < size;
    }
    for (Instruction& each : list_) shorten(each);
  }

 private:
  bool everywhere(bool (Peephole::*rewrite)(std::size_t)) {
    positions_ = code_.labelPositions();
    bool changed = false;
    for (std::size_t i = 0; i < list_.size(); ++i) changed = (this->*rewrite)(i) || changed;
    return changed;
  }

  // Gives every test of a bool a label for the way not taken.
  void markFallThroughs() {
    const std::vector<Instruction> before = std::exchange(list_, {});
    for (std::size_t i = 0; i < before.size(); ++i) {
      list_.push_back(before[i]);
      if (isTest(before[i].op) && before[i + 1].op != Op::Mark) {
        list_.push_back({Op::Mark, code_.newLabel("Then")});
      }
    }
  }

  // A constant that is only pushed to be tested becomes a jump to where the test would lead.
  bool decideBranch(std::size_t at) {
    const auto* constant = std::get_if<std::int32_t>(&list_[at].operand);
    if (list_[at].op != Op::Ldc || constant == nullptr) return false;
    std::size_t test = nextReal(at + 1);
    if (list_[test].op == Op::Goto) test = nextReal(positionOfTarget(test));
    if (!isTest(list_[test].op)) return false;
    const bool taken = (*constant == 0) == (list_[test].op == Op::Ifeq);
    list_[at] = {Op::Goto, list_[taken ? test : test + 1].operand};
    return true;
  }

  bool simplifyJump(std::size_t at) {
    Instruction& jump = list_[at];
    if (jump.op != Op::Goto && !isConditional(jump.op)) return false;
    const std::size_t next = nextReal(at + 1);
    const std::size_t target = nextReal(positionOfTarget(at));
    if (jump.op == Op::Goto && target == next && target != at) {
      jump = {Op::Nop};
      return true;
    }
    // Only forwards, so that an endless loop is not followed for ever.
    if (list_[target].op == Op::Goto && positionOfTarget(target) > target) {
      jump.operand = list_[target].operand;
      return true;
    }
    if (isConditional(jump.op) && list_[at + 1].op == Op::Goto && target == nextReal(at + 2)) {
      jump = {opposite(jump.op), list_[at + 1].operand};
      list_[at + 1] = {Op::Nop};
      return true;
    }
    return false;
  }

  // Removes `nop`, unused labels, and what only those could lead to.
  void sweep() {
    std::vector<bool> used(code_.labelNames.size());
    for (const Instruction& each : list_) {
      for (const Label label : code_.targetsOf(each)) used[indexOf(label)] = true;
      if (each.handler) used[indexOf(*each.handler)] = true;
    }
    const std::vector<Instruction> before = std::exchange(list_, {});
    bool reachable = true;
    for (const Instruction& each : before) {
      if (each.op == Op::Mark) {
        const bool wanted = used[indexOf(std::get<Label>(each.operand))];
        reachable = reachable || wanted;
        if (!wanted) continue;
      }
      if (!reachable || each.op == Op::Nop) continue;
      list_.push_back(each);
      reachable = !endsFlow(each.op);
    }
  }

  static void shorten(Instruction& it) {
    constexpr int kBriefSlots = 4;
    if (const auto* local = std::get_if<Local>(&it.operand)) {
      it.brief = it.op != Op::Iinc && local->slot < kBriefSlots;
    } else if (const auto* real = std::get_if<float>(&it.operand)) {
      const bool small = !std::signbit(*real) && (*real == 0 || *real == 1 || *real == 2);
      if (small) it = {Op::Fconst, static_cast<std::int32_t>(*real), true};
    } else if (const auto* value = std::get_if<std::int32_t>(&it.operand)) {
      if (std::in_range<std::int16_t>(*value)) it.op = Op::Sipush;
      if (std::in_range<std::int8_t>(*value)) it.op = Op::Bipush;
      if (*value >= 0 && *value <= 5) it = {Op::Iconst, *value, true};
    }
  }

  static bool isTest(Op op) { return op == Op::Ifeq || op == Op::Ifne; }

  std::size_t positionOfTarget(std::size_t jump) const {
    return positions_[indexOf(std::get<Label>(list_[jump].operand))];
  }

  // The last instruction, if there is none.
  std::size_t nextReal(std::size_t at) const {
    while (at + 1 < list_.size() && (!list_[at].isReal() || list_[at].op == Op::Nop)) ++at;
    return std::min(at, list_.size() - 1);
  }

  Code& code_;
  std::vector<Instruction>& list_;
  std::vector<std::size_t> positions_;
};

}  // namespace

void shrink(Code& code) { Peephole(code).run(); }

}  // namespace simc::jvmgen
