// This finds the namesakes in a model, and tells their rows apart by the order in which they stand.

#include "study/runs/namesakes.h"

#include <map>

#include "report/summary_reader.h"
#include "study/inputs/outcome_names.h"
#include "support/fields.h"
#include "support/text.h"

namespace simc::study {
namespace {

std::string firstRowOf(const ir::Variable& variable) {
  const ir::Type& type = variable.type;
  std::string name = variable.name;
  for (int dimension = 0; dimension < type.rank; ++dimension) {
    const ir::Enum* index = type.indexedBy[dimension];
    name += concat('[', index != nullptr ? index->enumerands.front() : "0", ']');
  }
  return type.enumeration != nullptr ? concat(name, '=', type.enumeration->enumerands.front())
                                     : name;
}

}  // namespace

Namesakes::Namesakes(const ir::Program& program) {
  std::vector<const ir::Variable*> reported;  // in the order of the rows
  const auto add = [&](const auto& definitions) {
    for (const ir::Definition* definition : definitions) {
      const ir::Variable* variable = definition->variable;
      const bool ofScenario =
          variable->owner == nullptr || variable->owner->name == kOwnerOfGlobals;
      if (variable->watched && ofScenario) reported.push_back(variable);
    }
  };
  for (const ir::ObjectType* type : program.types) add(type->fields);
  add(program.shared);

  std::map<std::string_view, const ir::Variable*> byName;
  for (const ir::Variable* second : reported) {
    const ir::Variable* first = byName.try_emplace(second->name, second).first->second;
    if (first != second &&
        report::formOf(firstRowOf(*first)) == report::formOf(firstRowOf(*second))) {
      pairs_.push_back({first->name, first->owner != nullptr, firstRowOf(*second)});
    }
  }
}

std::string Namesakes::toldApart(std::string rows) const {
  for (const Pair& pair : pairs_) rows = qualified(rows, pair);
  return rows;
}

std::string Namesakes::qualified(std::string_view rows, const Pair& pair) {
  std::string result;
  while (!rows.empty()) {
    // Take one iteration's rows, and note where each of the two names stands in them.
    const std::string iteration(rows.substr(0, rows.find(',') + 1));
    const std::string start = concat(iteration, kOwnerOfGlobals, ',');
    std::vector<std::string> lines;
    std::vector<std::size_t> first;
    std::vector<std::size_t> second;
    while (!rows.empty() && rows.starts_with(iteration)) {
      const std::string_view line = takeLine(rows);
      lines.emplace_back(line);
      if (!line.starts_with(start)) continue;
      const std::string_view variable = fieldsOf(line.substr(start.size()), ',').front();
      if (report::baseName(variable) != pair.name) continue;
      const bool ofSecond =
          !second.empty() || (!first.empty() && variable == pair.firstRowOfSecond);
      (ofSecond ? second : first).push_back(lines.size() - 1);
    }
    if (!second.empty()) {
      for (const std::size_t at : pair.memberComesFirst ? first : second) {
        lines[at].insert(start.size(), concat(kOwnerOfGlobals, '.'));
      }
    }
    for (const std::string& line : lines) result += line + '\n';
  }
  return result;
}

}  // namespace simc::study
