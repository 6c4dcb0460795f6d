"""Where a rigid mechanism is. Twists are [v, omega] in world axes, about the mechanism's centre."""

import math
from functools import cached_property

import numpy as np

from sarrus.kinematics.linkage import Linkage, inverse
from sarrus.kinematics.rank import RANK_TOLERANCE, spectrum
from sarrus.kinematics.spatial import apply, cross, rotation_vector, shift_twist, transpose
from sarrus.model import Array, Mechanism


class Pose:
    """One pose, or a batch: any leading axes of q lead every array here too.

    A body carries the home point x to centre + R (x - centre) + p.
    """

    def __init__(self, linkage: Linkage, q: Array, placed: tuple[Array, Array] | None = None) -> None:
        """`placed` is what `linkage.place` gives for q, if that is known."""
        self.linkage, self.q = linkage, q
        self._placed, self._across = placed or linkage.place(
            q.reshape(math.prod(q.shape[:-1]), linkage.count)
        )
        self.X = self._by_pose(self._placed)
        self.R, self.p = self.X[..., :3, :3], self.X[..., :3, 3]

    @classmethod
    def home(cls, mechanism: Mechanism) -> "Pose":
        linkage = Linkage(mechanism)
        return cls(linkage, np.zeros(linkage.count))

    def __getitem__(self, index: int | slice | Array | None) -> "Pose":
        chosen = np.arange(self._placed.shape[1]).reshape(self.q.shape[:-1])[index].ravel()
        return Pose(self.linkage, self.q[index], (self._placed.take(chosen, 1), self._across.take(chosen, 1)))

    @property
    def mechanism(self) -> Mechanism:
        return self.linkage.mechanism

    def point(self, body: int | Array, home: Array) -> Array:
        """The world position of a body's point (or of one point of each of several bodies)."""
        centre = self.linkage.centre
        return centre + apply(self.R[..., body, :, :], home - centre) + self.p[..., body, :]

    def carried(self, bodies: Array, columns: Array) -> Array:
        """(bodies, 3, k): each body's displacement times its own (4, k), as one product for all poses."""
        placed = self._placed[bodies]
        moved = placed.reshape(len(placed), 4 * placed.shape[1], 4) @ columns
        return self._by_pose(moved.reshape(*placed.shape[:3], columns.shape[-1])[:, :, :3])

    @property
    def output_body(self) -> int:
        return self.mechanism.body_index[self.mechanism.output.body]

    @cached_property
    def output_point(self) -> Array:
        return self.point(self.output_body, self.mechanism.output.at)

    @property
    def output_rotation(self) -> Array:
        return self.R[..., self.output_body, :, :]

    @cached_property
    def joint_points(self) -> Array:
        """(joints, 3): each joint's `at` where it is now."""
        linkage = self.linkage
        at = np.column_stack([linkage.at, np.ones(len(linkage.at))])
        return linkage.centre + self.carried(linkage.graph.first, at[..., None])[..., 0]

    @cached_property
    def coordinates(self) -> dict[str, Array]:
        """The coordinate of every R, P and H joint."""
        joints = zip(self.mechanism.joints, self.linkage.start, strict=False)
        return {joint.name: self.q[..., start] for joint, start in joints if joint.has_coordinate}

    @cached_property
    def screws(self) -> Array:
        """(freedoms, 6): the twist of a joint's second body in its first, per unit rate."""
        carriers = self._placed[self.linkage.carrier]
        parts = self.linkage.screw_parts @ transpose(carriers.reshape(*carriers.shape[:2], 16))
        v, omega, p = (transpose(parts[:, start : start + 3]) for start in (0, 3, 6))
        v += cross(p, omega)
        screws = np.ascontiguousarray(self._by_pose(transpose(parts[:, :6])))
        if self.linkage.floating.size:
            slides = self.linkage.floating_slides
            shifts = np.sum(screws[..., slides, :3] * self.q[..., slides, None], axis=-2, keepdims=True)
            screws[..., slides + 3, :3] += cross(shifts, screws[..., slides + 3, 3:])
        return screws

    def jacobian(self, body: int, point: Array) -> Array:
        """(6, freedoms): the body's twist about a world point, per unit rate."""
        twists = self.linkage.paths[body, :, None] * self.screws
        return transpose(shift_twist(twists, (point - self.linkage.centre)[..., None, :]))

    @cached_property
    def output_jacobian(self) -> Array:
        return self.jacobian(self.output_body, self.output_point)

    @cached_property
    def loop_jacobian(self) -> Array:
        """(6 loops + rigid couplings, freedoms), unitless: it sends possible rates / scales to zero."""
        linkage = self.linkage
        blocks = linkage.loop_weights * transpose(self.screws).copy()[..., None, :, :]
        rows = blocks.reshape(*self.q.shape[:-1], 6 * len(linkage.loops), linkage.count)
        if not linkage.constraint_rows.size:
            return rows
        return np.concatenate([rows, self._for_each(linkage.constraint_rows)], axis=-2)

    @cached_property
    def loop_spectrum(self) -> tuple[Array, Array]:
        return spectrum(self.loop_jacobian)

    def motions(self, tolerance: float = RANK_TOLERANCE) -> Array:
        """Of one pose: orthonormal columns of rates / scales that the loops and rigid couplings allow."""
        sigma, V = self.loop_spectrum
        return V[:, sigma <= tolerance]

    @cached_property
    def loop_error(self) -> Array:
        """(6 loops + rigid couplings,), unitless: their gaps. `loop_jacobian` is the derivative."""
        graph = self.linkage.graph
        first, second = (self._placed[ends[graph.chords]] for ends in (graph.first, graph.second))
        gap = self._by_pose(first @ self._across[graph.chords] @ inverse(second))
        twists = np.concatenate([gap[..., :3, 3] / self.linkage.size, rotation_vector(gap[..., :3, :3])], -1)
        error = self.linkage.loops[:, graph.chords] @ twists
        return self.linkage.with_couplings(error, self.q)

    def point_springs(self) -> tuple[Array, Array]:
        """Each point spring's growth from home (springs,), and its derivative (springs, freedoms)."""
        springs, index = self.mechanism.springs, self.mechanism.body_index
        growth = np.zeros((*self.q.shape[:-1], len(springs)))
        jacobian = np.zeros((*growth.shape, self.linkage.count))
        for row, spring in enumerate(springs):
            first, second = (index[name] for name in spring.bodies)
            start, end = self.point(first, spring.points[0]), self.point(second, spring.points[1])
            length = np.linalg.norm(end - start, axis=-1)
            relative = (self.jacobian(second, end) - self.jacobian(first, start))[..., :3, :]
            growth[..., row] = length - spring.home_length
            jacobian[..., row, :] = apply(transpose(relative), end - start) / length[..., None]
        return growth, jacobian

    def working_jacobian(self) -> Array:
        """Unitless rows for the output body, actuators, springs and elastic couplings.

        An *idle* motion moves none of them.
        """
        linkage = self.linkage
        rows = self._for_each(linkage.effort_rows)
        output = self.output_jacobian * (linkage.scales / linkage.twist_scales[:, None])
        return np.concatenate([output, rows, self.point_springs()[1] * (linkage.scales / linkage.size)], -2)

    def _for_each(self, rows: Array) -> Array:
        return np.broadcast_to(rows, (*self.q.shape[:-1], *rows.shape))

    def _by_pose(self, values: Array) -> Array:
        """From (n, poses, ...) to q's leading axes, then n."""
        return values.swapaxes(0, 1).reshape(*self.q.shape[:-1], len(values), *values.shape[2:])
