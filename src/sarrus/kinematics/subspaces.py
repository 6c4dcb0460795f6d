"""Subspaces as orthonormal columns, for unitless vectors."""

import numpy as np

from sarrus.kinematics.rank import RANK_TOLERANCE, independent_rows, null_space, svd
from sarrus.model import Array


def column_space(matrix: Array, tolerance: float = RANK_TOLERANCE) -> Array:
    if not matrix.size:
        return np.zeros((len(matrix), 0))
    U, sigma, _ = svd(matrix, full_matrices=False)
    return U[:, sigma > tolerance]


def outside(vectors: Array, space: Array) -> Array:
    """The part of each column that is not in the space."""
    return vectors - space @ (space.T @ vectors)


def intersection(first: Array, second: Array, tolerance: float = RANK_TOLERANCE) -> Array:
    return first @ null_space(outside(first, second), tolerance)


def readable(space: Array) -> Array:
    """The same space's orthonormal basis that lies closest to the coordinate axes, as rows."""
    projector = space @ space.T
    axes = sorted(independent_rows(projector.round(9), 1e-4))
    Q, R = np.linalg.qr(projector[:, axes])
    return (Q * np.sign(np.diag(R))).T + 0.0
