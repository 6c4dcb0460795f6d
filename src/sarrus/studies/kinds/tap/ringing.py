"""Tap the engine's model, and identify its frequencies from how it rings. The analysis plays no part."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from sarrus.compare import sides
from sarrus.compare.refinement import Criterion, Differences, Figure, Refined, Values, refine
from sarrus.kinematics.rank import svd
from sarrus.model import Array, Mechanism
from sarrus.progress import report
from sarrus.simulation.urdf import MOST_SPANS
from sarrus.studies.kinds.tap.bands import Band

CHECK = "frequencies"
_DELAY = 25  # steps between the two halves of a state
_MOST_STATES = 150  # from each tap
_FAINTEST = 1e-6  # of the strongest part of the response
_MISFIT = 0.01


@dataclass(eq=False)
class Taps:
    """`rung` keeps the frequencies for each number of spans, and `output` the travel after the latest tap.

    Each tap is a random impulse on every link, since one on the output alone misses a limb's own modes.
    """

    mechanism: Mechanism
    bands: list[Band]
    gui: bool
    rung: dict[int, Array] = field(default_factory=dict)
    times: Array = field(default_factory=lambda: np.zeros(0))
    output: Array = field(default_factory=lambda: np.zeros((0, 3)))

    def refined(self, spans: list[int], is_fixed: bool, criteria: Mapping[str, Criterion]) -> Refined[Array]:
        """With each of `spans`, and then with more unless that `is_fixed`."""
        resolutions = sides.span_resolutions(self.mechanism, spans[-1])
        for each in spans if resolutions else ():
            self._solve((each,))
        resolutions = resolutions if is_fixed else [replace(each, finest=MOST_SPANS) for each in resolutions]
        return refine(self._solve, lambda a, b, _: differences(a, b), resolutions, criteria, sides.ENGINE)

    def _solve(self, values: Values) -> tuple[Array, float]:
        from sarrus.simulation.answers import ring

        spans, count = sides.spans_of(values), sum(band.modes for band in self.bands)
        if spans not in self.rung:
            heard, stage = [], partial(report, f"Tapping with {spans} span(s) a beam")
            stage(0.0)
            for band in self.bands:
                # So many taps tell apart as many modes of one frequency.
                speeds, output = ring(
                    self.mechanism,
                    step=band.step,
                    spans=spans,
                    steps=band.steps,
                    taps=band.modes + 1,
                    gui=self.gui,
                    progress=stage,
                )
                found = identify(list(speeds[:, band.steps // 4 :]), band.step)
                heard += [f for f in found if band.low <= f < band.high]
                rows = np.arange(0, len(output), max(len(output) // 1000, 1))
                self.times, self.output = rows * band.step, output[rows] - self.mechanism.output.at
            self.rung[spans] = np.r_[heard, np.full(count, np.inf)][:count]
        steps = sum(band.steps * (band.modes + 1) for band in self.bands)
        return self.rung[spans], sides.engine_work(self.mechanism, steps, spans)


def differences(first: Array, second: Array) -> Differences:
    """A mode that only one has is all wrong."""
    return by_mode(np.abs(np.minimum(second, 1e100) / np.minimum(first, 1e100) - 1).clip(0.0, 1.0))


def by_mode(errors: Array) -> Differences:
    return {Figure(CHECK, f"mode {k + 1}"): errors[k : k + 1] for k in range(len(errors))}


def identify(responses: list[Array], step: float) -> Array:
    """The undamped frequencies in free responses (steps, sensors), by dynamic mode decomposition.

    It fits the linear map from each state to the next, whose eigenvalues are exp(s step). Unlike a
    spectrum's peaks they part close modes in a few periods. Those that do not fit the data are dropped.
    """
    pairs = []
    for response in responses:
        last = len(response) - _DELAY - 2
        at = np.unique(np.linspace(0, last, _MOST_STATES).astype(int))
        pairs.append([np.hstack([response[at + shift], response[at + shift + _DELAY]]) for shift in (0, 1)])
    now, later = np.concatenate(pairs, axis=1)
    U, sigma, Vt = svd(now, full_matrices=False)
    kept = sigma > _FAINTEST * sigma[0]
    following = later @ Vt[kept].T / sigma[kept]
    values, vectors = np.linalg.eig(U[:, kept].T @ following)
    misfit = np.linalg.norm(following @ vectors - U[:, kept] @ vectors * values, axis=0)
    poles = np.log(values.astype(complex))
    rings = (poles.imag > 3 * np.abs(poles.real)) & (misfit < _MISFIT * np.abs(poles))
    return np.sort(np.abs(poles[rings])) / (2 * np.pi * step)
