// This is what the fuzzer of data files does with each input. It reads the bytes as every form of
// population and of table, whose columns are those of the files in tables/.
#pragma once

#include <string_view>

namespace simc::fuzz {

// Aborts if the reader breaks one of its promises. Gives the number of forms that it accepted.
int readData(std::string_view bytes);

}  // namespace simc::fuzz
