// These are the evaluator's random graphs, as docs/reproducibility.md defines them, on nodes that
// are numbered from 0. They take only parameters that are in range.
#pragma once

#include <set>
#include <utility>

#include "tests/oracle/semantics/stream.h"

namespace simc::oracle {

// Each link stands once, with its lesser end first.
using Graph = std::set<std::pair<int, int>>;

Graph randomGraph(int nodes, double meanDegree, Stream& stream);
Graph smallWorld(int nodes, int neighbours, double chance, Stream& stream);
Graph preferentialGraph(int nodes, int linksEach, Stream& stream);

}  // namespace simc::oracle
