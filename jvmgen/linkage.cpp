// This file derives names and descriptors. A model's names get a leading `_`, which keeps them
// clear of Jasmin's words and of the runtime's members.

#include "jvmgen/linkage.h"

#include "ir/queries.h"
#include "jvmgen/class_names.h"
#include "jvmgen/representation.h"
#include "jvmgen/runtime.h"
#include "support/text.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

bool isIterate(const Function& function) {
  return function.owner != nullptr && function.owner->iterate == &function;
}

// A reference is an array and an index into it.
std::string parametersOf(const Function* function) {
  std::string result;
  if (function == nullptr) return result;
  for (const Variable* each : function->parameters) {
    result += each->isReference ? boxDescriptorOf(each->type) + "I" : descriptorOf(each->type);
  }
  return result;
}

}  // namespace

std::string descriptorOf(const Type& type) {
  if (type == kVoid) return "V";
  if (type == kBool) return "Z";
  return std::string(type.rank, '[') + representationOf(type.scalar()).letter;
}

std::string boxDescriptorOf(const Type& scalar) {
  return concat('[', representationOf(scalar).letter);
}

Linkage::Linkage(const Program& program, const passes::Findings& findings,
                 const std::string& package)
    : findings_(findings),
      prefix_(package.empty() ? "" : package + '/'),
      scenario_(prefix_ + kScenario) {
  for (const std::string& name : classNames(program)) classes_.push_back(prefix_ + name);
  for (const ObjectType* type : program.types) {
    for (const Definition* field : type->fields) link(*field->variable);
    members_[type] =
        add({Binding::Instance, classOf(type), "<init>",
             concat('(', parametersOf(type->constructor), rt::kContextDescriptor, ")V")});
  }
  for (const Definition* shared : program.shared) link(*shared->variable);
  for (const Function* function : allFunctions(program)) link(*function);
}

const std::string& Linkage::classOf(const ObjectType* type) const {
  return type != nullptr ? classes_[type->number] : scenario_;
}

// A language may overload a name, or have several name spaces. The second `x` is then `_x$2`.
std::string Linkage::uniqueName(const ObjectType* owner, const std::string& name, Claims& claims) {
  const int nth = ++claims[{owner, name}];
  return nth == 1 ? '_' + name : concat('_', name, '$', nth);
}

bool Linkage::isBoxed(const Variable& variable) const {
  return !variable.isReference && findings_.referenced.contains(&variable);
}

bool Linkage::takesContext(const Function& function) const {
  const passes::Effects& can = findings_.effects.at(&function);
  return can.draws || can.creates || can.dies || can.stops || can.usesAggregates || can.recurses ||
         isIterate(function);
}

void Linkage::link(const Variable& variable) {
  members_[&variable] =
      add({variable.isShared() ? Binding::Static : Binding::Instance, classOf(variable.owner),
           uniqueName(variable.owner, variable.name, fieldNames_),
           isBoxed(variable) ? boxDescriptorOf(variable.type) : descriptorOf(variable.type)});
  if (!variable.watched) return;
  watchedNumbers_[&variable] = static_cast<int>(watched_.size());
  watched_.push_back(&variable);
}

void Linkage::link(const Function& function) {
  members_[&function] = add(
      {function.owner != nullptr ? Binding::Instance : Binding::Static, classOf(function.owner),
       isIterate(function) ? function.name
                           : uniqueName(function.owner, function.name, methodNames_),
       concat('(', parametersOf(&function), takesContext(function) ? rt::kContextDescriptor : "",
              ')', descriptorOf(function.result))});
}

}  // namespace simc::jvmgen
