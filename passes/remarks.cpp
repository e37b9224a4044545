// This file turns findings into the lines of comment that the printer puts above each part.

#include "passes/remarks.h"

#include <boost/algorithm/string.hpp>
#include <set>

#include "ir/printer.h"
#include "passes/effects.h"
#include "passes/explain.h"
#include "support/text.h"

namespace simc::passes {
namespace {

using Lines = std::vector<std::string>;

template <typename Words>
void addList(Lines& lines, std::string_view lead, const Words& words) {
  if (!words.empty()) lines.push_back(concat(lead, ": ", boost::join(words, ", ")));
}

Lines thoseThatHold(std::initializer_list<std::pair<bool, const char*>> claims) {
  Lines words;
  for (const auto& [holds, word] : claims) {
    if (holds) words.emplace_back(word);
  }
  return words;
}

std::set<std::string> namesOf(const VariableSet& variables) {
  std::set<std::string> names;
  for (const ir::Variable* each : variables) names.insert(markedName(*each));
  return names;
}

Lines remarksOn(const ir::ObjectType& type, const Findings& findings, const CallGraph& graph) {
  Lines lines;
  boost::split(lines, boost::trim_copy(explain(type, findings)), boost::is_any_of("\n"));
  const Footprint footprint = footprintOf(graph, {graph.unitOf(type.iterate)});
  addList(lines, "iterate reads", namesOf(footprint.reads));
  addList(lines, "iterate writes", namesOf(footprint.writes));
  return lines;
}

Lines remarksOn(const ir::Function& function, const Findings& findings) {
  const Effects& effects = findings.effects.at(&function);
  const Callers& callers = findings.callers.at(&function);
  Lines lines;
  addList(lines, "can",
          thoseThatHold({{effects.draws, "draw"},
                         {effects.creates, "create"},
                         {effects.dies, "die"},
                         {effects.stops, "stop"},
                         {effects.usesAggregates, "use an aggregate"},
                         {effects.meets, "meet"},
                         {effects.recurses, "recurse"},
                         {effects.faults, "fault"}}));
  addList(lines, "reached from",
          thoseThatHold({{callers.initialiser, "an initialiser"},
                         {callers.iterate, "iterate"},
                         {callers.itself, "itself"}}));
  return lines;
}

Lines remarksOn(const ir::Aggregate& aggregate, const Findings& findings) {
  const ir::Aggregate* source = findings.aggregates[aggregate.number].source;
  if (source == &aggregate) return {};
  return {source == nullptr ? "never used" : concat("has the total of #", source->number)};
}

}  // namespace

std::string printWithFindings(const ir::Program& program, const Findings& findings) {
  const CallGraph graph(program);
  return ir::print(program, {[&](const auto& type) { return remarksOn(type, findings, graph); },
                             [&](const auto& function) { return remarksOn(function, findings); },
                             [&](const auto& total) { return remarksOn(total, findings); }});
}

}  // namespace simc::passes
