"""Close a draft's loops from far away, one independent group of loops at a time."""

from dataclasses import dataclass, replace

import numpy as np

from sarrus.formats.importing.draft import placement
from sarrus.kinematics import Linkage, Pose
from sarrus.kinematics.spatial import apply, transpose
from sarrus.model import Array, Mechanism

_ITERATIONS = 150
_LONGEST_STEP = 0.5
_STRIDE = 0.1
# Unitless loop errors: what rounded numbers in a file explain, and the most that is let pass with a warning.
ROUNDING = 1e-3
NEARLY_CLOSED = 1e-2


class OpenLinkage(Linkage):
    """A linkage whose joints each hold their second body displaced by a 4x4 gap: q = 0 is not assembled."""

    def __init__(self, mechanism: Mechanism, gaps: Array) -> None:
        super().__init__(mechanism)
        self._gaps = placement(-self.centre) @ gaps @ placement(self.centre)

    def _joint_displacements(self, q: Array) -> Array:
        return super()._joint_displacements(q) @ self._gaps[:, None]


@dataclass(frozen=True, eq=False)
class Block:
    """Loops that share joints with each other and with no others, and the bounds on all of q."""

    linkage: Linkage
    loops: Array
    low: Array
    high: Array

    @property
    def joints(self) -> Array:
        return np.flatnonzero(self.linkage.graph.loops[self.loops].any(axis=0))

    @property
    def freedoms(self) -> Array:
        return np.flatnonzero(np.isin(self.linkage.joint_of, self.joints))

    @property
    def rows(self) -> Array:
        return (6 * self.loops[:, None] + np.arange(6)).ravel()

    @property
    def driven(self) -> Array:
        """Whether each entry of q is an actuator's."""
        joints = self.linkage.mechanism.joints
        return np.array([joints[joint].actuator is not None for joint in self.linkage.joint_of], dtype=bool)

    def holding_actuators(self, q: Array) -> "Block":
        return replace(self, low=np.where(self.driven, q, self.low), high=np.where(self.driven, q, self.high))

    def without_limits(self) -> "Block":
        return replace(self, low=np.full_like(self.low, -np.inf), high=np.full_like(self.high, np.inf))

    def jacobian(self, pose: Pose) -> Array:
        return pose.loop_jacobian[..., self.rows, :][..., self.freedoms]

    def moved(self, q: Array, steps: Array) -> Array:
        """(samples, count): q after unitless steps of the block's freedoms, within bounds."""
        full = np.zeros((len(steps), self.linkage.count))
        full[:, self.freedoms] = steps
        start = np.broadcast_to(q, full.shape)
        return np.clip(self.linkage.advance(start, full * self.linkage.scales), self.low, self.high)

    def closed(self, guesses: Array) -> tuple[Array, Array]:
        """Levenberg-Marquardt from each guess: the poses reached, and their loop errors.

        Damping in proportion to the error keeps rounded geometry from dragging the pose along its motion.
        """
        q, errors, active = guesses.copy(), np.full(len(guesses), np.inf), np.arange(len(guesses))
        for iteration in range(_ITERATIONS + 1):
            pose = Pose(self.linkage, q[active])
            residual = pose.loop_error[:, self.rows]
            error = np.linalg.norm(residual, axis=1)
            progress = np.abs(errors[active] - error) > np.where(error < NEARLY_CLOSED, 1e-2, 1e-5) * error
            errors[active], going = error, progress & (error > 1e-15)
            if iteration == _ITERATIONS or not going.any():
                break
            active = active[going]
            steps = self._steps(q[active], self.jacobian(pose)[going], residual[going], error[going])
            q[active] = self.moved(q[active], steps)
        return q, errors

    def _steps(self, q: Array, J: Array, residual: Array, error: Array) -> Array:
        slope, free = apply(transpose(J), residual), self.freedoms
        stopped = np.where(slope > 0, (q <= self.low)[:, free], (q >= self.high)[:, free])
        J, slope = J * ~stopped[:, None], slope * ~stopped
        damping = (1e-12 + 0.03 * error)[:, None, None] * np.eye(len(free))
        steps = -np.linalg.solve(transpose(J) @ J + damping, slope[..., None])[..., 0]
        return steps / np.maximum(1.0, np.abs(steps).max(axis=1, keepdims=True, initial=0.0) / _LONGEST_STEP)


def blocks(linkage: Linkage, low: Array, high: Array) -> list[Block]:
    from scipy.sparse.csgraph import connected_components

    members = np.abs(linkage.graph.loops)
    count, labels = connected_components(members @ members.T) if len(members) else (0, None)
    return [Block(linkage, np.flatnonzero(labels == label), low, high) for label in range(count)]


def nearest_assembly(block: Block, q: Array) -> tuple[Array, float]:
    """The assembled pose nearest to q that a seeded search finds, and its loop error."""
    random = np.random.default_rng(0)
    found, errors = block.closed(q[None])
    for spread in (0.3, 1.0, 2.0):
        if errors.min() < ROUNDING:
            break
        more, misses = block.closed(block.moved(q, spread * random.normal(size=(12, len(block.freedoms)))))
        found, errors = np.vstack([found, more]), np.concatenate([errors, misses])
    distances = np.linalg.norm((found - q) / block.linkage.scales, axis=1)
    best = np.argmin(np.where(errors <= max(ROUNDING, 1.5 * errors.min()), distances, np.inf))
    return found[best], float(errors[best])


def led_into_limits(block: Block, inside: Array) -> Array:
    """`inside` is zero but for joints that their limits exclude from it. The rest follow them there in steps.

    A loop that is closed at zero so keeps the way in which it is assembled. For an open one, `inside` stands.
    """
    own = np.isin(np.arange(len(inside)), block.freedoms)
    leads = own & (inside != 0)
    if not leads.any():
        return inside
    q, count = np.where(own, 0.0, inside), np.abs(inside / block.linkage.scales)[leads].max() / _STRIDE
    for share in np.linspace(0.0, 1.0, min(int(count), _ITERATIONS) + 2):
        low, high = (np.where(leads, share * inside, bound) for bound in (block.low, block.high))
        found, errors = replace(block, low=low, high=high).closed(np.clip(q, low, high)[None])
        if errors[0] > (NEARLY_CLOSED if share else ROUNDING):
            return inside
        q = found[0]
    return q
