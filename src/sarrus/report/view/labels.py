"""Places for names that cover neither each other nor what they name. All is in pixels."""

from itertools import product

import numpy as np

from sarrus.model import Array

_REACHES = (10, 35, 60, 90)
_TURNS = np.pi / 4 * np.array([0, 1, -1, 2, -2, 3, -3, 4])


def label_places(points: Array, radii: Array, sizes: Array, frame: Array) -> list[Array | None]:
    """The centre of each label: the nearest free place round its point, outwards first, or None."""
    taken = np.column_stack([points, radii, radii])  # centres and half sizes
    places = []
    for point, radius, size in zip(points, radii, sizes, strict=True):
        outwards, half = np.arctan2(*(point - frame / 2)[::-1]), size / 2
        reach, turn = np.array(list(product(_REACHES, outwards + _TURNS))).T
        directions = np.column_stack([np.cos(turn), np.sin(turn)])
        centres = point + (1.4 * radius + reach)[:, None] * directions + half * np.clip(2 * directions, -1, 1)
        apart = (np.abs(centres[:, None] - taken[:, :2]) >= half + taken[:, 2:]).any(axis=-1).all(axis=-1)
        free = centres[apart & (np.abs(centres - frame / 2) <= frame / 2 - half).all(axis=-1)]
        places.append(free[0] if len(free) else None)
        if len(free):
            taken = np.vstack([taken, [*free[0], *half]])
    return places
