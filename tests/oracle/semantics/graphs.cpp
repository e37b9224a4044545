// This file follows each definition word for word, with lists and sets where the runtime has sums.
#include "tests/oracle/semantics/graphs.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "tests/oracle/semantics/elementary.h"

namespace simc::oracle {

Graph randomGraph(int nodes, double meanDegree, Stream& stream) {
  if (nodes < 2 || meanDegree == 0) return {};
  std::vector<std::pair<int, int>> pairs;
  for (int later = 1; later < nodes; ++later) {
    for (int earlier = 0; earlier < later; ++earlier) pairs.emplace_back(earlier, later);
  }
  const Functions exact(true);
  const double logOfMiss = exact.log1p(-std::min(1.0, meanDegree / (nodes - 1)));
  Graph graph;
  for (std::size_t next = 0;; ++next) {
    const double skipped = std::floor(exact.log(1 - stream.nextDouble()) / logOfMiss);
    if (skipped >= static_cast<double>(pairs.size() - next)) return graph;
    next += static_cast<std::size_t>(skipped);
    graph.insert(pairs[next]);
  }
}

Graph smallWorld(int nodes, int neighbours, double chance, Stream& stream) {
  Graph graph;
  const auto link = [](int a, int b) { return std::pair(std::min(a, b), std::max(a, b)); };
  for (int i = 0; i < nodes; ++i) {
    for (int j = 1; j <= neighbours / 2; ++j) graph.insert(link(i, (i + j) % nodes));
  }
  for (int i = 0; i < nodes; ++i) {
    const auto touches = [&](const auto& each) { return each.first == i || each.second == i; };
    for (int j = 1; j <= neighbours / 2; ++j) {
      if (stream.nextDouble() >= chance || std::ranges::count_if(graph, touches) == nodes - 1) {
        continue;
      }
      int other = i;
      while (other == i || graph.contains(link(i, other))) {
        other = static_cast<int>(stream.below(nodes));
      }
      graph.erase(link(i, (i + j) % nodes));
      graph.insert(link(i, other));
    }
  }
  return graph;
}

Graph preferentialGraph(int nodes, int linksEach, Stream& stream) {
  Graph graph;
  std::vector<int> ends;
  for (int i = 1; i < nodes; ++i) {
    const std::size_t before = ends.size();
    for (int made = 0; made < std::min(i, linksEach);) {
      const int other = i <= linksEach ? made : ends[stream.below(before)];
      if (!graph.emplace(other, i).second) continue;
      ends.insert(ends.end(), {i, other});
      ++made;
    }
  }
  return graph;
}

}  // namespace simc::oracle
