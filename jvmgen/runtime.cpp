// This file makes a Member of each row of runtime.def, and of each form of each built-in function.

#include "jvmgen/runtime.h"

#include <boost/algorithm/string/replace.hpp>
#include <map>
#include <string>
#include <utility>

#include "support/text.h"

namespace simc::jvmgen::rt {
namespace {

using namespace ir;

const std::vector<Member>& listed() {
  static const std::vector<Member> kMembers = {
#define SIMC_METHOD(name, binding, owner, method, descriptor) \
  {Binding::binding, owner, method, descriptor},
#define SIMC_FAMILY(name, binding, owner, method, descriptor, letters)
#include "jvmgen/representation.h"
#include "jvmgen/runtime.def"
  };
  return kMembers;
}

std::string filledIn(std::string pattern, const Representation& held) {
  std::string name(held.name);
  boost::replace_all(pattern, "$", std::string(1, held.letter));
  boost::replace_all(pattern, "{int}", name);
  name.front() = static_cast<char>(name.front() - 'a' + 'A');
  return boost::replace_all_copy(pattern, "{Int}", name);
}

const std::map<std::pair<Family, char>, Member>& families() {
  static const auto kMembers = [] {
    std::map<std::pair<Family, char>, Member> members;
    const auto add = [&](Family family, const Member& pattern, std::string_view letters) {
      for (const char letter : letters) {
        const Representation& held = representationOf(letter);
        members.try_emplace({family, letter}, pattern.binding, pattern.owner,
                            filledIn(pattern.name, held), filledIn(pattern.descriptor, held));
      }
    };
#define SIMC_METHOD(name, binding, owner, method, descriptor)
#define SIMC_FAMILY(name, binding, owner, method, descriptor, letters) \
  add(Family::name, {Binding::binding, owner, method, descriptor}, letters);
#include "jvmgen/runtime.def"
    return members;
  }();
  return kMembers;
}

std::string descriptorFor(char letter, bool onFloats) {
  switch (letter) {
    case 'i': return "I";
    case 'f': return "F";
    case 'b': return "Z";
    case 'a': return onFloats ? "[F" : "[I";
    default: return onFloats ? "F" : "I";
  }
}

Member describe(const BuiltinInfo& info, bool onFloats) {
  const bool draws = info.group == BuiltinGroup::Draw;
  std::string parameters;
  for (const char letter : info.parameters) parameters += descriptorFor(letter, onFloats);
  if (draws) parameters += "Lsimrt/random/RandomStream;Ljava/lang/String;";
  return {Binding::Static, draws ? "simrt/random/Distributions" : "simrt/maths/Maths",
          std::string(info.name),
          concat('(', parameters, ')', descriptorFor(info.result, onFloats))};
}

const std::map<std::pair<Builtin, bool>, Member>& builtinMembers() {
  static const auto kMembers = [] {
    std::map<std::pair<Builtin, bool>, Member> members;
    for (const BuiltinInfo& info : builtins()) {
      if (info.group == BuiltinGroup::Special) continue;
      for (const bool onFloats : {false, true}) {
        members.emplace(std::pair(info.builtin, onFloats), describe(info, onFloats));
      }
    }
    return members;
  }();
  return kMembers;
}

}  // namespace

const Member& member(Method method) { return listed()[static_cast<int>(method)]; }

const Member& member(Family family, const Type& type) {
  return families().at({family, representationOf(type).letter});
}

const Member& builtin(Builtin builtin, bool onFloats) {
  return builtinMembers().at({builtin, onFloats});
}

std::vector<const Member*> allMembers() {
  std::vector<const Member*> all;
  for (const Member& each : listed()) all.push_back(&each);
  for (const auto& [key, each] : families()) all.push_back(&each);
  for (const auto& [key, each] : builtinMembers()) all.push_back(&each);
  return all;
}

}  // namespace simc::jvmgen::rt
