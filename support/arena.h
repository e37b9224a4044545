#pragma once

#include <deque>
#include <tuple>
#include <utility>

namespace simc {

// Owns the nodes of a tree. They never move, and freeing them does not recurse.
template <typename... Nodes>
class Arena {
 public:
  Arena() = default;
  Arena(Arena&&) noexcept = default;
  Arena& operator=(Arena&&) noexcept = default;

  template <typename Node>
  Node* make(Node node) {
    return &std::get<std::deque<Node>>(nodes_).emplace_back(std::move(node));
  }

 private:
  std::tuple<std::deque<Nodes>...> nodes_;
};

}  // namespace simc
