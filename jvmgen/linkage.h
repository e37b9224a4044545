// The linkage gives every variable, function and type its name and descriptor on the JVM before any
// code is emitted, so that code can refer to what comes later.

#pragma once

#include <deque>
#include <map>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "ir/program.h"
#include "jvmgen/member.h"
#include "passes/findings.h"

namespace simc::jvmgen {

// `bool` is Z, and an enum I. Arrays of either hold ints, as do references to them.
std::string descriptorOf(const ir::Type& type);
// Of the array through which a scalar is referred to.
std::string boxDescriptorOf(const ir::Type& scalar);

// The JVM's names and numbers for the parts of a program.
class Linkage {
 public:
  // `columnar` tells for each type whether it is kept in columns.
  Linkage(const ir::Program& program, const passes::Findings& findings, const std::string& package,
          std::vector<bool> columnar);

  // Empty, or the package and a slash.
  const std::string& prefix() const { return prefix_; }
  // Of a type, or for null the scenario's.
  const std::string& classOf(const ir::ObjectType* type) const;

  // A kernel works on columns, so a type that is kept as objects goes without its own.
  bool hasKernel(const ir::ObjectType& type) const {
    return type.kernel != nullptr && hasColumns(&type);
  }
  std::vector<const ir::Variable*> fieldsOf(const ir::ObjectType& type) const;
  const char* superclassOf(const ir::ObjectType& type) const;
  // Whether the type's class is a page of columns, and not an object. It is false for null.
  bool hasColumns(const ir::ObjectType* type) const {
    return type != nullptr && columnar_[type->number];
  }
  std::string pageClassOf(const ir::ObjectType& type) const;
  // These repeat the findings. The first is false for null.
  bool isMet(const ir::ObjectType* type) const {
    return type != nullptr && findings_.planOf(*type).met;
  }
  bool isMortal(const ir::ObjectType& type) const { return findings_.planOf(type).mortal; }
  // Null if the field has none.
  const ir::Variable* shadowOf(const ir::Variable& field) const;

  // Whether a reference can lead to an object before all its fields' definitions have run.
  bool showsUnfinished(const ir::ObjectType* type) const { return unfinished_.contains(type); }

  // The statics that hold a met type's Living and its one page.
  Member* livingOf(const ir::ObjectType& type) const { return livings_.at(&type); }
  Member* pageOf(const ir::ObjectType& type) const { return pages_.at(&type); }

  // None for all that is not a field of such a type.
  passes::Column columnOf(const ir::Variable& variable) const;
  bool isInColumn(const ir::Variable& variable) const {
    return columnOf(variable) != passes::Column::None;
  }

  // Whether the variable lives in an array of one element, so that it can be passed to `&`.
  bool isBoxed(const ir::Variable& variable) const;
  // Whether the Context follows its own parameters.
  bool takesContext(const ir::Function& function) const;

  Member* fieldOf(const ir::Variable* variable) const { return members_.at(variable); }
  Member* methodOf(const ir::Function* function) const { return members_.at(function); }
  // What runs the fields' definitions and the constructor.
  Member* initOf(const ir::ObjectType* type) const { return members_.at(type); }

  // Each type's, then the shared ones.
  const std::vector<const ir::Variable*>& watched() const { return watched_; }
  int numberOfWatched(const ir::Variable* it) const { return watchedNumbers_.at(it); }
  // Its place among its type's fields.
  int numberOfField(const ir::Variable* it) const { return fieldNumbers_.at(it); }

  Member* add(Member member) { return &storage_.emplace_back(std::move(member)); }

 private:
  using Claims = std::map<std::pair<const ir::ObjectType*, std::string_view>, int>;

  static std::string uniqueName(const ir::ObjectType* owner, const std::string& name,
                                Claims& claims);
  Member methodIn(const ir::ObjectType* owner, std::string name, const std::string& parameters,
                  const ir::Type& result) const;
  void link(const ir::Variable& variable);
  void link(const ir::Function& function);

  const passes::Findings& findings_;
  std::vector<bool> columnar_;
  std::string prefix_;
  std::string scenario_;
  std::vector<std::string> classes_;
  Claims fieldNames_;
  Claims methodNames_;
  std::deque<Member> storage_;
  std::unordered_map<const void*, Member*> members_;
  std::unordered_map<const ir::ObjectType*, Member*> livings_;
  std::unordered_map<const ir::ObjectType*, Member*> pages_;
  std::unordered_set<const ir::ObjectType*> unfinished_;
  std::vector<const ir::Variable*> watched_;
  std::unordered_map<const ir::Variable*, int> watchedNumbers_;
  std::unordered_map<const ir::Variable*, int> fieldNumbers_;
};

}  // namespace simc::jvmgen
