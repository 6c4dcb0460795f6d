"""Moves: how named coordinates go with time. Each starts at home, at rest."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from sarrus.model import Array

Derivatives = tuple[Array, Array, Array]  # value, speed, acceleration


@dataclass(frozen=True)
class Move:
    """`at` takes times (samples,) to three arrays (samples, names). Names are as in `Coordinates`."""

    names: tuple[str, ...]
    at: Callable[[Array], Derivatives]

    def of(self, names: Sequence[str], times: Array) -> list[Array]:
        """`at`, with a column for each of these names. One that the move lacks stays at zero."""
        selection = np.array([[a == b for a in names] for b in self.names], dtype=float)
        return [values @ selection for values in self.at(times)]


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


def fitted_move(names: tuple[str, ...], times: Array, points: Array, smoothing: float | None) -> Move:
    """A quintic spline from rest at home that passes near samples, which may be noisy.

    Its knots are `smoothing` seconds apart. With None, their number is the one that the Bayesian
    information criterion prefers: a spline through every sample would turn noise into acceleration.
    """
    most = max(1, len(times) // 3 - 2)
    counts = np.geomspace(1, min(most, 2000), 24) if smoothing is None else [min(times[-1] / smoothing, most)]
    fits = [_fit(times, points, count) for count in np.unique(np.ceil(counts).astype(int))]
    spline = min(fits, key=lambda fit: fit[0])[1]
    return Move(names, lambda when: (spline(when), spline(when, 1), spline(when, 2)))


def _fit(times: Array, points: Array, intervals: int) -> tuple[float, Any]:
    from scipy.interpolate import BSpline
    from scipy.sparse.linalg import spsolve

    # Knots at quantiles leave samples in every interval, however uneven the time stamps.
    knots = np.r_[[0.0] * 6, np.quantile(times, np.arange(1, intervals) / intervals), [times[-1]] * 6]
    basis = BSpline.design_matrix(times, knots, 5).tocsc()[:, 2:]  # two zero coefficients: rest at home
    solved = spsolve((basis.T @ basis).tocsc(), basis.T @ points).reshape(-1, points.shape[1])
    spline = BSpline(knots, np.vstack([np.zeros((2, points.shape[1])), solved]), 5)
    variance = np.mean((spline(times) - points) ** 2, axis=0) + (1e-10 * np.ptp(points, axis=0)) ** 2 + 1e-300
    return float(np.sum(len(times) * np.log(variance) + len(solved) * np.log(len(times)))), spline
