"""The force solver of one robot, as an object: its arrays, its choice of rows, and its guards."""

import math

import numpy as np

from sarrus.errors import NoSolutionError
from sarrus.formats.urdf.robot import Drive, Gap, Gimbal, Robot, Stop
from sarrus.model import Array
from sarrus.simulation.gaps import Gaps
from sarrus.simulation.scheme import Scheme
from sarrus.simulation.solver import state as at
from sarrus.simulation.solver.compiled import bound
from sarrus.simulation.solver.layout import Index, build_rows
from sarrus.simulation.solver.redundancy import dependencies
from sarrus.simulation.solver.rows import LINE, linearize_at
from sarrus.simulation.solver.springs import build_springs
from sarrus.simulation.solver.step import WHOLE, solve
from sarrus.simulation.solver.stops import TOUCHING, build_stops
from sarrus.simulation.solver.tree import build_tree

# All unitless: radians, or shares of the robot's size.
_REVIEW_TRAVEL = 0.02
_SUSPICIOUS_GAP = 1e-9
_TORN_GAP = 1e-3
_WILD_TRAVEL = 0.5
_GIMBAL_MARGIN = 0.03


class Forces:
    def __init__(self, robot: Robot, orientation: Array) -> None:
        self.robot, self.index = robot, Index(robot)
        self.tree = build_tree(robot, self.index.centre, orientation)
        self.rows, self.row_of = build_rows(robot, self.index, self.tree)
        self.springs, self.stops = build_springs(robot, self.index), build_stops(robot)
        self.state = at.build_state(robot, self.index, self.tree, self.rows, self.row_of)
        self.arrays = (self.tree, self.rows, self.springs, self.stops, self.state)
        self._solve = bound(solve, self.arrays, WHOLE)
        self.gaps = Gaps(robot.all(Gap), self.arrays) if robot.all(Gap) else None
        self.q, self.v, self.a, self.torques = self.state.joint[: at.TORQUE + 1]
        self.widest_gap = 0.0
        self.is_redundant = self._gaps_may_lock = False
        self._gimbals = [(self.index.joint[gimbal.joint], gimbal.name) for gimbal in robot.all(Gimbal)]
        self._travel = 0.0
        self._rigid_rows = np.zeros(0, dtype=int)
        self._independent: set[int] = set()  # rows last found to leave no self-stress
        self.hold(True)

    def configure(self, step: float, scheme: Scheme) -> None:
        setting = self.state.setting
        setting[at.STRUCTURE_WEIGHTS], setting[at.SPRING_WEIGHTS] = scheme.structure, scheme.springs
        setting[at.TIMING, :2] = step, scheme.drag

    def hold(self, holding: bool) -> None:
        """Whether the drives hold their commands, or apply given efforts instead."""
        rigid = self.rows.kind[: len(self.rows.active)] != LINE
        for drive in self.robot.all(Drive):
            if drive.stiffness is None:
                rigid[self.row_of[drive]] = holding
                # A drive that does not hold has no gap, however far it is from its command.
                scale = self.state.joint[at.SCALE, self.index.joint[drive.joint]]
                self.state.row[at.ROW_SCALE, self.row_of[drive]] = scale if holding else np.inf
            else:
                self.springs.stiffness[self.index.joint[drive.joint]] = drive.stiffness * holding
        self.holding, self._rigid_rows = holding, np.flatnonzero(rigid)
        self._choose_rows()

    def solve(self, time: float) -> None:
        """The forces for the step from the state in `q` and `v`."""
        if self._travel > _REVIEW_TRAVEL:
            self._review(time)
        gap, travel = self._solve(WHOLE) if self.gaps is None else self.gaps.solve()
        if not (travel < _WILD_TRAVEL and gap < _TORN_GAP):
            self._review(time)
            raise self._diverged(time, gap)
        # A row that was redundant at a singular pose is needed as soon as the mechanism leaves it.
        self._travel += math.inf if gap > _SUSPICIOUS_GAP else travel
        self.widest_gap = max(self.widest_gap, gap * self.index.size)

    def self_stresses(self) -> Array | None:
        """(rows, k): what the rigid rows, and the stops and gaps that bear, can add without effect."""
        among, stops = self._rigid_rows, self.stops
        if len(stops.latch) and stops.efforts[:, 1].any():
            rows = len(self.rows.active) + np.arange(len(stops.latch))
            distances = np.abs(self.q[self.rows.link[2 * rows], None] - stops.bounds)
            among = np.concatenate([among, rows[distances.min(axis=1) < TOUCHING]])
        if self._gaps_may_lock and self.gaps is not None:
            among = np.concatenate([among, self.gaps.closed_rows()])
        if not self.is_redundant and (len(among) == len(self._rigid_rows) or set(among) <= self._independent):
            return None
        stresses = dependencies(self.tree, self.rows, self.state, among)[1]
        self._independent = set() if stresses.size else set(among)
        if self.gaps is not None:
            stresses = self.gaps.frictionless(stresses)
        return stresses if stresses.size else None

    def latched(self) -> list[str]:
        caught = self.stops.bounds[:, 0] == self.stops.bounds[:, 1]
        return [stop.joint for stop, is_caught in zip(self.robot.all(Stop), caught, strict=True) if is_caught]

    def _choose_rows(self) -> None:
        linearize_at(self.tree, self.rows, self.q)
        independent = dependencies(self.tree, self.rows, self.state, self._rigid_rows)[0]
        self.rows.active[:] = self.rows.kind[: len(self.rows.active)] == LINE
        self.rows.active[independent] = True
        self.is_redundant = len(independent) < len(self._rigid_rows)
        if self.gaps is not None:
            among = np.concatenate([independent, self.gaps.rows])
            self._gaps_may_lock = bool(dependencies(self.tree, self.rows, self.state, among)[1].size)

    def _review(self, time: float) -> None:
        self._travel = 0.0
        for joint, name in self._gimbals:
            if abs(math.cos(self.q[joint])) < _GIMBAL_MARGIN:
                raise NoSolutionError(
                    f"{self.robot.name}: at t = {time:.4g} s, {name} has swung a right angle sideways, where "
                    "the three URDF joints that stand for it lock. "
                    "Draw the model nearer the middle of its motion."
                )
        if self.is_redundant and np.isfinite(self.q).all():
            self._choose_rows()

    def _diverged(self, time: float, gap: float) -> NoSolutionError:
        speeds = np.nan_to_num(np.abs(self.a) / self.state.joint[at.SCALE], nan=np.inf)
        symptom = (
            f"a loop or drive is {gap * self.index.size:.2g} m out"
            if gap >= _TORN_GAP
            else f"joint '{self.robot.links[int(np.argmax(speeds))].joint}' runs away"
        )
        return NoSolutionError(
            f"{self.robot.name}: the simulation diverged at t = {time:.4g} s: {symptom}. Use a smaller step, "
            "and check for a singular pose, a buckling link, drives that fight rigid links, or a free body "
            "without mass."
        )
