// AWL runs `main` once, and a run of simc has iterations. This part cuts the one into the other: if
// `main` ends with a `while`, each pass of that loop is a turn.

#pragma once

#include "languages/awl/globals.h"
#include "languages/awl/library.h"

namespace simc::languages::awl {

// Makes the program's iteration, which ends each turn with `report`.
void cutIntoTurns(Globals& globals, Library& library, const Definition& main,
                  const ir::Stmt* report);

}  // namespace simc::languages::awl
