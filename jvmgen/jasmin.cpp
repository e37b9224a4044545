// This file prints fields and methods, with the model's lines as comments for those who read them.

#include "jvmgen/jasmin.h"

#include <algorithm>
#include <filesystem>
#include <optional>

#include "jvmgen/jasmin_text.h"
#include "jvmgen/runtime.h"
#include "support/overloaded.h"
#include "support/text.h"

namespace simc::jvmgen {
namespace {

class MethodPrinter {
 public:
  MethodPrinter(const Method& method, std::string& out)
      : method_(method), code_(method.code), out_(out) {}

  void print() {
    const Member& member = *method_.member;
    write("\n.method public ", member.isStatic() ? "static " : "", member.name, member.descriptor,
          "\n  .limit stack ", method_.stack, "\n  .limit locals ", method_.locals, '\n');
    for (const Instruction& each : code_.instructions) print(each);
    if (method_.standsAlone) printPadding();
    write(catches_, ".end method\n");
  }

 private:
  template <typename... Parts>
  void write(const Parts&... parts) {
    (append(out_, parts), ...);
  }

  void print(const Instruction& it) {
    if (it.op == Op::Line) {
      pendingLine_ = std::get<SourceLine>(it.operand);
      return;
    }
    if (it.op == Op::Mark) return write(nameOf(std::get<Label>(it.operand)), ":\n");
    printPendingLine();
    if (it.handler) write("Try", ++guards_, ":\n");
    write("  ", mnemonic(it.op));
    if (!std::holds_alternative<std::monostate>(it.operand)) write(it.brief ? '_' : ' ');
    printOperand(it);
    write('\n');
    if (!it.handler) return;
    write("EndTry", guards_, ":\n");
    const bool divides = it.op == Op::Idiv || it.op == Op::Irem || it.op == Op::Lrem;
    catches_ +=
        concat("  .catch ", divides ? "java/lang/ArithmeticException" : rt::kFault, " from Try",
               guards_, " to EndTry", guards_, " using ", nameOf(*it.handler), '\n');
  }

  // Without a flag, size is all that keeps HotSpot from inlining a method that is often called.
  void printPadding() {
    constexpr int kBytesOfAJump = 5;
    auto bytes = std::ranges::count_if(code_.instructions, [](const Instruction& it) {
      return it.op != Op::Line && it.op != Op::Mark;
    });
    if (bytes > kLargestInlined) return;
    write("  ; What follows never runs. It makes the method too large to be inlined.\nPadding:\n");
    for (; bytes <= kLargestInlined; bytes += kBytesOfAJump) write("  goto_w Padding\n");
  }

  // It waits for an instruction, because a `.line` without one spoils the class.
  void printPendingLine() {
    constexpr int kLastLine = 65535;
    if (!pendingLine_) return;
    const auto [file, number] = *pendingLine_;
    pendingLine_.reset();
    write("  ; ", commentText(file->name()), ':', number, ": ",
          commentText(file->lineSpan(number).text()), '\n');
    if (number <= kLastLine) write("  .line ", number, '\n');
  }

  void printOperand(const Instruction& it) {
    // clang-format off
    std::visit(Overloaded{
        [](std::monostate) {},
        [](SourceLine) {},
        [&](std::int32_t value) { write(value); },
        [&](float value) { write(floatLiteral(value)); },
        [&](std::int64_t value) { write(value); },
        [&](double value) { write(doubleLiteral(value)); },
        [&](Local local) { write(local.slot, it.op == Op::Iinc ? " 1" : ""); },
        [&](Label label) { write(nameOf(label)); },
        [&](StringConstant string) { write(stringLiteral(*string.text)); },
        [&](TypeName type) { write(*type.text, it.op == Op::Multianewarray ? " 2" : ""); },
        [&](const Member* member) {
          write(member->owner, '/', member->name, member->descriptor[0] == '(' ? "" : " ",
                member->descriptor);
        },
        [&](SwitchIndex index) {
          const Switch& table = code_.switches[index.index];
          write(table.low, '\n');
          for (const Label label : table.cases) write("    ", nameOf(label), '\n');
          write("    default : ", nameOf(table.cases.back()));
        },
    }, it.operand);
    // clang-format on
  }

  std::string nameOf(Label label) const {
    return concat(code_.labelNames[indexOf(label)], indexOf(label));
  }

  const Method& method_;
  const Code& code_;
  std::string& out_;
  std::optional<SourceLine> pendingLine_;
  std::string catches_;
  int guards_ = 0;
};

}  // namespace

std::string toJasmin(const ClassFile& file) {
  std::string out =
      concat(".source ", sourceName(std::filesystem::path(file.source->name()).filename().string()),
             "\n.class public final ", file.name, "\n.super ", file.super, '\n');
  if (!file.fields.empty()) out += '\n';
  for (const Member* field : file.fields) {
    out += concat(".field public ", field->isStatic() ? "static " : "", field->name, ' ',
                  field->descriptor, '\n');
  }
  for (const Method& method : file.methods) MethodPrinter(method, out).print();
  return out;
}

}  // namespace simc::jvmgen
