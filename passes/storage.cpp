// This file finds the fields that outlive construction, and gives each the narrowest column that
// holds it.

#include "passes/storage.h"

#include <algorithm>

#include "ir/queries.h"
#include "passes/effects.h"
#include "support/limits.h"
#include "support/text.h"

namespace simc::passes {
namespace {

using namespace ir;

// A byte has a sign, and enumerands count from 1.
constexpr std::size_t kMostEnumerandsInAByte = 127;

VariableSet usedAfterConstruction(const Work& work) {
  Footprint footprint = footprintOf(work.graph, work.graph.iterates());
  footprint.reads.merge(footprint.writes);
  Facts terms;
  for (const Aggregate* each : work.program.aggregates) terms.gather(each->term);
  for (const Facts::Access& read : terms.reads) footprint.reads.insert(read.variable);
  return std::move(footprint.reads);
}

// A birth keeps its arguments until the iteration ends, and a row may have moved by then.
bool birthsCanKeepReferences(const Program& program) {
  return std::ranges::any_of(program.types, [](const ObjectType* type) {
    return type->constructor != nullptr &&
           std::ranges::any_of(type->constructor->parameters, &Variable::isReference);
  });
}

bool fitsAByte(const Type& type) {
  return type == kBool || (type.kind == Kind::Enum && !type.isArray() &&
                           type.enumeration->enumerands.size() <= kMostEnumerandsInAByte);
}

// A function that works on columns is passed the row as well.
std::optional<Obstacle> obstacleToColumns(const ObjectType& type) {
  for (const Function* function : type.functions) {
    if (slotsOfParameters(function->parameters) >= limits::kParameterSlots) {
      return Obstacle{function->span, concat(inQuotes(function->name), " has too many parameters")};
    }
  }
  return std::nullopt;
}

}  // namespace

Column narrowestColumn(const Type& type) {
  return fitsAByte(type) ? Column::Bytes : Column::Values;
}

std::vector<const Variable*> storedFields(const ObjectType& type, const Findings& findings) {
  std::vector<const Variable*> all;
  for (const Definition* field : type.fields) all.push_back(field->variable);
  for (const Definition* field : type.fields) {
    if (findings.shadows.contains(field->variable))
      all.push_back(findings.shadows.at(field->variable));
  }
  if (type.kernel != nullptr) {
    all.insert(all.end(), type.kernel->derived.begin(), type.kernel->derived.end());
  }
  return all;
}

void chooseStorage(Work& work) {
  Findings& findings = work.findings;
  const VariableSet lasting = usedAfterConstruction(work);
  const bool boxes = birthsCanKeepReferences(work.program);
  const auto columnFor = [&](const Variable* field) {
    const bool met = findings.planOf(*field->owner).met;
    if (!field->watched && !met && !lasting.contains(field)) return Column::None;
    if (findings.referenced.contains(field)) return boxes ? Column::Boxes : Column::Values;
    return narrowestColumn(field->type);
  };
  for (const ObjectType* type : work.program.types) {
    // A trace knows an object by its identity, which a row does not have.
    findings.types[type->number].columnObstacle =
        findings.traceable ? Obstacle{{}, "it is compiled for tracing"} : obstacleToColumns(*type);
    for (const Definition* field : type->fields) {
      findings.columns[field->variable] = columnFor(field->variable);
    }
  }
  for (const auto& [field, shadow] : findings.shadows) {
    findings.columns[shadow] = columnFor(field);
    if (findings.referenced.contains(field)) findings.referenced.insert(shadow);
  }
}

int bytesPerRow(const ObjectType& type, const Findings& findings) {
  constexpr int kIdAndKey = 12;
  constexpr int kReference = 4;
  constexpr int kBox = 24;
  int bytes = kIdAndKey;
  for (const Variable* field : storedFields(type, findings)) {
    const Type& held = field->type;
    switch (findings.columns.at(field)) {
      case Column::None: break;
      case Column::Bytes: bytes += 1; break;
      case Column::Values: bytes += held.isArray() ? kReference : infoOf(held.kind).bits / 8; break;
      case Column::Boxes: bytes += kReference + kBox; break;
    }
  }
  return bytes;
}

}  // namespace simc::passes
