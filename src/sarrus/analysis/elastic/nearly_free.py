"""A pose that only a rounding keeps from being singular, where every result hangs on the last decimals."""

import numpy as np

from sarrus.analysis.elastic import readings
from sarrus.analysis.elastic.equations import NULL
from sarrus.analysis.elastic.structure import Structure
from sarrus.errors import warn
from sarrus.kinematics.rank import svd
from sarrus.model import Array

# Rounding sets its singular values apart from the rest. Those of a slender truss form a ladder.
_GAP = 10.0
_MOVES_OUTPUT = 0.05  # per unit of motion; a lead screw that spins is weakly held too, but moves it less


def warn_if_nearly_free(structure: Structure, tolerance: float) -> None:
    """Of the first pose. `tolerance` is the unitless misalignment that counts as a rounding."""
    weak = _weakly_held(structure, tolerance)
    if not weak.size:
        return
    freedoms = structure.freedoms
    motions = np.zeros((freedoms.count, weak.shape[1]))
    motions[structure.moving] = weak
    twists = structure.rigid_twists((motions * freedoms.scales[:, None])[None])
    moved = readings.output_twists(structure, twists)[0] / structure.scales[:, None]
    _, amounts, combinations = svd(moved)
    if amounts[0] > _MOVES_OUTPUT:
        joints = readings.moving_joints(structure, motions @ combinations[0])
        warn(
            f"{structure.mechanism.label}: this pose is singular to within the tolerance of {tolerance:g}: "
            f"almost nothing resists a motion of {joints}. Deflections, reactions and the lowest "
            "frequencies then hang on the last decimals of the geometry, so do not trust them. Hold that "
            "motion, or choose another pose."
        )


def _weakly_held(structure: Structure, tolerance: float) -> Array:
    """Orthonormal motions that open the loops by less than the tolerance, and far less than any other."""
    sigma, motions = structure.equations.least_resisted(_GAP * tolerance)
    above = np.append(sigma, _GAP * tolerance)[1:]
    gaps = np.flatnonzero((sigma <= tolerance) & (above >= _GAP * sigma))
    return motions[:, (sigma > NULL) & (np.arange(len(sigma)) <= gaps.max(initial=-1))]
