"""Spaces of twists and of wrenches as directions, axes and centres, and in words."""

from dataclasses import dataclass

import numpy as np

from sarrus.kinematics.rank import RANK_TOLERANCE, null_space, svd
from sarrus.kinematics.spatial import cross, skew
from sarrus.kinematics.subspaces import column_space, outside, readable
from sarrus.model import Array

_WORDS = {"motion": ("translation", "rotation"), "wrench": ("couple", "force")}


@dataclass(frozen=True)
class Screw:
    """The axis of a rotation or the line of a force: a unit direction, a world point, a pitch in m/rad."""

    direction: Array
    point: Array
    pitch: float


@dataclass(frozen=True)
class ScrewSystem:
    """A basis for a space of twists or of wrenches, in world axes.

    The rows of `directions` are pure translations, or pure couples. `axes` are the rotations, or the
    forces. `centre` is a point that two or three such axes all pass through, if there is one.
    """

    kind: str
    directions: Array
    axes: tuple[Screw, ...]
    centre: Array | None

    @classmethod
    def of(cls, kind: str, space: Array, origin: Array, size: float, tolerance: float) -> "ScrewSystem":
        """`space` has orthonormal unitless columns about `origin`: [v, omega], or [f, m] for wrenches."""
        moments, vectors = (space[:3], space[3:]) if kind == "motion" else (space[3:], space[:3])
        pure = null_space(vectors, tolerance)
        free, rest = column_space(moments @ pure), null_space(pure.T)
        ways = readable(column_space(vectors @ rest))
        moment_of = outside(moments @ rest @ np.linalg.pinv(vectors @ rest), free)
        centre = _meeting_point(ways, moment_of, free, tolerance) if len(ways) > 1 else None
        if centre is None and len(ways) == 2:
            ways = _pitchless(ways, moment_of, free, tolerance)
        axes = []
        for way in ways:
            point, pitch = _axis(way, moment_of, free, tolerance) if centre is None else (centre, 0.0)
            axes.append(Screw(way, _tidy(origin + size * point, size), size * pitch))
        return cls(kind, readable(free), tuple(axes), None if centre is None else axes[0].point)

    def __len__(self) -> int:
        return len(self.directions) + len(self.axes)

    def __str__(self) -> str:
        pure, bound = _WORDS[self.kind]
        along, about = ("along", "about") if self.kind == "motion" else ("about", "along")
        parts = [f"{pure} {along} {directions_text(self.directions)}"] if len(self.directions) else []
        if self.centre is not None:
            ways = directions_text(np.array([axis.direction for axis in self.axes]))
            parts.append(f"{bound} {about} {ways} through the centre {point_text(self.centre)}")
        for axis in self.axes if self.centre is None else ():
            pitch = f", pitch {axis.pitch:.4g} m" if axis.pitch else ""
            way = directions_text(axis.direction[None])
            parts.append(f"{bound} {about} {way} through {point_text(axis.point)}{pitch}")
        return "; ".join(parts) or "none"


def directions_text(rows: Array) -> str:
    names = [
        "xyz"[np.argmax(np.abs(row))] if np.abs(row).max() > 1 - 1e-7 else point_text(row.round(3))
        for row in rows
    ]
    return " and ".join(filter(None, (", ".join(names[:-1]), names[-1])))


def point_text(point: Array) -> str:
    return f"({', '.join(f'{value + 0:.4g}' for value in point)})"


def _tidy(point: Array, size: float) -> Array:
    return np.where(np.abs(point) < RANK_TOLERANCE * size, 0.0, point)


def _meeting_point(ways: Array, moment_of: Array, free: Array, tolerance: float) -> Array | None:
    """The nearest point c with moment = c x way for every way, up to the free directions."""
    matrix = np.concatenate([outside(-skew(way), free) for way in ways])
    moments = (ways @ moment_of.T).ravel()
    U, sigma, Vt = svd(matrix, full_matrices=False)
    kept = sigma > tolerance
    point = Vt[kept].T @ (U[:, kept].T @ moments / sigma[kept])
    return point if np.linalg.norm(matrix @ point - moments) <= tolerance else None


def _axis(way: Array, moment_of: Array, free: Array, tolerance: float) -> tuple[Array, float]:
    point = _meeting_point(way[None], moment_of, free, tolerance)
    moment = moment_of @ way
    return (cross(way, moment), float(way @ moment)) if point is None else (point, 0.0)


def _pitchless(ways: Array, moment_of: Array, free: Array, tolerance: float) -> Array:
    """Of a plane of directions, the two whose screws have no pitch, if there are two."""
    pitches = ways @ moment_of @ ways.T
    (low, high), principal = np.linalg.eigh(pitches + pitches.T)
    if np.linalg.norm(ways @ free) > tolerance or low > -tolerance or high < tolerance:
        return ways
    found = np.array([[high**0.5, (-low) ** 0.5], [high**0.5, -((-low) ** 0.5)]]) @ principal.T @ ways
    units = [readable(row[:, None] / np.linalg.norm(row))[0] for row in found]
    return np.array(sorted(units, key=lambda row: tuple(-np.abs(row).round(6))))
