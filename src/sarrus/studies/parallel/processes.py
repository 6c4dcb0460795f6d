"""Calls made in child processes, one at a time in each, so that a crash costs only the call that caused it.

The standard pools will not do: one crash fails every call in them, they import the user's script again,
and a Dask worker may not start them.
"""

import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

Call = Callable[[], Any]

_CHILD_ENVIRONMENT = {
    "LOKY_MAX_CPU_COUNT": "1",  # so that a map inside a sweep starts no pool of its own
    "OMP_NUM_THREADS": "1",
    "OPENBLAS_NUM_THREADS": "1",
    "PYTHONHASHSEED": "0",  # so that sets are in one order everywhere
}


@dataclass(frozen=True)
class Crash:
    reason: str


class Pool:
    """Has as many children as there are threads that call it. A child serves until it crashes."""

    def __init__(self) -> None:
        self._idle: list[subprocess.Popen[bytes]] = []
        self._busy: set[subprocess.Popen[bytes]] = set()
        self._lock = threading.Lock()
        self._closed = False

    def call(self, request: bytes) -> bytes:
        """Takes a pickled `Call`, and gives a reply for `unpacked`."""
        child = self._take()
        assert child.stdin and child.stdout
        try:
            pickle.dump(request, child.stdin)
            child.stdin.flush()
            return pickle.load(child.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            with suppress(subprocess.TimeoutExpired):
                child.wait(10)
            return pickle.dumps(Crash(_cause(_end(child))))
        finally:
            with self._lock:
                self._busy.remove(child)
                self._idle.append(child)

    def release(self) -> None:
        """End the children that have nothing to do."""
        with self._lock:
            while self._idle:
                _end(self._idle.pop())

    def abort(self) -> None:
        """End the calls under way, and refuse new ones."""
        with self._lock:
            self._closed = True
            for child in self._busy:
                child.kill()

    def _take(self) -> "subprocess.Popen[bytes]":
        with self._lock:
            if self._closed:
                raise RuntimeError("the pool is closed")
            while self._idle and self._idle[-1].poll() is not None:
                _end(self._idle.pop())
            child = self._idle.pop() if self._idle else _start()
            self._busy.add(child)
            return child


def unpacked(reply: bytes) -> Any:
    """What the call returned, or a `Crash`. What it raised is raised here."""
    result = pickle.loads(reply)
    if isinstance(result, Exception):
        raise result
    return result


def on_cores(
    calls: Sequence[Call], workers: int, prepare: Call | None
) -> Generator[tuple[int, Any], None, None]:
    pool, threads = Pool(), ThreadPoolExecutor(workers)

    def make(call: Call) -> Any:
        return unpacked(pool.call(pickle.dumps(call)))

    try:
        if prepare is not None:
            threads.submit(make, prepare).result()
        numbers = {threads.submit(make, call): number for number, call in enumerate(calls)}
        for future in as_completed(numbers):
            yield numbers.pop(future), future.result()
    finally:
        pool.abort()
        threads.shutdown(cancel_futures=True)
        pool.release()


def serve() -> None:
    """A child's whole life."""
    replies, requests = os.fdopen(os.dup(1), "wb"), queue.SimpleQueue[bytes]()
    os.dup2(2, 1)  # Whatever a call prints must stay out of the replies.
    threading.Thread(target=_listen, args=(requests,), daemon=True).start()
    while True:
        try:
            result = pickle.loads(requests.get())()
        except Exception as error:
            result = error
        try:
            pickle.dump(pickle.dumps(result), replies)
            replies.flush()
        except BrokenPipeError:  # the parent is gone
            os._exit(1)


def _listen(requests: "queue.SimpleQueue[bytes]") -> None:
    """The pipe closes when the parent dies, however it does, and the child then stops even in mid-call."""
    try:
        pipe = os.fdopen(os.dup(0), "rb")
        while True:
            requests.put(pickle.load(pipe))
    finally:
        os._exit(1)


def _start() -> "subprocess.Popen[bytes]":
    return subprocess.Popen(
        [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=os.environ | _CHILD_ENVIRONMENT | {"PYTHONPATH": os.pathsep.join(map(str, sys.path))},
        start_new_session=True,  # Ctrl-C is for the parent: in a child it would pass for a crash.
    )


def _end(child: "subprocess.Popen[bytes]") -> int:
    """Its exit status."""
    child.kill()
    with suppress(OSError), child:  # Leaving this closes the pipes.
        pass
    return child.wait()


def _cause(status: int) -> str:
    if status >= 0:
        return f"the process exited with status {status}"
    hint = ", perhaps for lack of memory" if -status == signal.SIGKILL else ""
    return f"the process was ended by signal {-status} ({signal.strsignal(-status)}){hint}"
