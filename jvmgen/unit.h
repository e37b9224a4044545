// The unit is the state of one run of the back end, which all its emitters share.

#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "ir/program.h"
#include "jvmgen/class_file.h"
#include "jvmgen/generate.h"
#include "jvmgen/linkage.h"
#include "jvmgen/runtime.h"

namespace simc::jvmgen {

class Makers;

// For each type, whether it can have columns.
std::vector<bool> unobstructed(const ColumnObstacles& obstacles);

// The classes of one program while they are being generated.
class Unit {
 public:
  Unit(const ir::Program& program, const passes::Findings& findings, const Options& options,
       const ColumnObstacles& obstacles, Diagnostics& diagnostics);

  const ir::Program& program;
  const passes::Findings& findings;
  const bool optimise;  // never in a traceable program, whose probes follow the plain translation
  Diagnostics& diagnostics;
  Linkage linkage;
  // The scenario's, then each type's. A vector would copy all their code whenever it grew.
  std::deque<ClassFile> classes;
  std::vector<OutputFile> data;
  // The shared constants whose initialisers are literals.
  std::unordered_map<const ir::Variable*, ir::Value> constants;
  Makers* makers = nullptr;
  std::unordered_map<const Member*, const Member*> gateways;  // see callSpace

  // A field by which objects are looked up, and the type as which it is compared.
  using Key = std::pair<const ir::Variable*, ir::Type>;
  std::vector<Key> keys;

  // Adds the key if it is new.
  int numberOfKey(const Key& key);

  // The enums that the schema has to describe, by their numbers.
  std::vector<const ir::Enum*> enums;

  // Gives the schema's code for values of this type, or for its elements. Adds an enum if it is
  // new.
  int kindOf(const ir::Type& type);

  // Those that the unit began with, and any that its code has met. In that case it is of no use.
  ColumnObstacles columnObstacles;

  // For null, the scenario's.
  ClassFile& classOf(const ir::ObjectType* type) {
    return classes[type != nullptr ? type->number + 1 : 0];
  }

  // A method of that class which overrides one of the runtime's.
  Member* overriding(const ir::ObjectType* type, rt::Method method);
  // A method with a number added to its name: of that type's instances, or for null a static one of
  // the scenario's class.
  Member* helper(const std::string& name, const std::string& descriptor,
                 const ir::ObjectType* home = nullptr);

  const std::string* intern(std::string text) { return &*texts_.insert(std::move(text)).first; }

  // Completes the method and puts it in the class. `function` is what it translates, or null.
  void add(const ir::ObjectType* type, Method method, const ir::Function* function);

  // Columns take more code than fields. If a method of that size works on the type's, and is more
  // than the JIT compiles, this notes it as an obstacle to them.
  void checkColumnCode(const ir::ObjectType* type, int bytes, Span origin);

  // Enough for the deepest chain of calls through the methods added so far.
  int stackKilobytes() const;

 private:
  void checkSize(const Method& method, const ir::Function* function, int size);

  std::unordered_set<std::string> texts_;
  std::unordered_map<const ir::Enum*, int> enumNumbers_;
  int helpers_ = 0;
  std::int64_t allFrames_ = 0;
  std::int64_t largestRecursiveFrame_ = 0;
};

}  // namespace simc::jvmgen
