"""From any pose to the equilibrium that a heavily damped rigid linkage would creep into."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sarrus.analysis.applied import Bounds, Springs, load_forces, weights
from sarrus.analysis.chart import Chart, bounded_efforts
from sarrus.kinematics import Pose
from sarrus.kinematics.assembly import CLOSED
from sarrus.kinematics.motion import generalized_forces
from sarrus.kinematics.rank import null_space
from sarrus.kinematics.spatial import apply, transpose
from sarrus.model import Array

LONGEST_MOVE = 0.1  # unitless: radians, or shares of the mechanism's size
TOUCHING = 1e-9
_PROBE = 1e-5  # of the central differences that give the stiffness
_BALANCED = 1e-11  # of the forces that act
_ROUNDING = 5e-5  # of the heaviest weight's moment at the mechanism's size


@dataclass(frozen=True)
class Loading:
    """The load counts `factor` times; weights, preloads and offsets count `own_factor` times."""

    springs: Springs
    bounds: Bounds
    load: Array
    factor: float = 1.0
    own_factor: float = 1.0

    def parts(self, pose: Pose) -> Array:
        """(4, freedoms): unitless generalized forces of the load, weights, preloads and spring stretch."""
        q, jacobian = self.springs.coordinates(pose)
        parts = [
            self.factor * load_forces(pose, self.load),
            self.own_factor * generalized_forces(pose, weights(pose)),
            self.own_factor * self.springs.preload @ jacobian,
            -apply(transpose(jacobian), self.springs.stiffness * q),
        ]
        return np.stack(parts, axis=-2) * pose.linkage.scales


class Balance:
    """The force left over at a pose, and its stiffness, along orthonormal unitless motions."""

    def __init__(self, loading: Loading, pose: Pose, held: Array) -> None:
        self.loading, self.pose, self.held = loading, pose, held
        self.chart = Chart(pose, held)
        self._tangent = self.chart.at(pose)
        self.basis = self._tangent.basis() / pose.linkage.scales[:, None]
        parts = loading.parts(pose)
        self._forces = parts.sum(axis=0)
        self.force = self.basis.T @ self._forces
        self.scale = float(np.abs(parts).max(initial=0.0))
        self.touching = loading.bounds.touching(pose.q, TOUCHING) * ~held

    @cached_property
    def stop_efforts(self) -> Array:
        """Per freedom, unitless: what the end stops in touch take of the force."""
        at, efforts = np.flatnonzero(self.touching), np.zeros(len(self.touching))
        rows, upper = self.basis[at], self.touching[at] > 0
        low, high = np.where(upper, -np.inf, 0.0), np.where(upper, 0.0, np.inf)
        efforts[at] = bounded_efforts(rows @ rows.T, rows @ self.force, low, high)
        return efforts

    @cached_property
    def pressed(self) -> Array:
        return np.abs(self.stop_efforts) > _BALANCED * self.scale

    @cached_property
    def motions(self) -> Array:
        """Columns in the basis: the motions that the pressed stops leave, and that matter."""
        return self._open @ self._kept

    @cached_property
    def working(self) -> Array:
        """Unitless rows that tell a move of the output or the springs from an idle one."""
        return self.pose.working_jacobian()

    @property
    def is_balanced(self) -> bool:
        return bool(np.linalg.norm(self.motions.T @ self.force) <= _BALANCED * self.scale)

    @cached_property
    def stiffness(self) -> Array:
        """The tangent stiffness along `motions`: of the springs, and of every force turning with the links.

        A moment that keeps its world direction has no potential, so this need not be symmetric.
        """
        return self._kept.T @ self._open_stiffness @ self._kept

    @cached_property
    def _open(self) -> Array:
        return null_space(self.basis[self.pressed])

    @cached_property
    def _kept(self) -> Array:
        """Among the open motions: all but idle spins whose imbalance is no more than a rounding.

        The slightest one would turn them through any angle, to no effect on the rest.
        """
        idle = null_space(self.working @ self.basis @ self._open)
        if not idle.size:
            return np.eye(self._open.shape[1])
        mechanism, stiffness = self.pose.mechanism, idle.T @ self._open_stiffness @ idle
        heaviest = max(body.mass_properties.mass for body in mechanism.bodies[1:])
        weight = self.loading.own_factor * heaviest * np.linalg.norm(mechanism.gravity) * mechanism.size
        values, vectors = np.linalg.eigh((stiffness + stiffness.T) / 2)
        spins = idle @ vectors
        imbalance = np.hypot(values, self.force @ self._open @ spins)
        return null_space(spins[:, imbalance <= _ROUNDING * (weight + self.scale / 20)].T)

    @cached_property
    def _open_stiffness(self) -> Array:
        linkage, directions = self.pose.linkage, (self.basis @ self._open).T
        multipliers = self._tangent.multipliers((self._forces + self.stop_efforts) / linkage.scales)
        steps = _PROBE * np.stack([-directions, directions]) * linkage.scales
        poses = Pose(linkage, linkage.advance(np.broadcast_to(self.pose.q, steps.shape), steps))
        behind, ahead = self.loading.parts(poses).sum(axis=-2) - multipliers @ poses.loop_jacobian
        return directions @ (behind - ahead).T / (2 * _PROBE)

    @cached_property
    def unstable_motions(self) -> int:
        """How many motions grow under heavy damping."""
        if not self.motions.size:
            return 0
        return int(np.sum(np.linalg.eigvals(self.stiffness).real < -self._neutral))

    def step(self, reach: float) -> Array:
        """Newton's step in unitless freedoms, downhill and no longer than `reach`, up to the first stop."""
        force = self.motions.T @ self.force
        softest = np.linalg.eigvals(self.stiffness).real.min()
        shift = max(-2 * softest, 0.0) + (self._neutral if softest < self._neutral else 0.0)
        while True:
            move, is_useful = self._along_stops(self.stiffness + shift * np.eye(len(force)), force)
            if np.abs(move).max() <= reach and is_useful:
                return move * self._share_before_stop(move)
            if shift > 1e12 * (np.abs(self.stiffness).max() + self.scale):
                return move
            shift = max(2 * shift, np.linalg.norm(force) / reach / 16)

    def _along_stops(self, stiffness: Array, force: Array) -> tuple[Array, bool]:
        """The linear answer, kept from entering the stops in touch; and whether any force is left for it."""
        motions, blocked = self.basis @ self.motions, np.zeros(len(self.basis), dtype=bool)
        while True:
            free = null_space(motions[blocked])
            move = motions @ free @ np.linalg.solve(free.T @ stiffness @ free, free.T @ force)
            entering = move * self.touching * ~blocked
            if entering.max() <= 1e-9 * np.linalg.norm(move):
                return move, bool(np.linalg.norm(free.T @ force) > 1e-3 * np.linalg.norm(force))
            blocked[np.argmax(entering)] = True

    @property
    def _neutral(self) -> float:
        """A stiffness that cannot be told from none: out of balance it depends on the choice of motions."""
        noise = 1e-7 * self.scale + 1e-13 * np.abs(self.stiffness).max()
        return noise + np.linalg.norm(self.motions.T @ self.force)

    def _share_before_stop(self, move: Array) -> float:
        bounds, q = self.loading.bounds, self.pose.q
        room = np.where(move > 0, bounds.high - q, q - bounds.low) / self.pose.linkage.scales
        nearing = (np.abs(move) > room) & (self.touching != np.sign(move)) & (move != 0)
        return float(np.min(room[nearing] / np.abs(move[nearing]), initial=1.0))


