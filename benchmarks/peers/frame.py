"""A held mechanism as a space frame, which is all that a structural solver knows.

A hinge is a stiff member along its axis with no torsional stiffness. A rigid body is a hub with arms,
and its inertia is that of four point masses. Bodies that an actuator holds together are one body.
"""

from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from sarrus.kinematics import Pose
from sarrus.model import GROUND, Array, Body, Joint, MassProperties, Mechanism, Segment
from sarrus.model.mass import second_moment

_TETRAHEDRON = np.array([[1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1]])
_NEAR = 1e-9  # of the mechanism's size
_PIN_LENGTH = 0.05  # of that size


@dataclass(frozen=True)
class Member:
    """`up` is the direction of the section's height."""

    ends: tuple[int, int]
    segment: Segment
    up: Array


@dataclass
class Frame:
    """`arms` run from a node to one that moves rigidly with it."""

    points: list[Array] = field(default_factory=list)
    fixed: set[int] = field(default_factory=set)
    members: list[Member] = field(default_factory=list)
    arms: list[tuple[int, int]] = field(default_factory=list)
    pins: list[tuple[int, int]] = field(default_factory=list)
    masses: dict[int, float] = field(default_factory=dict)
    output: int = 0

    def along(self, ends: tuple[int, int]) -> Array:
        return self.points[ends[1]] - self.points[ends[0]]


def frame_of(pose: Pose, elements: int, with_mass: bool) -> Frame:
    """`elements` in each beam. The joints must be hinges, or held."""
    return _Builder(pose, elements, with_mass).frame


class _Builder:
    def __init__(self, pose: Pose, elements: int, with_mass: bool) -> None:
        self.pose, self.frame, mechanism = pose, Frame(), pose.mechanism
        self.group = _held_groups(mechanism)
        self.near, self.hubs = _NEAR * mechanism.size, {}
        self.beam_nodes = {
            body.name: self._add_beam(body, elements) for body in mechanism.bodies if body.beam
        }
        self.frame.output = self._node_on(mechanism.output.body, pose.output_point)
        for joint, point in zip(mechanism.joints, pose.joint_points, strict=True):
            if not _is_held(joint):
                self._add_hinge(joint, point)
        for body in mechanism.bodies if with_mass else ():
            if not body.beam and body.mass and self.group[body.name] != GROUND:
                self._add_masses(body.name, body.mass_properties)

    def _placed(self, body: str, home: Array) -> Array:
        return self.pose.point(self.pose.mechanism.body_index[body], home)

    def _turned(self, body: str, home: Array) -> Array:
        return self.pose.R[self.pose.mechanism.body_index[body]] @ home

    def _new_node(self, point: Array) -> int:
        self.frame.points.append(point)
        return len(self.frame.points) - 1

    def _add_beam(self, body: Body, elements: int) -> list[int]:
        beam, up = body.beam, self._turned(body.name, body.beam.frame[:, 2])
        (segment,) = beam.segments
        points = np.linspace(beam.start, beam.end, elements + 1)
        nodes = [self._new_node(self._placed(body.name, point)) for point in points]
        self.frame.members += [Member(ends, segment, up) for ends in pairwise(nodes)]
        return nodes

    def _carrier(self, body: str, point: Array) -> int | None:
        """The node that a body's point moves with."""
        if body not in self.beam_nodes:
            return self.hubs.get(self.group[body])
        return min(self.beam_nodes[body], key=lambda node: np.linalg.norm(self.frame.points[node] - point))

    def _node_on(self, body: str, point: Array) -> int:
        carrier = self._carrier(body, point)
        if carrier is not None and np.linalg.norm(self.frame.points[carrier] - point) < self.near:
            return carrier
        node = self._new_node(point)
        if self.group[body] == GROUND:
            self.frame.fixed.add(node)
        elif carrier is None:
            self.hubs[self.group[body]] = node
        else:
            self.frame.arms.append((carrier, node))
        return node

    def _add_hinge(self, joint: Joint, point: Array) -> None:
        """A hinge acts alike anywhere on its axis, so a beam that ends on the axis needs no arm."""
        if joint.type != "R":
            raise ValueError(f"a frame has no joint of type {joint.type}")
        axis, places = self._turned(joint.bodies[0], joint.axis), []
        for body in joint.bodies:
            carrier = self._carrier(body, point)
            lever = np.zeros(3) if carrier is None else self.frame.points[carrier] - point
            places.append(point + lever * (np.linalg.norm(np.cross(lever, axis)) < self.near))
        if np.linalg.norm(places[1] - places[0]) < self.near:
            places[0] = places[0] - _PIN_LENGTH * self.pose.mechanism.size * axis
        self.frame.pins.append(tuple(map(self._node_on, joint.bodies, places)))

    def _add_masses(self, body: str, solid: MassProperties) -> None:
        moments, axes = np.linalg.eigh(second_moment(solid.inertia))
        for corner in _TETRAHEDRON * np.sqrt(np.maximum(moments, 0.0) / solid.mass):
            node = self._node_on(body, self._placed(body, solid.com + axes @ corner))
            self.frame.masses[node] = self.frame.masses.get(node, 0.0) + solid.mass / 4


def _is_held(joint: Joint) -> bool:
    return joint.type == "fixed" or joint.actuator is not None


def _held_groups(mechanism: Mechanism) -> dict[str, str]:
    """For each body, the first of those that it is held to."""
    group = {name: name for name in mechanism.body_index}
    for joint in filter(_is_held, mechanism.joints):
        if any(mechanism.body(name).beam for name in joint.bodies):
            raise ValueError(f"joint '{joint.name}' holds a beam, which this converter cannot join")
        kept, merged = sorted((group[name] for name in joint.bodies), key=mechanism.body_index.get)
        group = {name: kept if first == merged else first for name, first in group.items()}
    return group


def stiff_properties(frame: Frame, factor: float) -> tuple[float, float, float]:
    """E, A and I of a member that stands for something rigid: `factor` times the stiffest real one."""
    stiffest = max((member.segment for member in frame.members), key=lambda s: s.material.E * s.section.Iy)
    return factor * stiffest.material.E, stiffest.section.A, stiffest.section.Iy
