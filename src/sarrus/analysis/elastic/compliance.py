"""The compliance and stiffness at the output point."""

from functools import cached_property

import numpy as np

from sarrus.analysis.elastic.equations import NULL, null_spaces, part_in
from sarrus.analysis.elastic.readings import output_path, output_shift
from sarrus.analysis.elastic.structure import Structure
from sarrus.kinematics.spatial import transpose
from sarrus.model import Array


class OutputCompliance:
    """From the forces s that unit loads put in the springs: C = s^T c s. Void where the output is free."""

    def __init__(self, structure: Structure) -> None:
        equations, scales = structure.equations, structure.scales
        # Unit loads need no pass over the nodes: they run down one path of the tree, like one more loop.
        of_springs, of_joints = output_path(structure)
        loads = output_shift(structure) * (scales[:, None] / scales)
        flexed = np.repeat(of_springs, 6, axis=0) * (equations.springs.twists @ loads)
        efforts = of_joints * (equations.joints.twists @ loads)
        gaps = equations.springs.around_loops(-equations.compliance[..., None] * flexed)
        loops, motions = equations.solve(gaps, efforts - part_in(equations.free, efforts))
        flexed = (flexed + equations.springs.work_of(loops)) * (equations.compliance > 0)[..., None]
        sprung = equations.stiffness > 0
        motions, efforts = motions[:, sprung], (equations.stiffness[:, None] * motions)[:, sprung]
        # (poses, springs, 6), unitless: the force in every spring. A rigid direction loads none.
        self._straining = np.concatenate([flexed, efforts], axis=1)
        C = transpose(flexed) @ (equations.compliance[..., None] * flexed) + transpose(efforts) @ motions
        self.matrix = (C + transpose(C)) / 2 * np.outer(scales, scales)  # (poses, 6, 6)

    @cached_property
    def stiffness(self) -> Array:
        """(poses, 6, 6): the inverse of the compliance, and NaN where some direction is rigid."""
        rigid = np.any(null_spaces(self._straining), axis=(1, 2), keepdims=True)
        K = np.linalg.inv(np.where(rigid, np.eye(6), self.matrix))
        return np.where(rigid, np.nan, (K + transpose(K)) / 2)

    @cached_property
    def principal(self) -> tuple[Array, Array]:
        """Stiffnesses under a pure force (poses, 3), ascending and infinite where rigid, and their
        directions (poses, 3, 3) as rows. The output is left free to turn.
        """
        compliances, directions = (a[..., ::-1] for a in np.linalg.eigh(self.matrix[:, :3, :3]))
        is_flexible = _strains(self._straining[..., :3] @ directions)
        largest = np.take_along_axis(directions, np.abs(directions).argmax(axis=1)[:, None], axis=1)
        stiffnesses = np.divide(1.0, compliances, out=np.full_like(compliances, np.inf), where=is_flexible)
        return stiffnesses, transpose(directions * np.sign(largest))

    @cached_property
    def along_axes(self) -> Array:
        """(poses, 6): load over deflection for each load alone, infinite where rigid."""
        is_flexible = _strains(self._straining)
        return np.divide(
            1.0, np.diagonal(self.matrix, 0, 1, 2), out=np.full(is_flexible.shape, np.inf), where=is_flexible
        )


def _strains(forces: Array) -> Array:
    """(poses, loads): whether a load puts a force (poses, springs, loads) in any spring."""
    return np.einsum("nsl,nsl->nl", forces, forces) > NULL**2
