// This file appends instructions to a method, and closes it with its exception handlers.

#include "jvmgen/frame.h"

#include <algorithm>

#include "support/render.h"
#include "support/text.h"

namespace simc::jvmgen {

Frame::Frame(Unit& unit, const ir::ObjectType* home, Member* member, Span origin)
    : unit(unit),
      home_(home),
      method_{member, origin, {}},
      nextLocal_(parameter(member->parameterSlots).slot) {
  method_.locals = nextLocal_;
  if (member->binding == Binding::Row) row = parameter(declaredSlots());
}

void Frame::emit(Op op, Instruction::Operand operand) {
  emit({op, operand, op == Op::Aload && std::get<Local>(operand).slot == 0});
}

void Frame::emit(const Instruction& instruction) {
  bytes_ += method_.code.sizeOf(method_.code.instructions.emplace_back(instruction));
}

std::vector<Instruction> Frame::takeBack(std::size_t first) {
  std::vector<Instruction>& list = method_.code.instructions;
  std::vector<Instruction> taken(list.begin() + static_cast<std::ptrdiff_t>(first), list.end());
  list.resize(first);
  stack_ = {};
  bytes_ = method_.code.size();
  return taken;
}

void Frame::push(ir::Value value) {
  std::visit([&](auto number) { emit(sizeof number == 8 ? Op::Ldc2W : Op::Ldc, number); }, value);
}

void Frame::convert(const Representation& from, const Representation& to) {
  if (&from != &to) emit(conversion(from, to));
}

void Frame::pushText(std::string text) {
  emit(Op::Ldc, StringConstant{unit.intern(std::move(text))});
}

void Frame::pushSite(Span span) {
  pushText(concat(rt::kSitePrefix, printable(span.file->name()), ':', span.line()));
}

void Frame::pushParameters(int end, int from) {
  const std::string& types = member().descriptor;
  std::size_t at = 1;
  for (int slot = 0; slot < end; ++at) {
    const Representation& held = representationOf(types[at]);
    if (slot >= from) emit(held.load, parameter(slot));
    slot += held.slots;
    at = types.find_first_not_of('[', at);
    if (types[at] == 'L') at = types.find(';', at);
  }
}

void Frame::call(const Member& method) {
  if (method.binding == Binding::Row) emit(Op::Iload, row.value());
  const Op instanceCall = method.name == "<init>" ? Op::Invokespecial : Op::Invokevirtual;
  emit(method.isStatic() ? Op::Invokestatic : instanceCall, &method);
}

// An object knows its own id, and that of a row is in its page.
void Frame::call(rt::Method method) {
  call(rt::member(method == rt::Method::Id && row ? rt::Method::IdOfRow : method));
}

void Frame::markLine(Span span) {
  const SourceLine line{span.file, span.line()};
  if (line.file != line_.file || line.number != line_.number) emit(Op::Line, line);
  line_ = line;
}

SwitchIndex Frame::emitSwitch(int low) {
  const SwitchIndex table{static_cast<int>(method_.code.switches.size())};
  method_.code.switches.push_back({low, {}});
  emit(Op::Tableswitch, table);
  return table;
}

void Frame::markCase(SwitchIndex table) {
  mark(method_.code.switches[table.index].cases.emplace_back(newLabel("Case")));
}

void Frame::onException(std::string_view name, std::function<void()> emitHandler) {
  handlers_.emplace_back(newLabel(name), std::move(emitHandler));
  method_.code.instructions.back().handler = handlers_.back().first;
}

Local Frame::newLocal(int slots) {
  nextLocal_ += slots;
  method_.locals = std::max(method_.locals, nextLocal_);
  return {nextLocal_ - slots};
}

void Frame::finish(const ir::Function* function) {
  const std::vector<Instruction>& list = method_.code.instructions;
  if (list.empty() || !endsFlow(list.back().op)) {
    if (member().valueSlots == 0) {
      emit(Op::Return);
    } else {
      // It cannot be reached, but a label at the very end would not verify.
      emit(Op::AconstNull);
      emit(Op::Athrow);
    }
  }
  for (const auto& [label, emitHandler] : handlers_) {
    mark(label);
    emitHandler();
    emit(Op::Athrow);
  }
  unit.add(home_, std::move(method_), function);
}

void emitCountingLoop(Frame& frame, Local index, Local end, const std::function<void()>& body) {
  const Label start = frame.newLabel("Each");
  const Label done = frame.newLabel("Done");
  frame.mark(start);
  frame.emit(Op::Iload, index);
  frame.emit(Op::Iload, end);
  frame.emit(Op::IfIcmpge, done);
  body();
  frame.emit(Op::Iinc, index);
  frame.emit(Op::Goto, start);
  frame.mark(done);
}

}  // namespace simc::jvmgen
