#include "jvmgen/runtime.h"

#include <map>
#include <string>
#include <utility>

#include "support/text.h"

namespace simc::jvmgen::rt {
namespace {

using namespace checked;

const std::vector<Member>& listed() {
  static const std::vector<Member> kMembers = {
#define SIMC_METHOD(name, binding, owner, method, descriptor) \
  {Binding::binding, owner, method, descriptor},
#include "jvmgen/runtime.def"
  };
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

const Member& builtin(Builtin builtin, bool onFloats) {
  return builtinMembers().at({builtin, onFloats});
}

std::vector<const Member*> allMembers() {
  std::vector<const Member*> all;
  for (const Member& each : listed()) all.push_back(&each);
  for (const auto& [key, each] : builtinMembers()) all.push_back(&each);
  return all;
}

}  // namespace simc::jvmgen::rt
