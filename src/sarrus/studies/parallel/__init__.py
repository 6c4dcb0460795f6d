"""Independent pieces of work, on all cores or on a Dask cluster. Functions and arguments must pickle.

Linear algebra keeps to one thread everywhere, so that no result depends on the number of workers.
"""

import time
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing
from functools import partial
from typing import Any, TypeVar

import numpy as np

from sarrus.errors import SarrusError
from sarrus.studies.parallel.cluster import on_cluster
from sarrus.studies.parallel.processes import Call, Crash, on_cores

Result = TypeVar("Result")
Chunks = Sequence[tuple[Any, ...]]
_POOL_PAYS = 1.5  # s of work: less is done before the processes would have started


def run_chunks(
    function: Callable[..., Result], chunks: Chunks, workers: int | None = None, scheduler: str | None = None
) -> Iterator[Result]:
    """`function(*chunk)` for each chunk, in order. No `workers` means all cores, if that pays."""
    if scheduler:
        return _in_order(run_isolated(function, chunks, scheduler=scheduler))
    return _in_pool(function, chunks, workers) if workers else _here_or_in_pool(function, chunks)


def _here_or_in_pool(function: Callable[..., Result], chunks: Chunks) -> Iterator[Result]:
    for done, chunk in enumerate(chunks, 1):
        began = time.perf_counter()
        result = _run(function, chunk)
        left = (time.perf_counter() - began) * (len(chunks) - done)
        yield result
        if left > _POOL_PAYS:
            yield from _in_pool(function, chunks[done:], None)
            return


def _in_pool(function: Callable[..., Result], chunks: Chunks, workers: int | None) -> Iterator[Result]:
    from joblib import Parallel, delayed

    workers = _worker_count(workers, chunks)
    if workers <= 1:
        return (_run(function, chunk) for chunk in chunks)
    pool = Parallel(workers, return_as="generator", batch_size=1, max_nbytes=None)
    return pool(delayed(_run)(function, chunk) for chunk in chunks)


def run_isolated(
    function: Callable[..., Result],
    chunks: Chunks,
    workers: int | None = None,
    scheduler: str | None = None,
    prepare: Call | None = None,
) -> Generator[tuple[int, Result | Crash], None, None]:
    """Each chunk's number and result as it finishes. A chunk that brings its process down gives a `Crash`.

    `prepare` is first called once on each machine. Closing the generator stops the work.
    """
    calls = [partial(_run, function, chunk) for chunk in chunks]
    if scheduler:
        return on_cluster(calls, scheduler, prepare)
    workers = _worker_count(workers, chunks)
    return on_cores(calls, max(workers, 1), prepare if workers > 1 else None)


def keep_heap() -> None:
    """Stop glibc from giving back, and faulting in again, the memory of every batch's temporary arrays.

    It keeps twice the largest block that it has freed. The block is never touched, so it costs nothing.
    """
    np.empty(30 << 20, dtype=np.uint8)


def _worker_count(wanted: int | None, chunks: Chunks) -> int:
    from joblib import cpu_count

    return min(wanted or cpu_count(), len(chunks))


def _in_order(finished: Generator[tuple[int, Result | Crash], None, None]) -> Iterator[Result]:
    early, due = {}, 0
    with closing(finished):
        for number, result in finished:
            if isinstance(result, Crash):
                raise SarrusError(f"part of the work was lost on the cluster: {result.reason}")
            early[number] = result
            while due in early:
                yield early.pop(due)
                due += 1


def _run(function: Callable[..., Result], chunk: tuple[Any, ...]) -> Result:
    from threadpoolctl import threadpool_limits

    keep_heap()
    with threadpool_limits(1):
        return function(*chunk)
