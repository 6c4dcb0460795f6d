"""How the cost grows from 4 to 40 stages of the flexible scissor mast, and with the length of a run."""

import warnings
from collections.abc import Callable, Iterable, Iterator
from functools import partial

import numpy as np

import sarrus
from benchmarks.measure import Figure, best_times
from benchmarks.memory import growth_of_resident, peak_allocated
from benchmarks.row import Row
from sarrus.analysis.deployment.forward import forward_dynamics
from sarrus.errors import SarrusWarning
from sarrus.model import Mechanism
from sarrus.simulation.runs import record, simulated
from sarrus.studies.inputs import prepared

_STAGES = 4, 40
_MOST_GROWTH = 15
_STEP, _FEW_STEPS = 1e-3, 30
_STRETCH = 0.1  # s a stage: the part of the analytic deployment that is timed
_SHORT_RUN, _ROWS = 500, 100  # steps, and the rows that are stored of them
_SAME_MEMORY = 1.02  # resident size moves by whole pages and arenas


def rows() -> Iterator[Row]:
    masts = [_mast(stages) for stages in _STAGES]
    for name, solve in (("statics", sarrus.statics), ("modes", sarrus.modes)):
        works = [partial(_quietly, solve, mast) for mast in masts]
        yield _growth(f"Scissor mast's {name}", "ms", best_times(*works))
        yield _allocated(works)
    yield _growth("Its deployment in the engine, a step", "ms", _engine_steps(masts))
    yield _allocated([partial(_deploy, mast, _FEW_STEPS, _FEW_STEPS) for mast in masts])
    yield _growth("The same, resident memory", "MB", [_resident(m, _FEW_STEPS, _FEW_STEPS) for m in masts])
    works = [partial(_analytic_steps, mast, n * _STRETCH) for mast, n in zip(masts, _STAGES, strict=True)]
    yield _growth(
        "Its analytic deployment, a step", "ms", np.divide(best_times(*works), [w() for w in works])
    )
    yield _allocated(works)
    yield _long_run(masts[0])


def _mast(stages: int) -> Mechanism:
    return prepared("scissor_mast", {"stages": stages})


def _quietly(solve: Callable[[Mechanism], object], mast: Mechanism) -> None:
    """Only its springs hold the stowed mast, so statics warns of a large deflection. The cost is the same."""
    with warnings.catch_warnings(action="ignore", category=SarrusWarning):
        solve(mast)


def _allocated(works: list[Callable[[], object]]) -> Row:
    return _growth("The same, allocated memory", "MB", [peak_allocated(work) for work in works])


def _growth(work: str, unit: str, values: Iterable[float]) -> Row:
    small, large = (Figure(f"{n} stages", value) for n, value in zip(_STAGES, values, strict=True))
    return Row(work, unit, large, small, at_most=_MOST_GROWTH)


def _engine_steps(masts: list[Mechanism]) -> list[float]:
    with simulated(masts[0], _STEP) as small, simulated(masts[1], _STEP) as large:
        runs = (partial(record, simulation, _FEW_STEPS - 1) for simulation in (small, large))
        return [seconds / _FEW_STEPS for seconds in best_times(*runs)]


def _analytic_steps(mast: Mechanism, duration: float) -> int:
    """The integrator reports its progress once a step."""
    reports: list[float] = []
    forward_dynamics(mast, np.zeros(6), np.array([0.0, duration]), reports.append)
    return len(reports)


def _deploy(mast: Mechanism, steps: int, rows: int) -> None:
    with simulated(mast, _STEP) as simulation:
        record(simulation, rows, steps // rows)


def _resident(mast: Mechanism, steps: int, rows: int) -> int:
    return growth_of_resident(partial(_deploy, _mast(1), 1, 1), partial(_deploy, mast, steps, rows))


def _long_run(mast: Mechanism) -> Row:
    with simulated(mast, _STEP) as simulation:
        row_bytes = 8 * simulation.recorder.layout.width
    short, long = (
        Figure(
            f"{n * _SHORT_RUN} steps",
            _resident(mast, n * _SHORT_RUN, n * _ROWS) - n * _ROWS * row_bytes,
        )
        for n in (1, 10)
    )
    return Row(
        "A run ten times as long, resident memory beyond its rows", "MB", long, short, at_most=_SAME_MEMORY
    )
