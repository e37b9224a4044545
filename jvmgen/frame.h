// A frame is what all the emitters write into. It hides the numbering of locals and labels, and
// hands the finished method to the unit.

#pragma once

#include <functional>
#include <optional>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "ir/program.h"
#include "ir/queries.h"
#include "jvmgen/code.h"
#include "jvmgen/representation.h"
#include "jvmgen/shelf.h"
#include "jvmgen/unit.h"

namespace simc::jvmgen {

// One method while it is being generated: its instructions so far, and who is in which local.
class Frame {
 public:
  // The method will belong to that type's class, or for null to the scenario's.
  Frame(Unit& unit, const ir::ObjectType* home, Member* member, Span origin);

  Unit& unit;
  Local self{0};  // the object whose fields are meant, or its page if they are in columns
  std::optional<Local> row;  // which row of that page
  bool early = false;        // a shared array may not exist yet
  bool tuned = false;        // it is hot, and may depart from the documented sequences
  // In a kernel's loop: its list of deferred rows, and the end of the row's work.
  struct KernelLoop {
    Local deferred;
    Label next;
  };
  std::optional<KernelLoop> kernelLoop;
  std::unordered_map<const ir::Variable*, Local> variables;
  std::unordered_set<const ir::Variable*>
      setMembers;  // the variables of sets, which are never none
  std::unordered_map<const ir::Expr*, Local> heldReferences;  // see HeldReference
  std::optional<Local>
      firstList;  // where the list of the outermost running `for` over a set begins

  const ir::ObjectType* home() const { return home_; }
  const Member& member() const { return *method_.member; }
  bool isBoxed(const ir::Variable& variable) const { return unit.linkage.isBoxed(variable); }
  // Counts slots, not parameters, and leaves out the object.
  Local parameter(int slot) const { return {slot + (member().isStatic() ? 0 : 1)}; }

  // The slots of the parameters, without a row.
  int declaredSlots() const {
    return member().parameterSlots - (member().binding == Binding::Row ? 1 : 0);
  }

  void emit(Op op, Instruction::Operand operand = {});
  void emit(const Instruction& instruction);
  void push(ir::Value value);
  void load(const ir::Type& type, Local local) { emit(representationOf(type).load, local); }
  void store(const ir::Type& type, Local local) { emit(representationOf(type).store, local); }
  void giveBack(const ir::Type& type) { emit(representationOf(type).giveBack); }
  void drop(const ir::Type& type) { emit(slotsOf(type) == 1 ? Op::Pop : Op::Pop2); }
  void duplicate(const ir::Type& type) { emit(slotsOf(type) == 1 ? Op::Dup : Op::Dup2); }
  // Copies the top value to below the next one, which has the same type.
  void tuck(const ir::Type& type) { emit(slotsOf(type) == 1 ? Op::DupX1 : Op::Dup2X2); }
  void convert(const Representation& from, const Representation& to);
  void pushText(std::string text);
  void pushSite(Span span);
  // It is always the last of the declared parameters.
  void pushContext() { emit(Op::Aload, parameter(declaredSlots() - 1)); }
  void pushParameters() { pushParameters(declaredSlots()); }
  // Those in the slots [from, end).
  void pushParameters(int end, int from = 0);
  void pushParametersAfterFirst() { pushParameters(declaredSlots(), 1); }
  void emitOnType(Op op, std::string name) { emit(op, TypeName{unit.intern(std::move(name))}); }
  // A method that takes a row is passed the current one.
  void call(const Member& method);
  void call(rt::Method method);
  void get(rt::Field field) { emit(Op::Getfield, &rt::member(field)); }
  void call(rt::Family family, const ir::Type& type) { call(rt::member(family, type)); }

  Label newLabel(std::string_view name) { return method_.code.newLabel(name); }
  void mark(Label label) { emit(Op::Mark, label); }
  void markLine(Span span);
  // Its cases can be added until the method is finished.
  SwitchIndex emitSwitch(int low);
  // Marks the start of the next case.
  void markCase(SwitchIndex table);

  // Sends the last instruction's exception to a handler at the method's end, which must throw.
  void onException(std::string_view name, std::function<void()> emitHandler);

  // Locals are given out like a stack.
  Local newLocal(int slots = 1);
  int localsInUse() const { return nextLocal_; }
  void releaseLocals(int inUse) { nextLocal_ = inUse; }

  const std::string& stackContents() { return stack_.after(method_.code); }
  int bytesSoFar() const { return bytes_; }
  std::size_t instructionsSoFar() const { return method_.code.instructions.size(); }
  // Removes and gives the instructions from that one on, so that they can be emitted differently.
  std::vector<Instruction> takeBack(std::size_t first);
  void blame(Span origin) { method_.origin = origin; }

  void preventInlining() { method_.standsAlone = true; }

  // Adds the method to its class. `function` is what it translates, if anything.
  void finish(const ir::Function* function = nullptr);

 private:
  const ir::ObjectType* home_;
  Method method_;
  std::vector<std::pair<Label, std::function<void()>>> handlers_;
  SourceLine line_{};
  StackContents stack_;
  int nextLocal_;
  int bytes_ = 0;
};

// Runs `body` while `index`, which must already have its first value, is less than `end`.
void emitCountingLoop(Frame& frame, Local index, Local end, const std::function<void()>& body);

}  // namespace simc::jvmgen
