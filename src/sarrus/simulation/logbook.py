"""Collects a run's records, and hands them on in batches without what cannot be known."""

from dataclasses import replace

import numpy as np

from sarrus.errors import NoSolutionError
from sarrus.model import Array
from sarrus.model.samples import Run, Sink
from sarrus.model.scenario import Scenario
from sarrus.simulation.impacts import AFTER, BEFORE, Impacts
from sarrus.simulation.inputs import JUST
from sarrus.simulation.kernels import sensing
from sarrus.simulation.plant import Plant
from sarrus.simulation.sampling import samples_of
from sarrus.simulation.sensors import Sensors

_BATCH_CELLS = 2**20
_REVIEWS = 16  # of the solver's rows, between two of what they leave undetermined
PREDICTED = 1e-5  # in radians, or as a share of the robot's size


def check_prediction(plant: Plant, miss: float) -> None:
    """Forces solved for a motion that the engine does not make would be wrong without a sign."""
    if not miss < PREDICTED:
        solver = plant.solver
        misses = np.abs(plant.v - solver.v - plant.step_size * solver.a) / solver.index.scales
        raise NoSolutionError(
            f"{plant.robot.name}: at t = {plant.time:.4g} s PyBullet did not move joint "
            f"'{plant.robot.links[int(np.argmax(misses))].joint}' as its forces should. "
            "Masses that differ by many orders of magnitude can do that: give the lightest bodies more."
        )


class Logbook:
    """Which forces are undetermined is found only when that may have changed. Between two such steps,
    those of either count.
    """

    def __init__(self, scenario: Scenario, plant: Plant, sink: Sink) -> None:
        self._scenario, self._plant, self._sink = scenario, plant, sink
        self._sensors = Sensors(plant.solver, scenario.mechanism)
        self._layout = layout = self._sensors.layout
        self._impacts = Impacts(plant.solver, layout)
        size = min(max(_BATCH_CELLS // layout.width, 32), 2048)
        self._records, self._blanks = np.zeros((size, layout.width)), np.zeros((size, layout.width), bool)
        self._times = np.zeros(size)
        self._glance, self._has_glance = np.zeros((1, layout.width)), False
        # The number of the first record's step; and how many records are filled, reviewed, and handed on.
        self._first = self._filled = self._reviewed = self._sent = 0
        self._status, self._blank, self._within = -1, self._blanks[0].copy(), set[int]()
        self._jumps: list[float] = []
        self._stuck: list[float] = []
        self._initial: Array | None = None
        self.is_complete = False

    def glance(self) -> None:
        """The step just taken shows the forces of this instant, and the next that is noted will not."""
        self._sensors.fill(self._glance, 0)
        self._has_glance = True

    def note(self, time: float, is_last: bool) -> tuple[float, bool]:
        """The step that began at `time`. Returns what `Pace.advance` needs to know of the stops."""
        n, solver = self._filled, self._plant.solver
        self._times[n] = time
        miss, status, closing, has_closed = self._sensors.fill(self._records, n)
        check_prediction(self._plant, miss)
        self._filled += 1
        if self._has_glance:
            self._use_glance(self._records[n], self._first + n == 0)
        is_full = is_last or self._filled == len(self._records)
        if status != self._status or is_full or (solver.needs_review and solver.reviews % _REVIEWS == 0):
            self._review(n, status)
        if is_full:
            self._hand_on()
        return closing, has_closed

    def run(self) -> Run:
        impacts, end = self._impacts.found, self._scenario.duration
        edges = [*self._stuck, end]
        return Run(
            self._first + self._filled,
            tuple(sorted((impact for impact in impacts if impact.time <= end), key=lambda i: i.time)),
            tuple(time for time in sorted({*self._jumps, *(i.time for i in impacts)}) if time <= end),
            tuple((a, min(b, end)) for a, b in zip(edges[::2], edges[1::2], strict=False) if a <= end),
            self._plant.solver.widest_gap,
        )

    def _use_glance(self, record: Array, is_first: bool) -> None:
        """Speeds and energies do not jump, so they come from the step that was kept."""
        layout, glance = self._layout, self._glance[0]
        if not is_first:
            layout.of_joints(glance)[:, sensing.RATE] = layout.of_joints(record)[:, sensing.RATE]
            layout.energies(glance)[:] = layout.energies(record)
        record[:], self._has_glance = glance, False

    def _review(self, n: int, status: int) -> None:
        blank, time = self._sensors.undetermined(self._records[n]), float(self._times[n])
        self._blanks[self._reviewed : n] = self._blank | (blank & (status == self._status))
        self._blanks[n] = self._blank = blank
        if status != self._status:
            self._jumps += [time] if time else []
            if self._sensors.is_stuck() != len(self._stuck) % 2:
                self._stuck.append(time)
        self._reviewed, self._status = n + 1, status

    def _hand_on(self) -> None:
        records, ready = self._records[: self._filled], self._filled - AFTER
        times = self._times[: self._filled]
        self._within |= {self._first + n for n in self._impacts.scan(times, records, self._sent, ready)}
        kept = np.arange(self._sent, ready)
        if self._within:
            kept = kept[~np.isin(self._first + kept, list(self._within)) | (times[kept] == 0)]
        late = np.flatnonzero(times[kept] >= self._scenario.duration - JUST * self._plant.step_size)
        if len(late):
            kept, self.is_complete = kept[: late[0] + 1], True
        if len(kept):
            known = records[kept]
            known[self._blanks[kept]] = np.nan
            self._send(times[kept], known)
        start = max(ready - BEFORE, 0)
        for array in (self._records, self._blanks, self._times):
            array[: self._filled - start] = array[start : self._filled].copy()
        self._first, self._sent = self._first + start, ready - start
        self._filled = self._reviewed = self._filled - start
        self._within = {n for n in self._within if n >= self._first}

    def _send(self, times: Array, records: Array) -> None:
        scenario = self._scenario
        wanted = scenario.commanded(times)[1]
        samples = samples_of(scenario.mechanism, self._plant.solver, self._layout, times, records, wanted)
        if self._initial is None:
            self._initial = samples.energies[0].copy()
        self._sink(replace(samples, energies=samples.energies - self._initial))
