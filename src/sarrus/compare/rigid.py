"""The rigid mechanism that goes with some samples: deflection is measured from it."""

from dataclasses import dataclass

import numpy as np

from sarrus.kinematics import Linkage, Motion, Pose
from sarrus.kinematics.rank import RANK_TOLERANCE, rank
from sarrus.kinematics.sampled import coordinates_of
from sarrus.kinematics.spatial import apply, rotation_matrix, rotation_vector, skew, transpose
from sarrus.model import Array, Mechanism
from sarrus.model.samples import Samples

_PRIORITY = 1e5  # of an actuated joint over others, and of those over a ball on a bent beam
_ANCHOR_SPACING = 4e-3  # unitless travel
_OFF_LINE, _TURNS_BETWEEN_ANCHORS = 0.02, 2
_NEAR_SINGULAR = 0.1  # of the largest that the least singular value gets


def is_compliant(mechanism: Mechanism) -> bool:
    """Whether anything deflects, the model's own springs aside."""
    joints = any(j.seat_compliance.any() or (j.actuator and j.actuator.stiffness) for j in mechanism.joints)
    couplings = any(coupling.stiffness for coupling in mechanism.couplings)
    return joints or couplings or mechanism.has_gaps or any(body.beam for body in mechanism.bodies)


@dataclass(frozen=True, eq=False)
class FixedPose:
    """A reference that stays at one rigid pose."""

    output_point: Array
    output_rotation: Array

    def __call__(self, samples: Samples) -> tuple[Array, Array]:
        return self.output_point, self.output_rotation


class WantedPoses:
    """A reference that follows a rigid motion, known at times between which it is all but cubic."""

    def __init__(self, times: Array, motion: Motion) -> None:
        poses = motion.pose
        twists = motion.velocity(poses.output_body, poses.output_point)
        values = np.concatenate([poses.output_point[..., None], poses.output_rotation], axis=-1)
        rates = np.concatenate([twists[:, :3, None], skew(twists[:, 3:]) @ poses.output_rotation], axis=-1)
        self._times, self._values, self._rates = times, values, rates

    def __call__(self, samples: Samples) -> tuple[Array, Array]:
        """By Hermite's cubic. SciPy's takes longer to import than a study takes to use it."""
        k = np.searchsorted(self._times[1:-1], samples.times)
        length = (self._times[k + 1] - self._times[k])[:, None, None]
        u, change = (
            (samples.times - self._times[k])[:, None, None] / length,
            self._values[k + 1] - self._values[k],
        )
        bow = (1 - u) * (length * self._rates[k] - change) - u * (length * self._rates[k + 1] - change)
        values = self._values[k] + u * (change + (1 - u) * bow)
        return values[..., 0], values[..., 1:]


