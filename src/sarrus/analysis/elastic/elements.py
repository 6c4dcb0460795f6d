"""The kinds of element, each with its compliance and its geometric stiffness (docs/buckling.md).

An element joins two nodes. Its *state* is 15 numbers: the first node's rotation, the twist of the second
node less that of the first, and the strain of its flexure. Its geometric stiffness is the second
variation of the work that its own wrench does, when nodes are displaced and turned by rotation vectors.
"""

from abc import ABC, abstractmethod

import numpy as np

from sarrus.analysis.elastic.beams import (
    ALONG,
    element_compliance,
    frame_screws,
    frames_at,
    partial_compliance,
)
from sarrus.analysis.elastic.network import Network
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.spatial import apply, cross, shift_wrench, skew, transpose
from sarrus.model import Array

# Rows that pick the parts of a state.
_TURN, _SHIFT, _TWIST, _STRAIN = np.split(np.eye(15), [3, 6, 9])


class Elements(ABC):
    """All the elements of one kind, at a batch of poses. They are the network's `edges`.

    A body given by its matrices would be one more kind: its stiffness diagonalises into springs along
    screws, which is what `flexures` returns.
    """

    def __init__(self, network: Network, poses: Pose, stations: Array) -> None:
        self.network, self.poses, self.stations = network, poses, stations

    @property
    @abstractmethod
    def edges(self) -> slice: ...

    def flexures(self) -> tuple[Array, Array]:
        """For each that has a six-axis spring: its screws (poses, n, 6, 6) and compliances (poses, n, 6)."""
        return np.zeros((len(self.poses.q), 0, 6, 6)), np.zeros((len(self.poses.q), 0, 6))

    @abstractmethod
    def geometric(self, start: Array, end: Array) -> Array:
        """(poses, n, 15, 15), not yet symmetric, under the edges' wrenches (poses, n, 6) at both ends."""

    def _node_points(self, side: int) -> Array:
        nodes = self.network.edge_nodes[self.edges, side]
        return frames_at(self.network, self.poses, self.network.node_body[nodes], self.stations[:, nodes])[1]

    def _on_arms(self, force: Array, first: Array, second: Array) -> Array:
        """Of a force on the second body and its opposite on the first, at points away from their nodes."""
        on_second = _form(_TURN + _TWIST, arm_stiffness(force, second - self._node_points(1)), _TURN + _TWIST)
        return on_second - _form(_TURN, arm_stiffness(force, first - self._node_points(0)), _TURN)

    def _shift_at(self, points: Array) -> Array:
        """Rows for the second body's displacement less the first's, at these points."""
        return _SHIFT - skew(points - self.poses.linkage.centre) @ _TWIST


class Beams(Elements):
    @property
    def edges(self) -> slice:
        return slice(len(self.network.elements))

    def flexures(self) -> tuple[Array, Array]:
        network = self.network
        middles = self.stations[:, network.elements] + self._lengths / 2
        axes, points = frames_at(network, self.poses, network.node_body[network.elements], middles)
        compliance = element_compliance(network.flexibility, self._lengths)
        screws = frame_screws(axes, points - self.poses.linkage.centre)
        return screws, np.broadcast_to(compliance, screws.shape[:3])

    def geometric(self, start: Array, end: Array) -> Array:
        """With the section's force n and moment m, and its rotation w, shear g and curvature k, the integral
        of -n.(2 w x g + w x (w x e)) - m.(w x k) + n_x (Iy + Iz) / A k_x^2.
        """
        network, (screws, compliance), length = self.network, self.flexures(), self._lengths[..., None]
        first, last = (
            -shift_wrench(apply(screws, wrench), side * length * ALONG)
            for wrench, side in ((start, -0.5), (end, 0.5))
        )
        bulge = cross(ALONG, last[..., :3] - first[..., :3]) * length / 2  # of the moment under a spread load
        gyration = np.array([(s.section.Iy + s.section.Iz) / s.section.A for s in network.segments])
        wrench = (
            np.divide(1.0, compliance, out=np.zeros(compliance.shape), where=compliance > 0)[..., None]
            * _STRAIN
        )
        total = np.zeros((*start.shape[:2], 15, 15))
        for place, weight in zip(*np.polynomial.legendre.leggauss(3), strict=True):
            share, x = (place + 1) / 2, place * self._lengths / 2
            force, moment = np.split(first + share * (last - first), 2, axis=-1)
            moment = moment + share * (1 - share) * bulge
            turn = partial_compliance(network.flexibility, self._lengths, x)[..., 3:, :] @ wrench
            turn += screws[..., :3, :3] @ _TURN
            shear = network.flexibility[:, :3, None] * wrench[..., :3, :]
            bending = wrench[..., 3:, :] - skew(x[..., None] * ALONG) @ wrench[..., :3, :]
            curvature = network.flexibility[:, 3:, None] * bending
            work = transpose(turn) @ (
                2 * skew(force) @ shear + arm_stiffness(force, ALONG) @ turn + skew(moment) @ curvature
            )
            twist = curvature[..., :1, :]
            work += (
                (force[..., 0] * gyration[network.element_span])[..., None, None] * transpose(twist) * twist
            )
            total += weight * length[..., None] / 2 * work
        return total

    @property
    def _lengths(self) -> Array:
        return np.diff(self.stations, axis=1)[:, self.network.elements]


