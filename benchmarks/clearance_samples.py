"""The cost of Wang's statistical model with 5,000 samples, and of the exact answer, on the 2UPR-RR-2RPU.

Times are CPU times on one core. Run: python benchmarks/clearance_samples.py
"""

import sys
import time
import timeit
from functools import partial

from threadpoolctl import threadpool_limits

import sarrus

LOAD = (750, 750, -7500, 0, 0, 0)
METHODS = ("statistical", "exact")
MOST_SECONDS = 1.0


def measure() -> dict[str, float]:
    """Seconds for a whole `statics` call by each method, and each over that with ideal joints."""
    solve = partial(sarrus.statics, sarrus.load("upr_rr_rpu"), LOAD)
    with threadpool_limits(1):
        times = {
            method or "ideal": min(
                timeit.repeat(partial(solve, clearance=method), timer=time.process_time, number=1)
            )
            for method in (None, *METHODS)
        }
    return times | {f"{method} / ideal": times[method] / times["ideal"] for method in METHODS}


if __name__ == "__main__":
    figures = measure()
    for name, value in figures.items():
        print(f"{name}: {value:.3g}{'' if '/' in name else ' s'}")
    sys.exit(int(figures["statistical"] > MOST_SECONDS))
