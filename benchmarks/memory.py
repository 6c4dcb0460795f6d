"""Peak memory: resident, sampled from outside the process that works, or as Python allocates it."""

import contextlib
import multiprocessing
import os
import time
import tracemalloc
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor

import psutil

_PERIOD = 0.005  # s


def peak_resident(process: psutil.Process, is_running: Callable[[], bool]) -> int:
    """The most bytes that the process and its children hold together."""
    peak = 0
    while is_running():
        with contextlib.suppress(psutil.NoSuchProcess):
            family = [process, *process.children(recursive=True)]
            peak = max(peak, sum(member.memory_info().rss for member in family))
        time.sleep(_PERIOD)
    return peak


def growth_of_resident(warm_up: Callable[[], object], work: Callable[[], object]) -> int:
    """How far `work` takes a new process above what it holds after `warm_up`, in bytes."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        pool.submit(warm_up).result()
        process = psutil.Process(pool.submit(os.getpid).result())
        before, working = process.memory_info().rss, pool.submit(work)
        peak = peak_resident(process, lambda: not working.done())
        working.result()
    return peak - before


def peak_allocated(work: Callable[[], object]) -> int:
    """The most bytes of Python objects and NumPy arrays that `work` holds."""
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
