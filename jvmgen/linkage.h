#pragma once

#include <deque>
#include <string>
#include <unordered_map>
#include <vector>

#include "ast/checked.h"
#include "jvmgen/member.h"

namespace simc::jvmgen {

// `bool` is Z, and an enum I. Arrays of either hold ints, as do references to them.
std::string descriptorOf(const checked::Type& type);
// Of the array through which a scalar is referred to.
std::string boxDescriptorOf(const checked::Type& scalar);

// Whether the variable lives in an array of one element, so that it can be passed to `&`.
inline bool isBoxed(const checked::Variable& it) { return it.referenced && !it.isReference; }

// Whether the Context is its last parameter.
bool takesContext(const checked::Function& function);

// The JVM's names and numbers for the parts of a program.
class Linkage {
 public:
  Linkage(const checked::Program& program, const std::string& package);

  // Empty, or the package and a slash.
  const std::string& prefix() const { return prefix_; }
  // Of a type, or for null the scenario's.
  const std::string& classOf(const checked::ObjectType* type) const;

  Member* fieldOf(const checked::Variable* variable) const { return members_.at(variable); }
  Member* methodOf(const checked::Function* function) const { return members_.at(function); }
  Member* initOf(const checked::ObjectType* type) const { return members_.at(type); }

  // Each type's, then the shared ones.
  const std::vector<const checked::Variable*>& watched() const { return watched_; }
  int numberOfWatched(const checked::Variable* it) const { return watchedNumbers_.at(it); }

  Member* add(Member member) { return &storage_.emplace_back(std::move(member)); }

 private:
  void link(const checked::Variable& variable);
  void link(const checked::Function& function);

  std::string prefix_;
  std::string scenario_;
  std::vector<std::string> classes_;
  std::deque<Member> storage_;
  std::unordered_map<const void*, Member*> members_;
  std::vector<const checked::Variable*> watched_;
  std::unordered_map<const checked::Variable*, int> watchedNumbers_;
};

}  // namespace simc::jvmgen
