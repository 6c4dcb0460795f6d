"""Neighbours and interpolation on a grid whose points are numbered with the last axis fastest."""

from typing import Any

import numpy as np

from sarrus.model import Array

_MULTIPLES = np.array([1, -1, 3, -3, 5, -5, 7, -7, 9, -9, 11, -11, 13, -13])
_MOST_POINTS = 8


def neighbours(shape: tuple[int, ...], points: Array, ways: Array) -> tuple[Array, Array]:
    """(points, ways): where the `ways` (..., ways, axes) lead, and whether that is inside the grid."""
    found: Any = 0
    inside: Any = True
    for axis, start in enumerate(np.unravel_index(points, shape)):
        place = start[:, None] + ways[..., axis]
        found, inside = found * shape[axis] + place, inside & (place >= 0) & (place < shape[axis])
    return found * inside, inside


def interpolated(values: Array, known: Array, origins: Array, targets: Array) -> Array:
    """Each target's value, by Lagrange's polynomial through the nearest `known` points on the line to
    its origin, at odd multiples of that distance. Those are the points of a grid twice as coarse.
    """
    ways = np.subtract(np.unravel_index(origins, known.shape), np.unravel_index(targets, known.shape)).T
    points, inside = neighbours(known.shape, targets, _MULTIPLES[:, None] * ways[:, None])
    used = inside & known.ravel()[points]
    used &= used.cumsum(axis=1) <= _MOST_POINTS
    _, examples, kinds = np.unique(
        used @ 2 ** np.arange(len(_MULTIPLES)), return_index=True, return_inverse=True
    )
    weights = _weights(used[examples])[kinds]
    return (weights[:, None] @ values.take(np.where(used, points, origins[:, None]), axis=0))[:, 0]


def _weights(used: Array) -> Array:
    apart = _MULTIPLES - _MULTIPLES[:, None]
    factors = np.divide(_MULTIPLES, apart, out=np.ones(apart.shape), where=apart != 0)
    return used * np.where(used[:, None], factors, 1.0).prod(axis=-1)
