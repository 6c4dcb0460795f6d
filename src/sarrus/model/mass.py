"""Mass properties, and how a beam's mass lies along it."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from sarrus.model.beam import Beam
from sarrus.model.values import Array


def second_moment(inertia: Array) -> Array:
    """int r r^T dm of an inertia tensor. It is positive semidefinite for every real body."""
    return np.trace(inertia) / 2 * np.eye(3) - inertia


def inertia_tensor(moment: Array) -> Array:
    """The inverse of `second_moment`."""
    return np.trace(moment) * np.eye(3) - moment


@dataclass(frozen=True, eq=False)
class MassProperties:
    """Mass, centre of mass, and inertia about it, in world axes at home."""

    mass: float
    com: Array
    inertia: Array

    @classmethod
    def combined(cls, parts: Iterable["MassProperties"], fallback_com: Array) -> "MassProperties":
        parts = list(parts)
        mass = sum(part.mass for part in parts)
        com = np.sum([part.mass * part.com for part in parts], axis=0) / mass if mass else fallback_com
        inertia = np.zeros((3, 3))
        for part in parts:
            inertia += part.inertia + inertia_tensor(part.mass * np.outer(part.com - com, part.com - com))
        return cls(float(mass), com, inertia)


@dataclass(frozen=True, eq=False)
class Strip:
    """Mass spread evenly between two stations of a beam, `offset` from its axis.

    `section_inertia` is the inertia that its slices have about their own centres, summed, in world
    axes at home: the strip's inertia less that of a thin line.
    """

    low: float
    high: float
    mass: float
    offset: Array
    section_inertia: Array

    def between(self, beam: Beam, low: float, high: float) -> MassProperties:
        """The part of the strip that lies between two stations."""
        low, high = max(low, self.low), min(high, self.high)
        length = max(high - low, 0.0)
        share = length / (self.high - self.low)
        line = inertia_tensor(share * self.mass * length**2 / 12 * np.outer(beam.axis, beam.axis))
        centre = beam.point_at((low + high) / 2) + self.offset
        return MassProperties(share * self.mass, centre, line + share * self.section_inertia)


def solid_strips(beam: Beam) -> tuple[Strip, ...]:
    """One strip per segment, from its material and section."""
    strips = []
    for segment, low, high in zip(beam.segments, beam.boundaries, beam.boundaries[1:], strict=False):
        s, column = segment.section, segment.material.density * (high - low)
        inertia = beam.frame @ np.diag([s.Iy + s.Iz, s.Iy, s.Iz]) @ beam.frame.T
        strips.append(Strip(low, high, column * s.A, np.zeros(3), column * inertia))
    return tuple(strips)


def fitted_strip(beam: Beam, given: MassProperties) -> Strip:
    """The longest even strip, centred on the centre of mass, that has the given mass and inertia."""
    station = float((given.com - beam.start) @ beam.axis)
    length = 2 * min(station, beam.length - station)
    moment = second_moment(given.inertia)
    if given.mass > 0:
        # Taking more than this along the axis would leave the slices a negative second moment.
        padded = moment + 1e-12 * given.mass * beam.length**2 * np.eye(3)
        available = 1 / (beam.axis @ np.linalg.solve(padded, beam.axis))
        length = min(length, np.sqrt(max(12 * available / given.mass, 0.0)))
    length = max(length, 1e-6 * beam.length)
    line = inertia_tensor(given.mass * length**2 / 12 * np.outer(beam.axis, beam.axis))
    offset = given.com - beam.point_at(station)
    return Strip(station - length / 2, station + length / 2, given.mass, offset, given.inertia - line)
