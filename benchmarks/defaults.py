"""One side of Sarrus on a case, at the level, step and spans that it chooses for itself."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from functools import partial
from typing import Any
from unittest.mock import patch

from benchmarks.cases import StudyCase
from benchmarks.measure import Figure, Stopwatch, Trial, side_by_side
from benchmarks.row import Row
from sarrus.analysis.full import integrator
from sarrus.compare import sides
from sarrus.compare.history import History, Recorder
from sarrus.compare.refinement import Refined
from sarrus.simulation import answers

Side = Callable[..., Refined[History]]

# A peer is charged neither for building its model nor for making tables of what it recorded.
_BUILDING = (integrator, "assemble"), (answers, "lump"), (answers, "Plant")
_TABULATING = (Recorder, "__call__"), (Recorder, "history"), (sides, "at_rest")


def against_peer(
    work: str,
    case: StudyCase,
    side: Side,
    peer: Sequence[Trial],
    accuracy: float,
    closer: Callable[[float], Sequence[Trial]],
    floor: float,
) -> Iterator[Row]:
    """`peer` is tuned to the `accuracy`, and `closer` tunes it to Sarrus's own error.

    An error below the `floor` is lost in that of the reference.
    """
    with patch.object(sides, "refine", wraps=sides.refine) as refine:
        chosen = side(case.problem)
    solve, values = refine.call_args.args[0], tuple(chosen.values.values())
    settings = f"steps {chosen.answer.run.steps}, " + (
        f"level {sides.level_of(values)}" if side is sides.analysed else f"spans {sides.spans_used(chosen)}"
    )
    error = case.error(chosen.answer.columns)
    final = [partial(_timed, partial(solve, values), (*_BUILDING, *_TABULATING), error, settings)]
    everything = [partial(_timed, partial(side, case.problem), (), error, settings)]
    # Each pair takes turns by itself, since the slower work would leave the quicker few of them.
    ours, other = side_by_side(final, peer)
    again, equal, whole = side_by_side(final, closer(max(error, floor)), everything)
    yield Row(work, "ms", ours, other, accuracy, faster=1, whole=whole)
    yield Row("The same, at Sarrus's own error", "ms", again, equal)


def _timed(
    work: Callable[[], object], free: Sequence[tuple[Any, str]], error: float, settings: str
) -> Figure:
    """The time of the work, less that of the `free` functions."""
    watch = Stopwatch()
    with ExitStack() as stack:
        for owner, name in free:
            stack.enter_context(patch.object(owner, name, watch.leaving_out(getattr(owner, name))))
        with watch.running():
            work()
    return Figure("Sarrus", watch.seconds, error, settings)