class NearestPose:
    """A reference at the rigid pose whose joints are nearest to the samples' own, the actuated ones first.

    Against a rigid motion at the same time, the slightest lag would swamp the deflection.
    """

    def __init__(self, mechanism: Mechanism) -> None:
        home = Pose.home(mechanism)
        self._linkage, self._constraints = home.linkage, rank(home.loop_jacobian)
        bent = [any(mechanism.body(name).beam for name in joint.bodies) for joint in mechanism.joints]
        weights = [
            _PRIORITY if joint.actuator else 1 / _PRIORITY if on_beam and not joint.has_coordinate else 1.0
            for joint, on_beam in zip(mechanism.joints, bent, strict=True)
        ]
        self._weights = np.array(weights)[self._linkage.joint_of]

    def __call__(self, samples: Samples) -> tuple[Array, Array]:
        """Exact at some anchors, and to third order in the travel between them."""
        q = coordinates_of(self._linkage, samples)
        travel = np.abs(self._change(q[:-1], q[1:])[:, self._weights >= 1]).max(axis=1, initial=0.0)
        path = np.r_[0.0, np.cumsum(travel)]
        anchors = np.union1d(np.flatnonzero(np.diff(path // _ANCHOR_SPACING)) + 1, [0, len(q) - 1])
        for _ in range(_TURNS_BETWEEN_ANCHORS):
            anchors = np.union1d(anchors, self._turning_points(q, path, anchors))
        poses, gradients = self.projected(q[anchors])
        before, after, share = _places(path, anchors)
        start, end = anchors[before], anchors[after]
        point, rotation = poses.output_point, poses.output_rotation
        turn = rotation_vector(rotation[after] @ transpose(rotation[before]))
        stride, bend = self._change(q[start], q[end]), gradients[after] - gradients[before]
        twist = share * (
            np.hstack([point[after] - point[before], turn]) - (1 - share) / 2 * apply(bend, stride)
        )
        twist += apply(
            gradients[before] + share[..., None] * bend, self._change(q[start], q) - share * stride
        )
        return point[before] + twist[:, :3], rotation_matrix(twist[:, 3:]) @ rotation[before]

    def _turning_points(self, q: Array, path: Array, anchors: Array) -> Array:
        """Where the motion turns back between two anchors, and so leaves the straight line between them."""
        before, after, share = _places(path, anchors)
        start, end = q[anchors[before]], q[anchors[after]]
        off = (self._change(start, q) - share * self._change(start, end))[:, self._weights >= 1]
        distance = np.abs(off).max(axis=1, initial=0.0)
        furthest = np.maximum.reduceat(distance, anchors)[before]
        return np.flatnonzero((distance == furthest) & (distance > _OFF_LINE * _ANCHOR_SPACING))

    def projected(self, measured: Array) -> tuple[Pose, Array]:
        """The nearest poses, and the output's twist per unitless change of `measured` (NaN: no pose)."""
        linkage, kept = self._linkage, self._constraints
        poses = Pose(linkage, measured)
        for _ in range(20):
            J = poses.loop_jacobian
            values, vectors = np.linalg.eigh(transpose(J) @ J)
            free, held = vectors[..., : linkage.count - kept], vectors[..., linkage.count - kept :]
            pull = apply(transpose(J @ held), poses.loop_error) / (values[:, linkage.count - kept :] + 1e-14)
            closing, weighted = -apply(held, pull), transpose(free) * self._weights
            follows = free @ np.linalg.solve(weighted @ free, weighted)
            step = closing + apply(follows, self._change(poses.q, measured) - closing)
            poses = Pose(linkage, linkage.advance(poses.q, step * linkage.scales))
            if (
                np.abs(step[:, self._weights >= 1]).max(initial=0.0) < 1e-9
                and np.abs(closing).max(initial=0.0) < 1e-7
            ):
                break
        gradients = (poses.output_jacobian * linkage.scales) @ follows
        unsure = np.abs(gradients[..., self._weights < 1] / linkage.twist_scales[:, None]).max(
            (1, 2), initial=0.0
        )
        gradients[(unsure > 0.01) | (np.linalg.norm(poses.loop_error, axis=-1) > 1e-7)] = np.nan
        return poses, gradients

    def _change(self, start: Array, end: Array) -> Array:
        """The unitless step that `Linkage.advance` takes from one q to the other."""
        linkage, change = self._linkage, end - start
        wraps = np.diff(linkage.start)[linkage.joint_of] == 2
        wraps &= linkage.turn.any(axis=1)
        change[:, wraps] = (change[:, wraps] + np.pi) % (2 * np.pi) - np.pi
        if linkage.balls.size:
            turn = rotation_matrix(end[:, linkage.balls]) @ rotation_matrix(-start[:, linkage.balls])
            change[:, linkage.balls] = rotation_vector(turn)
        return change / linkage.scales


def _places(path: Array, anchors: Array) -> tuple[Array, Array, Array]:
    """For each sample: the anchors before and after it, and its share (n, 1) of the path between them."""
    before = np.searchsorted(anchors, np.arange(len(path)), "right") - 1
    after = np.minimum(before + 1, len(anchors) - 1)
    start, end = path[anchors[before]], path[anchors[after]]
    return before, after, ((path - start) / np.maximum(end - start, 1e-300))[:, None]


def singular_intervals(mechanism: Mechanism, samples: Samples) -> tuple[tuple[float, float], ...]:
    """When rigid loops pass through a singular pose. Their forces may have no limit there."""
    linkage = Linkage(mechanism)
    if not len(linkage.loops) or len(samples.times) < 3 or not linkage.count:
        return ()
    q = coordinates_of(linkage, samples)
    few = np.linalg.svd(Pose(linkage, q[:: 1 + len(q) // 100]).loop_jacobian, compute_uv=False)
    last = int(np.sum(np.median(few, axis=0) > 1e3 * RANK_TOLERANCE)) - 1
    if last < 0 or few[:, last].min() > 3 * _NEAR_SINGULAR * few[:, last].max():
        return ()
    least = np.linalg.svd(Pose(linkage, q).loop_jacobian, compute_uv=False)[:, last]
    edges = np.flatnonzero(np.diff(least < _NEAR_SINGULAR * least.max(), prepend=False, append=False))
    intervals = []
    for start, end in edges.reshape(-1, 2):
        low = start + int(np.argmin(least[start:end]))
        if least[low] <= np.ptp(least[max(low - 1, 0) : low + 2]):
            intervals.append((samples.times[max(start - 1, 0)], samples.times[min(end, len(q) - 1)]))
    return tuple(intervals)
