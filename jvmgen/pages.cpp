// This file allocates a page's columns, and tells the runtime of each.

#include "jvmgen/pages.h"

#include <algorithm>

#include "jvmgen/dispatch.h"
#include "jvmgen/sequence.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

void emitNewColumn(Frame& frame, const Member& column) {
  const std::string element = column.descriptor.substr(1);
  frame.emit(Op::Aload, frame.self);
  frame.emit(Op::Dup);
  frame.emit(Op::Iload, frame.parameter(0));
  if (element.front() == '[') {
    frame.emitOnType(Op::Anewarray, element);
  } else {
    frame.emitOnType(Op::Newarray,
                     element == "B" ? "byte" : std::string(representationOf(element.front()).name));
  }
  frame.emit(Op::DupX1);
  frame.emit(Op::Putfield, &column);
  frame.call(rt::Method::AddColumn);
}

// The runtime expects the watched columns first.
const Member& generatePageInit(Unit& unit, const ObjectType& type) {
  std::vector<const Variable*> kept;
  for (const Variable* field : unit.linkage.fieldsOf(type)) {
    if (unit.linkage.isInColumn(*field)) kept.push_back(field);
  }
  const auto others =
      std::stable_partition(kept.begin(), kept.end(), std::mem_fn(&Variable::watched));

  Member* member = unit.overriding(&type, rt::Method::ObjectPageInit);
  Sequence init(unit, &type, member);
  Frame& start = init.next(type.span);
  start.emit(Op::Aload, start.self);
  start.pushParameters();
  start.push(static_cast<std::int32_t>(kept.size()));
  start.push(static_cast<std::int32_t>(others - kept.begin()));
  start.call(unit.linkage.hasKernel(type) ? rt::Method::KernelPageInit : rt::Method::PageInit);
  for (const Variable* field : kept) {
    emitNewColumn(init.next(field->span), *unit.linkage.fieldOf(field));
  }
  init.finish();
  return *member;
}

}  // namespace

void generatePages(Unit& unit) {
  Dispatch newPage(unit, rt::Method::NewPage);
  for (const ObjectType* type : unit.program.types) {
    Frame& frame = newPage.next(type->span).frame;
    frame.emitOnType(Op::New, unit.linkage.pageClassOf(*type));
    frame.emit(Op::Dup);
    frame.emit(Op::Iload, frame.parameter(1));
    frame.call(unit.linkage.hasColumns(type) ? generatePageInit(unit, *type)
                                             : rt::member(rt::Method::ObjectPageInit));
    if (unit.linkage.isMet(type)) {
      frame.emit(Op::Dup);
      frame.emit(Op::Putstatic, unit.linkage.pageOf(*type));
    }
    frame.emit(Op::Areturn);
  }
  newPage.finish();
}

}  // namespace simc::jvmgen
