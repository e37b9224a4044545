// The evaluator must print numbers exactly as the runtime does. These functions do so in C++.
#pragma once

#include <cstdint>
#include <string>

namespace simc::oracle {

// The shortest decimal that reads back exactly, in Java's layout.
std::string decimal(float x);
std::string decimal(double x);

// In that layout, but with all its digits.
std::string decimal(std::int64_t x);

}  // namespace simc::oracle
