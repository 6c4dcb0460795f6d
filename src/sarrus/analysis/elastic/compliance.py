"""The compliance and stiffness at the output point."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sarrus.analysis.elastic import readings
from sarrus.analysis.elastic.equations import NULL, null_spaces
from sarrus.analysis.elastic.structure import Loading, Response, Structure
from sarrus.kinematics.spatial import transpose
from sarrus.model import Array


@dataclass(frozen=True, eq=False)
class OutputCompliance:
    """The `response` to the six unit loads on the output point. It means nothing where the output is free."""

    structure: Structure

    @cached_property
    def response(self) -> Response:
        return self.structure.respond(Loading(readings.output_loads(self.structure, np.eye(6))))

    @cached_property
    def matrix(self) -> Array:
        """(poses, 6, 6): deflection per unit load."""
        C = readings.output_twists(self.structure, self.response.twists)
        return (C + transpose(C)) / 2

    @cached_property
    def stiffness(self) -> Array:
        """(poses, 6, 6): the inverse of the compliance, and NaN where some direction is rigid."""
        rigid = null_spaces(self._straining).any(axis=(1, 2))[:, None, None]
        K = np.linalg.inv(np.where(rigid, np.eye(6), self.matrix))
        return np.where(rigid, np.nan, (K + transpose(K)) / 2)

    @cached_property
    def principal(self) -> tuple[Array, Array]:
        """Stiffnesses under a pure force (poses, 3), ascending and infinite where rigid, and their
        directions (poses, 3, 3) as rows. The output is left free to turn.
        """
        compliances, directions = (a[..., ::-1] for a in np.linalg.eigh(self.matrix[:, :3, :3]))
        gives = np.linalg.norm(self._straining[..., :3] @ directions, axis=1) > NULL
        largest = np.take_along_axis(directions, np.abs(directions).argmax(axis=1)[:, None], axis=1)
        stiffnesses = np.divide(1.0, compliances, out=np.full_like(compliances, np.inf), where=gives)
        return stiffnesses, transpose(directions * np.sign(largest))

    @cached_property
    def along_axes(self) -> Array:
        """(poses, 6): load over deflection for each load alone, infinite where rigid."""
        gives = np.linalg.norm(self._straining, axis=1) > NULL
        return np.divide(
            1.0, np.diagonal(self.matrix, 0, 1, 2), out=np.full(gives.shape, np.inf), where=gives
        )

    @cached_property
    def _straining(self) -> Array:
        """(poses, springs, 6), unitless: the force in every spring. A rigid direction loads none."""
        structure, response, freedoms = self.structure, self.response, self.structure.freedoms
        gives = structure.compliance > 0
        stiffness = np.divide(structure.scales, structure.compliance, out=np.zeros(gives.shape), where=gives)
        flexures = (stiffness[..., None] * response.strains).reshape(len(gives), -1, 6)
        joints = ((freedoms.stiffness * freedoms.scales)[:, None] * response.motions)[
            :, freedoms.stiffness > 0
        ]
        return np.concatenate([flexures, joints], axis=1) / structure.scales
