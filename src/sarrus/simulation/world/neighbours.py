"""The user's bodies that a guest touches: how they move now, and how they would answer a force."""

from dataclasses import dataclass, field

import numpy as np

from sarrus.kinematics.spatial import cross
from sarrus.model import Array
from sarrus.simulation.bullet import pybullet
from sarrus.simulation.kernels import outside as at

_STILL = ((0.0, 0.0, 0.0), (0.0, 0.0, 0.0))
_MOTOR_RESERVE = 2.0  # times its recent effort: what a motor is trusted to add within one step


@dataclass
class Memory:
    """What the last step expected of each body."""

    singles: dict[int, list[float]] = field(default_factory=dict)
    robots: dict[int, "JointedBody"] = field(default_factory=dict)


class Neighbours:
    """Those of one step. Each link that a row acts on gets a slot."""

    def __init__(self, client: int, memory: Memory) -> None:
        self._client, self._memory = client, memory
        self._found: dict[tuple[int, int], tuple[int, float]] = {}
        self._cells: list[float] = []
        self._addresses: list[tuple[int, int]] = []
        self._robots: dict[int, JointedBody] = {}
        self.movable: list[int] = []

    def slot(self, body: int, link: int) -> tuple[int, float]:
        """With the link's coefficient of friction. What stands still has the slot -1."""
        if (found := self._found.get((body, link))) is not None:
            return found
        client, slot = self._client, len(self._addresses)
        mass, friction, inertias, *_ = pybullet.getDynamicsInfo(body, link, client)
        if pybullet.getNumJoints(body, client):
            if body not in self._robots:
                self._robots[body] = self._memory.robots.get(body) or JointedBody(body, client)
                self.movable.append(body)
            self._robots[body].slots[link] = slot
            self._cells += [0.0] * at.SLOT_COLUMNS
        else:
            speeds = pybullet.getBaseVelocity(body, client)
            if not mass and speeds == _STILL:
                self._found[body, link] = -1, friction
                return -1, friction
            position, turn = pybullet.getBasePositionAndOrientation(body, client)
            expected = self._memory.singles.get(body)
            self._cells += (*position, *turn, *speeds[0], *speeds[1], mass, *inertias, 1.0, not expected)
            self._cells += (0.0,) * 12 + (*(expected or (0.0,) * 6),) + (0.0,) * 6
            self.movable += [body] * (mass > 0)
        self._addresses.append((body, link))
        self._found[body, link] = slot, friction
        return slot, friction

    def arrays(self, centre: Array, step: float) -> tuple[Array, Array, list[Array]]:
        """The slots and their mobility, and a row for each motor, which has a further slot."""
        count = len(self._addresses)
        for robot in self._robots.values():
            count += robot.read(centre, step, count)
        slots, mobility = np.zeros((count, at.SLOT_COLUMNS)), np.zeros((6 * count, 6 * count))
        slots.ravel()[: len(self._cells)] = np.fromiter(self._cells, float, len(self._cells))
        return slots, mobility, [robot.fill(slots, mobility, step) for robot in self._robots.values()]

    def push(self, slots: Array, centre: list[float], step: float) -> Memory:
        """Apply our forces to them."""
        client, world, memory = self._client, pybullet.WORLD_FRAME, Memory({}, self._robots)
        for (body, link), cells in zip(self._addresses, slots[:, at.EXPECTED :].tolist(), strict=False):
            if any(cells[6:]):
                pybullet.applyExternalForce(body, link, cells[6:9], centre, world, client)
                pybullet.applyExternalTorque(body, link, cells[9:], world, client)
            memory.singles[body] = cells[:6]
        for robot in self._robots.values():
            robot.expect(slots, step)
        return memory


