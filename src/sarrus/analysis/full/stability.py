"""Whether an equilibrium is stable, by the eigenvalues of its stiffness."""

import numpy as np
from scipy.sparse.linalg import ArpackNoConvergence, eigs

from sarrus.analysis.full.tangent import Tangent
from sarrus.model import Array

# Nothing counts as stiffer than this many times the forces over the size, so that round-off hides no sign.
_STIFFEST = 1e6
_SYMMETRIC = 1e-5
_ALL_BUT_REAL = 0.2
_SOUGHT, _DENSE = 6, 60


def is_stable(tangent: Tangent, force: float, drag: Array, pinned: Array) -> bool:
    """Whether it neither buckles nor tips over, with `drag` added to its stiffness and `pinned` held."""
    values = negative_eigenvalues(tangent, force, drag, pinned)
    return not np.any(np.abs(values.imag) <= _ALL_BUT_REAL * -values.real)


def negative_eigenvalues(tangent: Tangent, force: float, drag: Array, pinned: Array) -> Array:
    """Those whose real part is negative. If the stiffness is symmetric, -1 stands for any.

    Moments that keep their direction, and forces that follow, make it unsymmetric. A complex pair is flutter.
    """
    pattern, system = tangent.pattern, tangent.pattern.system
    motions, unit, energy = slice(6, system.first_row), system.unit, force * system.scales.length
    geometric = tangent.entries[0] * (np.maximum(pattern.rows, pattern.columns) < system.first_row)
    geometric[pattern.diagonal] += drag
    geometric *= unit[pattern.rows] * unit[pattern.columns] / energy
    geometric[pattern.diagonal[pinned]] += _STIFFEST
    # Eliminating the rows from [[G, B], [B^T, -1]] leaves G + B B^T.
    roots = np.sqrt(np.clip(tangent.row_stiffnesses() * unit**2 / energy, 0.0, _STIFFEST))
    directions = tangent.directions(roots)
    symmetric = directions + (geometric + geometric[pattern.mirror]) / 2
    symmetric[pattern.diagonal[:6]], symmetric[pattern.diagonal[system.first_row :]] = 1.0, -1.0

    def is_positive_definite(shift: float) -> bool:
        shifted = symmetric.copy()
        shifted[pattern.diagonal[motions]] += shift
        return bool(np.all(pattern.pivots(shifted) > 0))

    if is_positive_definite(0.0):
        return np.zeros(0)
    if np.abs(geometric - geometric[pattern.mirror]).max() < _SYMMETRIC:
        return -np.ones(1)
    elastic = pattern.matrix(directions)[motions]
    whole = (elastic @ elastic.T + pattern.matrix(geometric)[motions, motions]).tocsc()
    if whole.shape[0] <= _DENSE:
        values = np.linalg.eigvals(whole.toarray())
        return values[values.real < 0]
    # No eigenvalue lies left of the symmetric part's lowest, so those nearest to there are the leftmost.
    shift, start = 1e-4, np.ones(whole.shape[0])
    while shift < _STIFFEST and not is_positive_definite(shift):
        shift *= 4
    try:
        values = eigs(whole, _SOUGHT, sigma=-shift, v0=start, tol=1e-8, return_eigenvectors=False)
    except ArpackNoConvergence as partly:
        values = partly.eigenvalues
    return values[values.real < 0] if len(values) else -np.ones(1)
