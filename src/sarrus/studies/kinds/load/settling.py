"""The simulation's side of a `load` study: an overdamped run, until it is at rest."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from sarrus.model import Array, Mechanism
from sarrus.simulation.reading import Reading
from sarrus.simulation.runs import record, simulated
from sarrus.simulation.scheme import Scheme
from sarrus.studies.comparison import quantities, worst
from sarrus.studies.result import Columns
from sarrus.studies.settings import Timing

_TIME_CONSTANTS = 30  # in one duration
_LONGEST_STEP = 2e-3
_AT_REST = 2e-5  # the change over the last tenth of the run, as a share of each quantity
_LEAST_DEFLECTION = 1e-5  # unitless: against a smaller one, soft springs would never seem to rest


@dataclass(frozen=True, eq=False)
class Settling:
    """The load, the weights and the preloads all act from the start, on an overdamped mechanism."""

    mechanism: Mechanism
    load: Array
    offsets: Array
    spans: int
    gui: bool

    def run(self, timing: Timing, slower: int, progress: Callable[[float], None]) -> tuple[Reading, float]:
        # A slower run takes longer steps where it may: very short ones drown the last creep in round-off.
        longer = 1 if timing.step_is_given else math.gcd(slower, 2 ** _doublings(timing.step))
        step, every = longer * timing.step, timing.every * slower // longer
        scheme = Scheme.creeping(slower * timing.duration / _TIME_CONSTANTS, step)
        ramp = slower * timing.duration / step / 10
        with simulated(self.mechanism, step, scheme, self.spans, self.gui, gaps=True) as simulation:

            def shift(number: int) -> None:
                simulation.commands = self.offsets * np.sin(np.pi / 2 * min((number + 1) / ramp, 1.0)) ** 2

            simulation.set_load(self.load)
            reading = record(simulation, timing.records, every, shift, progress)
            return reading, simulation.forces.widest_gap


def _doublings(step: float) -> int:
    return max(0, math.floor(math.log2(_LONGEST_STEP / step)))


def is_at_rest(mechanism: Mechanism, analytic: Columns, columns: Columns) -> bool:
    # Scales come from the run itself too, in case it has settled somewhere else.
    sizes = {name: np.array([analytic[name][-1], values[-1]]) for name, values in columns.items()}
    tail = -max(len(columns["t"]) // 10, 2)
    judged = [
        replace(q, scale=max(q.scale, _LEAST_DEFLECTION * (1.0 if q.name == "rotation" else mechanism.size)))
        if q.check == "deflection"
        else q
        for q in quantities(mechanism, sizes)
    ]
    drift = worst(judged, lambda name: columns[name][tail:] - columns[name][-1])
    # Deflection is a small difference of positions, so round-off shows in it first.
    return all(
        error < _AT_REST * (10 if check == "deflection" else 1) for check, (error, _, _) in drift.items()
    )
