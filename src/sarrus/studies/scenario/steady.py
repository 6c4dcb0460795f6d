"""Steady running: one side repeats a cycle until its own answer is periodic, and gives the last cycle."""

import math
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from sarrus.errors import NoSolutionError
from sarrus.model import Array
from sarrus.model.samples import Run, Samples, Sink, joined, picked
from sarrus.model.scenario import Payload, Scenario
from sarrus.studies.scenario.cycle import lasting

_FIRST_CYCLES, _MOST_CYCLES = 3, 200
_SCATTER = 5e-3
_PHASES = np.linspace(0.02, 0.98, 512)  # clear of the jump between cycles, which the last one lacks
_WINDING = 0.01  # rad in a cycle: a joint that ends nearer than this to where it began has come back
_SMALL = 0.1  # a column is judged against at least this share of the largest of its kind


@dataclass
class Periodic:
    """Wraps `solve(scenario, sink, ...)`, for a scenario that lasts one cycle.

    The sink gets the last cycle alone, from t = 0. The transient that is left in it, as an RMS share of each
    column's peak, is under `tolerance`, or lost in a small scatter that a note then gives. `cycles` is how
    many that took, and where the next call starts.
    """

    solve: Callable[..., Run]
    tolerance: float = 1e-3
    cycles: int = _FIRST_CYCLES

    def __call__(self, scenario: Scenario, sink: Sink, *arguments: Any, **options: Any) -> Run:
        rows = options.get("times")  # at which the solver is to give samples too
        while True:
            kept = _Cycles(scenario, self.cycles)
            if rows is not None:
                options["times"] = rows + (self.cycles - 1) * scenario.duration
            run = self.solve(lasting(scenario, self.cycles), kept.add, *arguments, **options)
            if kept.transient <= self.tolerance or kept.only_scatters:
                break
            self.cycles = self._enough(kept)
        sink(kept.cycle(self.cycles - 1))
        if kept.changes[-1] > self.tolerance:
            note = (
                f"The last cycles differ by {100 * kept.changes[-1]:.1g} %, which more of them do not reduce."
            )
            run = replace(run, notes=(*run.notes, note))
        return _last_cycle(run, scenario, self.cycles)

    def _enough(self, kept: "_Cycles") -> int:
        """How many cycles to try next."""
        count, falls = self.cycles, kept.decay < 1
        more = math.log(self.tolerance / 2 / kept.transient) / math.log(kept.decay) if falls else math.inf
        if count >= _MOST_CYCLES or (count > _MOST_CYCLES / 8 and more > 10 * _MOST_CYCLES):
            raise NoSolutionError(
                f"{kept.scenario.mechanism.label}: after {count} cycles, each still differs from the last by "
                f"{100 * kept.changes[-1]:.2g} %. Give the model more `structural_damping`, or run it for a "
                "`duration` in place of a `cycle`, and see whether it repeats at all."
            )
        return min(count + max(2, math.ceil(min(more, 2 * count))), _MOST_CYCLES)


