"""Find in a run's records when joints strike their stops and latches."""

import math
from dataclasses import dataclass

import numpy as np

from sarrus.model import Array
from sarrus.model.samples import Impact
from sarrus.simulation.force_solver import ForceSolver
from sarrus.simulation.kernels import sensing
from sarrus.simulation.kernels import state as at
from sarrus.simulation.sensors import STOP_ROLES, RecordLayout

BEFORE, AFTER = 2, 3  # records that an impact is read from, around the step in which it falls
_TOUCHING = 1e-9  # unitless
_TOGETHER = 0.05  # of a step


@dataclass(frozen=True)
class _Stop:
    joint: str
    sensor: int
    column: int
    bound: float
    side: float  # +1 for an upper one
    near: float
    is_rigid: bool
    is_latch: bool


class Impacts:
    """A rigid stop takes its impulse in two steps: the one that reaches it, and the next."""

    def __init__(self, solver: ForceSolver, layout: RecordLayout) -> None:
        self._layout, self._stops = layout, []
        self.found: list[Impact] = []
        self._latched: set[str] = set()
        names = [sensor.name for sensor in layout.joints]
        for (role, name), r in solver.plan.named(*STOP_ROLES).items():
            row, place = solver.state.row[r], (names.index(name), layout.rows[role, name])
            bound = row[at.REST], 1.0 if row[at.HIGH] == 0 else -1.0, _TOUCHING * row[at.ROW_SCALE]
            self._stops.append(_Stop(name, *place, *bound, row[at.LAW] == at.STOP, role == "latch"))

    def scan(self, times: Array, records: Array, first: int, last: int) -> list[int]:
        """Note the impacts in steps `first` up to `last`. Returns the records that lie within rigid ones."""
        joints, forces = self._layout.of_joints(records), self._layout.forces(records)
        arrivals: dict[int, list[_Stop]] = {}
        for stop in self._stops:
            touches = stop.side * (stop.bound - joints[:, stop.sensor, sensing.POSITION]) < stop.near
            if stop.is_rigid:
                touches[1:] |= forces[:-1, stop.column] != 0
            if times[0] == 0 and stop.side * joints[0, stop.sensor, sensing.RATE] * times[1] > stop.near:
                touches[0] = False
            for k in np.flatnonzero(touches[first + 1 : last + 1] & ~touches[first:last]).tolist():
                arrivals.setdefault(first + k, []).append(stop)
        within = []
        for n, stops in sorted(arrivals.items()):
            stops = [stop for stop in stops if stop.joint not in self._latched]
            rigid = [stop for stop in stops if stop.is_rigid]
            if not any(forces[n : n + 2, stop.column].any() for stop in rigid):  # a drive has put it there
                rigid = []
            for stop in stops:
                if not stop.is_rigid or (stop.is_latch and not rigid):
                    self._note(stop, *self._arrival(stop, times, joints, n))
            if rigid:
                within += [n, n + 1]
                self._note_rigid(rigid, times, records, n)
        return within

    def _arrival(self, stop: _Stop, times: Array, joints: Array, n: int) -> tuple[float, float]:
        """Its time and speed, by continuing the motion from before the stop acted."""
        start = max(n - 1, 0)
        q, v, a = joints[start, stop.sensor, :3] * (1, 1, n > 0)
        speed = stop.side * math.sqrt(max(v * v + 2 * a * (stop.bound - q), 0.0))
        delay = 2 * (stop.bound - q) / (v + speed) if v + speed else 0.0
        return float(np.clip(times[start] + delay, times[n], times[n + 1])), speed

    def _note_rigid(self, stops: list[_Stop], times: Array, records: Array, n: int) -> None:
        """Those that strike together lose half of the sum of impulse times speed."""
        joints, forces = self._layout.of_joints(records), self._layout.forces(records)
        arrivals = {stop: self._arrival(stop, times, joints, n) for stop in stops}
        # A force acts from half way back to the last record to half way on to the next.
        step = times[n + 1] - times[n]
        edges = np.r_[(times[n - 1] if n else -step), times[n : n + 3]]
        edges = (edges[1:] + edges[:-1]) / 2
        while arrivals:
            time, struck = min(arrivals.values())[0], []
            for stop in [stop for stop in arrivals if arrivals[stop][0] < time + _TOGETHER * step]:
                *taken, later = forces[n : n + 3, stop.column]
                impulse = np.diff(edges) @ taken - later * (edges[2] - time)
                struck.append((stop, arrivals.pop(stop)[1], impulse))
            lost = -sum(speed * impulse for _, speed, impulse in struck) / 2
            for stop, speed, impulse in struck:
                self._note(stop, time, speed, impulse, lost)

    def _note(self, stop: _Stop, time: float, speed: float, impulse: float = 0.0, lost: float = 0.0) -> None:
        figures = float(speed), bool(stop.is_rigid), float(impulse), float(lost)
        self.found.append(Impact(time, stop.joint, "latch" if stop.is_latch else "stop", *figures))
        if stop.is_latch:
            self._latched.add(stop.joint)
