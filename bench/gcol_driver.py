"""Puts one question from GcolBenchmark, as JSON on standard input, to GCol.

Prints a line for each of GCol's methods: its seconds, then each color, or no colors if it failed.
"""

import importlib
import json
import random
import signal
import sys
import time
from typing import Any

# Not a dependency of the project: only the Python that runs this file has them.
gcol = importlib.import_module("gcol")
networkx = importlib.import_module("networkx")

BACKTRACKING, TABUCOL, PARTIALCOL = 1, 2, 3


def build(question: dict[str, Any]) -> Any:
    graph = networkx.Graph()
    weights = question.get("weights", [1] * question["vertices"])
    graph.add_nodes_from((vertex, {"weight": weight}) for vertex, weight in enumerate(weights))
    graph.add_edges_from(question["edges"])
    return graph


def color(question: dict[str, Any], graph: Any, method: int, iterations: int) -> list[int]:
    effort = {"opt_alg": method, "it_limit": iterations}
    match question["variant"]:
        case "partial":
            colors = gcol.min_cost_k_coloring(
                graph, question["k"], "weight", it_limit=iterations, HEA=method == TABUCOL
            )
        case "fixed":
            colors = gcol.node_precoloring(
                graph, {int(v): c for v, c in question["fixed"].items()}, **effort
            )
        case "allowed":
            colors = gcol.node_list_coloring(graph, dict(enumerate(question["allowed"])), **effort)
        case "balance":
            colors = gcol.equitable_node_k_coloring(graph, question["k"], "weight", **effort)
        case "edges":
            colors = gcol.edge_coloring(graph, **effort)
            return [colors.get((u, v), colors.get((v, u))) for u, v in question["edges"]]
        case _:
            colors = gcol.node_coloring(graph, **effort)
    return [colors[vertex] for vertex in graph]


def timed(question: dict[str, Any], method: int, iterations: int) -> tuple[float, list[int]]:
    # A call that fails can leave its own vertices in the graph, so each gets a new one.
    graph = build(question)
    random.seed(1)
    start = time.perf_counter()
    try:
        colors = color(question, graph, method, iterations)
    except (ValueError, TimeoutError):
        colors = []
    return time.perf_counter() - start, colors


def fill_the_time(question: dict[str, Any], method: int) -> tuple[float, list[int]]:
    """GCol counts iterations, so short runs find how many fit. Only the last run is timed."""
    iterations = 300
    for _ in range(3):
        seconds, colors = timed(question, method, iterations)
        if seconds > 0.6 * question["seconds"]:
            break
        iterations = int(iterations * min(question["seconds"] / seconds, 30))
    return seconds, colors


def give_up(*_: object) -> None:
    raise TimeoutError


def main() -> None:
    question = json.load(sys.stdin)
    if question["variant"] == "exact":
        signal.signal(signal.SIGALRM, give_up)
        signal.setitimer(signal.ITIMER_REAL, question["seconds"])
        answers = [timed(question, BACKTRACKING, 0)]
        signal.setitimer(signal.ITIMER_REAL, 0)
    else:
        answers = [fill_the_time(question, method) for method in (TABUCOL, PARTIALCOL)]
    for seconds, colors in answers:
        print(seconds, *colors)


if __name__ == "__main__":
    main()
