// This is all that jvmgen knows of the Java runtime: the names of its classes, the codes of its
// schema, and through runtime.def its methods.

#pragma once

#include <string_view>
#include <vector>

#include "ir/builtins.h"
#include "jvmgen/member.h"

namespace simc::jvmgen::rt {

constexpr const char* kFault = "simrt/base/Fault";
constexpr const char* kIndividual = "simrt/model/Individual";
constexpr const char* kKernelPage = "simrt/model/KernelPage";
constexpr const char* kModel = "simrt/model/Model";
constexpr const char* kObjectPage = "simrt/model/ObjectPage";
constexpr const char* kPage = "simrt/model/Page";
constexpr const char* kType = "simrt/model/ModelObject";
constexpr const char* kContextDescriptor = "Lsimrt/model/Context;";

constexpr const char* kLivingDescriptor = "Lsimrt/sets/Living;";

// What a site starts with, so that no assembler takes it for one of its own keys.
constexpr std::string_view kSitePrefix = "at ";

// Schema's codes for what is not an enum's number, or a type's.
enum Code {
  kIntKind = -1,
  kFloatKind = -2,
  kBoolKind = -3,
  kNoKind = -4,
  kLongKind = -5,
  kDoubleKind = -6,
  kFirstReferenceKind = -7,  // to type 0; those to later types count down
  kShared = -1
};

// Aggregates' code for `count(Type)`. Its others are those of ir::AggregateKind.
constexpr int kSizeAggregate = 3;

// Space's codes for the ways to move.
enum Way { kMove, kMoveBy, kLeave, kMoveAnywhere, kMoveToEmpty, kWander };

constexpr int kMaxRecursion = 20'000;

enum class Method {
#define SIMC_METHOD(name, binding, owner, method, descriptor) name,
#define SIMC_FAMILY(name, binding, owner, method, descriptor, letters)
#include "jvmgen/runtime.def"
};

enum class Family {
#define SIMC_METHOD(name, binding, owner, method, descriptor)
#define SIMC_FAMILY(name, binding, owner, method, descriptor, letters) name,
#include "jvmgen/runtime.def"
};

// The few fields that generated code reads.
enum class Field { Members, Postponed, Staged, ShowsShadows };

const Member& member(Field field);
const Member& member(Method method);
// The family's method for values of this scalar type.
const Member& member(Family family, const ir::Type& type);

// For the groups Maths and Draw. `last` is the type of the last argument, which picks among the
// forms of a built-in. A draw also takes the stream and a site, and a checked rounding a site.
const Member& builtin(ir::Builtin builtin, const ir::Type& last, bool checked = false);

// Whether it is `floor`, `ceil` or `round`.
inline bool rounds(ir::Builtin builtin) { return infoOf(builtin).result == 'w'; }

std::vector<const Member*> allMembers();

}  // namespace simc::jvmgen::rt
