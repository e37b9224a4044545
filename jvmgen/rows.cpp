// This file emits a loop over rows, and then moves the loads of its columns to before it.

#include "jvmgen/rows.h"

#include <algorithm>

namespace simc::jvmgen {
namespace {

// Each load of a column of the loop's own page is two instructions, of which the first pushes that.
const Member* columnLoadedAt(const std::vector<Instruction>& loop, std::size_t at) {
  if (loop[at].op != Op::Aload || at + 1 == loop.size() || loop[at + 1].op != Op::Getfield)
    return nullptr;
  const Member* field = std::get<const Member*>(loop[at + 1].operand);
  return field->binding == Binding::Row ? field : nullptr;
}

// The JIT would load them again after each call that it does not inline. They go into locals above
// those of the loop, which is all that follows instruction `start`.
void keepColumnsInLocals(Frame& frame, std::size_t start) {
  const std::vector<Instruction> loop = frame.takeBack(start);
  int firstFree = frame.localsInUse();
  for (const Instruction& each : loop) {
    const auto* local = std::get_if<Local>(&each.operand);
    if (local != nullptr) firstFree = std::max(firstFree, local->slot + 2);
  }
  frame.releaseLocals(firstFree);

  std::unordered_map<const Member*, Local> locals;
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const Member* column = columnLoadedAt(loop, i);
    if (column == nullptr || locals.contains(column)) continue;
    frame.emit(Op::Aload, frame.self);
    frame.emit(Op::Getfield, column);
    frame.emit(Op::Astore, locals[column] = frame.newLocal());
  }
  for (std::size_t i = 0; i < loop.size(); ++i) {
    if (const Member* column = columnLoadedAt(loop, i)) {
      frame.emit(Op::Aload, locals.at(column));
      ++i;
    } else {
      frame.emit(loop[i]);
    }
  }
}

void emitLoopOverColumns(Frame& frame, const Rows& rows, Local row,
                         const std::function<void(Local)>& body) {
  const std::size_t start = frame.instructionsSoFar();
  frame.self = rows.page;
  frame.row = row;
  emitCountingLoop(frame, row, rows.to, [&] { body(row); });
  keepColumnsInLocals(frame, start);
  frame.row.reset();
}

void emitLoopOverObjects(Frame& frame, const Rows& rows, Local row,
                         const std::function<void(Local)>& body) {
  const Local objects = frame.newLocal();
  frame.emit(Op::Aload, rows.page);
  frame.call(rt::Method::Objects);
  frame.emit(Op::Astore, objects);
  frame.self = frame.newLocal();
  emitCountingLoop(frame, row, rows.to, [&] {
    frame.emit(Op::Aload, objects);
    frame.emit(Op::Iload, row);
    frame.emit(Op::Aaload);
    frame.emitOnType(Op::Checkcast, frame.unit.linkage.classOf(rows.type));
    frame.emit(Op::Astore, frame.self);
    body(row);
  });
}

}  // namespace

Rows takeRows(Frame& frame, const ir::ObjectType& type) {
  const Linkage& linkage = frame.unit.linkage;
  if (frame.member().isStatic()) {
    frame.emit(Op::Aload, frame.parameter(0));
    frame.emitOnType(Op::Checkcast, linkage.pageClassOf(type));
    frame.emit(Op::Astore, frame.parameter(0));
  } else if (linkage.hasColumns(&type)) {
    return {&type, Local{0}, frame.parameter(0), frame.parameter(1)};
  }
  return {&type, frame.parameter(0), frame.parameter(1), frame.parameter(2)};
}

void emitRowLoop(Frame& frame, const Rows& rows, const std::function<void(Local row)>& body) {
  const int inUse = frame.localsInUse();
  const Local row = frame.newLocal();
  frame.emit(Op::Iload, rows.from);
  frame.emit(Op::Istore, row);
  frame.unit.linkage.hasColumns(rows.type) ? emitLoopOverColumns(frame, rows, row, body)
                                           : emitLoopOverObjects(frame, rows, row, body);
  frame.releaseLocals(inUse);
}

}  // namespace simc::jvmgen
