"""Which of a mechanism's own links pass through each other. A link is its beam and its `shapes`.

Each shape lies within a capsule, whose distances are found for all poses at once. Only where two
capsules overlap, and that does not settle it, is PyBullet asked about the shapes themselves.
"""

from contextlib import ExitStack
from dataclasses import dataclass
from itertools import combinations, product
from typing import Any

import numpy as np

from sarrus.formats.urdf.robot import Primitive
from sarrus.kinematics.spatial import apply, rotation_matrix, rotation_vector, rpy_angles, transpose
from sarrus.model import Array, Mechanism, Mesh
from sarrus.simulation.lumping.collision import collision_shapes

Pair = tuple[str, str]
_GRAZING = 1e-4  # of the mechanism's size: less overlap than this is touching
_ENGINE_SIZE = 100.0  # the mechanism's, in the engine's units, beside which its margins are nothing
_MOST_BETWEEN, _LONGEST_TURN = 16, 0.5  # poses between two that are given, and rad from one to the next


@dataclass(frozen=True, eq=False)
class _Solid:
    """A convex shape of the body `body`, and the capsule round it."""

    body: int
    shape: Primitive | Mesh
    ends: Array
    radius: float

    @classmethod
    def of(cls, body: int, shape: Primitive | Mesh) -> "_Solid":
        if isinstance(shape, Mesh):
            centre = shape.vertices.mean(axis=0)
            axes = np.linalg.svd(shape.vertices - centre, full_matrices=False)[2]
            local = (shape.vertices - centre) @ axes.T
            ends = centre + np.outer([local[:, 0].min(), local[:, 0].max()], axes[0])
            return cls(body, shape, ends, float(np.linalg.norm(local[:, 1:], axis=1).max()))
        along, radius, length = 2, shape.size[0], sum(shape.size[1:])
        if shape.shape == "box":
            along, length = int(np.argmax(shape.size)), max(shape.size)
            radius = float(np.linalg.norm(np.delete(shape.size, along))) / 2
        return cls(body, shape, shape.centre + np.outer([-0.5, 0.5], length * shape.frame[:, along]), radius)

    @property
    def kind(self) -> str:
        return "mesh" if isinstance(self.shape, Mesh) else self.shape.shape


def interferences(mechanism: Mechanism, placements: Array) -> dict[Pair, Array]:
    """The pairs of links that overlap in any pose, and in which. Those that share a joint, or that touch
    as drawn, do not count.

    Args:
        placements: (poses, bodies, 3, 4): [R | p] takes a home point x to R x + p.
    """
    solids: dict[int, list[_Solid]] = {}
    for number, body in enumerate(mechanism.bodies):
        for shape, _ in collision_shapes(body, True):
            solids.setdefault(number, []).append(_Solid.of(number, shape))
    joined = {frozenset(map(mechanism.body_index.get, joint.bodies)) for joint in mechanism.joints}
    home, found = np.tile(np.eye(3, 4), (1, len(mechanism.bodies), 1, 1)), {}
    with ExitStack() as stack:
        engine = _Engine(mechanism, stack)
        drawn, moved = (_Poses(mechanism, poses, engine) for poses in (home, placements))
        for a, b in combinations(solids, 2):
            if (
                frozenset((a, b)) in joined
                or not len(placements)
                or not moved.come_near(solids[a], solids[b])
            ):
                continue
            if not drawn.overlaps(solids[a], solids[b], -_GRAZING)[0]:
                overlaps = moved.overlaps(solids[a], solids[b], _GRAZING)
                if overlaps.any():
                    found[mechanism.bodies[a].name, mechanism.bodies[b].name] = overlaps
    return found


def interferences_in_time(
    mechanism: Mechanism, times: Array, placements: Array
) -> dict[Pair, tuple[float, float]]:
    """When each such pair first overlaps, and when it next is clear. Poses between those given count too."""
    centres = np.array(
        [
            body.mass_properties.com if body.mass_properties.mass else mechanism.centre
            for body in mechanism.bodies
        ]
    )
    R, places = placements[..., :3], apply(placements[..., :3], centres) + placements[..., 3]
    turns = rotation_vector(R[1:] @ transpose(R[:-1]))
    angle = np.linalg.norm(turns, axis=-1).max(initial=0.0)
    travel = angle + np.abs(np.diff(places, axis=0)).max(initial=0.0) / mechanism.size
    count = 1 if angle > _LONGEST_TURN else int(np.clip(100 * travel, 1, _MOST_BETWEEN))
    steps = np.arange((len(times) - 1) * count + 1) / count
    before = np.minimum(steps.astype(int), len(times) - 2)
    shares = (steps - before)[:, None, None]
    R = rotation_matrix(shares * turns[before]) @ R[before]
    shifts = places[before] + shares * np.diff(places, axis=0)[before] - apply(R, centres)
    fine, found = np.interp(steps, np.arange(len(times)), times), {}
    for pair, overlaps in interferences(mechanism, np.concatenate([R, shifts[..., None]], axis=-1)).items():
        first = int(overlaps.argmax())
        found[pair] = float(fine[first]), float(fine[first + np.argmin(np.r_[overlaps[first:-1], False])])
    return found


