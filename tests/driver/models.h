// This is the small model that the tests of the commands share.

#pragma once

#include <string_view>

namespace simc::test {

constexpr std::string_view kCounter = R"(enum Mode { Bus, Car }
int step = 1;
Mode mode;
const int fixed = 2;
type Counter { watched int n; void iterate(int i) { n = n + fixed / step; } }
create 1 of Counter();
)";

}  // namespace simc::test
