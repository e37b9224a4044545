// This file asks sources for their members, and emits the loops over them.

#include "jvmgen/sets.h"

#include <utility>

#include "jvmgen/expressions.h"
#include "jvmgen/places.h"
#include "jvmgen/references.h"
#include "jvmgen/spaces.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

const passes::KeyedSet* keyOf(const Frame& frame, const Set& set) {
  const auto& keyed = frame.unit.findings.keyed;
  const auto found = keyed.find(set.member);
  return found != keyed.end() ? &found->second : nullptr;
}

bool isScanOfAll(const Frame& frame, const Set& set) {
  return set.source == Source::All && keyOf(frame, set) == nullptr;
}

void emitMembers(Frame& frame) {
  frame.pushContext();
  frame.get(rt::Field::Members);
}

Local keep(Frame& frame) {
  const Local local = frame.newLocal();
  frame.emit(Op::Istore, local);
  return local;
}

Local keepTop(Frame& frame) {
  emitMembers(frame);
  frame.call(rt::Method::TopOfMembers);
  return keep(frame);
}

void dropFrom(Frame& frame, Local start) {
  emitMembers(frame);
  frame.emit(Op::Iload, start);
  frame.call(rt::Method::DropMembers);
}

// A scan would not evaluate what is wanted if there were nobody to compare it with.
void emitLookUp(Frame& frame, const Set& set, const passes::KeyedSet& key, Want want) {
  const Label nobody = frame.newLabel("Nobody");
  const Label end = frame.newLabel("End");
  frame.pushContext();
  frame.push(frame.unit.numberOfKey({key.field, key.wanted->type}));
  emitLiving(frame, set.type());
  frame.call(rt::Method::CountLiving);
  frame.emit(Op::Ifeq, nobody);
  emitExpr(frame, *key.wanted);
  emitAsKey(frame, key.wanted->type, true);
  frame.emit(Op::Goto, end);
  frame.mark(nobody);
  frame.push(std::int64_t{0});
  frame.mark(end);
  frame.push(static_cast<std::int32_t>(want));
  frame.call(rt::Method::WithKey);
}

void bindMember(Frame& frame, const Set& set) {
  giveLocal(frame, *set.member);
  frame.setMembers.insert(set.member);
}

void skipIfDead(Frame& frame, const Set& set, Exits exits) {
  if (!frame.unit.linkage.isMortal(set.type())) return;
  emitLiving(frame, set.type());
  frame.emit(Op::Iload, frame.variables.at(set.member));
  frame.call(rt::Method::IsAlive);
  frame.emit(Op::Ifeq, exits.next);
}

// Counts `index` up to `end`, with the member that `member` pushes for each.
void emitPasses(Frame& frame, const Set& set, Local index, Local end,
                const std::function<void()>& member, const std::function<void(Exits)>& body) {
  const Exits exits{frame.newLabel("Next"), frame.newLabel("Left")};
  bindMember(frame, set);
  emitCountingLoop(frame, index, end, [&] {
    member();
    frame.emit(Op::Istore, frame.variables.at(set.member));
    body(exits);
    frame.mark(exits.next);
  });
  frame.mark(exits.done);
}

// No object is constructed while a loop runs, so the end stays where it is.
void emitLoopOverAll(Frame& frame, const Set& set, const std::function<void(Exits)>& body) {
  frame.push(0);
  const Local row = keep(frame);
  emitLiving(frame, set.type());
  frame.call(rt::Method::SizeOfLiving);
  const Local end = keep(frame);
  const auto member = [&] {
    frame.emit(Op::Iload, row);
    frame.push(1);
    frame.emit(Op::Iadd);
  };
  emitPasses(frame, set, row, end, member, [&](Exits exits) {
    skipIfDead(frame, set, exits);
    body(exits);
  });
}

// A position in the topmost list.
struct Cursor {
  Cursor(Frame& frame, Local start) {
    frame.emit(Op::Iload, start);
    index = keep(frame);
    end = keepTop(frame);
    list = frame.newLocal();
    emitMembers(frame);
    frame.call(rt::Method::StackOfMembers);
    frame.emit(Op::Astore, list);
  }

  void emitElement(Frame& frame) const {
    frame.emit(Op::Aload, list);
    frame.emit(Op::Iload, index);
    frame.emit(Op::Iaload);
  }

  Local index;
  Local end;
  Local list;
};

// Loops over the topmost list, which begins at `start`, and leaves it on the stack.
void emitLoopOverList(Frame& frame, const Set& set, Local start,
                      const std::function<void(Exits)>& body) {
  const Cursor at(frame, start);
  emitPasses(
      frame, set, at.index, at.end, [&] { at.emitElement(frame); }, body);
}

