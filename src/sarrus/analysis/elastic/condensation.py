"""The output's compliance at many poses, by static condensation of the force method's equations.

The load on the output is one more loop wrench w, beside the loops' x. Twice the complementary energy is
[x w] G [x w]^T, and a joint with no stiffness asks that its effort B [x w]^T be zero. Eliminating x and
those conditions' multipliers leaves the compliance. The pivots have a fixed order, so that each step is taken
for all poses at once: they are the last axis here. Where a loop may strain nothing, that order needs B^T B
added to G, which changes no answer.
"""

import numpy as np

from sarrus.analysis.elastic.readings import output_path, output_shift
from sarrus.analysis.elastic.structure import Structure
from sarrus.kinematics.spatial import transpose
from sarrus.model import Array

_MOST_CANCELLED = 1e6  # times what is left of a pivot
_ALL_BUT_RIGID = 1e-9  # of the softest spring's compliance


def condensed_compliance(structure: Structure) -> Array | None:
    """(poses, 6, 6), as `OutputCompliance.matrix`. None where that is needed: for a large mechanism, with
    couplings, and if at any pose some direction is all but rigid or the mechanism all but singular.
    """
    equations, scales = structure.equations, structure.scales
    if not equations.is_dense or equations.joints.coupled is not None:
        return None
    softest = np.max(
        1 / equations.stiffness[equations.stiffness > 0], initial=equations.compliance.max(initial=0)
    )
    with np.errstate(all="ignore"):
        about_centre = _condensed(_bordered(structure), 6, _ALL_BUT_RIGID * softest / equations.unit)
    if about_centre is None:
        return None
    loads = output_shift(structure) * scales[:, None]
    return transpose(loads) @ (equations.unit * about_centre) @ loads


def _bordered(structure: Structure) -> Array:
    """(size, size, poses), unitless, for x, the multipliers and w. Only its lower triangle is set."""
    equations, count = structure.equations, len(structure.poses.q)
    of_springs, of_joints = output_path(structure)
    joints, signs = _poses_last(equations.joints.twists), np.hstack([equations.joints.signs, of_joints])
    unheld, wrenches = equations.stiffness == 0, 6 * equations.joints.signs.shape[1]
    multipliers = slice(wrenches, wrenches + unheld.sum())
    load = slice(multipliers.stop, multipliers.stop + 6)
    matrix = np.empty((load.stop, load.stop, count))

    loops = [*(slice(start, start + 6) for start in range(0, wrenches, 6)), load]
    rows, columns = np.tril_indices(len(loops))
    springs = equations.springs.twists.reshape(count, -1, 6, 6)
    parts = _poses_last(transpose(springs) @ (springs * equations.compliance.reshape(count, -1, 6, 1)))
    ways = np.hstack([equations.springs.signs[::6], of_springs])
    blocks = (ways[:, rows] * ways[:, columns] / equations.unit).T @ parts.reshape(len(ways), 36 * count)
    if (added := ~unheld | equations.may_lock).any():
        stiffness = np.where(unheld, 1.0, equations.unit * equations.stiffness)[:, None]
        parts = joints[added, :, None] * joints[added, None]
        blocks += (signs[:, rows] * signs[:, columns] / stiffness)[added].T @ parts.reshape(len(parts), -1)
    for row, column, block in zip(rows, columns, blocks, strict=True):
        matrix[loops[row], loops[column]] = block.reshape(6, 6, count)

    joints, signs = joints[unheld], signs[unheld, :, None, None]
    for loop, own in enumerate(loops[:-1]):
        np.multiply(signs[:, loop], joints, out=matrix[multipliers, own])
    np.multiply(signs[:, -1], joints, out=matrix[load, multipliers].swapaxes(0, 1))
    free, locked = equations.free[:, unheld], equations.locked
    matrix[multipliers, multipliers] = -_poses_last(free @ transpose(free)) if free.size else 0.0
    if locked.size:
        lower = np.tril_indices(wrenches)
        matrix[lower] += _poses_last(locked @ transpose(locked))[lower]
    return matrix


def _condensed(matrix: Array, kept: int, least: float) -> Array | None:
    """(poses, kept, kept): the Schur complement, from L D L^T. None if a pivot is lost in round-off,
    or one of the kept is under `least`.
    """
    pivots, taken = np.empty((2, *matrix.shape[1:]))
    for k in range(len(matrix)):
        row = matrix[k, :k]
        scaled = row / pivots[:k]
        taken[k] = np.sign(pivots[:k, 0]) @ (row * scaled)
        matrix[k:, k] -= np.einsum("ikn,kn->in", matrix[k:, :k], scaled)
        pivots[k] = matrix[k, k]
    if not (_MOST_CANCELLED * pivots * np.sign(pivots[:, :1]) > taken).all() or pivots[-kept:].min() <= least:
        return None
    last = np.where(np.tri(kept, dtype=bool)[..., None], matrix[-kept:, -kept:], 0.0)
    return np.ascontiguousarray(np.einsum("ikn,jkn->ijn", last, last / pivots[-kept:]).transpose(2, 0, 1))


def _poses_last(values: Array) -> Array:
    return np.ascontiguousarray(np.moveaxis(values, 0, -1))
