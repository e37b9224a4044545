// An arena owns the nodes of a tree, so that the nodes can refer to each other by plain pointers.
#pragma once

#include <deque>
#include <tuple>
#include <utility>

namespace simc {

// Nodes never move once they are made, and freeing them does not recurse, however deep the tree is.
template <typename... Nodes>
class Arena {
 public:
  Arena() = default;
  Arena(Arena&&) noexcept = default;
  Arena& operator=(Arena&&) noexcept = default;

  template <typename Node>
  Node* make(Node node) {
    return &all<Node>().emplace_back(std::move(node));
  }

  // Every node of that kind, in the order of making, whether the tree still uses it or not. This is
  // how the owner of a tree changes it in place.
  template <typename Node>
  std::deque<Node>& all() {
    return std::get<std::deque<Node>>(nodes_);
  }
  template <typename Node>
  const std::deque<Node>& all() const {
    return std::get<std::deque<Node>>(nodes_);
  }

 private:
  std::tuple<std::deque<Nodes>...> nodes_;
};

}  // namespace simc
