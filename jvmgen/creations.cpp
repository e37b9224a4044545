// This file emits top-level creations and births, from arguments or from the rows of a file.

#include "jvmgen/creations.h"

#include <algorithm>
#include <limits>

#include "jvmgen/data_files.h"
#include "jvmgen/expressions.h"
#include "jvmgen/sequence.h"
#include "jvmgen/statements.h"
#include "passes/facts.h"
#include "support/text.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

// The receiver is on the stack.
void emitRows(Frame& frame, const Creation& creation, rt::Method method) {
  Unit& unit = frame.unit;
  frame.push(creation.type->number);
  frame.pushText(addDataFile(unit, *creation.table));
  if (creation.count != nullptr) {
    emitExpr(frame, *creation.count);
    frame.pushSite(creation.span);
    frame.call(rt::Method::CheckCount);
    frame.call(rt::Method::ShareOut);
  }
  frame.push(unit.makers->receiving(*creation.type));
  frame.pushSite(creation.span);
  frame.call(method);
}

// Counts each type's top-level objects for as long as that can be done before the run.
class KnownTotals {
 public:
  // Whether this statement's count is certainly valid, and leaves ids for all.
  bool add(const Creation& creation) {
    constexpr std::int64_t kMost = std::numeric_limits<std::int32_t>::max();
    const auto literal = creation.count != nullptr ? literalValue(*creation.count) : std::nullopt;
    const std::int64_t count = literal ? std::get<std::int32_t>(*literal) : -1;
    return (totals_[creation.type] += count >= 0 ? count : kMost + 1) <= kMost;
  }

 private:
  std::unordered_map<const ObjectType*, std::int64_t> totals_;
};

void emitCreation(Frame& frame, const Creation& creation, bool valid) {
  if (!valid) frame.markLine(creation.span);
  frame.emit(Op::Aload, frame.parameter(0));
  const bool divided = creation.count != nullptr && creation.table != nullptr;
  if (divided || (creation.count != nullptr && !literalValue(*creation.count))) {
    frame.emit(Op::Dup);
    frame.push(creation.type->number);
    frame.call(rt::Method::BeginCount);
  }
  if (creation.table != nullptr) return emitRows(frame, creation, rt::Method::CreateRows);
  emitExpr(frame, *creation.count);
  frame.push(creation.type->number);
  frame.push(frame.unit.makers->evaluating(creation));
  if (!valid) frame.pushSite(creation.span);
  frame.call(valid ? rt::Method::CreateValid : rt::Method::CreateChecked);
}

void emitRequest(Frame& frame, const Creation& creation) {
  using enum rt::Method;
  const std::vector<const Expr*>& arguments = creation.arguments;
  std::int32_t ints = 0;
  std::int32_t arrays = 0;
  frame.pushContext();
  frame.get(rt::Field::Staged);
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const Variable& parameter = *creation.type->constructor->parameters[i];
    emitArgument(frame, parameter, *arguments[i]);
    if (parameter.isBorrowed()) {
      frame.call(parameter.isReference ? AddReference : AddArray);
      ++arrays;
      ints += parameter.isReference ? 1 : 0;
    } else {
      frame.call(rt::Family::AddNumber, parameter.type);
      ints += slotsOf(parameter.type);
    }
  }
  frame.emit(Op::Pop);
  frame.pushContext();
  frame.push(ints);
  frame.push(arrays);
  frame.push(creation.type->number);
  frame.push(frame.unit.makers->receiving(*creation.type));
  frame.pushSite(creation.span);
  frame.call(Request);
}

void emitReceived(Frame& frame, const Variable& parameter) {
  const auto take = [&](const Member& method) {
    frame.pushContext();
    frame.call(rt::Method::GetArguments);
    frame.call(method);
  };
  if (!parameter.isBorrowed()) return take(rt::member(rt::Family::TakeNumber, parameter.type));
  take(rt::member(rt::Method::TakeArray));
  frame.emitOnType(Op::Checkcast, parameter.isReference ? boxDescriptorOf(parameter.type)
                                                        : descriptorOf(parameter.type));
  if (parameter.isReference) take(rt::member(rt::Family::TakeNumber, kInt));
}

}  // namespace