class _Poses:
    def __init__(self, mechanism: Mechanism, placements: Array, engine: "_Engine") -> None:
        self._size, self._placements, self._engine = mechanism.size, placements, engine
        self._capsules: dict[_Solid, tuple[Array, Array, Array]] = {}

    def come_near(self, ones: list[_Solid], others: list[_Solid]) -> bool:
        return any(self._boxes_meet(one, other, 0.0).any() for one, other in product(ones, others))

    def overlaps(self, ones: list[_Solid], others: list[_Solid], depth: float) -> Array:
        """In which poses any two overlap by more than this share of the mechanism's size."""
        found, least = np.zeros(len(self._placements), dtype=bool), depth * self._size
        for one, other in product(ones, others):
            a, b = self._capsule(one)[0], self._capsule(other)[0]
            near = np.flatnonzero(self._boxes_meet(one, other, least) & ~found)
            if not len(near):
                continue
            distances, is_midway = _segment_distances(a[near], b[near])
            touch = distances < one.radius + other.radius - least
            kinds = {one.kind, other.kind}
            is_sure = (is_midway & (kinds == {"cylinder"})) | (kinds == {"sphere"})
            found[near[touch & is_sure]] = True
            for pose in near[touch & ~is_sure].tolist():
                found[pose] = self._engine.distance(one, other, self._placements[pose]) < -least
        return found

    def _boxes_meet(self, one: _Solid, other: _Solid, least: float) -> Array:
        (_, low_a, high_a), (_, low_b, high_b) = self._capsule(one), self._capsule(other)
        return np.asarray(((low_a < high_b - least) & (low_b < high_a - least)).all(axis=0))

    def _capsule(self, solid: _Solid) -> tuple[Array, Array, Array]:
        """Its ends (poses, 2, 3), and the corners (3, poses) of the box round it."""
        if solid not in self._capsules:
            rows = self._placements[:, solid.body].reshape(-1, 4)
            ends = transpose((rows @ np.vstack([solid.ends.T, np.ones(2)])).reshape(-1, 3, 2))
            first, second = np.ascontiguousarray(ends.transpose(1, 2, 0))
            corners = np.minimum(first, second) - solid.radius, np.maximum(first, second) + solid.radius
            self._capsules[solid] = ends, *corners
        return self._capsules[solid]


def _segment_distances(a: Array, b: Array) -> tuple[Array, Array]:
    """Of segments (n, 2, 3), and whether the nearest points lie between the ends of both."""
    u, v, w = a[:, 1] - a[:, 0], b[:, 1] - b[:, 0], a[:, 0] - b[:, 0]
    uu, uv, vv, uw, vw = (np.einsum("nk,nk->n", *pair) for pair in ((u, u), (u, v), (v, v), (u, w), (v, w)))
    tiny = 1e-300
    s = np.clip((uv * vw - vv * uw) / np.maximum(uu * vv - uv**2, 1e-12 * uu * vv + tiny), 0, 1)
    t = np.clip((uv * s + vw) / (vv + tiny), 0, 1)
    s = np.clip((uv * t - uw) / (uu + tiny), 0, 1)
    return np.linalg.norm(w + s[:, None] * u - t[:, None] * v, axis=1), (s * (1 - s) > 0) & (t * (1 - t) > 0)


class _Engine:
    """PyBullet's distances, from a client that is started when the first is wanted."""

    def __init__(self, mechanism: Mechanism, stack: ExitStack) -> None:
        self._scale, self._stack = _ENGINE_SIZE / mechanism.size, stack
        self._client: int | None = None
        self._shapes: dict[_Solid, int] = {}

    def distance(self, one: _Solid, other: _Solid, placements: Array) -> float:
        from sarrus.simulation.bullet import own_world, pybullet

        if self._client is None:
            self._client = self._stack.enter_context(own_world())
        options: dict[str, Any] = {"physicsClientId": self._client}
        for side, solid in zip("AB", (one, other), strict=True):
            shape, (R, p) = solid.shape, np.split(placements[solid.body], [3], axis=1)
            centre, frame = (
                (np.zeros(3), np.eye(3)) if isinstance(shape, Mesh) else (shape.centre, shape.frame)
            )
            if solid not in self._shapes:
                self._shapes[solid] = self._create(shape)
            options[f"collisionShape{side}"] = self._shapes[solid]
            options[f"collisionShapePosition{side}"] = self._scale * (R @ centre + p[:, 0])
            options[f"collisionShapeOrientation{side}"] = pybullet.getQuaternionFromEuler(
                rpy_angles(R @ frame)
            )
        points = pybullet.getClosestPoints(-1, -1, 1.0, **options)
        return min((point[8] for point in points), default=np.inf) / self._scale

    def _create(self, shape: Primitive | Mesh) -> int:
        from sarrus.simulation.bullet import pybullet

        create, client = pybullet.createCollisionShape, {"physicsClientId": self._client}
        if isinstance(shape, Mesh):
            return create(pybullet.GEOM_MESH, vertices=(self._scale * shape.vertices).tolist(), **client)
        size = [self._scale * length for length in shape.size]
        if shape.shape == "box":
            return create(pybullet.GEOM_BOX, halfExtents=[length / 2 for length in size], **client)
        if shape.shape == "sphere":
            return create(pybullet.GEOM_SPHERE, radius=size[0], **client)
        return create(pybullet.GEOM_CYLINDER, radius=size[0], height=size[1], **client)
