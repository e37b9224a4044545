// This pass decides how each type's objects are kept: as rows of narrow columns where that can be
// done, and otherwise as objects of their own.

#pragma once

#include "passes/work.h"

namespace simc::passes {

void chooseStorage(Work& work);

// The column for a field that is passed to no `&` parameter.
Column narrowestColumn(const ir::Type& type);

// The type's own fields, their shadows, and those that its kernel adds.
std::vector<const ir::Variable*> storedFields(const ir::ObjectType& type, const Findings& findings);

// What a row of the type's columns takes, with its id and its stream's key but without its arrays.
int bytesPerRow(const ir::ObjectType& type, const Findings& findings);

}  // namespace simc::passes
