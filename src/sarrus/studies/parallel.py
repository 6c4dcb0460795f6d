"""Independent pieces of work, on all cores."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

import numpy as np

Result = TypeVar("Result")


def run_chunks(
    function: Callable[..., Result], chunks: Sequence[tuple[Any, ...]], workers: int | None = None
) -> Iterator[Result]:
    """`function(*chunk)` for each chunk, in order. Both must pickle. No `workers` means one for each core.

    Linear algebra keeps to one thread everywhere, so that no result depends on the number of workers.
    """
    from joblib import Parallel, cpu_count, delayed

    workers = min(workers or cpu_count(), len(chunks))
    if workers <= 1:
        return (_run(function, chunk) for chunk in chunks)
    pool = Parallel(workers, return_as="generator", batch_size=1, max_nbytes=None)
    return pool(delayed(_run)(function, chunk) for chunk in chunks)


def keep_heap() -> None:
    """Stop glibc from giving back, and faulting in again, the memory of every batch's temporary arrays.

    It keeps twice the largest block that it has freed. The block is never touched, so it costs nothing.
    """
    np.empty(30 << 20, dtype=np.uint8)


def _run(function: Callable[..., Result], chunk: tuple[Any, ...]) -> Result:
    from threadpoolctl import threadpool_limits

    keep_heap()
    with threadpool_limits(1):
        return function(*chunk)
