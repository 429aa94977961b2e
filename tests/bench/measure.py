"""Time, memory, and tables of them."""

import json
import subprocess
import time
import tracemalloc
from pathlib import Path


def seconds(*works, rounds=7):
    """Each work's best time. They take turns, so that a busy moment is not one's alone."""
    best = [float("inf")] * len(works)
    for _ in range(rounds):
        for index, work in enumerate(works):
            start = time.perf_counter()
            work()
            best[index] = min(best[index], time.perf_counter() - start)
    return best


def peak_megabytes(work):
    """The most that Python and NumPy hold at once, beyond the input."""
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()


def node(script, *arguments):
    command = ["node", Path(__file__).with_name(script), *map(str, arguments)]
    return json.loads(subprocess.check_output(command))


def table(title, header, rows):
    print(f"\n### {title}\n")
    for row in (header, ["---"] * len(header), *rows):
        cells = (f"{cell:.3g}" if isinstance(cell, float) else str(cell) for cell in row)
        print(f"| {' | '.join(cells)} |", flush=True)
