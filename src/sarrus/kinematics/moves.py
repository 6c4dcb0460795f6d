"""Moves: how named coordinates go with time. Each starts at home, at rest."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from sarrus.model import Array

Derivatives = tuple[Array, Array, Array]  # value, speed, acceleration


@dataclass(frozen=True)
class Move:
    """`at` takes times (samples,) to three arrays (samples, names). Names are as in `Coordinates`."""

    names: tuple[str, ...]
    at: Callable[[Array], Derivatives]


def _cycloidal(u: Array) -> Derivatives:
    angle = 2 * np.pi * u
    return u - np.sin(angle) / (2 * np.pi), 1 - np.cos(angle), 2 * np.pi * np.sin(angle)


def _quintic(u: Array) -> Derivatives:
    return u**3 * (10 - 15 * u + 6 * u**2), 30 * u**2 * (1 - u) ** 2, 60 * u * (1 - u) * (1 - 2 * u)


def _sinusoidal(u: Array) -> Derivatives:
    angle = 2 * np.pi * u
    return (1 - np.cos(angle)) / 2, np.pi * np.sin(angle), 2 * np.pi**2 * np.cos(angle)


PROFILES = {"cycloidal": _cycloidal, "quintic": _quintic, "sinusoidal": _sinusoidal}


def profile_move(profile: str, travel: Mapping[str, float], period: float) -> Move:
    """Cycloidal and quintic moves arrive after `period` and stay; a sinusoid goes out and back in each."""
    distance = np.array(list(travel.values()))

    def at(times: Array) -> Derivatives:
        u = times / period if profile == "sinusoidal" else np.clip(times / period, 0.0, 1.0)
        s, speed, acceleration = (values[:, None] * distance for values in PROFILES[profile](u))
        return s, speed / period, acceleration / period**2

    return Move(tuple(travel), at)


def waypoint_move(names: tuple[str, ...], times: Array, points: Array) -> Move:
    """A quintic spline from home through `points` (waypoints, names), at rest at both ends."""
    from scipy.interpolate import make_interp_spline

    zero = np.zeros(len(names))
    at_rest = [(1, zero), (2, zero)]
    spline = make_interp_spline(np.r_[0.0, times], np.vstack([zero, points]), k=5, bc_type=(at_rest, at_rest))

    def at(when: Array) -> Derivatives:
        when = np.clip(when, 0.0, times[-1])
        return spline(when), spline(when, 1), spline(when, 2)

    return Move(names, at)
