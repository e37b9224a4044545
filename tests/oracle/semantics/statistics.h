// The evaluator works out the rows of a summary with these functions. They add in the documented
// order, because the rows are compared to the last digit.
#pragma once

#include <span>
#include <string>

#include "tests/oracle/semantics/store.h"

// The cells "n,sum,mean,sd,min,max" of a summary, by the arithmetic of docs/reproducibility.md.
namespace simc::oracle {

std::string summariseNumbers(std::span<const Value> values);

// Each value is 0 or 1.
std::string summariseIndicators(std::span<const Value> values);

}  // namespace simc::oracle
