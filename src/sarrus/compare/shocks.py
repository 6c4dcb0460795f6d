"""The instant after a sudden moment on a beam, in which its shear force has no limit.

A moment M that comes at once has bent only a length l after the time t, and l goes as the fourth root
of t. So the shear M / l starts without limit, whatever the damping. A real release or latch takes time.
"""

import math

import numpy as np

from sarrus.analysis.dynamics.damping import locked_frequency
from sarrus.compare.channels import Key
from sarrus.model import GROUND, Array, Mechanism
from sarrus.model.samples import ENERGIES, Samples
from sarrus.model.scenario import BodyLoad, Payload, Scenario

_OF_A_PERIOD = 0.01
_JUST = 1 + 1e-9
_MOST_STEPS = 10  # a load with more is a staircase of small ones
_LEAST_LOSS = 1e-8  # of the largest energy: less is round-off
_SHEARS = ("force", "radial", "axial", "speed", "acceleration")
_IMPACT = ENERGIES.index("impact")


def shock_duration(scenario: Scenario) -> float:
    """How long that instant is taken to last, in s. Zero if nothing can shock a beam."""
    mechanism = scenario.mechanism
    if not any(body.beam for body in mechanism.bodies) or not (
        _sudden_loads(scenario) or _striking(mechanism)
    ):
        return 0.0
    frequency = locked_frequency(mechanism)
    return (
        min(_OF_A_PERIOD / frequency, _OF_A_PERIOD * scenario.duration) if math.isfinite(frequency) else 0.0
    )


class Shocks:
    """Finds the shocks in one run's samples. `intervals` are those so far."""

    def __init__(self, scenario: Scenario, duration: float) -> None:
        self._mechanism, self._duration = scenario.mechanism, duration
        self._joints = _striking(self._mechanism) if duration else []
        self.intervals: list[tuple[float, float]] = []
        self._open: list[tuple[float, set[Key]]] = []  # each one's start, and the peaks that it spoils
        self._sudden = _sudden_loads(scenario) if duration else []

    def leave_out(self, samples: Samples, keys: list[Key], sizes: Array) -> Array:
        """The sizes (n, keys), without the shears of these instants. Batches may overlap."""
        times, sizes = samples.times, sizes.copy()
        self._find(samples)
        for start, spoilt in self._open:
            own = [k for k, key in enumerate(keys) if key in spoilt]
            first, after = np.searchsorted(times, [start / _JUST, start + self._duration])
            if first < after:
                last = sizes[after - 1, own]
                sizes[first:after, own] = 0.0
                if after < len(times):  # The last sample within stands for the value at its very end.
                    share = (start + self._duration - times[after - 1]) / (times[after] - times[after - 1])
                    sizes[after - 1, own] = last + share * (sizes[after, own] - last)
        self._open = [each for each in self._open if each[0] + self._duration > times[max(len(times) - 2, 0)]]
        return sizes

    def _find(self, samples: Samples) -> None:
        latest = self.intervals[-1][0] if self.intervals else -math.inf
        everywhere = tuple(self._mechanism.body_index)
        found = [(time, everywhere) for time in self._sudden if latest < time <= samples.times[-1] * _JUST]
        joints, bears = (
            [self._mechanism.joints[k] for k in self._joints],
            samples.stop_efforts[:, self._joints] != 0,
        )
        strikes = bears[1:] & ~bears[:-1]
        # A rigid stop may be struck and left between two samples, which only the energy shows.
        losses, energies = np.diff(samples.energies[:, _IMPACT]), np.abs(samples.energies[1:]).max(axis=1)
        unseen = (losses > _LEAST_LOSS * energies) & ~strikes.any(axis=1)
        is_rigid = np.array(
            [not (joint.stop_stiffness or joint.latch_stiffness) for joint in joints], dtype=bool
        )
        strikes |= unseen[:, None] & is_rigid & ~bears[1:] & ~bears[:-1]
        times = samples.times[1:]
        found += [(times[n], joints[k].bodies) for n, k in np.argwhere(strikes) if times[n] > latest]
        for time, bodies in sorted(found):
            self._begin(float(time), list(bodies))

    def _begin(self, time: float, bodies: list[str]) -> None:
        beams = {name for name in bodies if self._mechanism.body(name).beam}
        joints = [joint for joint in self._mechanism.joints if beams & set(joint.bodies)]
        spoilt = {(kind, joint.name) for kind in _SHEARS for joint in joints}
        spoilt |= {("stress", name) for name in beams}
        if any(GROUND in joint.bodies for joint in joints):
            spoilt |= {("frame", "force"), ("frame", "moment")}
        self.intervals.append((time, time + self._duration))
        self._open.append((time, spoilt))


def _sudden_loads(scenario: Scenario) -> list[float]:
    """A release, a payload that is picked up or put down, and a load that steps."""
    breaks, times = np.array(scenario.breaks), [0.0] if scenario.start == "undeformed" else []
    for load in scenario.loads if len(breaks) else ():
        if isinstance(load, Payload):
            steps = [time for time in np.ravel(load.held) if 0 < time < scenario.duration]
        else:
            signal = load.wrench if isinstance(load, BodyLoad) else load.effort
            before, after = (signal(breaks * side).reshape(len(breaks), -1) for side in (1 / _JUST, _JUST))
            steps = list(breaks[np.abs(after - before).max(axis=1) > 0.01 * np.abs([before, after]).max()])
        times += steps if len(steps) <= _MOST_STEPS else []
    return times


def _striking(mechanism: Mechanism) -> list[int]:
    """The turning joints on a beam that have a stop or a latch."""
    return [
        k
        for k, joint in enumerate(mechanism.joints)
        if joint.type != "P"
        and (joint.limits or joint.latch)
        and any(mechanism.body(b).beam for b in joint.bodies)
    ]
