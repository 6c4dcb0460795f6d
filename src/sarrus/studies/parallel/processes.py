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
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any, BinaryIO

from sarrus.progress import expecting, report

Call = Callable[[], Any]

_WORKER = "SARRUS_WORKER"
_PREPARING = "Preparing the solvers, which are compiled on first use"
_CHILD_ENVIRONMENT = {
    _WORKER: "1",
    "OMP_NUM_THREADS": "1",
    "OPENBLAS_NUM_THREADS": "1",
    "PYTHONHASHSEED": "0",  # so that sets are in one order everywhere
}


@dataclass(frozen=True)
class Crash:
    reason: str
    timed_out: bool = False


def in_worker() -> bool:
    return _WORKER in os.environ


class Pool:
    """Has as many children as there are threads that call it. A child serves until it crashes."""

    def __init__(self) -> None:
        self._idle: list[subprocess.Popen[bytes]] = []
        self._busy: set[subprocess.Popen[bytes]] = set()
        self._lock = threading.Lock()
        self._closed = False

    def call(self, request: bytes, time_limit: float | None = None) -> bytes:
        """Takes a pickled `Call`, and gives a reply for `unpacked`. The child's start-up is not timed."""
        child, expired = self._take(), threading.Event()
        assert child.stdin and child.stdout
        try:
            pickle.dump(request, child.stdin)
            child.stdin.flush()
            pickle.load(child.stdout)  # The call begins.
            with _killed_after(child, time_limit, expired):
                return pickle.load(child.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            with suppress(subprocess.TimeoutExpired):
                child.wait(10)
            status = _end(child)
            if expired.is_set():
                return pickle.dumps(Crash(f"it was stopped at the time limit of {time_limit:g} s", True))
            return pickle.dumps(Crash(_cause(status)))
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
    calls: Sequence[Call], workers: int, prepare: Call | None, time_limit: float | None
) -> Generator[tuple[int, Any], None, None]:
    pool, threads = Pool(), ThreadPoolExecutor(workers)

    def make(call: Call, limit: float | None = None) -> Any:
        return unpacked(pool.call(pickle.dumps(call), limit))

    try:
        if prepare is not None:
            with expecting(advice="", to_follow=0.0):
                report(_PREPARING)
                threads.submit(make, prepare).result()
                report(_PREPARING, 1.0)
        numbers = {threads.submit(make, call, time_limit): number for number, call in enumerate(calls)}
        for future in as_completed(numbers):
            yield numbers.pop(future), future.result()
    finally:
        pool.abort()
        threads.shutdown(cancel_futures=True)
        pool.release()


def serve() -> None:
    """A child's whole life."""
    pipe, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # Whatever a call prints must stay out of the replies.
    # On Windows a library hangs as it loads, while a thread waits on standard input.
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    requests = queue.SimpleQueue[bytes]()
    threading.Thread(target=_listen, args=(pipe, requests), daemon=True).start()
    while True:
        call = _outcome(lambda: pickle.loads(requests.get()))
        _reply(replies, b"")
        _reply(replies, pickle.dumps(call if isinstance(call, Exception) else _outcome(call)))


def _outcome(call: Call) -> Any:
    try:
        return call()
    except Exception as error:
        return error


def _reply(replies: BinaryIO, reply: bytes) -> None:
    try:
        pickle.dump(reply, replies)
        replies.flush()
    except OSError:  # The parent is gone.
        os._exit(1)


def _listen(pipe: BinaryIO, requests: "queue.SimpleQueue[bytes]") -> None:
    """The pipe closes when the parent dies, however it does, and the child then stops even in mid-call."""
    try:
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
        **_out_of_reach_of_ctrl_c(sys.platform),
    )


def _out_of_reach_of_ctrl_c(platform: str) -> dict[str, Any]:
    """Ctrl-C is for the parent: in a child it would pass for a crash."""
    new_process_group = 0x200  # `subprocess` has this constant only on Windows.
    return {"creationflags": new_process_group} if platform == "win32" else {"start_new_session": True}


@contextmanager
def _killed_after(
    child: "subprocess.Popen[bytes]", seconds: float | None, expired: threading.Event
) -> Iterator[None]:
    def kill() -> None:
        expired.set()
        child.kill()
        child.wait()  # so that a child whose reply just got through is not taken for a live one

    if seconds is None:
        yield
        return
    timer = threading.Timer(min(seconds, threading.TIMEOUT_MAX), kill)
    timer.start()
    try:
        yield
    finally:
        timer.cancel()
        timer.join()


def _end(child: "subprocess.Popen[bytes]") -> int:
    """Its exit status."""
    child.kill()
    with suppress(OSError), child:  # Leaving this closes the pipes.
        pass
    return child.wait()


def _cause(status: int) -> str:
    if status > 255:  # Windows gives the fault's code.
        return f"the process exited with status {status:#x}"
    if status >= 0:
        return f"the process exited with status {status}"
    hint = ", perhaps for lack of memory" if -status == signal.SIGKILL else ""
    return f"the process was ended by signal {-status} ({signal.strsignal(-status)}){hint}"
