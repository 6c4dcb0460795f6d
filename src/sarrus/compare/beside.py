"""Work on a second core while this process does something else.

A fork starts at once and needs nothing pickled, where a worker of the pool takes a second to import.
"""

import os
import signal
import sys
import threading
import time
import traceback
import warnings
from collections.abc import Callable
from multiprocessing.connection import Connection, Pipe
from types import TracebackType
from typing import Any, Generic, TypeVar

from sarrus.errors import SarrusError
from sarrus.progress import expecting, listener, outlook

T = TypeVar("T")

_SPACING = 0.2  # s between a child's reports of one stage


def has_second_core() -> bool:
    """Only Linux forks safely. In a sweep's worker the other cores have work of their own."""
    return sys.platform == "linux" and "SARRUS_WORKER" not in os.environ and len(os.sched_getaffinity(0)) > 1


class Beside(Generic[T]):
    """Does `task` in a child if `forks`, and else at once. Leaving the `with` block ends the child.

    Each report of progress within the block passes on the task's, and raises what the task has raised, so
    that the work here need not be finished in vain.
    """

    def __init__(self, task: Callable[[], T], forks: bool) -> None:
        self._progress, self._child, self._results = listener.get(), 0, list[T]()
        if not forks:
            self._results.append(task())
            return
        self._pipe, theirs = Pipe()
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
            self._child = os.fork()
        if not self._child:
            self._pipe.close()
            _serve(task, theirs)
        theirs.close()

    def __enter__(self) -> "Beside[T]":
        self._listening = listener.set(self._poll)
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        listener.reset(self._listening)
        if self._child:
            os.kill(self._child, signal.SIGKILL)
            os.waitpid(self._child, 0)
            self._pipe.close()
        if isinstance(error, _ChildError):
            raise error.args[0] from None

    def result(self) -> T:
        while not self._results:
            self._receive()
        return self._results[0]

    def _poll(self, stage: str, share: float) -> None:
        while not self._results and self._pipe.poll():
            self._receive()
        self._progress(stage, share)

    def _receive(self) -> None:
        try:
            kind, value = self._pipe.recv()
        except EOFError:
            died = SarrusError("the second process died. Run again; if memory is short, ask for fewer `rows`")
            raise _ChildError(died) from None
        if kind == "progress":
            stage, share, theirs = value
            with expecting(**theirs._asdict()):
                self._progress(stage, share)
        elif kind == "warning":
            warnings.warn(value, stacklevel=2)
        elif kind == "error":
            raise _ChildError(value)
        else:
            self._results.append(value)


class _ChildError(BaseException):
    """Carries the task's error past handlers that would take it for one of their own."""


def _serve(task: Callable[[], Any], pipe: Connection) -> None:
    due: dict[str, float] = {}

    def send(stage: str, share: float) -> None:
        if share >= 1 or time.monotonic() >= due.get(stage, 0.0):
            due[stage] = time.monotonic() + _SPACING if share < 1 else 0.0
            pipe.send(("progress", (stage, share, outlook.get())))

    try:
        listener.set(send)
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        threading.Thread(target=_end_with_parent, args=(pipe,), daemon=True).start()
        with warnings.catch_warnings(record=True) as caught:
            try:
                outcome = "result", task()
            except Exception as error:
                if not isinstance(error, SarrusError):
                    error.add_note(traceback.format_exc())
                outcome = "error", error
        for warning in caught:
            pipe.send(("warning", warning.message))
        pipe.send(outcome)
    finally:
        os._exit(0)


def _end_with_parent(pipe: Connection) -> None:
    """The parent never writes, so the pipe stirs only when it is gone."""
    pipe.poll(None)
    os._exit(1)
