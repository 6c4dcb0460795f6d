"""Independent pieces of work, on all cores or on a Dask cluster. Functions and arguments must pickle.

Linear algebra keeps to one thread everywhere, so that no result depends on the number of workers.
"""

import sys
import time
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing
from functools import lru_cache, partial
from typing import Any, TypeVar

from sarrus.errors import SarrusError
from sarrus.studies.heap import keep_heap
from sarrus.studies.parallel.cluster import on_cluster
from sarrus.studies.parallel.processes import Call, Crash, in_worker, on_cores

Result = TypeVar("Result")
Chunks = Sequence[tuple[Any, ...]]
_POOL_PAYS = 1.5  # s of work: less is done before the processes would have started


def available_cores() -> int:
    """How many processes may work at once. In a worker it is 1, since the other cores have theirs."""
    from joblib import cpu_count  # It knows a container's share of the machine.

    return 1 if in_worker() else cpu_count()


def run_chunks(
    function: Callable[..., Result], chunks: Chunks, workers: int | None = None, scheduler: str | None = None
) -> Iterator[Result]:
    """`function(*chunk)` for each chunk, in order. No `workers` means all cores, if that pays."""
    if scheduler:
        return _in_order(run_isolated(function, chunks, scheduler=scheduler))
    return _in_pool(function, chunks, workers) if workers else _here_or_in_pool(function, chunks)


def run_isolated(
    function: Callable[..., Result],
    chunks: Chunks,
    workers: int | None = None,
    scheduler: str | None = None,
    prepare: Call | None = None,
    time_limit: float | None = None,
) -> Generator[tuple[int, Result | Crash], None, None]:
    """Each chunk's number and result as it finishes, each from a process other than this one.

    A chunk that brings its process down, or takes over `time_limit` seconds, gives a `Crash`.
    `prepare` is first called once on each machine, with no limit. Closing the generator stops the work.
    """
    calls = [partial(_run, function, chunk) for chunk in chunks]
    if scheduler:
        return on_cluster(calls, scheduler, prepare, time_limit)
    workers = max(_worker_count(workers, chunks), 1)
    return on_cores(calls, workers, prepare if calls and (workers > 1 or time_limit) else None, time_limit)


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
    if _worker_count(workers, chunks) <= 1:
        return (_run(function, chunk) for chunk in chunks)
    return _in_order(run_isolated(function, chunks, workers))


def _worker_count(wanted: int | None, chunks: Chunks) -> int:
    return min(wanted if wanted and not in_worker() else available_cores(), len(chunks))


def _in_order(finished: Generator[tuple[int, Result | Crash], None, None]) -> Iterator[Result]:
    early, due = {}, 0
    with closing(finished):
        for number, result in finished:
            if isinstance(result, Crash):
                raise SarrusError(
                    f"a worker died, and its part of the work is lost: {result.reason}. "
                    "Run again, with fewer `workers` if memory is short"
                )
            early[number] = result
            while due in early:
                yield early.pop(due)
                due += 1


def _run(function: Callable[..., Result], chunk: tuple[Any, ...]) -> Result:
    keep_heap()
    with _blas(len(sys.modules)).limit(limits=1):
        return function(*chunk)


@lru_cache(maxsize=1)
def _blas(modules: int) -> Any:
    """Finding the libraries takes a millisecond or more, and only an import can load another."""
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()
