"""The equations that a motion must keep, and two ways to find poses that keep them. All is unitless."""

from dataclasses import dataclass

import numpy as np

from sarrus.kinematics import Pose
from sarrus.kinematics.rank import svd
from sarrus.kinematics.spatial import apply, rotation_vector, transpose
from sarrus.model import Array

EXACT = 1e-11  # a residual or singular value that is mere round-off
# Long, so that even a structure that is shaky to the tenth order leaves a gap far above round-off.
STRIDE = 0.3
LARGE = 60  # freedoms from which searches use fewer starts
_SHORTEST_STRIDE = 1e-5


@dataclass(frozen=True)
class Closure:
    """The loops stay closed. Given `rest`, the output, actuators and springs also stay as they are there."""

    rest: Pose | None = None

    def residual(self, pose: Pose) -> Array:
        if self.rest is None:
            return pose.loop_error
        linkage, rest = pose.linkage, self.rest
        efforts = [linkage.freedom(joint.name) for joint in pose.mechanism.joints if joint.has_effort]
        parts = [
            pose.loop_error,
            (pose.output_point - rest.output_point) / linkage.size,
            rotation_vector(pose.output_rotation @ rest.output_rotation.T),
            ((pose.q - rest.q) / linkage.scales)[..., efforts],
            (pose.point_springs()[0] - rest.point_springs()[0]) / linkage.size,
        ]
        return np.concatenate(parts, axis=-1)

    def jacobian(self, pose: Pose) -> Array:
        if self.rest is None:
            return pose.loop_jacobian
        return np.concatenate([pose.loop_jacobian, pose.working_jacobian()], axis=-2)


def moved_by(pose: Pose, step: Array) -> Pose:
    linkage = pose.linkage
    q = np.broadcast_to(pose.q, step.shape)
    return Pose(linkage, linkage.advance(q, step * linkage.scales))


def offset(pose: Pose, origin: Pose) -> Array:
    """The step that takes `origin` to `pose`."""
    linkage = pose.linkage
    return linkage.advance(np.broadcast_to(-origin.q, pose.q.shape), pose.q) / linkage.scales


def spectrum(matrix: Array) -> tuple[Array, Array]:
    """One singular value per column, descending, and the right singular vectors as columns. Batched."""
    rows, columns = matrix.shape[-2:]
    if rows < columns:
        matrix = np.concatenate([matrix, np.zeros((*matrix.shape[:-2], columns - rows, columns))], axis=-2)
    _, sigma, Vt = svd(matrix, full_matrices=False)
    return sigma, transpose(Vt)


def damped_step(matrix: Array, residual: Array, damping: Array | float) -> Array:
    """The x that minimises |matrix x + residual|^2 + damping^2 |x|^2. Batched."""
    U, sigma, Vt = svd(matrix, full_matrices=False)
    gain = sigma / (sigma**2 + np.asarray(damping)[..., None] ** 2 + 1e-28)
    return -apply(transpose(Vt), gain * apply(transpose(U), residual))


def spread(free: Array, pairs: int, length: float) -> Array:
    """Seeded steps among the columns of `free`. Each has its opposite, as a branch may end in a cusp."""
    steps = np.random.default_rng(0).normal(size=(pairs, free.shape[1])) @ free.T
    steps *= length / np.linalg.norm(steps, axis=1, keepdims=True)
    return np.concatenate([steps, -steps])


def stride(closure: Closure, start: Pose, directions: Array, stiff: Array) -> tuple[Pose, Array, Array]:
    """Step along each direction, then close the loops as well as motions in the columns of `stiff` can.

    `stiff` spans the motions that the equations resist, so this is the Lyapunov-Schmidt reduction:
    what is left of the residual is the obstruction to moving that way. A step shrinks until its
    correction is small. Returns the poses, their residuals (inf for no convergence) and the steps' lengths.
    """
    steps = STRIDE * directions / np.abs(directions).max(axis=-1, keepdims=True)
    while True:
        lengths = np.linalg.norm(steps, axis=-1)
        poses, residuals = _corrected(closure, moved_by(start, steps), stiff, lengths)
        failed = np.isinf(residuals) & (lengths > _SHORTEST_STRIDE)
        if not failed.any():
            return poses, residuals, lengths
        steps[failed] /= 3


def _corrected(closure: Closure, poses: Pose, stiff: Array, lengths: Array) -> tuple[Pose, Array]:
    travelled = np.zeros(len(lengths))
    for _ in range(20):
        residual = closure.residual(poses)
        size = np.linalg.norm(residual, axis=-1)
        settled = size < EXACT / 100
        if settled.all() or not stiff.size:
            return poses, np.where(travelled > lengths / 2, np.inf, size)
        A = closure.jacobian(poses) @ stiff
        normal = transpose(A) @ A + 1e-15 * np.eye(A.shape[-1])
        change = np.linalg.solve(normal, -apply(transpose(A), residual)[..., None])[..., 0]
        settled |= np.linalg.norm(apply(A, change), axis=-1) < 1e-2 * size + EXACT / 100
        lost = travelled > lengths / 2
        if (settled | lost).all():
            break
        change[lost] = 0.0
        travelled += np.linalg.norm(change, axis=-1)
        poses = moved_by(poses, apply(stiff, change))
    return poses, np.where(settled & ~lost, size, np.inf)


def search_sphere(closure: Closure, centre: Pose, steps: Array, allowed: Array) -> tuple[Pose, Array]:
    """From each of `steps`, all as long, the best-closed pose at that distance, and its residual.

    Only motions in the columns of `allowed` are used. Unlike `stride`, this finds the branches that
    leave a singular pose, whatever their directions.
    """
    radius = np.linalg.norm(steps[0])
    poses = moved_by(centre, steps)
    q, best, stalled = poses.q.copy(), np.full(len(steps), np.inf), np.zeros(len(steps))
    searching, before = np.arange(len(steps)), best.copy()
    for _ in range(80):
        away = offset(poses, centre)
        distance = np.linalg.norm(away, axis=-1, keepdims=True)
        residual = np.concatenate([closure.residual(poses), distance - radius], axis=-1)
        size = np.linalg.norm(residual, axis=-1)
        stalled[searching] = np.where(size < 0.9 * best[searching], 0, stalled[searching] + 1)
        better = size < best[searching]
        q[searching[better]], best[searching[better]] = poses.q[better], size[better]
        going = (size > EXACT / 1000) & (stalled[searching] < 8)
        if not going.any():
            break
        jacobian = np.concatenate([closure.jacobian(poses), (away / distance)[:, None]], axis=-2)
        # A step along a shaky motion opens the stiff equations. Close those alone before the next such step.
        damping = np.where(size > before, np.sqrt(size), size)
        step = damped_step(jacobian[going] @ allowed, residual[going], damping[going]) @ allowed.T
        poses, searching, before = moved_by(poses[going], step), searching[going], size[going]
    return Pose(centre.linkage, q), best
