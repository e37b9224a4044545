// This file makes a Member of each row of runtime.def, and of each form of each built-in function.

#include "jvmgen/runtime.h"

#include <boost/algorithm/string/replace.hpp>
#include <map>
#include <string>
#include <utility>

#include "jvmgen/representation.h"
#include "support/text.h"

namespace simc::jvmgen::rt {
namespace {

using namespace ir;

const std::vector<Member>& listed() {
  static const std::vector<Member> kMembers = {
#define SIMC_METHOD(name, binding, owner, method, descriptor) \
  {Binding::binding, owner, method, descriptor},
#define SIMC_FAMILY(name, binding, owner, method, descriptor, letters)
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

// In the form of a built-in that is for numbers of type `number`.
std::string descriptorFor(char letter, const Type& number) {
  if (letter == 'b') return "Z";
  const Type type =
      letter == 'n' || letter == 'a' ? number : typeForLetter(letter, number.isWide());
  return concat(letter == 'a' ? "[" : "", representationOf(type).letter);
}

Member describe(const BuiltinInfo& info, const Type& number, bool checked) {
  const bool draws = info.group == BuiltinGroup::Draw;
  std::string parameters;
  for (const char letter : info.parameters) parameters += descriptorFor(letter, number);
  if (draws) parameters += "Lsimrt/random/RandomStream;";
  if (draws || checked) parameters += "Ljava/lang/String;";
  const char* owner = checked ? "simrt/maths/Checked" : "simrt/maths/Maths";
  return {Binding::Static, draws ? "simrt/random/Distributions" : owner, std::string(info.name),
          concat('(', parameters, ')', descriptorFor(info.result, number))};
}

const std::map<std::tuple<Builtin, Kind, bool>, Member>& builtinMembers() {
  static const auto kMembers = [] {
    std::map<std::tuple<Builtin, Kind, bool>, Member> members;
    const auto add = [&](const BuiltinInfo& info, const Type& number, bool checked) {
      members.try_emplace({info.builtin, number.kind, checked}, describe(info, number, checked));
    };
    for (const BuiltinInfo& info : builtins()) {
      if (info.group != BuiltinGroup::Maths && info.group != BuiltinGroup::Draw) continue;
      const bool anyNumber = info.parameters.back() == 'n' || info.parameters.back() == 'a';
      for (const Type& number : {kInt, kLong, kFloat, kDouble}) {
        if (number.isWhole() && !anyNumber) continue;
        // What gives a long is always checked.
        if (!rounds(info.builtin) || !number.isWide()) add(info, number, false);
        if (rounds(info.builtin)) add(info, number, true);
      }
    }
    return members;
  }();
  return kMembers;
}

}  // namespace

const Member& member(Field field) {
  static const std::vector<Member> kFields = {
      {Binding::Instance, "simrt/model/Context", "members", "Lsimrt/sets/Members;"},
      {Binding::Instance, "simrt/model/Context", "postponed", "Lsimrt/sets/Postponed;"},
      {Binding::Instance, "simrt/model/Context", "staged", "Lsimrt/model/Arguments;"},
      {Binding::Instance, "simrt/sets/Living", "showsShadows", "Z"}};
  return kFields[static_cast<int>(field)];
}

const Member& member(Method method) { return listed()[static_cast<int>(method)]; }

const Member& member(Family family, const Type& type) {
  return families().at({family, representationOf(type).letter});
}

const Member& builtin(Builtin builtin, const Type& last, bool checked) {
  return builtinMembers().at({builtin, last.kind, checked});
}

std::vector<const Member*> allMembers() {
  std::vector<const Member*> all;
  for (const Member& each : listed()) all.push_back(&each);
  for (const auto& [key, each] : families()) all.push_back(&each);
  for (const auto& [key, each] : builtinMembers()) all.push_back(&each);
  return all;
}

}  // namespace simc::jvmgen::rt
