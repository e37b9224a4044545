// This file holds one row for each of the JVM's computational types.

#include "jvmgen/representation.h"

#include <algorithm>

namespace simc::jvmgen {
namespace {

// clang-format off
constexpr auto kNumbers = std::to_array<Representation>({
    {'I', "int", 1, Op::Iload, Op::Istore, Op::Ireturn, Op::Iaload, Op::Iastore,
     Op::Ineg, {Op::Iadd, Op::Isub, Op::Imul, Op::Idiv, Op::Irem},
     Op::Nop, Op::Nop, {Op::Nop, Op::I2l, Op::I2f, Op::I2d}},
    {'J', "long", 2, Op::Lload, Op::Lstore, Op::Lreturn, Op::Laload, Op::Lastore,
     Op::Lneg, {Op::Ladd, Op::Lsub, Op::Lmul, Op::Ldiv, Op::Lrem},
     Op::Lcmp, Op::Lcmp, {Op::L2i, Op::Nop, Op::L2f, Op::L2d}},
    {'F', "float", 1, Op::Fload, Op::Fstore, Op::Freturn, Op::Faload, Op::Fastore,
     Op::Fneg, {Op::Fadd, Op::Fsub, Op::Fmul, Op::Fdiv, Op::Frem},
     Op::Fcmpg, Op::Fcmpl, {Op::F2i, Op::F2l, Op::Nop, Op::F2d}},
    {'D', "double", 2, Op::Dload, Op::Dstore, Op::Dreturn, Op::Daload, Op::Dastore,
     Op::Dneg, {Op::Dadd, Op::Dsub, Op::Dmul, Op::Ddiv, Op::Drem},
     Op::Dcmpg, Op::Dcmpl, {Op::D2i, Op::D2l, Op::D2f, Op::Nop}},
});
// clang-format on

constexpr Representation kReference{'L',        "Object",    1,          Op::Aload,
                                    Op::Astore, Op::Areturn, Op::Aaload, Op::Aastore};

}  // namespace

const Representation& representationOf(const ir::Type& type) {
  if (type.isArray() || type.isSpace()) return kReference;
  const bool wide = type.isWide();
  return representationOf(type.isReal() ? (wide ? 'D' : 'F') : (wide ? 'J' : 'I'));
}

const Representation& representationOf(char letter) {
  if (letter == 'L' || letter == '[') return kReference;
  const auto* found = std::ranges::find(kNumbers, letter, &Representation::letter);
  return found != kNumbers.end() ? *found : kNumbers.front();
}

std::span<const Representation> numberRepresentations() { return kNumbers; }

Op conversion(const Representation& from, const Representation& to) {
  return from.convert[&to - kNumbers.data()];
}

}  // namespace simc::jvmgen