// `want` is a Want, to which the number of a key may have been added.
void emitRequest(Frame& frame, const Set& set, std::int32_t want) {
  if (set.source == Source::All) {
    emitLiving(frame, set.type());
  } else {
    emitSpace(frame, *set.space, set.member->span);
    emitSpaceArguments(frame, parametersOf(set.source), set.arguments, true);
    frame.push(set.type().number);
  }
  frame.push(want);
  frame.pushContext();
  if (set.source == Source::All) return frame.call(rt::Method::AllLiving);
  if (set.source == Source::Linked) return frame.call(rt::Method::NearInNetwork);
  frame.pushSite(set.arguments.front()->span);
  callSpace(frame, *set.space,
            set.source == Source::NearObject ? rt::Method::NearObject : rt::Method::NearPlace);
}

// Lists the members that pass the filter, and gives the local that holds where they begin. The
// source's own list, if it has one, stays below them.
Local emitFilteredList(Frame& frame, const Set& set) {
  const auto addIfPasses = [&](Exits exits) {
    emitFilter(frame, set, exits);
    emitMembers(frame);
    frame.emit(Op::Iload, frame.variables.at(set.member));
    frame.call(rt::Method::PushMember);
  };
  if (isScanOfAll(frame, set)) {
    const Local start = keepTop(frame);
    emitLoopOverAll(frame, set, addIfPasses);
    return start;
  }
  emitAnswer(frame, set, Want::InOrder);
  const Local source = keep(frame);
  const Local start = keepTop(frame);
  emitLoopOverList(frame, set, source, addIfPasses);
  return start;
}

}  // namespace

const Expr* filterOf(const Frame& frame, const Set& set) {
  const passes::KeyedSet* key = keyOf(frame, set);
  return key != nullptr && key->whole ? nullptr : set.condition;
}

void emitAnswer(Frame& frame, const Set& set, Want want) {
  if (const passes::KeyedSet* key = keyOf(frame, set)) return emitLookUp(frame, set, *key, want);
  emitRequest(frame, set, static_cast<std::int32_t>(want));
}

void emitLoopOverSource(Frame& frame, const Set& set, Want order,
                        const std::function<void(Exits)>& body) {
  if (isScanOfAll(frame, set)) return emitLoopOverAll(frame, set, body);
  emitAnswer(frame, set, order);
  const Local start = keep(frame);
  emitLoopOverList(frame, set, start, body);
  dropFrom(frame, start);
}

void emitLoopByKey(Frame& frame, const Set& set, const Variable& field,
                   const std::function<void(Local)>& body) {
  const int key = frame.unit.numberOfKey({&field, field.type});
  emitRequest(frame, set, static_cast<std::int32_t>(Want::ByKey) + key);
  const Local start = keep(frame);
  const Cursor at(frame, start);
  const auto weigh = [&](Exits /*exits*/) {
    frame.emit(Op::Iinc, at.index);
    at.emitElement(frame);
    body(keep(frame));
  };
  emitPasses(
      frame, set, at.index, at.end, [&] { at.emitElement(frame); }, weigh);
  dropFrom(frame, start);
}

void emitFilter(Frame& frame, const Set& set, Exits exits) {
  if (const Expr* filter = filterOf(frame, set)) {
    emitExpr(frame, *filter);
    frame.emit(Op::Ifeq, exits.next);
  }
}

void emitFilteredPick(Frame& frame, const Set& set) {
  const Local base = keepTop(frame);
  const Local start = emitFilteredList(frame, set);
  emitMembers(frame);
  frame.emit(Op::Iload, start);
  frame.push(static_cast<std::int32_t>(Want::Pick));
  frame.pushContext();
  frame.call(rt::Method::AnswerFromList);
  dropFrom(frame, base);
}

void emitForEach(Frame& frame, const Set& set, const std::function<void(Exits)>& body) {
  const bool filtered = filterOf(frame, set) != nullptr;
  if (!filtered && isScanOfAll(frame, set)) return emitLoopOverAll(frame, set, body);
  const Local base = keepTop(frame);
  if (!filtered) {
    emitAnswer(frame, set, Want::InOrder);
    frame.emit(Op::Pop);
  }
  const Local start = filtered ? emitFilteredList(frame, set) : base;
  const auto outer = std::exchange(frame.firstList, frame.firstList.value_or(base));
  emitLoopOverList(frame, set, start, [&](Exits exits) {
    skipIfDead(frame, set, exits);
    body(exits);
  });
  frame.firstList = outer;
  dropFrom(frame, base);
}

void emitDropLists(Frame& frame) {
  if (frame.firstList) dropFrom(frame, *frame.firstList);
}

void emitAsKey(Frame& frame, const Type& type, bool sought) {
  frame.convert(representationOf(type), representationOf(type.isReal() ? kDouble : kLong));
  if (type.isReal()) frame.call(sought ? rt::Method::SoughtKey : rt::Method::HeldKey);
}

}  // namespace simc::jvmgen
