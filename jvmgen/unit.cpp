// This file sets up the classes, and takes in each finished method after measuring it.

#include "jvmgen/unit.h"

#include <algorithm>

#include "ir/queries.h"
#include "jvmgen/layout.h"
#include "jvmgen/peephole.h"
#include "support/limits.h"
#include "support/text.h"

namespace simc::jvmgen {
namespace {

using namespace ir;

// HotSpot leaves a method of more bytes to its interpreter.
constexpr int kLargestCompiled = 8000;

// Twice what the interpreter needs, and room for what a compiler inlines.
std::int64_t frameBytes(const Method& method) { return 16 * (method.stack + method.locals) + 512; }

}  // namespace

std::vector<bool> unobstructed(const ColumnObstacles& obstacles) {
  std::vector<bool> result;
  result.reserve(obstacles.size());
  for (const auto& each : obstacles) result.push_back(!each);
  return result;
}

Unit::Unit(const Program& program, const passes::Findings& findings, const Options& options,
           const ColumnObstacles& obstacles, Diagnostics& diagnostics)
    : program(program),
      findings(findings),
      optimise(options.optimise && !findings.traceable),
      diagnostics(diagnostics),
      linkage(program, findings, options.package, unobstructed(obstacles)),
      columnObstacles(obstacles) {
  classes.push_back({linkage.classOf(nullptr), rt::kModel, program.root});
  for (const ObjectType* type : program.types) {
    classes.push_back({linkage.classOf(type), linkage.superclassOf(*type), type->span.file});
    for (const Variable* field : linkage.fieldsOf(*type)) {
      classes.back().fields.push_back(linkage.fieldOf(field));
    }
    if (!linkage.isMet(type)) continue;
    classes.front().fields.push_back(linkage.livingOf(*type));
    classes.front().fields.push_back(linkage.pageOf(*type));
  }
  for (const Definition* shared : program.shared) {
    const Variable* variable = shared->variable;
    classOf(variable->owner).fields.push_back(linkage.fieldOf(variable));
    if (!variable->isConst || variable->type.isArray() || shared->initialiser == nullptr) continue;
    if (const auto value = literalValue(*shared->initialiser)) constants[variable] = *value;
  }
}

int Unit::numberOfKey(const Key& key) {
  const auto number = std::ranges::find(keys, key) - keys.begin();
  if (number == std::ssize(keys)) keys.push_back(key);
  return static_cast<int>(number);
}

int Unit::kindOf(const Type& type) {
  switch (type.kind) {
    case Kind::Long: return rt::kLongKind;
    case Kind::Float: return rt::kFloatKind;
    case Kind::Double: return rt::kDoubleKind;
    case Kind::Bool: return rt::kBoolKind;
    case Kind::Reference: return rt::kFirstReferenceKind - type.object->number;
    case Kind::Enum: break;
    default: return rt::kIntKind;
  }
  const auto [entry, isNew] = enumNumbers_.try_emplace(type.enumeration, enums.size());
  if (isNew) enums.push_back(type.enumeration);
  return entry->second;
}

Member* Unit::overriding(const ObjectType* type, rt::Method method) {
  const Member& inherited = rt::member(method);
  return linkage.add(
      {Binding::Instance, linkage.classOf(type), inherited.name, inherited.descriptor});
}

Member* Unit::helper(const std::string& name, const std::string& descriptor,
                     const ObjectType* home) {
  return linkage.add({home != nullptr ? Binding::Instance : Binding::Static, linkage.classOf(home),
                      concat(name, '$', ++helpers_), descriptor});
}

void Unit::add(const ObjectType* type, Method method, const Function* function) {
  // Shrinking cannot save this much, and need not be tried.
  constexpr int kHopeless = 8 * limits::kMethodBytes;
  Code& code = method.code;
  int size = code.size();
  if (size < kHopeless) {
    // Without optimisation too, a method that needs far branches is shrunk so that it may fit.
    const bool worthwhile = optimise && function != nullptr && size > kLargestInlined;
    if (worthwhile || size > limits::kMethodBytes / 2) shrink(code);
    widenFarBranches(code);
    size = code.size();
  }
  checkSize(method, function, size);
  checkColumnCode(type, size, method.origin);
  method.stack = stackDepth(code);

  allFrames_ += frameBytes(method);
  if (function != nullptr && findings.callers.at(function).itself) {
    largestRecursiveFrame_ = std::max(largestRecursiveFrame_, frameBytes(method));
  }
  code.instructions.shrink_to_fit();
  classOf(type).methods.push_back(std::move(method));
}

void Unit::checkColumnCode(const ObjectType* type, int bytes, Span origin) {
  if (bytes <= kLargestCompiled || !linkage.hasColumns(type) || columnObstacles[type->number])
    return;
  columnObstacles[type->number] = {
      origin, "this has too much code; move parts of it into functions of their own"};
}

int Unit::stackKilobytes() const {
  constexpr std::int64_t kForTheRuntime = 1 << 20;
  return static_cast<int>(
      (kForTheRuntime + allFrames_ + rt::kMaxRecursion * largestRecursiveFrame_) >> 10);
}

void Unit::checkSize(const Method& method, const Function* function, int size) {
  const std::string subject = function != nullptr ? inQuotes(function->name) : "this";
  if (size > limits::kMethodBytes) {
    diagnostics
        .report(
            Problem::CodeTooLarge, method.origin,
            concat(subject, " is too large", findings.traceable ? " to trace" : "", ": it needs ",
                   size, " bytes of code, and the JVM allows ", limits::kMethodBytes))
        .hint("move parts of it into functions of their own, or its numbers into an array");
  } else if (size > kLargestCompiled && function != nullptr && !findings.traceable &&
             findings.callers.at(function).iterate) {
    diagnostics
        .report(Problem::HugeFunction, method.origin,
                concat(subject, " will run slowly: it has ", size,
                       " bytes of code, and the JVM only speeds up functions of up to ",
                       kLargestCompiled))
        .hint("move parts of it into functions of their own");
  }
}

}  // namespace simc::jvmgen
