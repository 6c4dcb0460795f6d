"""How work at any depth says how far it has got, to whoever is listening: a command's display, as a rule."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from time import monotonic
from typing import Any, NamedTuple, TypeVar

T = TypeVar("T")
Progress = Callable[[str, float], None]  # what is being done, and the share of it that is done

_BRIEF = 0.3  # s: a shorter loop is not worth naming


class Outlook(NamedTuple):
    """What would shorten the present work, and how many times as much work is known to follow it."""

    advice: str = ""
    to_follow: float = 0.0


def no_progress(stage: str, share: float) -> None:
    """The `Progress` of a caller who wants none."""


listener = ContextVar[Progress]("listener", default=no_progress)
outlook = ContextVar("outlook", default=Outlook())  # noqa: B039, for it is immutable


def report(stage: str, share: float = 0.0) -> None:
    """A share of 1 ends the stage, and the one that it interrupted goes on."""
    listener.get()(stage, share)


@contextmanager
def reported_to(progress: Progress) -> Iterator[None]:
    token = listener.set(progress)
    try:
        yield
    finally:
        listener.reset(token)


@contextmanager
def expecting(**changes: Any) -> Iterator[None]:
    """With these fields of the `Outlook` changed."""
    token = outlook.set(outlook.get()._replace(**changes))
    try:
        yield
    finally:
        outlook.reset(token)


def counted(stage: str, items: Sequence[T]) -> Iterator[T]:
    """The items, which take about equally long."""
    done = if_slow(stage)
    for number, item in enumerate(items, 1):
        yield item
        done(number / len(items))


def if_slow(stage: str) -> Callable[[float], None]:
    """Reports the shares that it is given, but only once the stage has lasted, as an inner loop will not."""
    began = monotonic()
    return lambda share: report(stage, share) if monotonic() - began > _BRIEF else None
