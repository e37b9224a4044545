"""Runs one of Mesa's own examples, as an optional contestant in the benchmark.

The arguments are `wealth SIDE STEPS` or `virus NODES STEPS`. It prints the figure by which
bench/run checks that Mesa and simc ran the same model.
"""

import sys

from mesa.examples import BoltzmannWealth, VirusOnNetwork


def wealth(side: int, steps: int) -> float:
    """Gives the standard deviation of the coins."""
    model = BoltzmannWealth(n=side * side, width=side, height=side)
    for _ in range(steps):
        model.step()
    squares: int = sum((agent.wealth - 1) ** 2 for agent in model.agents)
    return float((squares / side**2) ** 0.5)


def virus(nodes: int, steps: int) -> float:
    """Gives the number of resistant computers."""
    model = VirusOnNetwork(num_nodes=nodes, avg_node_degree=3, initial_outbreak_size=10)
    for _ in range(steps):
        model.step()
    return len([agent for agent in model.agents if agent.state.name == "RESISTANT"])


if __name__ == "__main__":
    print({"wealth": wealth, "virus": virus}[sys.argv[1]](int(sys.argv[2]), int(sys.argv[3])))