class _Cycles:
    """Keeps the latest cycle's samples, and how much each cycle differed from the one before."""

    def __init__(self, scenario: Scenario, count: int) -> None:
        self.scenario, self.period, self.count = scenario, scenario.duration, count
        self.batches: deque[Samples] = deque()
        self.changes: list[float] = []
        self.judged, self.latest, self.earlier = 0, list[Array](), list[Array]()

    def add(self, samples: Samples) -> None:
        if not len(samples.times):
            return
        self.batches.append(samples)
        while self.judged < self.count and samples.times[-1] >= (self.judged + 1 - 1e-9) * self.period:
            now = self._traces(self.cycle(self.judged))
            if self.latest:
                self.changes.append(max(map(_change, self.latest, now)) + 1e-300)
            if self.judged == self.count - 1 - self._lookback:
                self.earlier = now
            while len(self.batches) > 1 and self.batches[1].times[0] <= self.judged * self.period:
                self.batches.popleft()
            self.judged, self.latest = self.judged + 1, now

    @property
    def _lookback(self) -> int:
        return max(1, self.count // 3)

    @property
    def decay(self) -> float:
        """The factor by which the transient has lately fallen in each cycle."""
        return (self.changes[-1] / self.changes[-1 - self._lookback]) ** (1 / self._lookback)

    @property
    def transient(self) -> float:
        """One that falls slowly changes little from one cycle to the next, so what is to come is summed."""
        return self.changes[-1] * min(max(self.decay / max(1 - self.decay, 1e-9), 1.0), _MOST_CYCLES)

    @property
    def only_scatters(self) -> bool:
        """Whether cycles differ little, and no more when far apart, as with the error of varying steps."""
        recent = self.changes[-1 - self._lookback :]
        if self._lookback < 2 or max(recent) > _SCATTER or recent[-1] < 0.8 * recent[0]:
            return False
        return max(map(_change, self.earlier, self.latest)) < 1.5 * max(recent)

    def cycle(self, number: int) -> Samples:
        """Its samples from t = 0, with one interpolated at the start or the end if none falls there."""
        whole = joined(list(self.batches))
        times, slack = whole.times - number * self.period, 1e-9 * self.period
        inside = np.flatnonzero((times > slack) & (times < self.period - slack))
        before = np.array([inside[0] - 1, inside[-1]])
        shares = (([0.0, self.period] - times[before]) / (times[before + 1] - times[before])).clip(0, 1)
        cycle = picked(whole, np.r_[before[0], inside, before[1]])
        for name, after in vars(picked(whole, before + 1)).items():
            if isinstance(values := getattr(cycle, name), np.ndarray):
                values[[0, -1]] += ((after - values[[0, -1]]).T * shares).T
        if _payload_switches(self.scenario):
            # A sample on the switch may or may not count the payload's energy, so go back from later ones.
            (t1, t2), (e1, e2) = times[inside[:2]], cycle.energies[1:3]
            cycle.energies[0] = e1 - (e2 - e1) * t1 / max(t2 - t1, t1)
        return replace(
            cycle,
            times=np.r_[0.0, times[inside], self.period],
            positions=_unwound(cycle.positions, number, self.scenario),
            energies=cycle.energies - cycle.energies[0],
        )

    def _traces(self, samples: Samples) -> list[Array]:
        """At even phases: the joints' forces and moments, and the output's place."""
        from scipy.interpolate import Akima1DInterpolator

        size, count = self.scenario.mechanism.size, len(samples.times)
        forces = np.nan_to_num(samples.reactions / np.repeat([1.0, size], 3)).reshape(count, -1)
        rising = np.diff(samples.times, append=np.inf) > 1e-12 * self.period
        phases = _PHASES * self.period
        place = samples.output_point - self.scenario.mechanism.output.at
        traces = [
            Akima1DInterpolator(samples.times[rising], x[rising], method="makima")(phases)
            for x in (forces, place)
        ]
        mass = sum(body.mass_properties.mass for body in self.scenario.mechanism.bodies)
        units = mass * size / self.period**2, size
        return [x * (np.abs(x).max() > 1e-9 * unit) for x, unit in zip(traces, units, strict=True)]


def _payload_switches(scenario: Scenario) -> bool:
    """Whether one is picked up or put down between cycles."""
    payloads = (load for load in scenario.loads if isinstance(load, Payload))
    return any(load.is_held(0.0) != load.is_held(scenario.duration) for load in payloads)


def _change(before: Array, now: Array) -> float:
    peaks = np.abs(now).max(axis=0)
    scales = np.maximum(peaks, _SMALL * peaks.max()) + 1e-300
    return float((np.sqrt(np.mean((now - before) ** 2, axis=0)) / scales).max())


def _unwound(positions: Array, cycles: int, scenario: Scenario) -> Array:
    """A joint that turns further with each cycle counts from where it was at the start of this one."""
    advance = positions[-1] - positions[0]
    turns = 2 * np.pi * np.round(advance / (2 * np.pi))
    winds = np.array([j.type == "R" for j in scenario.mechanism.joints]) & (np.abs(advance) > _WINDING)
    return positions - cycles * winds * np.where(np.abs(advance - turns) < _WINDING, turns, advance)


def _last_cycle(run: Run, scenario: Scenario, cycles: int) -> Run:
    start = (cycles - 1) * scenario.duration
    first = round(start / scenario.controller.period) if scenario.controller else 0
    wound = (cycles - 1) * np.diff(scenario.commanded(np.array([0.0, scenario.duration]))[0], axis=0)
    return replace(
        run,
        impacts=tuple(replace(hit, time=hit.time - start) for hit in run.impacts if hit.time >= start),
        jumps=(0.0, *(time - start for time in run.jumps if time > start)),  # signals start again at 0
        stuck=tuple((max(a - start, 0.0), b - start) for a, b in run.stuck if b > start),
        encoders=None if run.encoders is None else run.encoders[first:] - wound,
        saturated=None if run.saturated is None else run.saturated[first:],
    )
