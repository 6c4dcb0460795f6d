"""Nodes: one for a rigid body, a run along each beam, and one inside each U or C joint."""

import math
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import numpy as np

from sarrus.model import Array, Body, Mechanism

_SAME_STATION = 1e-9
_IDENTITY = np.eye(3)


@dataclass(frozen=True, eq=False)
class Node:
    """`position` and `frame` are at home. A beam's node lies at `station`, plus each of `slides` times
    the travel of the joint of that name.
    """

    index: int
    body: str | None
    position: Array
    frame: Array
    station: float = 0.0
    slides: dict[str, float] = field(default_factory=dict)

    def arm(self, point: Array) -> Array:
        return (point - self.position) @ self.frame


def quaternion_of(R: Array) -> Array:
    """With w >= 0. R's entries give 4 q q^T, whose largest row is the best guide to q."""
    trace, outer = R.trace(), np.empty((4, 4))
    outer[0] = outer[:, 0] = 1 + trace, R[2, 1] - R[1, 2], R[0, 2] - R[2, 0], R[1, 0] - R[0, 1]
    outer[1:, 1:] = R + R.T + (1 - trace) * _IDENTITY
    q = outer[outer.diagonal().argmax()]
    return q / math.copysign(math.hypot(*q), q[0])


def matrix_of(q: Array) -> Array:
    """Rotation matrices of quaternions (..., 4), which need not be of unit length."""
    w, x, y, z = np.moveaxis(q, -1, 0) * np.sqrt(2 / np.einsum("...i,...i", q, q))
    xx, yy, zz, xy, xz, yz, wx, wy, wz = x * x, y * y, z * z, x * y, x * z, y * z, w * x, w * y, w * z
    rows = [1 - yy - zz, xy - wz, xz + wy, xy + wz, 1 - xx - zz, yz - wx, xz - wy, yz + wx, 1 - xx - yy]
    return np.array([row.T for row in rows]).T.reshape(*q.shape[:-1], 3, 3)


class Mesh:
    """A beam gets about `divisions` elements over its length, and a node wherever something acts on it.

    `points` are further places, by body, that need a node.
    """

    def __init__(self, mechanism: Mechanism, divisions: int, points: list[tuple[str, Array]]) -> None:
        self.mechanism, self._divisions = mechanism, divisions
        self.nodes: list[Node] = []
        self.of_body: dict[str, list[Node]] = {}
        self._attached: dict[str, list[Array]] = {body.name: [] for body in mechanism.bodies}
        following = {(passage.joint, passage.body) for passage in mechanism.passages}
        on_joints = [(b, j.at) for j in mechanism.joints for b in j.bodies if (j.name, b) not in following]
        on_springs = [pair for s in mechanism.springs for pair in zip(s.bodies, s.points, strict=True)]
        for name, point in (*on_joints, *on_springs, *points, (mechanism.output.body, mechanism.output.at)):
            self._attached[name].append(point)
        for body in mechanism.bodies:
            self.of_body[body.name] = self._along(body) if body.beam else [self._rigid(body)]
        self.inside = {
            joint.name: self._add(None, joint.at, joint.frame)
            for joint in mechanism.joints
            if joint.freedoms == 2
        }

    def node_at(self, body: str, point: Array, joint: str = "") -> Node:
        """The node that carries a point. The joint of that name may have one that follows its stroke."""
        nodes, beam = self.of_body[body], self.mechanism.body(body).beam
        if beam is None:
            return nodes[0]
        station = beam.station_of(point)
        follows = any(p.joint == joint and p.body == body for p in self.mechanism.passages)
        among = [n for n in nodes if (abs(n.slides.get(joint, 0)) == 1 if follows else not n.slides)]
        return min(among or nodes, key=lambda node: abs(node.station - station))

    def _add(self, body: str | None, position: Array, frame: Array, **on_beam: Any) -> Node:
        self.nodes.append(Node(6 * len(self.nodes), body, position, frame, **on_beam))
        return self.nodes[-1]

    def _rigid(self, body: Body) -> Node:
        solid, points = body.mass_properties, self._attached[body.name]
        if not self.nodes:
            return self._add(body.name, self.mechanism.centre, np.eye(3))
        return self._add(body.name, solid.com if solid.mass else np.mean(points, axis=0), np.eye(3))

    def _along(self, body: Body) -> list[Node]:
        beam, marks = body.beam, self._marks(body)
        assert beam is not None
        places = [marks[0]]
        for (low, from_low), (high, from_high) in pairwise(marks):
            count = max(1, round(2 * (high - low) / beam.length)) * self._divisions // 2
            # A short stub needs no more elements as the mesh is refined, until they reach its length.
            count = max(1, min(count, int(np.ceil(2 * self._divisions * (high - low) / beam.length))))
            for share in np.arange(1, count + 1) / count:
                slides = {name: (1 - share) * rate for name, rate in from_low.items() if share < 1}
                slides |= {name: share * rate for name, rate in from_high.items()}
                places.append((low + share * (high - low), slides))
        return [self._add(body.name, beam.point_at(s), beam.frame, station=s, slides=by) for s, by in places]

    def _marks(self, body: Body) -> list[tuple[float, dict[str, float]]]:
        """The stations that must have a node, each with the joint that moves it."""
        beam = body.beam
        assert beam is not None
        near = _SAME_STATION * beam.length
        moving = {p.station: {p.joint: -p.rate} for p in self.mechanism.passages if p.body == body.name}
        needed = sorted({0.0, beam.length, *moving, *map(beam.station_of, self._attached[body.name])})
        # Steps and the ends of the mass get one too, unless a joint may slide past them.
        for station in (*beam.boundaries[1:-1], body.strips[0].low, body.strips[-1].high):
            above = min(int(np.searchsorted(needed, station)), len(needed) - 1)
            neighbours = needed[max(above - 1, 0) : above + 1]
            if not moving.keys() & neighbours and np.abs(np.subtract(neighbours, station)).min() > 1e4 * near:
                needed.insert(above, float(station))
        apart = [s for s, before in zip(needed, [-np.inf, *needed], strict=False) if s - before > near]
        return [(s, next((by for own, by in moving.items() if abs(own - s) <= near), {})) for s in apart]
