// A file seldom spells a name as the model does. These are the ways in which names of columns
// and of enumerands are evened out before they are compared.
#pragma once

#include <string>
#include <string_view>

namespace simc::data {

// In lower case, with `_` for a dash or a run of spaces.
std::string foldedName(std::string_view text);

// Without accents, which one program saves with their letter and another after it, and with ASCII
// for a full-width character and for the longer dash of a range.
std::string plainText(std::string_view text);

// Plain, in lower case, and without all else: `income (EUR)` is `incomeeur`.
std::string lettersAndDigits(std::string_view written);

}  // namespace simc::data
