"""The force solver of one robot, as an object: its arrays, its time scheme, and its guards."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from sarrus.compiled import bound
from sarrus.errors import NoSolutionError
from sarrus.formats.urdf.robot import Drive, Robot, Seat, Span
from sarrus.model import Array
from sarrus.simulation.kernels import state as at
from sarrus.simulation.kernels.step import AGAIN, LOCATE, WEIGH, solve
from sarrus.simulation.layout import Index, RowPlan, build_state, build_tree
from sarrus.simulation.redundancy import Redundancy

# A spring acts with f + smoothing (its second difference) - _DISSIPATION (its third). The first keeps
# stiff links stable under load at any step. The second gives a mode the damping ratio (omega h)^3 / 120,
# and takes a tenth off at each step from those that the step cannot resolve.
# A second pass leaves slow modes only Numerov's smoothing, whose frequencies are right to fourth order.
# The first then needs more of it, for stiff modes to stay as stable.
_SMOOTHING, _FIRST_SMOOTHING, _NUMEROV, _DISSIPATION = 1 / 3, 0.615, 1 / 12, 1 / 60
_DIFFERENCES = np.array([[0, 1, 0, 0], [1, -2, 1, 0], [1, -3, 3, -1]])
# A rate of second order, and unlike a central difference it does not ring on a stiff damper.
_RATE = np.array([9, -3, -5, -1]) / 16

# All unitless: radians, or shares of the robot's size.
_REVIEW_TRAVEL = 0.02
_SUSPICIOUS_GAP = 1e-9
TORN_GAP = 1e-3
_WILD_TRAVEL = 0.5


class ForceSolver:
    """Its loads act on the `loaded` links. It has room for `outside` rows of contact.

    `commands` are the drives' positions at the end of the next step, and `efforts` what they apply instead
    if they do not hold. `run` runs stages of the compiled step.
    """

    def __init__(self, robot: Robot, loaded: Sequence[str], outside: int = 0) -> None:
        self.robot, self.index = robot, Index(robot)
        self.tree = build_tree(robot, self.index)
        self.plan = RowPlan(robot, self.index, self.tree, outside)
        self.rows = self.plan.rows
        self.state = build_state(
            robot, self.index, self.tree, self.plan, [self.index.link[k] for k in loaded]
        )
        self.arrays = (self.tree, self.rows, self.state)
        self.run = bound(solve, self.arrays, AGAIN)
        self.q, self.v, self.a, self.torques, self.v_after = self.state.joint[: at.V_AFTER + 1]
        self.commands, self.efforts = self.state.commands
        self.gravity = self.state.setting[at.GRAVITY : at.GRAVITY + 3]
        self.drive_joints = [self.index.joint[drive.joint] for drive in robot.all(Drive)]
        self.mass = sum(link.solid.mass for link in robot.links)
        self.holding = np.ones(len(self.commands), dtype=bool)
        self._holding_rows = self.state.row[self.state.drive_rows].copy()
        self.time_constant = robot.world.time_constant
        row = self.state.row
        self.rings = any((robot.all(Span), robot.all(Seat), (row[:, at.ACCOUNT] == at.STRAINED).any()))
        has_springs = self.rings or (row[:, at.LAW] == at.SPRING).any()
        self.two_passes = has_springs and not outside  # which would solve contacts twice
        self.redundancy = Redundancy(self.arrays, self.index.size)
        self.widest_gap = self._travel = 0.0
        self.reviews, self.torn_gap = 0, TORN_GAP
        self.configure(at.RELAXING, 1.0)
        self.review()

    def configure(self, mode: int, step: float) -> None:
        """A STARTING step begins from a speed at the same instant as the position: it is half a kick."""
        setting, row = self.state.setting, self.state.row
        smoothing = _FIRST_SMOOTHING if self.two_passes else _SMOOTHING
        sharpening = (smoothing - _NUMEROV) * self.two_passes
        if mode == at.MOVING:
            setting[: at.MODE + 1] = step, step**2, step / 2, self.time_constant, sharpening, mode
            elastic = np.dot((1, smoothing, -_DISSIPATION), _DIFFERENCES)
            setting[at.ELASTIC :] = *elastic, *_RATE / step
        elif mode == at.STARTING:
            setting[: at.MODE + 1] = step, step**2 / 2, 0, self.time_constant, 2 * sharpening, mode
            setting[at.ELASTIC :] = 2 * smoothing, 1 - 2 * smoothing, 0, 0, 1 / step, -1 / step, 0, 0
        else:
            setting[: at.MODE + 1] = step, step**2, 0, self.time_constant, 0, mode
            setting[at.ELASTIC :] = 1, 0, 0, 0, 0, 0, 0, 0
        structural = row[:, at.ACCOUNT] == at.STRAINED
        row[structural, at.DAMPING] = self.time_constant * row[structural, at.SPRING_RATE]

    def rescale_history(self, ratio: float) -> None:
        """The springs' two earlier values, for steps `ratio` times as long, from a parabola."""
        back = ratio * np.array([1.0, 2.0])
        weights = np.array([(back - 1) * (back - 2) / 2, back * (2 - back), back * (back - 1) / 2]).T
        joint, columns = self.state.joint, self.state.row.T
        for history in (joint[at.FORCE :], columns[at.NOW :], columns[at.ELASTIC_NOW :]):
            history[1:3] = weights @ history[:3]
        columns[at.LAST_REST] += (1 - ratio) * (columns[at.REST] - columns[at.LAST_REST])

    def hold(self, holding: Array, q: Array) -> None:
        """Which drives hold their commands. One that starts to, holds where it is at q."""
        changed = np.flatnonzero(holding != self.holding)
        if not len(changed):
            return
        for k in changed:
            row = self.state.row[self.state.drive_rows[k]]
            row[:] = self._holding_rows[k]
            self.efforts[k], self.commands[k] = 0.0, self.encoders(q)[k]
            row[at.LAST_REST : at.NEXT_REST + 1] = self.commands[k]
            row[at.DAMPING] = self.time_constant * row[at.SPRING_RATE]
            if not holding[k]:
                row[[at.LAW, at.ACCOUNT, at.SPRING_RATE, at.DAMPING]] = at.SPRING, at.DRIVEN, 0.0, 0.0
        self.holding = holding.copy()
        self.redundancy.choose_rows()

    def save(self) -> tuple[Any, ...]:
        scalars = self.holding, self.redundancy.rigid, self.redundancy.is_redundant, self._travel
        return scalars, [array.copy() for array in self._memory]

    def restore(self, saved: tuple[Any, ...]) -> None:
        (self.holding, self.redundancy.rigid, self.redundancy.is_redundant, self._travel), arrays = saved
        for array, values in zip(self._memory, arrays, strict=True):
            array[:] = values

    @property
    def _memory(self) -> tuple[Array, ...]:
        """What one step leaves for the next, and for a reading."""
        tree, rows, state = self.arrays
        kinematics = tree.offsets, tree.frames, tree.screws, tree.inertia, rows.jacobian, rows.wrench
        forces = rows.used, rows.active, rows.force, state.commands, state.loads, state.wrenches, state.work
        return *kinematics, *forces, state.setting, state.joint, state.row

    def inertia_times(self, rates: Array) -> Array:
        """The mass matrix at the last pose that was located, times a vector over the joints."""
        self.state.joint[at.TRIAL] = rates
        self.run(WEIGH)
        return self.state.joint[at.SPARE].copy()

    def place_drives(self, positions: Array) -> None:
        """Where the drives are told to be now, without a history."""
        self.commands[:] = positions
        self.state.row[self.state.drive_rows, at.LAST_REST : at.NEXT_REST + 1] = self.commands[:, None]

    def encoders(self, q: Array) -> Array:
        sides = self.rows.start[self.state.drive_rows]
        return q[self.rows.link[sides]] * self.rows.point[sides, 0]

    @property
    def needs_review(self) -> bool:
        return self._travel > _REVIEW_TRAVEL and self.redundancy.is_redundant

    def review(self) -> None:
        """Choose the rows afresh, at `q`."""
        self._travel, self.reviews = 0.0, self.reviews + 1
        if self.state.setting[at.MODE] == at.RELAXING:
            self.run(LOCATE)
        self.redundancy.choose_rows()

    def accept(self, gap: float, travel: float, time: float) -> None:
        """What `run` returned for a step."""
        if self.state.setting[at.MODE] == at.RELAXING and not math.isnan(travel):
            travel = 0.0
        elif not (travel < _WILD_TRAVEL and gap < self.torn_gap):
            raise self._diverged(time, gap)
        # A row that was redundant at a singular pose is needed as soon as the mechanism leaves it.
        self._travel += math.inf if gap > _SUSPICIOUS_GAP else travel
        if gap * self.index.size > self.widest_gap:
            self.widest_gap = gap * self.index.size

    def _diverged(self, time: float, gap: float) -> NoSolutionError:
        speeds = np.nan_to_num(np.abs(self.a) / self.index.scales, nan=np.inf)
        symptom = (
            f"a loop or drive is {gap * self.index.size:.2g} m out"
            if gap >= self.torn_gap
            else f"joint '{self.robot.links[int(np.argmax(speeds))].joint}' runs away"
        )
        return NoSolutionError(
            f"{self.robot.name}: the simulation diverged at t = {time:.4g} s: {symptom}. Use a smaller step, "
            "and check for a singular pose, a buckling link, drives that fight rigid links, or a free body "
            "without mass."
        )
