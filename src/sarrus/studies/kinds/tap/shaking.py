"""Shake the engine's model at its output point, and measure how far that moves for each newton."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from sarrus.compare import sides
from sarrus.compare.quantities import FLOOR
from sarrus.compare.refinement import Criterion, Differences, Figure, Refined, Resolution, Values, refine
from sarrus.model import Array, Mechanism
from sarrus.model.samples import Samples
from sarrus.model.scenario import BodyLoad, Scenario
from sarrus.progress import counted, report

CHECK = "receptances"
_TRAVEL = 1e-6  # of the size: small enough to be linear
_FIRST_STEPS, _FIRST_CYCLES = 64, 16


@dataclass(frozen=True, eq=False)
class _Shaker:
    """A sine that fades in over the first half of the run."""

    force: Array
    frequency: float
    duration: float

    def __call__(self, times: Array) -> Array:
        share = np.clip(2 * times / self.duration, 0.0, 1.0)
        fade = share - np.sin(2 * np.pi * share) / (2 * np.pi)
        return np.outer(fade * np.sin(2 * np.pi * self.frequency * times), np.r_[self.force, 0, 0, 0])


def shaken(
    mechanism: Mechanism, frequency: float, force: float, criteria: Mapping[str, Criterion]
) -> Refined[Array]:
    """The complex direct receptances (3,) in m/N, refined in step, spans and the time for settling."""

    def solve(values: Values) -> tuple[Array, float]:
        steps, cycles, spans = int(values[0]), int(values[1]), sides.spans_of(values[2:])
        stage = f"Shaking at {frequency:g} Hz ({cycles} cycles of {steps} steps, spans {spans})"
        report(stage)
        found = [
            _receptance(mechanism, _Shaker(force * axis, frequency, cycles / frequency), steps, spans)
            for axis in counted(stage, list(np.eye(3)))
        ]
        return np.array(found), 3 * sides.engine_work(mechanism, steps * cycles, spans)

    resolutions = [
        Resolution("step", _FIRST_STEPS, retries=6),
        Resolution("time to settle", _FIRST_CYCLES),
        *sides.span_resolutions(mechanism, None),
    ]
    return refine(solve, lambda a, b, _: differences(frequency, a, b), resolutions, criteria, sides.ENGINE)


def gentle_force(mechanism: Mechanism, receptances: Array) -> float:
    """In N, from the size of the answer only."""
    largest = float(np.abs(receptances).max())
    return _TRAVEL * mechanism.size / largest if largest > 0 else 1.0


def differences(frequency: float, first: Array, second: Array) -> Differences:
    """In size and phase together. Each against its own size, but no less than a tenth of the largest."""
    sizes = np.abs(first)
    errors = np.nan_to_num(np.abs(second - first), nan=np.inf) / np.maximum(
        sizes, FLOOR * sizes.max() or 1e-12
    )
    return {Figure(CHECK, f"{a}{a} at {frequency:g} Hz"): errors[k : k + 1] for k, a in enumerate("xyz")}


def _receptance(mechanism: Mechanism, shaker: _Shaker, steps: int, spans: int) -> complex:
    """The part of the motion that is at the shaker's frequency, over the second half of the run."""
    from sarrus.simulation.answers import simulate

    sums = np.zeros(2, dtype=complex)

    def demodulate(samples: Samples) -> None:
        window = np.sin(2 * math.pi * np.clip(samples.times / shaker.duration, 0.5, 1.0)) ** 2
        weights = window * np.exp(-2j * math.pi * shaker.frequency * samples.times)
        travel = (samples.output_point - mechanism.output.at) @ shaker.force
        sums[:] += weights @ travel, weights @ (shaker(samples.times)[:, :3] @ shaker.force)

    load = BodyLoad("shaker", mechanism.output.body, mechanism.output.at, shaker)
    scenario = Scenario(mechanism, shaker.duration, (load,), start="undeformed")
    simulate(scenario, demodulate, step=1 / (steps * shaker.frequency), spans=spans)
    return complex(sums[0] / sums[1])