class Joints(Elements):
    """Each with the rigid arms from its two nodes. Its stiffness comes first, then its own motion."""

    @property
    def edges(self) -> slice:
        return self.network.joint_edges

    def flexures(self) -> tuple[Array, Array]:
        poses, elastic = self.poses, self.network.elastic_joints
        if not elastic.size:
            return super().flexures()
        compliance = np.reshape([poses.mechanism.joints[joint].seat_compliance for joint in elastic], (-1, 6))
        screws = frame_screws(self._axes(elastic), poses.joint_points[:, elastic] - poses.linkage.centre)
        return screws, np.broadcast_to(compliance, screws.shape[:3])

    def geometric(self, start: Array, end: Array) -> Array:
        """The wrench's work on half the Lie bracket of each pair of twists that follow one another."""
        poses, points = self.poses, self.poses.joint_points
        force, moment = np.split(shift_wrench(end, points - poses.linkage.centre), 2, axis=-1)
        shift, axes = self._shift_at(points), self._axes(np.arange(points.shape[1]))
        elastic_shift, elastic_turn = axes @ _STRAIN[:3], axes @ _STRAIN[3:]
        work = self._on_arms(force, points, points)
        work -= _form(2 * _TURN + _TWIST + elastic_turn, skew(force), shift) + _form(
            elastic_shift, skew(force), _TWIST
        )
        work -= _form(_TURN + elastic_turn, skew(moment), _TWIST)
        if (crosses := poses.linkage.universals).size:
            pins = poses.screws[:, poses.linkage.start[crosses, None] + [0, 1], 3:]
            angles = np.linalg.pinv(transpose(pins)) @ (_TWIST - elastic_turn[:, crosses])
            torque = np.sum(moment[:, crosses] * cross(pins[:, :, 0], pins[:, :, 1]), axis=-1)
            work[:, crosses] += torque[..., None, None] * angles[:, :, 0, :, None] * angles[:, :, 1, None]
        return work

    def _axes(self, joints: Array) -> Array:
        frames = np.reshape([self.poses.mechanism.joints[joint].frame for joint in joints], (-1, 3, 3))
        return self.poses.R[:, self.poses.linkage.graph.first[joints]] @ frames


class PointSprings(Elements):
    @property
    def edges(self) -> slice:
        start = self.network.joint_edges.stop
        return slice(start, start + len(self.poses.mechanism.springs))

    def geometric(self, start: Array, end: Array) -> Array:
        """Across its line, a spring has the stiffness of its tension over its length."""
        bodies = self.network.node_body[self.network.edge_nodes[self.edges]]
        homes = np.reshape([spring.points for spring in self.poses.mechanism.springs], (-1, 2, 3))
        first, second = (self.poses.point(bodies[:, side], homes[:, side]) for side in (0, 1))
        line, force = second - first, end[..., :3]
        across = skew(line) @ (self._shift_at(second) - skew(line) @ _TURN)
        weight = np.sum(force * line, axis=-1) / np.sum(line**2, axis=-1) ** 2
        return self._on_arms(force, first, second) - weight[..., None, None] * (transpose(across) @ across)


def arm_stiffness(force: Array, arm: Array) -> Array:
    """(..., 3, 3): how a force of fixed direction, at the end of a rigid arm, resists the arm's rotation."""
    outer = force[..., :, None] * arm[..., None, :]
    return np.einsum("...ii", outer)[..., None, None] * np.eye(3) - outer


def _form(left: Array, matrix: Array, right: Array) -> Array:
    return transpose(left) @ matrix @ right
