"""Make a link's mass and inertia physical, saying what was done."""

import numpy as np

from sarrus.formats.importing.notes import Notes
from sarrus.model import Array, MassProperties


def tensor(xx: float, yy: float, zz: float, xy: float, xz: float, yz: float) -> Array:
    return np.array([[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]])


def physical(name: str, mass: float, inertia: Array, changed: Notes) -> MassProperties:
    """The nearest real body, about its centre of mass, that keeps the largest principal moment.

    That moment is the one a planar model gives when it leaves the other two at zero.
    """
    if mass < 0 or (mass == 0 and inertia.any()):
        changed.add("links with a negative mass, or an inertia but no mass, were made massless", name)
        return MassProperties(0.0, np.zeros(3), np.zeros((3, 3)))
    given, axes = np.linalg.eigh(inertia)
    moments = np.maximum(given, 0.0)
    moments[:2] += max(moments[2] - moments[0] - moments[1], 0.0) / 2
    if np.abs(moments - given).max() > 1e-9 * np.abs(given).max():
        changed.add(
            "unphysical inertias had their smaller principal moments raised, until none is negative "
            "and the two add up to the largest",
            name,
        )
    return MassProperties(mass, np.zeros(3), (axes * moments) @ axes.T)
