"""A static equilibrium, and the poses on the way to it, as the engine reads them.

The solver searches by itself, since the engine's round-off would drown long pseudo-steps. The engine is
then put at rest in each pose, and takes one step under its forces. It must stay in the last.
"""

import time

import numpy as np

from sarrus.model import Array
from sarrus.model.samples import ENERGIES, Run, Sink
from sarrus.model.scenario import Scenario
from sarrus.simulation.kernels import sensing
from sarrus.simulation.kernels import state as at
from sarrus.simulation.kernels.step import LOCATE
from sarrus.simulation.logbook import check_prediction
from sarrus.simulation.plant import Plant
from sarrus.simulation.relaxation import relax_to_stability
from sarrus.simulation.sampling import samples_of
from sarrus.simulation.sensors import Sensors

_MOST_POSES = 64
_READING_STEP = 2e-3  # s
_WORK = slice(ENERGIES.index("damping"), None)


class _Trail:
    """Poses at even intervals, of which every other one is dropped whenever there are too many."""

    def __init__(self, plant: Plant) -> None:
        self._plant, self._every, self.count = plant, 1, 0
        self.poses: list[tuple[Array, Array]] = []

    def visit(self) -> None:
        solver = self._plant.solver
        self._plant.share_sliding_masses(solver.q)
        if self.count % self._every == 0:
            self.keep()
        if len(self.poses) > _MOST_POSES:
            self.poses, self._every = self.poses[::2], 2 * self._every
        self.count += 1

    def keep(self) -> None:
        self.poses.append((self._plant.solver.q.copy(), self._plant.solver.tree.offsets.copy()))


def settle(scenario: Scenario, plant: Plant, sink: Sink, gui: bool) -> Run:
    """No work is booked on the way, since the creep is no motion in time."""
    solver, trail = plant.solver, _Trail(plant)
    relax_to_stability(solver, trail.visit)
    trail.keep()
    poses = trail.poses if scenario.duration else trail.poses[-1:]
    sensors = Sensors(solver, scenario.mechanism)
    records = np.zeros((len(poses), sensors.layout.width))
    plant.set_step(_READING_STEP)
    for number, (solver.q[:], solver.tree.offsets[:]) in enumerate(poses):
        solver.configure(at.RELAXING, _READING_STEP)
        solver.run(LOCATE)
        if solver.redundancy.is_redundant:
            solver.review()
        plant.start(0.0, at.RELAXING)
        plant.clear()
        plant.step()
        miss = sensors.fill(records, number)[0]
        records[number, sensors.undetermined(records[number])] = np.nan
        if gui:
            time.sleep(scenario.duration / len(poses))
    check_prediction(plant, miss)
    sensors.layout.of_joints(records)[..., sensing.ACCELERATION] = 0.0
    times = np.linspace(scenario.duration, 0.0, len(poses))[::-1]
    still = np.zeros((len(times), len(solver.commands)))
    samples = samples_of(scenario.mechanism, solver, sensors.layout, times, records, still)
    samples.energies[:, _WORK] = 0.0
    sink(samples)
    return Run(trail.count, widest_gap=solver.widest_gap)
