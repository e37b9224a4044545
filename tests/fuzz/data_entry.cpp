// This is the entry that libFuzzer calls for each input of the fuzzer of data files.

#include <cstdint>
#include <string>

#include "tests/fuzz/data_target.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  simc::fuzz::readData(std::string(data, data + size));
  return 0;
}
