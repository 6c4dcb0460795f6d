"""PyBullet itself: importing it quietly, and a world of our own."""

import ctypes
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from sarrus.errors import InputError


@contextmanager
def silenced() -> Iterator[None]:
    """The engine prints from C, which would corrupt JSON on standard output."""
    sys.stdout.flush()
    sys.stderr.flush()
    with Path(os.devnull).open("wb") as sink:
        saved = {stream: os.dup(stream) for stream in (1, 2)}
        try:
            for stream in saved:
                os.dup2(sink.fileno(), stream)
            yield
        finally:
            with suppress(OSError, TypeError, AttributeError):
                ctypes.CDLL(None).fflush(None)
            for stream, copy in saved.items():
                os.dup2(copy, stream)
                os.close(copy)


with silenced():
    import pybullet

__all__ = ["borrowed_world", "own_world", "pybullet", "silenced"]

_IDLE: list[int] = []
_IDLE_STEP = 0.123456789  # s: marks a client as ours, for a script may have closed it and taken its number


@contextmanager
def own_world(gui: bool = False) -> Iterator[int]:
    """A new, empty PyBullet client, disconnected on the way out."""
    if gui and sys.platform == "linux" and not os.environ.get("DISPLAY"):
        raise InputError("--gui needs a display, and DISPLAY is not set. Run without it and open the report.")
    with silenced():
        client = pybullet.connect(pybullet.GUI if gui else pybullet.DIRECT)
    if client < 0:
        raise InputError("PyBullet could not open its window. Run without --gui and open the report.")
    try:
        yield client
    except pybullet.error:
        if pybullet.isConnected(client):
            raise
        raise InputError("PyBullet's window was closed before the run ended.") from None
    finally:
        with silenced(), suppress(pybullet.error):
            pybullet.disconnect(client)


@contextmanager
def borrowed_world() -> Iterator[int]:
    """An empty client that is kept for the next run, since connecting takes as long as a short run."""
    client = _idle_client()
    try:
        yield client
    finally:
        pybullet.resetSimulation(physicsClientId=client)
        pybullet.setTimeStep(_IDLE_STEP, client)
        _IDLE.append(client)


def _idle_client() -> int:
    with suppress(IndexError, pybullet.error):
        client = _IDLE.pop()
        if pybullet.getPhysicsEngineParameters(client)["fixedTimeStep"] == _IDLE_STEP:
            return client
    if (client := pybullet.connect(pybullet.DIRECT)) == 0:
        # Scripts count on their own first client being number 0.
        client = pybullet.connect(pybullet.DIRECT)
        pybullet.disconnect(0)
    return client
