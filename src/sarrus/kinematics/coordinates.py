"""Named coordinates that a move prescribes: of joints, or of the output body."""

from collections.abc import Iterable

import numpy as np

from sarrus.errors import InputError, suggestion
from sarrus.kinematics.linkage import Linkage
from sarrus.kinematics.motion import Motion
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.spatial import apply, cross, rpy_angles
from sarrus.model import Array

OUTPUT_AXES = ("x", "y", "z", "rx", "ry", "rz")
OUTPUT_PREFIX = "output."


class Coordinates:
    """Each name is an R, P or H joint's, or `output.x` ... `output.rz`.

    Output coordinates are the output point's displacement from home, and the output body's
    rotation from home as URDF's roll, pitch and yaw.
    """

    def __init__(self, linkage: Linkage, names: Iterable[str]) -> None:
        self.linkage, self.names = linkage, tuple(names)
        # Each coordinate is an entry of q followed by the six of the output.
        self._entries = np.array([self._entry(name) for name in self.names], dtype=int)
        self._uses_output = bool(np.any(self._entries >= linkage.count))
        self._uses_rotation = bool(np.any(self._entries >= linkage.count + 3))
        self.scales = np.concatenate([linkage.scales, linkage.twist_scales])[self._entries]
        self.is_angle = np.concatenate([linkage.turn.any(axis=1), np.arange(6) >= 3])[self._entries]

    def __len__(self) -> int:
        return len(self.names)

    def describe(self, values: Array) -> str:
        items = zip(self.names, values, self.is_angle, strict=True)
        return ", ".join(f"{name} = {value:.6g} {'rad' if angle else 'm'}" for name, value, angle in items)

    def values(self, pose: Pose, near: Array) -> Array:
        """Angles of the output are not unique: those closest to `near` are returned."""
        if not self._uses_output:
            return pose.q[..., self._entries]
        shift = pose.output_point - pose.mechanism.output.at
        return np.concatenate([pose.q, shift, self._angles(pose, near)], axis=-1)[..., self._entries]

    def jacobian(self, pose: Pose, near: Array) -> Array:
        """(coordinates, freedoms), unitless like the pose's `loop_jacobian`."""
        count = self.linkage.count
        rows = np.zeros((*pose.q.shape[:-1], len(self), count))
        of_joint = self._entries < count
        rows[..., of_joint, self._entries[of_joint]] = 1.0
        if self._uses_output:
            output = pose.output_jacobian.copy()
            if self._uses_rotation:
                output[..., 3:, :] = _angle_rates(self._angles(pose, near))[1] @ output[..., 3:, :]
            rows[..., ~of_joint, :] = output[..., self._entries[~of_joint] - count, :]
        return rows * (self.linkage.scales / self.scales[:, None])

    def accelerations(self, motion: Motion, near: Array) -> Array:
        if not self._uses_output:
            return motion.accelerations[..., self._entries]
        pose = motion.pose
        output = motion.acceleration(pose.output_body, pose.output_point)
        if self._uses_rotation:
            axes, inverse = _angle_rates(self._angles(pose, near))
            rates = apply(inverse, motion.twists[..., pose.output_body, 3:])
            roll, pitch, yaw = (axes[..., i] * rates[..., i, None] for i in range(3))
            output[..., 3:] = apply(inverse, output[..., 3:] - cross(yaw, pitch) - cross(yaw + pitch, roll))
        return np.concatenate([motion.accelerations, output], axis=-1)[..., self._entries]

    def _entry(self, name: str) -> int:
        if name in self.linkage.mechanism.joint_index or not name.startswith(OUTPUT_PREFIX):
            return self.linkage.freedom(name)
        axis = name.removeprefix(OUTPUT_PREFIX)
        if axis not in OUTPUT_AXES:
            raise InputError(f"the output has no coordinate '{axis}'. {suggestion(axis, OUTPUT_AXES)}")
        return self.linkage.count + OUTPUT_AXES.index(axis)

    def _angles(self, pose: Pose, near: Array) -> Array:
        wanted = np.zeros((*pose.q.shape[:-1], 3))
        named = self._entries >= self.linkage.count + 3
        wanted[..., self._entries[named] - self.linkage.count - 3] = near[..., named]
        first = rpy_angles(pose.output_rotation)
        both = np.stack([first, np.pi + first * [1, -1, 1]])
        misses = (both - wanted + np.pi) % (2 * np.pi) - np.pi
        distance = np.abs(misses).sum(axis=-1, keepdims=True)
        return wanted + np.where(distance[0] <= distance[1], misses[0], misses[1])


def _angle_rates(rpy: Array) -> tuple[Array, Array]:
    """The axes of roll, pitch and yaw as columns, and the inverse, which takes omega to their rates."""
    (sp, sy), (cp, cy) = (np.moveaxis(f(rpy[..., 1:]), -1, 0) for f in (np.sin, np.cos))
    zero, one = np.zeros_like(sp), np.ones_like(sp)
    axes = np.array([[cy * cp, -sy, zero], [sy * cp, cy, zero], [-sp, zero, one]])
    inverse = np.array([[cy / cp, sy / cp, zero], [-sy, cy, zero], [cy * sp / cp, sy * sp / cp, one]])
    return np.moveaxis(axes, (0, 1), (-2, -1)), np.moveaxis(inverse, (0, 1), (-2, -1))
