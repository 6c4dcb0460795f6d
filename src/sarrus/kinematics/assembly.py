"""Close the loops at given coordinates, and walk there without leaving the assembly mode."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from sarrus.errors import InputError, NoSolutionError
from sarrus.kinematics.coordinates import Coordinates
from sarrus.kinematics.linkage import Linkage
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.rank import RANK_TOLERANCE, svd
from sarrus.kinematics.spatial import transpose
from sarrus.model import Array

CLOSED = 1e-9  # the unitless error under which a pose counts as assembled
_LONGEST_STEP = 0.2
_LONGEST_WALK = 1e5
_SINGULAR = 1e-5  # of the smallest singular value at the start
# A matrix cannot lose rank while its relative change stays under 1.
_SAFE_CHANGE = 0.5


def constraint_jacobian(coordinates: Coordinates, pose: Pose, targets: Array) -> Array:
    """Unitless rows: the loops, then the coordinates."""
    return np.concatenate([pose.loop_jacobian, coordinates.jacobian(pose, targets)], axis=-2)


def constraint_error(coordinates: Coordinates, pose: Pose, targets: Array) -> Array:
    """What `constraint_jacobian` is the derivative of."""
    miss = (coordinates.values(pose, targets) - targets) / coordinates.scales
    return np.concatenate([pose.loop_error, miss], axis=-1)


def corrected(linkage: Linkage, q: Array, J: Array, residual: Array) -> Array:
    """q after one damped Newton step. Idle motions move least."""
    damping = 1e-13 + 1e-3 * np.sum(residual**2, axis=-1)[..., None, None]
    normal = transpose(J) @ J + damping * np.eye(linkage.count)
    change = np.linalg.solve(normal, -transpose(J) @ residual[..., None])
    return linkage.advance(q, change[..., 0] * linkage.scales)


def assemble(coordinates: Coordinates, targets: Array, guess: Array, steps: int = 12) -> tuple[Pose, Array]:
    """Newton's method from `guess`, batched: the pose and its unitless error."""
    linkage = coordinates.linkage
    pose, previous = Pose(linkage, guess), np.inf
    for step in range(steps + 1):
        residual = constraint_error(coordinates, pose, targets)
        error = np.linalg.norm(residual, axis=-1)
        if step == steps or np.all((error < 1e-13) | ((error < CLOSED) & (error > previous / 4))):
            break
        J = constraint_jacobian(coordinates, pose, targets)
        pose, previous = Pose(linkage, corrected(linkage, pose.q, J, residual)), error
    return pose, error


@dataclass(frozen=True)
class _Foothold:
    """An assembled pose on a path, with what the next step needs."""

    distance: float
    pose: Pose
    jacobian: Array
    pseudo_inverse: Array
    sigma: Array  # the singular values that count

    @classmethod
    def at(cls, distance: float, pose: Pose, jacobian: Array) -> "_Foothold":
        U, sigma, Vt = svd(jacobian, full_matrices=False)
        kept = sigma > RANK_TOLERANCE
        return cls(distance, pose, jacobian, (Vt[kept].T / sigma[kept]) @ U[:, kept].T, sigma[kept])


def walk(coordinates: Coordinates, start: Pose, targets: Array, where: Callable[[float], str]) -> Pose:
    """The poses at `targets` (samples, coordinates), reached in turn from `start`, which is the first.

    `where` words a fractional sample index for the error raised at a singularity or the end of reach.
    """
    lengths = np.linalg.norm(np.diff(targets, axis=0) / coordinates.scales, axis=1)
    distances = np.concatenate([[0.0], np.cumsum(lengths)])
    if distances[-1] > _LONGEST_WALK:
        raise InputError(
            f"{coordinates.linkage.mechanism.label}: the move covers {distances[-1]:.3g} radians, or times "
            f"the mechanism's size, over the limit of {_LONGEST_WALK:,.0f}. Check its units, or shorten it."
        )

    def target_at(distance: float) -> Array:
        return np.array([np.interp(distance, distances, column) for column in targets.T])

    here = _Foothold.at(0.0, start, constraint_jacobian(coordinates, start, targets[0]))
    footholds, stride = [here], _LONGEST_STEP
    while here.distance < distances[-1]:
        ahead = min(here.distance + stride, distances[-1])
        change = (target_at(ahead) - target_at(here.distance)) / coordinates.scales
        step = here.pseudo_inverse[:, -len(coordinates) :] @ change
        reached = _step(coordinates, here, step, ahead, target_at(ahead))
        if reached is None:
            stride = (ahead - here.distance) / 2
        else:
            here, stride = reached, min(1.5 * stride, _LONGEST_STEP)
            footholds.append(here)
        if stride < 1e-11 or here.sigma[-1] < _SINGULAR * footholds[0].sigma[-1]:
            # At the edge of reach the joints must move ever faster; through a singularity they need not.
            at_edge = np.linalg.norm(step) > 100 * np.linalg.norm(change) or len(footholds) == 1
            place = where(float(np.interp(here.distance, distances, np.arange(len(targets)))))
            raise _blocked(coordinates, target_at(here.distance), place, bool(at_edge))
    before = np.searchsorted([foothold.distance for foothold in footholds], distances, side="right") - 1
    poses, error = assemble(coordinates, targets, np.array([f.pose.q for f in footholds])[before], steps=30)
    if error.max() > CLOSED:
        sample = int(np.argmax(error > CLOSED))
        raise _blocked(coordinates, targets[sample], where(sample), at_edge=True)
    return poses


def _step(
    coordinates: Coordinates, here: _Foothold, step: Array, distance: float, target: Array
) -> _Foothold | None:
    """Predict and correct. None if that fails, or could have crossed a singularity."""
    if np.abs(step).max() > 2 * _LONGEST_STEP:
        return None
    linkage = coordinates.linkage
    pose, error = assemble(coordinates, target, linkage.advance(here.pose.q, step * linkage.scales), steps=8)
    if not error < CLOSED:
        return None
    jacobian = constraint_jacobian(coordinates, pose, target)
    if np.linalg.norm(here.pseudo_inverse @ (jacobian - here.jacobian), 2) > _SAFE_CHANGE:
        return None
    reached = _Foothold.at(distance, pose, jacobian)
    return reached if len(reached.sigma) == len(here.sigma) else None


def _blocked(coordinates: Coordinates, values: Array, place: str, at_edge: bool) -> NoSolutionError:
    cause = (
        "the pose is out of reach: the mechanism can go no further"
        if at_edge
        else "the mechanism meets a singularity, past which its assembly mode is not unique,"
    )
    return NoSolutionError(
        f"{coordinates.linkage.mechanism.label}: {cause} {place} ({coordinates.describe(values)}). "
        "Ask for a shorter move, or another way there."
    )