class JointedBody:
    """One of the user's robots, in its own coordinates: those of a floating base, and its joints'.

    PyBullet does not say what its motors are set to. One that applied an effort in the last step is taken
    to keep its joint's motion, unless that effort was at its limit.
    """

    def __init__(self, body: int, client: int) -> None:
        self._body, self._client = body, client
        infos = [pybullet.getJointInfo(body, j, client) for j in range(pybullet.getNumJoints(body, client))]
        dynamics = [pybullet.getDynamicsInfo(body, link, client) for link in (*range(len(infos)), -1)]
        self._masses, self._inertias = (np.array([info[k] for info in dynamics]) for k in (0, 2))
        self._base = 6 * bool(self._masses[-1])
        one_axis = (pybullet.JOINT_REVOLUTE, pybullet.JOINT_PRISMATIC)
        self._joints = [info[0] for info in infos if info[2] in (*one_axis, pybullet.JOINT_SPHERICAL)]
        freedoms = [
            (j, axis, infos[j][2] == pybullet.JOINT_PRISMATIC)
            for j in self._joints
            for axis in ([infos[j][13]] if infos[j][2] in one_axis else np.eye(3))
        ]
        self._links = np.array([freedom[0] for freedom in freedoms], dtype=int)
        self._axes = np.reshape([freedom[1] for freedom in freedoms], (-1, 3, 1))
        self._slides = np.array([freedom[2] for freedom in freedoms], dtype=bool)[:, None]
        self._moves = np.ones((len(infos) + 1, self._base + len(freedoms), 1))
        self._moves[-1, self._base :] = 0.0
        for j, info in enumerate(infos):
            self._moves[j] = self._moves[info[16]]
            self._moves[j, self._base :][self._links == j] = 1.0
        self.slots: dict[int, int] = {}
        self._efforts, self._recent, self._change, self._steady = np.zeros((4, self._moves.shape[1]))
        self._speeds: Array | None = None

    def read(self, centre: Array, step: float, first_slot: int) -> int:
        """Its state now. Returns how many slots its motors need."""
        body, client = self._body, self._client
        self._weigh(centre)
        states = pybullet.getJointStatesMultiDof(body, self._joints, client) if self._joints else ()
        base = sum(pybullet.getBaseVelocity(body, client), ())[: self._base]
        speeds = np.array([*base, *(rate for state in states for rate in state[1])])
        efforts = np.array([*(0.0 for _ in base), *(effort for state in states for effort in state[3])])
        if self._speeds is None:
            self._unforced = np.zeros_like(speeds)
        else:
            change, self._unforced = (speeds - self._speeds) / step, (speeds - self._expected) / step
            # A lone kick, as from a new target, is not expected again.
            self._steady = np.clip(change, np.minimum(self._change, 0), np.maximum(self._change, 0))
            self._change = change
        is_saturated = (np.abs(efforts - self._efforts) <= 1e-12 * np.abs(efforts)) & (
            np.abs(self._change) > 1e-3
        )
        self._speeds, self._efforts = speeds, efforts
        self._recent = np.maximum(np.abs(efforts), 0.98 * self._recent)
        self._motors = np.flatnonzero((efforts != 0) & ~is_saturated)
        self._motor_slots = first_slot + np.arange(len(self._motors))
        return len(self._motors)

    def fill(self, slots: Array, mobility: Array, step: float) -> Array:
        """Its slots and their mobility. Returns its motors' rows."""
        assert self._speeds is not None
        motors, own = self._motors, np.r_[list(self.slots.values()), self._motor_slots].astype(int)
        J = np.zeros((len(own), 6, len(self._speeds)))
        J[: len(self.slots)] = self._jacobians[list(self.slots)].swapaxes(1, 2)
        J[len(self.slots) + np.arange(len(motors)), 0, motors] = 1.0
        slots[own, at.TWIST : at.TWIST + 12] = np.hstack([J @ self._speeds, J @ self._unforced])
        cells, flat = (6 * own[:, None] + np.arange(6)).ravel(), J.reshape(6 * len(own), -1)
        mobility[np.ix_(cells, cells)] = flat @ self._inverse @ flat.T
        rows = np.zeros((len(motors), at.ROW_COLUMNS))
        rows[:, [0, 2, 3, at.WRENCH, at.GRIP]] = at.NEIGHBOUR, at.NEIGHBOUR, -1, 1.0, -1.0
        rows[:, 1], rows[:, at.KNOWN] = self._motor_slots, step * (self._speeds + step * self._steady)[motors]
        rows[:, at.LOW : at.HIGH + 1] = np.outer(_MOTOR_RESERVE * self._recent[motors], [-1, 1])
        return rows

    def expect(self, slots: Array, step: float) -> None:
        wrenches = slots[list(self.slots.values()), at.EXPECTED : at.EXPECTED + 6]
        forces = np.einsum("lnk,lk->n", self._jacobians[list(self.slots)], wrenches)
        self._expected, self.slots = self._speeds + step * self._inverse @ forces, {}

    def _weigh(self, centre: Array) -> None:
        """Each link's twist per unit speed, and the inverse of the mass matrix."""
        body, client = self._body, self._client
        states = pybullet.getLinkStates(body, range(len(self._masses) - 1), 0, 1, client)
        poses = [*states, pybullet.getBasePositionAndOrientation(body, client)]
        coms = np.array([pose[0] for pose in poses]) - centre
        turns = np.reshape([pybullet.getMatrixFromQuaternion(pose[1]) for pose in poses], (-1, 3, 3))
        axes = (turns[self._links] @ self._axes)[..., 0]
        origins = np.reshape([states[j][4] for j in self._links], (-1, 3)) - centre
        screws = np.hstack([np.where(self._slides, axes, cross(origins, axes)), axes * ~self._slides])
        if self._base:
            screws = np.vstack([np.eye(3, 6), np.hstack([cross(coms[-1], np.eye(3)), np.eye(3)]), screws])
        self._jacobians = J = self._moves * screws
        linear, angular = J[..., :3] + cross(J[..., 3:], coms[:, None]), J[..., 3:] @ turns
        M = (self._masses[:, None, None] * linear) @ linear.swapaxes(1, 2)
        M = (M + (angular * self._inertias[:, None]) @ angular.swapaxes(1, 2)).sum(axis=0)
        self._inverse = np.linalg.inv(M + 1e-14 * np.trace(M) * np.eye(len(M)))
