"""One whole step of the flexible 2UPR-RR-2RPU, against the engine's own share of it."""

from collections.abc import Iterator

from benchmarks.cases import StudyCase
from benchmarks.measure import Figure, best_times
from benchmarks.row import Row
from sarrus.simulation.bullet import pybullet
from sarrus.simulation.runs import record, simulated

_STEP, _STEPS = 1e-3, 200


def rows() -> Iterator[Row]:
    case = StudyCase.read("wang_2upr_rr_2rpu", "load")
    with simulated(case.mechanism, _STEP) as loaded, simulated(case.mechanism, _STEP) as idle:
        loaded.set_load(case.load)
        loaded.settle()

        def bare() -> None:
            # Its motors are off and no force acts, so it stays at home, a few microns from the other.
            for _ in range(_STEPS):
                pybullet.stepSimulation(idle.client)

        times = best_times(bare, lambda: record(loaded, 1, _STEPS - 1), lambda: record(loaded, _STEPS - 1))
    engine, step, recorded = (seconds / _STEPS for seconds in times)
    other = Figure("bare `stepSimulation`", engine)
    yield Row("One step of the flexible 2UPR-RR-2RPU", "µs", Figure("Sarrus", step), other, at_most=5)
    yield Row("The same, recording every step", "µs", Figure("Sarrus", recorded), other, at_most=5)
