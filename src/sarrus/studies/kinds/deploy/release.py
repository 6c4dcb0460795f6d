"""The engine's side of a deployment."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from sarrus.analysis.deployment.loads import has_flexible_links
from sarrus.model import Array, Joint, Mechanism
from sarrus.simulation.reading import Reading
from sarrus.simulation.runs import record, simulated
from sarrus.simulation.scheme import Scheme
from sarrus.simulation.simulation import Simulation
from sarrus.studies.result import Progress
from sarrus.studies.settings import Timing

_DISSIPATION = 0.05  # lets ringing that is too fast for the step die away


@dataclass(frozen=True, eq=False)
class Release:
    """The mechanism starts undeformed, and its springs, weight and load all act at once."""

    mechanism: Mechanism
    load: Array
    spans: int | None
    gui: bool
    progress: Progress

    @contextmanager
    def started(
        self, step: float, spans: int, lossless: bool = False, gui: bool = False
    ) -> Iterator[Simulation]:
        damped = has_flexible_links(self.mechanism) and not lossless
        with simulated(self.mechanism, step, Scheme.moving(_DISSIPATION * damped), spans, gui) as simulation:
            simulation.set_load(self.load)
            simulation.prime_friction()
            yield simulation

    def run(self, timing: Timing) -> tuple[Reading, float]:
        """The whole run, and its widest loop gap."""
        stage = f"Simulating at a step of {1e3 * timing.step:.3g} ms"
        with self.started(timing.step, self.spans or 1, gui=self.gui) as simulation:
            reading = record(
                simulation, timing.records, timing.every, None, lambda s: self.progress(stage, s)
            )
            return reading, simulation.forces.widest_gap


@dataclass(frozen=True)
class Arrival:
    """A joint's blow on its stop or latch. `impulse` is 2 * energy lost / speed, as in the analysis."""

    time: float
    speed: float
    impulse: float


def arrival_in(reading: Reading, lost: Array, joint: Joint, direction: float, after: float) -> Arrival | None:
    """When the joint first reaches its bound in that direction `after` a time, from its last free rows.

    `lost` is the energy that impacts have taken by each row.
    """
    latches = joint.latch is not None and joint.latch * direction > 0
    bound = joint.latch if latches or joint.limits is None else joint.limits[int(direction > 0)]
    gap = direction * (bound - reading.positions[joint.name])
    ahead = np.minimum(3 * gap[2:-1] - 3 * gap[1:-2] + gap[:-3], gap[3:] - 1e-9 * gap[0])
    ahead[reading.time[3:] < after] = np.inf
    if not (ahead <= 0).any():
        return None
    last, spacing = int(np.argmax(ahead <= 0)) + 2, reading.time[1] - reading.time[0]
    curve = np.polynomial.Polynomial.fit([-2, -1, 0], gap[last - 2 : last + 1], 2)
    shares = np.linspace(0, 1, 1001)
    share = shares[np.argmin(np.abs(curve(shares)))]
    speed = -direction * curve.deriv()(share) / spacing
    loss = lost[min(last + 3, len(lost) - 1)] - lost[last - 1]
    return Arrival(reading.time[last] + share * spacing, speed, -2 * loss / speed)
