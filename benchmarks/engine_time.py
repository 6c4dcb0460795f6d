"""Time a study's own run of the engine, without building its model."""

from collections.abc import Iterator
from contextlib import contextmanager
from types import ModuleType
from unittest.mock import patch

from benchmarks.measure import Stopwatch
from sarrus.simulation.runs import simulated
from sarrus.simulation.simulation import Simulation


@contextmanager
def engine_time(study: ModuleType) -> Iterator[Stopwatch]:
    """The watch runs while the module is inside a `with simulated(...)` block."""
    watch = Stopwatch()

    @contextmanager
    def timed(*arguments: object, **options: object) -> Iterator[Simulation]:
        with simulated(*arguments, **options) as simulation, watch.running():
            yield simulation

    with patch.object(study, "simulated", timed):
        yield watch