@dataclass(frozen=True)
class Relaxation:
    """`moves` are the steps' lengths, idle parts aside; `fell` says that an unstable pose lay on the way."""

    end: Balance
    moves: tuple[float, ...]
    fell: bool
    converged: bool


def relax(loading: Loading, start: Balance, steps: int) -> Relaxation:
    linkage, bounds = start.pose.linkage, loading.bounds
    here, reach, previous = Balance(loading, start.pose, start.held), LONGEST_MOVE, None
    moves: list[float] = []
    fell = False
    for _ in range(steps):
        if here.is_balanced:
            return Relaxation(here, tuple(moves), fell, converged=True)
        move = here.step(reach)
        length, shown = float(np.abs(move).max()), float(np.abs(here.working @ move).max())
        fell |= bool(moves) and here.unstable_motions > start.unstable_motions
        pose = here.chart.closed(linkage.advance(here.pose.q, move * linkage.scales))
        pose, held = _within_bounds(pose, here.held, bounds)
        if not np.linalg.norm(pose.loop_error) < CLOSED:
            reach = length / 4
            continue
        turned_back = previous is not None and move @ previous < -0.5 * previous @ previous
        reach = length / 2 if turned_back else min(1.5 * reach, LONGEST_MOVE)
        here, previous = Balance(loading, pose, held), move
        moves.append(shown)
        if length < 1e-14 and reach > 1e-9:
            return Relaxation(here, tuple(moves), fell, converged=True)
    return Relaxation(here, tuple(moves), fell, converged=False)


def _within_bounds(pose: Pose, held: Array, bounds: Bounds) -> tuple[Pose, Array]:
    """The pose with no stop overrun, and the held freedoms with any latch that it reaches."""
    inside = np.clip(pose.q, bounds.low, bounds.high)
    overrun = np.abs(inside - pose.q) / pose.linkage.scales
    pinned = held.copy()
    while overrun.max(initial=0.0) > 1e-13 and not pinned[worst := int(np.argmax(overrun))]:
        q, pinned[worst] = pose.q.copy(), True
        q[worst] = inside[worst]
        pose = Chart(pose, pinned).closed(q)
        inside = np.clip(pose.q, bounds.low, bounds.high)
        overrun = np.abs(inside - pose.q) / pose.linkage.scales
    return pose, held | bounds.latching(bounds.touching(pose.q, TOUCHING))
