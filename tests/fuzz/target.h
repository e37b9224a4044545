// This is the entry that libFuzzer calls for each input, and that replay_test.cpp calls for each
// saved one.
#pragma once

#include <cstddef>
#include <cstdint>

// Compiles the bytes as a scenario, and aborts if the compiler breaks one of its promises.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);
