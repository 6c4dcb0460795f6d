"""Timing, and the search for the quickest settings that reach an accuracy."""

import math
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from itertools import product
from operator import attrgetter
from typing import Any, TypeVar

Settings = dict[str, Any]
Result = TypeVar("Result")
_BUDGET = 8.0  # s after which a measurement is not repeated again
_REPEATS = 2, 30  # the least and the most
_FINALISTS = 3
_HOPELESS = 1.5  # times the quickest accurate run so far


class Stopwatch:
    """Sums the CPU time spent inside `with watch.running():`."""

    seconds, _is_paused = 0.0, False

    @contextmanager
    def running(self) -> Iterator[None]:
        start = time.process_time()
        try:
            yield
        finally:
            self.seconds += time.process_time() - start

    def leaving_out(self, function: Callable[..., Result]) -> Callable[..., Result]:
        """The same function, whose time does not count."""

        def paused(*arguments: Any, **named: Any) -> Result:
            start, was_paused, self._is_paused = time.process_time(), self._is_paused, True
            result = function(*arguments, **named)
            self._is_paused = was_paused
            self.seconds -= 0.0 if was_paused else time.process_time() - start
            return result

        return paused


@dataclass(frozen=True)
class Figure:
    """A time or a size that one program took, and the error that it reached if there is a reference."""

    program: str
    value: float
    error: float | None = None
    settings: str = ""
    cpu: float | None = None  # s, where the time is by the wall clock


Trial = Callable[[], Figure]


def cpu_time(work: Callable[[], object]) -> float:
    watch = Stopwatch()
    with watch.running():
        work()
    return watch.seconds


def in_turns(*measures: Callable[[], Result]) -> list[tuple[Result, ...]]:
    """Several results of each measure. Taking turns gives all the same share of the machine's noise."""
    start, rounds = time.monotonic(), []
    while len(rounds) < _REPEATS[0] or (time.monotonic() - start < _BUDGET and len(rounds) < _REPEATS[1]):
        rounds.append([measure() for measure in measures])
    return list(zip(*rounds, strict=True))


def best_times(*works: Callable[[], object]) -> list[float]:
    return [min(times) for times in in_turns(*(partial(cpu_time, work) for work in works))]


def side_by_side(*sides: Sequence[Trial]) -> list[Figure]:
    """The quickest figure of each side's trials."""
    results = iter(in_turns(*(trial for side in sides for trial in side)))
    return [min((f for _ in side for f in next(results)), key=attrgetter("value")) for side in sides]


def combinations(**options: Sequence[Any]) -> list[Settings]:
    return [dict(zip(options, values, strict=True)) for values in product(*options.values())]


@dataclass(frozen=True)
class Search:
    """`run(**settings)` gives (seconds, error); the error of a run that fails is NaN.

    Each variant climbs the `ladder`, coarsest rung first, until it is accurate or too slow to win.
    """

    program: str
    run: Callable[..., tuple[float, float]]
    ladder: Sequence[Settings]
    variants: Sequence[Settings] = ({},)

    def finalists(self, accuracy: float) -> list[Trial]:
        """The quickest few settings within the accuracy or, if there are none, the most accurate."""
        passed, missed = [], []
        for variant in self.variants:
            for rung in self.ladder:
                trial = partial(self._figure, rung | variant)
                figure = trial()
                if figure.error <= accuracy:
                    passed.append((figure.value, trial))
                    break
                missed.append((math.inf if math.isnan(figure.error) else figure.error, trial))
                if passed and figure.value > _HOPELESS * min(seconds for seconds, _ in passed):
                    break
        ranked = [trial for _, trial in sorted(passed or missed, key=lambda pair: pair[0])]
        return ranked[: _FINALISTS if passed else 1]

    def _figure(self, settings: Settings) -> Figure:
        words = (
            f"{name.replace('_', ' ')} {value:{'g' if isinstance(value, float) else ''}}"
            for name, value in settings.items()
        )
        return Figure(self.program, *self.run(**settings), ", ".join(words) or "default")
