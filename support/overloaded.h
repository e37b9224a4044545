// Overloaded joins several lambdas into one visitor for std::visit. The trees are variants, so this
// is how a phase gives one case for each kind of node.
#pragma once

namespace simc {

template <typename... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};

template <typename... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

}  // namespace simc
