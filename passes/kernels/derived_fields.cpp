// This file picks the largest values that vary by object alone, and gives each a field.

#include "passes/kernels/derived_fields.h"

#include "support/text.h"

namespace simc::passes {

using namespace ir;

DerivedFields::DerivedFields(Draft& draft)
    : draft_(draft),
      substitution_(draft.values, [this](Values::Ref value) { return replacementFor(value); }) {}

const Stmt* DerivedFields::useIn(const Stmt* row) {
  return mapValues(draft_, row, std::ref(substitution_));
}

Values::Ref DerivedFields::replacementFor(Values::Ref value) {
  // Each field costs every object memory, and a load in every iteration.
  constexpr int kCheapest = 4;
  constexpr std::size_t kMostFields = 6;

  Values& values = draft_.values;
  if (values.varies(value) != Varies::ByObject || value->type.isArray()) return nullptr;
  const int cost = values.cost({value}, [&](Values::Ref it) { return values.isUniform(it); });
  if (cost < kCheapest || assignments_.size() == kMostFields) return value;

  const Builder build = draft_.build.at(value->span);
  Variable* field =
      build.variable(concat("derived$", assignments_.size() + 1), value->type, Storage::Field);
  field->owner = &draft_.type;
  draft_.kernel.derived.push_back(field);
  assignments_.push_back(build.assign(build.read(field), value));
  return values.read(field, Varies::ByObject);
}

}  // namespace simc::passes
