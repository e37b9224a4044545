#pragma once

#include <string_view>
#include <vector>

#include "ast/builtins.h"
#include "jvmgen/member.h"

// What jvmgen knows of runtime-java.
namespace simc::jvmgen::rt {

constexpr const char* kArguments = "simrt/model/Arguments";
constexpr const char* kFault = "simrt/base/Fault";
constexpr const char* kModel = "simrt/model/Model";
constexpr const char* kType = "simrt/model/ModelObject";
constexpr const char* kContextDescriptor = "Lsimrt/model/Context;";

// What a site starts with, so that no assembler takes it for one of its own keys.
constexpr std::string_view kSitePrefix = "at ";

// Schema's codes for what is not an enum's number, or a type's.
enum Code { kIntKind = -1, kFloatKind = -2, kBoolKind = -3, kNoKind = -4, kShared = -1 };

// Aggregates' code for `count(Type)`. Its others are those of checked::AggregateKind.
constexpr int kSizeAggregate = 3;

constexpr int kMaxRecursion = 20'000;

enum class Method {
#define SIMC_METHOD(name, binding, owner, method, descriptor) name,
#include "jvmgen/runtime.def"
};

const Member& member(Method method);

// For the groups Maths and Draw. `onFloats` picks among the two forms of `max` and the like.
// A draw also takes the stream and a site.
const Member& builtin(checked::Builtin builtin, bool onFloats);

std::vector<const Member*> allMembers();

}  // namespace simc::jvmgen::rt
