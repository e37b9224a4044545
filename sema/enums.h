// This defines an enum and its enumerands, with the codes and labels that data files use for them.

#pragma once

#include "ast/syntax.h"
#include "sema/context.h"

namespace simc::sema {

void defineEnum(const Context& context, const syntax::Enum& written);

}  // namespace simc::sema
