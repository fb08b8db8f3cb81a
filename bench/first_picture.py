"""Times a kernel from its start to the tour's first picture. JUPYTER_PATH picks another kernel."""

import statistics
import time

from jupyter_client.manager import start_new_kernel

CELL = "Drawings.of(Generators.map(14, 2)).byHand()"
ROUNDS = 5


def seconds() -> float:
    start = time.perf_counter()
    manager, client = start_new_kernel(kernel_name="chromant")
    try:
        reply = client.execute(CELL, reply=True, timeout=60)
        if reply["content"]["status"] != "ok":
            raise RuntimeError(reply["content"])
        return time.perf_counter() - start
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


if __name__ == "__main__":
    print(f"{statistics.median(seconds() for _ in range(ROUNDS)):.2f} s, the median of {ROUNDS}")
