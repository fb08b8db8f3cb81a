"""Times NetworkX's spring_layout on the graphs that `bench/run Layout FOLDER` left in FOLDER.

It needs networkx and scipy. The times are processor seconds of one run.
"""

import importlib
import sys
import time
from pathlib import Path
from typing import Any

# It is no dependency of ours, so mypy cannot see it.
networkx = importlib.import_module("networkx")


def seconds(graph: Any) -> float:
    start = time.process_time()
    networkx.spring_layout(graph, seed=1)
    return time.process_time() - start


if __name__ == "__main__":
    # The first call imports scipy, which is no part of a layout.
    seconds(networkx.path_graph(500))
    for file in sorted(Path(sys.argv[1]).glob("*.adjlist")):
        print(file.stem, f"{seconds(networkx.read_adjlist(file)):.2f}", flush=True)
