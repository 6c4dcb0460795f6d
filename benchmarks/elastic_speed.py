"""The cost of a pose in a map, and how statics and modes grow from 4 to 40 stages of a scissor mast.

Times are CPU times on one core. Run: python benchmarks/elastic_speed.py
"""

import sys
import time
import tracemalloc
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from threadpoolctl import threadpool_limits

import sarrus
from sarrus.studies.kinds.map.charting import Plan, chart

TRIPTERON = Path(__file__).resolve().parent.parent / "tests" / "cases" / "tripteron" / "model.yaml"
MOST_GROWTH = 15


def seconds(work: Callable[[], object], repeats: int = 5) -> float:
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def peak_bytes(work: Callable[[], object]) -> int:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def per_pose(quantity: str, side: int) -> float:
    strokes = np.linspace(-0.05, 0.05, side)
    plan = Plan({"px": strokes, "py": strokes}, quantities=(quantity,), modes=6)
    return seconds(partial(chart, sarrus.load(TRIPTERON), plan, workers=1), 3) / side**2


def main() -> int:
    print(f"tripteron, stiffness: {1e3 * per_pose('stiffness', 100):.3f} ms a pose")
    print(f"tripteron, six modes: {1e3 * per_pose('frequency', 30):.2f} ms a pose")
    growths = []
    for name in ("statics", "modes"):
        # Without its preload the mast stays where linear statics holds.
        sizes = ({"stages": stages, "preload": "0 N m"} for stages in (4, 40))
        runs = [partial(getattr(sarrus, name), "scissor_mast", parameters=size) for size in sizes]
        for measure, unit, scale in ((seconds, "ms", 1e3), (peak_bytes, "MB", 1e-6)):
            small, large = (scale * measure(run) for run in runs)
            growths.append(large / small)
            print(f"scissor mast, {name}: {small:.1f} {unit} to {large:.1f} {unit}, {growths[-1]:.1f} times")
    return int(max(growths) > MOST_GROWTH)


if __name__ == "__main__":
    with threadpool_limits(1):
        sys.exit(main())