int Makers::evaluating(const Creation& creation) {
  passes::Facts facts;
  facts.gatherArguments(creation);
  return add(*creation.type, creation.span, !facts.sets.empty(),
             [&](Frame& frame, const Variable& parameter, std::size_t i) {
               emitArgument(frame, parameter, *creation.arguments[i]);
             });
}

int Makers::receiving(const ObjectType& type) {
  if (!receiving_.contains(&type)) {
    receiving_[&type] =
        add(type, type.span, false,
            [](Frame& frame, const Variable& parameter, auto) { emitReceived(frame, parameter); });
  }
  return receiving_[&type];
}

int Makers::add(const ObjectType& type, Span origin, bool loops,
                const std::function<void(Frame&, const Variable&, std::size_t)>& argument) {
  const Dispatch::Case added = dispatch_.next(origin);
  Frame& frame = added.frame;
  frame.markLine(origin);
  const Linkage& linkage = frame.unit.linkage;
  frame.row = frame.parameter(2);
  const auto emitArguments = [&] {
    for (std::size_t i = 0; type.constructor && i < type.constructor->parameters.size(); ++i) {
      argument(frame, *type.constructor->parameters[i], i);
    }
  };
  // The verifier allows no loop while an object waits for its `<init>`, so they come before `new`.
  const int inUse = frame.localsInUse();
  if (loops) emitArguments();
  const auto early = loops ? std::optional<Shelf>(frame) : std::nullopt;
  frame.emit(Op::Aload, frame.parameter(1));
  frame.emitOnType(Op::Checkcast, linkage.pageClassOf(type));
  if (!linkage.hasColumns(&type)) {
    frame.call(rt::Method::Objects);
    frame.emit(Op::Iload, frame.parameter(2));
    frame.emitOnType(Op::New, linkage.classOf(&type));
    frame.emit(Op::Dup);
  }
  early ? early->restore() : emitArguments();
  frame.releaseLocals(inUse);
  frame.pushContext();
  frame.call(*linkage.initOf(&type));
  if (!linkage.hasColumns(&type)) frame.emit(Op::Aastore);
  frame.emit(Op::Return);
  return added.number;
}

void generateCreations(Unit& unit) {
  Sequence method(unit, nullptr, unit.overriding(nullptr, rt::Method::Create));
  KnownTotals totals;
  for (const auto& step : setupOf(unit.program)) {
    if (const auto* creation = std::get_if<const Creation*>(&step)) {
      // Only the checked form has the site, which a trace shows.
      const bool valid = totals.add(**creation) && !unit.findings.traceable;
      emitCreation(method.next((*creation)->span), **creation, valid);
      continue;
    }
    const Stmt& call = *std::get<const Stmt*>(step);
    Frame& frame = method.next(call.span);
    frame.emit(Op::Aload, frame.parameter(0));
    frame.call(rt::Method::BeginCall);
    emitBody(frame, call);
  }
  method.finish();
}

void emitBirth(Frame& frame, const Creation& creation) {
  if (creation.table != nullptr) {
    frame.pushContext();
    return emitRows(frame, creation, rt::Method::RequestRows);
  }
  if (literalValue(*creation.count) == Value(1)) return emitRequest(frame, creation);

  const int inUse = frame.localsInUse();
  const Local count = frame.newLocal();
  const Local index = frame.newLocal();
  emitExpr(frame, *creation.count);
  frame.pushSite(creation.span);
  frame.call(rt::Method::CheckCount);
  frame.emit(Op::Istore, count);
  frame.push(0);
  frame.emit(Op::Istore, index);
  emitCountingLoop(frame, index, count, [&] { emitRequest(frame, creation); });
  frame.releaseLocals(inUse);
}

}  // namespace simc::jvmgen
