// A summary lists the globals under the type Scenario, so a variable of a real type of that name
// may have a global for its namesake. The runtime then calls it `Scenario.NAME`, but release 0.1.0
// gave both one name. This brings the rows that it stored up to date as they are read.

#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ir/program.h"

namespace simc::study {

class Namesakes {
 public:
  explicit Namesakes(const ir::Program& program);

  // Takes the rows of one run's summary. Rows that are up to date come back unchanged.
  std::string toldApart(std::string rows) const;

 private:
  struct Pair {
    std::string name;
    bool memberComesFirst;
    std::string firstRowOfSecond;  // where the later of the two begins, such as "x[0]=Red"
  };

  static std::string qualified(std::string_view rows, const Pair& pair);

  std::vector<Pair> pairs_;
};

}  // namespace simc::study
