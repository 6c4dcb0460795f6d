"""The forces that act on a rigid linkage apart from its constraints, and the bounds of its joints."""

from collections.abc import Iterable, Mapping

import numpy as np

from sarrus.kinematics import Linkage, Pose
from sarrus.kinematics.motion import mass_properties
from sarrus.kinematics.spatial import apply, shift_wrench, transpose
from sarrus.model import Array, Spring


class Springs:
    """Every joint spring, compliant actuator and point spring: effort = preload - k q - c dq/dt.

    A compliant actuator is a spring whose preload is its stiffness times its offset.
    """

    def __init__(self, linkage: Linkage, offsets: Mapping[str, float] | None = None) -> None:
        mechanism = linkage.mechanism
        on_joints = [(joint.name, joint.spring) for joint in mechanism.joints if joint.spring]
        first_drive = len(on_joints)
        for joint in mechanism.joints:
            if joint.actuator and (k := joint.actuator.stiffness):
                on_joints.append((joint.name, Spring(k, k * (offsets or {}).get(joint.name, 0.0))))
        items = [*on_joints, *((item.name, item.spring) for item in mechanism.springs)]
        self.freedoms = np.array([linkage.freedom(name) for name, _ in on_joints], dtype=int)
        values = np.array([[s.stiffness, s.preload, s.damping] for _, s in items]).reshape(-1, 3)
        self.stiffness, self.preload, self.damping = values.T
        self.drives = slice(first_drive, len(on_joints))
        self._rows = np.eye(linkage.count)[self.freedoms]

    def coordinates(self, pose: Pose) -> tuple[Array, Array]:
        """Each spring's q (springs,), and its derivative (springs, freedoms)."""
        growth, jacobian = pose.point_springs()
        rows = np.broadcast_to(self._rows, (*pose.q.shape[:-1], *self._rows.shape))
        return np.concatenate([pose.q[..., self.freedoms], growth], -1), np.concatenate([rows, jacobian], -2)

    def forces(self, pose: Pose, rates: Array) -> Array:
        """The generalized forces of them all, dampers included."""
        q, jacobian = self.coordinates(pose)
        efforts = self.preload - self.stiffness * q - self.damping * apply(jacobian, rates)
        return apply(transpose(jacobian), efforts)

    def energies(self, q: Array) -> Array:
        """What each spring has gained between home and its coordinate q, in J."""
        return (self.stiffness * q / 2 - self.preload) * q


class Bounds:
    """Per freedom: where it is stopped, where it latches (NaN if never), and whether it is driven rigidly."""

    def __init__(self, linkage: Linkage) -> None:
        self.linkage = linkage
        joints = [linkage.mechanism.joints[index] for index in linkage.joint_of]
        limits = np.array([joint.limits or (-np.inf, np.inf) for joint in joints]).reshape(-1, 2)
        self.latch = np.array([joint.latch or np.nan for joint in joints])
        self.low = np.where(self.latch < 0, self.latch, limits[:, 0])
        self.high = np.where(self.latch > 0, self.latch, limits[:, 1])
        self.driven = np.array(
            [bool(j.actuator and j.actuator.stiffness is None) for j in joints], dtype=bool
        )

    def touching(self, q: Array, slack: float) -> Array:
        """+1 for a freedom at its upper bound, -1 at its lower one, else 0. The slack is unitless."""
        margin = slack * self.linkage.scales
        return (q >= self.high - margin).astype(int) - (q <= self.low + margin)

    def latching(self, touching: Array) -> Array:
        return touching == np.sign(self.latch)

    def names(self, freedoms: Iterable[int]) -> tuple[str, ...]:
        return tuple(self.linkage.mechanism.joints[self.linkage.joint_of[f]].name for f in freedoms)


def load_forces(pose: Pose, load: Array) -> Array:
    """The generalized forces of a wrench on the output point."""
    return apply(transpose(pose.output_jacobian), load)


def weights(pose: Pose) -> Array:
    """(bodies, 6) about the centre."""
    mass, com, _ = mass_properties(pose)
    wrenches = mass[:, None] * np.concatenate([pose.mechanism.gravity, np.zeros(3)])
    return shift_wrench(wrenches, pose.linkage.centre - com)


def outside_wrenches(pose: Pose, load: Array, point_efforts: Array) -> Array:
    """(bodies, 6) about the centre: the load, and the push of each point spring. For one pose."""
    mechanism, centre = pose.mechanism, pose.linkage.centre
    wrenches = np.zeros((len(mechanism.bodies), 6))
    wrenches[pose.output_body] = shift_wrench(load, centre - pose.output_point)
    for spring, effort in zip(mechanism.springs, point_efforts, strict=True):
        bodies = np.array([mechanism.body_index[name] for name in spring.bodies])
        start, end = pose.point(bodies, spring.points)
        push = np.concatenate([effort * (end - start) / np.linalg.norm(end - start), np.zeros(3)])
        wrenches[bodies] += np.outer([-1, 1], shift_wrench(push, centre - end))
    return wrenches
