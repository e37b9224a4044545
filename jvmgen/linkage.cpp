// This file derives names and descriptors. A model's names get a leading `_`, which keeps them
// clear of Jasmin's words and of the runtime's members.

#include "jvmgen/linkage.h"

#include "ir/queries.h"
#include "jvmgen/class_names.h"
#include "jvmgen/representation.h"
#include "jvmgen/runtime.h"
#include "passes/storage.h"
#include "support/text.h"

#include <algorithm>

namespace simc::jvmgen {
namespace {

using namespace ir;

bool isIterate(const Function& function) {
  return function.owner != nullptr && function.owner->iterate == &function;
}

bool canShowSelf(const Expr* expr) {
  const auto* call = std::get_if<Call>(&expr->node);
  return std::holds_alternative<Self>(expr->node) ||
         (call != nullptr && call->function->owner != nullptr && call->object == nullptr) ||
         std::ranges::any_of(operandsOf(*expr), canShowSelf);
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
  if (type == kNetwork) return "Lsimrt/network/Network;";
  if (type.isSpace()) return concat("Lsimrt/space/", spelling(type), ';');
  return std::string(type.rank, '[') + representationOf(type.scalar()).letter;
}

std::string boxDescriptorOf(const Type& scalar) {
  return concat('[', representationOf(scalar).letter);
}

Linkage::Linkage(const Program& program, const passes::Findings& findings,
                 const std::string& package, std::vector<bool> columnar)
    : findings_(findings),
      columnar_(std::move(columnar)),
      prefix_(package.empty() ? "" : package + '/'),
      scenario_(prefix_ + kScenario) {
  for (const std::string& name : classNames(program)) classes_.push_back(prefix_ + name);
  for (const ObjectType* type : program.types) {
    for (int number = 0; const Variable* field : fieldsOf(*type)) {
      link(*field);
      fieldNumbers_[field] = number++;
    }
    members_[type] = add(methodIn(type, hasColumns(type) ? "construct" : "<init>",
                                  parametersOf(type->constructor) + rt::kContextDescriptor, kVoid));
    if (!isMet(type)) continue;
    livings_[type] =
        add({Binding::Static, scenario_, "living$" + type->name, rt::kLivingDescriptor});
    pages_[type] = add(
        {Binding::Static, scenario_, "page$" + type->name, concat('L', pageClassOf(*type), ';')});
    for (const Definition* field : type->fields) {
      if (std::ranges::any_of(expressionsOf(*field), canShowSelf)) unfinished_.insert(type);
    }
  }
  for (const Definition* shared : program.shared) link(*shared->variable);
  for (const Function* function : allFunctions(program)) link(*function);
}

const std::string& Linkage::classOf(const ObjectType* type) const {
  return type != nullptr ? classes_[type->number] : scenario_;
}

std::vector<const Variable*> Linkage::fieldsOf(const ObjectType& type) const {
  std::vector<const Variable*> fields = passes::storedFields(type, findings_);
  if (type.kernel != nullptr && !hasKernel(type)) fields.resize(type.fields.size());
  return fields;
}

const char* Linkage::superclassOf(const ObjectType& type) const {
  if (hasKernel(type)) return rt::kKernelPage;
  return hasColumns(&type) ? rt::kPage : isMet(&type) ? rt::kIndividual : rt::kType;
}

const Variable* Linkage::shadowOf(const Variable& field) const {
  const auto found = findings_.shadows.find(&field);
  return found != findings_.shadows.end() ? found->second : nullptr;
}

std::string Linkage::pageClassOf(const ObjectType& type) const {
  return hasColumns(&type) ? classOf(&type) : rt::kObjectPage;
}

passes::Column Linkage::columnOf(const Variable& variable) const {
  const bool paged = variable.storage == Storage::Field && hasColumns(variable.owner);
  return paged ? findings_.columns.at(&variable) : passes::Column::None;
}

// A language may overload a name, or have several name spaces. The second `x` is then `_x$2`.
std::string Linkage::uniqueName(const ObjectType* owner, const std::string& name, Claims& claims) {
  const int nth = ++claims[{owner, name}];
  return nth == 1 ? '_' + name : concat('_', name, '$', nth);
}

bool Linkage::isBoxed(const Variable& variable) const {
  return !variable.isReference && findings_.referenced.contains(&variable) &&
         columnOf(variable) != passes::Column::Values;
}

bool Linkage::takesContext(const Function& function) const {
  const passes::Effects& can = findings_.effects.at(&function);
  return can.draws || can.counts || can.creates || can.dies || can.stops || can.usesAggregates ||
         can.recurses || can.meets || isIterate(function);
}

Member Linkage::methodIn(const ObjectType* owner, std::string name, const std::string& parameters,
                         const Type& result) const {
  const bool takesRow = hasColumns(owner);
  const Binding ofType = takesRow ? Binding::Row : Binding::Instance;
  return {owner != nullptr ? ofType : Binding::Static, classOf(owner), std::move(name),
          concat('(', parameters, takesRow ? "I)" : ")", descriptorOf(result))};
}

void Linkage::link(const Variable& variable) {
  Binding binding = variable.isShared() ? Binding::Static : Binding::Instance;
  std::string descriptor =
      isBoxed(variable) ? boxDescriptorOf(variable.type) : descriptorOf(variable.type);
  if (isInColumn(variable)) {
    binding = Binding::Row;
    // A reference to a bool needs an array of ints.
    if (descriptor == "Z") descriptor = "I";
    descriptor = columnOf(variable) == passes::Column::Bytes ? "[B" : '[' + descriptor;
  }
  members_[&variable] = add({binding, classOf(variable.owner),
                             uniqueName(variable.owner, variable.name, fieldNames_), descriptor});
  if (!variable.watched || variable.type.isSpace()) return;
  watchedNumbers_[&variable] = static_cast<int>(watched_.size());
  watched_.push_back(&variable);
}

void Linkage::link(const Function& function) {
  members_[&function] = add(methodIn(
      function.owner,
      isIterate(function) ? function.name : uniqueName(function.owner, function.name, methodNames_),
      parametersOf(&function) + (takesContext(function) ? rt::kContextDescriptor : ""),
      function.result));
}

}  // namespace simc::jvmgen
