"""A mechanism's rigid geometry as arrays: its degrees of freedom, and where they put the bodies."""

from functools import cached_property

import numpy as np

from sarrus.errors import InputError
from sarrus.kinematics.graph import Graph
from sarrus.kinematics.spatial import apply, cross, rotation_matrix, rotation_vector, skew, transpose
from sarrus.model import Array, Mechanism

_MANY = 100  # poses


class Linkage:
    """Every joint, in or out of the tree, owns a run of the vector q; all of q is zero at home.

    R, P and H have one entry; C has its turn, then its slide; U has its two angles; S has the
    rotation vector of its second body in its first. Rates are the derivatives of q, except that
    an S joint's is the relative angular velocity, in the axes that its first body had at home.
    A free joint has the slide of its point along those axes, then the turn about that point, as S has.
    """

    def __init__(self, mechanism: Mechanism) -> None:
        self.mechanism = mechanism
        self.graph = Graph.of(mechanism)
        self.centre, self.size = mechanism.centre, mechanism.size
        joints = mechanism.joints
        counts = [joint.freedoms for joint in joints]
        self.count = sum(counts)
        self.start = np.cumsum([0, *counts])  # joint j owns q[start[j]:start[j + 1]]
        self.joint_of = np.repeat(np.arange(len(joints)), counts)
        self.at = np.array([joint.at for joint in joints]) - self.centre
        directions = np.concatenate([joint.home_twists for joint in joints]).reshape(-1, 2, 3)
        self.slide, self.turn = directions[:, 0], directions[:, 1]
        self.scales = np.where(self.turn.any(axis=1), 1.0, self.size)  # q / scales is unitless
        self.twist_scales = np.repeat([self.size, 1.0], 3)
        types = np.array([joint.type for joint in joints])
        self.universals = np.flatnonzero(types == "U")
        self._turning = np.flatnonzero((types == "S") | (types == "free"))
        self.balls = self.start[self._turning + 1, None] + np.arange(-3, 0)  # each rotation vector in q
        self.floating = np.flatnonzero(types == "free")
        self.floating_slides = self.start[self.floating, None] + np.arange(3)
        self.carrier = self.graph.first[self.joint_of]  # the body that each freedom's axis is fixed in
        self.carrier[self.start[self.universals] + 1] = self.graph.second[self.universals]
        self.home_screws = np.hstack([self.slide + cross(self.at[self.joint_of], self.turn), self.turn])

    @cached_property
    def paths(self) -> Array:
        """(bodies, freedoms) signs: a body's twist is the signed sum of screw * rate."""
        return self.graph.paths[:, self.joint_of]

    @cached_property
    def loops(self) -> Array:
        """(loops, joints): the graph's loops made orthonormal, so that no choice of loops affects a rank."""
        return np.linalg.qr(self.graph.loops.T)[0].T

    @cached_property
    def loop_weights(self) -> Array:
        """(loops, 6, freedoms): each screw's signed, unitless part in each of the `loops`."""
        return self.loops[:, None, self.joint_of] * (self.scales / self.twist_scales[:, None])

    @cached_property
    def screw_parts(self) -> Array:
        """(freedoms, 9, 16): take a carrier's displacement (R, p) to R v, R omega and p of a screw."""
        parts = np.zeros((self.count, 3, 4))
        parts[:, :2, :3], parts[:, 2, 3] = self.home_screws.reshape(-1, 2, 3), 1.0
        return np.einsum("fpj,ki->fpkij", parts, np.eye(3, 4)).reshape(-1, 9, 16)

    @cached_property
    def coupling_matrix(self) -> Array:
        """(couplings, freedoms), in SI: takes q to each coupling's gap."""
        matrix = np.zeros((len(self.mechanism.couplings), self.count))
        for row, coupling in zip(matrix, self.mechanism.couplings, strict=True):
            row[[self.freedom(name) for name in coupling.joints]] = list(coupling.joints.values())
        return matrix

    @cached_property
    def constraint_rows(self) -> Array:
        """(rigid couplings, freedoms): rows of unit length, which send q / scales to zero."""
        return self._coupling_rows(elastic=False)

    @cached_property
    def effort_rows(self) -> Array:
        """The same for what actuators, joint springs and elastic couplings act on."""
        places = [self.freedom(joint.name) for joint in self.mechanism.joints if joint.has_effort]
        rows = np.zeros((len(places), self.count))
        rows[np.arange(len(places)), places] = 1.0
        return np.concatenate([rows, self._coupling_rows(elastic=True)])

    def _coupling_rows(self, elastic: bool) -> Array:
        chosen = np.array([bool(c.stiffness) == elastic for c in self.mechanism.couplings], dtype=bool)
        rows = self.coupling_matrix[chosen] * self.scales
        return rows / np.linalg.norm(rows, axis=1, keepdims=True)

    def with_couplings(self, of_loops: Array, values: Array) -> Array:
        """The loops' values (loops, 6) in one row, then the rigid couplings' gaps for q or a derivative."""
        flat = of_loops.reshape(*values.shape[:-1], 6 * len(self.loops))
        if not self.constraint_rows.size:
            return flat
        return np.concatenate([flat, (values / self.scales) @ self.constraint_rows.T], axis=-1)

    def freedom(self, joint: str) -> int:
        """The place in q of an R, P or H joint's coordinate."""
        found = self.mechanism.joint(joint)
        if not found.has_coordinate:
            parts = f", or in a pose {joint}.x to {joint}.rz" if found.type == "free" else ""
            raise InputError(
                f"{self.mechanism.label}: joint '{joint}' is of type {found.type} and has no single "
                f"coordinate. Name an R, P or H joint{parts}."
            )
        return int(self.start[self.mechanism.joint_index[joint]])

    def advance(self, q: Array, step: Array) -> Array:
        """q after moving by `step`, which is rates times a time."""
        moved = q + step
        if self.balls.size:
            turned = rotation_matrix(step[..., self.balls]) @ rotation_matrix(q[..., self.balls])
            moved[..., self.balls] = rotation_vector(turned)
        return moved

    def place(self, q: Array) -> tuple[Array, Array]:
        """4x4 displacements from home, about the centre, at q (poses, freedoms): of each body
        (bodies, poses, 4, 4), and across each joint (joints, poses, 4, 4).

        Poses come second, so that a body's are one block of memory.
        """
        across = self._joint_displacements(q)
        graph, backwards = self.graph, self.graph.parent_sign < 0
        if len(q) >= _MANY:  # Body by body, nothing is copied.
            placed = np.empty((len(backwards), len(q), 4, 4))
            placed[0] = np.eye(4)
            for body in graph.order[1:]:
                step, parent = across[graph.parent_joint[body]], graph.parent[body]
                step = inverse(step) if backwards[body] else step
                if parent:
                    np.matmul(placed[parent], step, out=placed[body])
                else:
                    placed[body] = step
            return placed, across
        steps = across[graph.parent_joint]
        if backwards.any():
            steps[backwards] = inverse(steps[backwards])
        steps[0] = np.eye(4)
        for level, parents in self._levels:
            steps[level] = steps[parents] @ steps[level]
        return steps, across

    def _joint_displacements(self, q: Array) -> Array:
        half = np.tan(np.ascontiguousarray(q.T) / 2)
        sine = 2 * half / (1 + half**2)
        terms = np.stack([np.ones_like(sine), sine, half * sine, q.T], axis=1)
        moves = (transpose(terms) @ self._rodrigues).reshape(self.count, len(q), 4, 4)
        (fixed, single, double), first = self._by_freedoms, self.start
        if len(single) == len(self.at):
            return moves
        X = np.empty((len(self.at), len(q), 4, 4))
        X[fixed], X[single] = np.eye(4), moves[first[single]]
        if double.size:
            X[double] = moves[first[double]] @ moves[first[double] + 1]
        if self.balls.size:
            R, at = rotation_matrix(q.T[self.balls].swapaxes(1, 2)), self.at[self._turning, None]
            X[self._turning] = _displacement(R, at - apply(R, at))
        if self.floating.size:
            X[self.floating, :, :3, 3] += q.T[self.floating_slides].swapaxes(1, 2)
        return X

    @cached_property
    def _by_freedoms(self) -> list[Array]:
        return [np.flatnonzero(np.diff(self.start) == count) for count in range(3)]

    @cached_property
    def _rodrigues(self) -> Array:
        """(freedoms, 4, 16): a freedom's displacement is these times 1, sin q, 1 - cos q and q."""
        one, turning, sliding = np.zeros((3, self.count, 4, 4))
        one[:], sliding[:, :3, 3] = np.eye(4), self.slide
        turning[:, :3, :3], turning[:, :3, 3] = skew(self.turn), cross(self.at[self.joint_of], self.turn)
        return np.stack([one, turning, turning @ turning, sliding], axis=1).reshape(-1, 4, 16)

    @cached_property
    def _levels(self) -> list[tuple[Array, Array]]:
        depth = self.graph.depth
        levels = (np.flatnonzero(depth == level) for level in range(2, depth.max() + 1))
        return [(level, self.graph.parent[level]) for level in levels]


def _displacement(R: Array, p: Array) -> Array:
    X = np.zeros((*R.shape[:-2], 4, 4))
    X[..., :3, :3], X[..., :3, 3], X[..., 3, 3] = R, p, 1.0
    return X


def inverse(X: Array) -> Array:
    """Of a 4x4 rigid displacement."""
    back = transpose(X[..., :3, :3])
    return _displacement(back, -apply(back, X[..., :3, 3]))
