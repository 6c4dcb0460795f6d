"""Where a copy of a limb goes: a rotation or a reflection, then a shift."""

from dataclasses import dataclass, field, replace

import numpy as np

from sarrus.formats.quantities.functions import without_dust
from sarrus.kinematics.spatial import rotation_matrix
from sarrus.model import Array, Body, Joint, Mesh, PointSpring


@dataclass(frozen=True, eq=False)
class Placement:
    """x goes to matrix x + shift."""

    matrix: Array = field(default_factory=lambda: np.eye(3))
    shift: Array = field(default_factory=lambda: np.zeros(3))

    @classmethod
    def turn(cls, rotation_vector: Array, centre: Array, shift: Array) -> "Placement":
        matrix = without_dust(rotation_matrix(rotation_vector))
        return cls(matrix, centre - matrix @ centre + shift)

    @classmethod
    def reflection(cls, normal: Array, point: Array) -> "Placement":
        return cls(np.eye(3) - 2 * np.outer(normal, normal), 2 * (point @ normal) * normal)

    def after(self, first: "Placement") -> "Placement":
        return Placement(self.matrix @ first.matrix, self.points(first.shift))

    @property
    def hand(self) -> int:
        """-1 for a mirror image."""
        return 1 if np.linalg.det(self.matrix) > 0 else -1

    def points(self, points: Array) -> Array:
        return points @ self.matrix.T + self.shift

    def mesh(self, mesh: Mesh) -> Mesh:
        return Mesh(self.points(mesh.vertices), mesh.faces[:, :: self.hand])

    def body(self, body: Body) -> Body:
        beam = body.beam
        if beam is not None:
            up = None if beam.up is None else self.matrix @ beam.up
            beam = replace(beam, start=self.points(beam.start), end=self.points(beam.end), up=up)
        return replace(
            body,
            com=None if body.com is None else self.points(body.com),
            inertia=None if body.inertia is None else self.matrix @ body.inertia @ self.matrix.T,
            beam=beam,
            mesh=body.mesh and self.mesh(body.mesh),
        )

    def joint(self, joint: Joint) -> Joint:
        """Equal coordinates give mirror-image motion, so a turning axis is reversed, and so is a thread."""
        sign = 1 if joint.type in ("P", "C") else self.hand
        return replace(
            joint,
            at=self.points(joint.at),
            axes=tuple(sign * self.matrix @ axis for axis in joint.axes),
            pitch=None if joint.pitch is None else self.hand * joint.pitch,
        )

    def spring(self, spring: PointSpring) -> PointSpring:
        return replace(spring, points=self.points(spring.points))
