"""Moves: how named coordinates go with time. Each can be pickled."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from sarrus.model import Array

Derivatives = tuple[Array, Array, Array]  # value, speed, acceleration


@dataclass(frozen=True, eq=False)
class Move:
    """`at` takes times (samples,) to three arrays (samples, names). Names are as in `Coordinates`.

    At `breaks` the jerk, or a lower derivative, may jump. From `end` on, if it has one, the move is at rest.
    """

    names: tuple[str, ...]
    at: Callable[[Array], Derivatives]
    breaks: tuple[float, ...] = ()
    end: float | None = None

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
    at = partial(_along_profile, profile, np.array(list(travel.values())), period)
    return Move(tuple(travel), at) if profile == "sinusoidal" else Move(tuple(travel), at, (period,), period)


def _along_profile(profile: str, distance: Array, period: float, times: Array) -> Derivatives:
    u = times / period if profile == "sinusoidal" else np.clip(times / period, 0.0, 1.0)
    s, speed, acceleration = (values[:, None] * distance for values in PROFILES[profile](u))
    return s, speed / period, acceleration / period**2


def waypoint_move(names: tuple[str, ...], times: Array, points: Array) -> Move:
    """A quintic spline from home through `points` (waypoints, names), at rest at both ends."""
    from scipy.interpolate import make_interp_spline

    zero, end = np.zeros(len(names)), float(times[-1])
    at_rest = [(1, zero), (2, zero)]
    spline = make_interp_spline(np.r_[0.0, times], np.vstack([zero, points]), k=5, bc_type=(at_rest, at_rest))
    return Move(names, partial(_along_spline, spline, (0.0, end)), (end,), end)


def _along_spline(spline: Any, bounds: tuple[float, float], times: Array) -> Derivatives:
    times = np.clip(times, *bounds)
    return spline(times), spline(times, 1), spline(times, 2)


def fitted_move(names: tuple[str, ...], times: Array, points: Array, smoothing: float | None) -> Move:
    """A quintic spline from home that passes near samples, which may be noisy.

    Its knots are `smoothing` seconds apart. With None, their number is the one that the Bayesian
    information criterion prefers: a spline through every sample would turn noise into acceleration.
    The same criterion decides whether it starts from rest.
    """
    most = max(1, len(times) // 3 - 2)
    counts = np.geomspace(1, min(most, 2000), 24) if smoothing is None else [min(times[-1] / smoothing, most)]
    fits = {count: _fit(times, points, count, False) for count in np.unique(np.ceil(counts).astype(int))}
    best = min(fits, key=lambda count: fits[count][0])
    spline = min(fits[best], _fit(times, points, best, True), key=lambda fit: fit[0])[1]
    return Move(names, partial(_along_spline, spline, (-np.inf, np.inf)))


def _fit(times: Array, points: Array, intervals: int, from_rest: bool) -> tuple[float, Any]:
    from scipy.interpolate import BSpline
    from scipy.sparse.linalg import spsolve

    # Knots at quantiles leave samples in every interval, however uneven the time stamps.
    knots = np.r_[[0.0] * 6, np.quantile(times, np.arange(1, intervals) / intervals), [times[-1]] * 6]
    zeros = 2 if from_rest else 1  # the first coefficient is the position at the start, the next its speed
    basis = BSpline.design_matrix(times, knots, 5).tocsc()[:, zeros:]
    solved = spsolve((basis.T @ basis).tocsc(), basis.T @ points).reshape(-1, points.shape[1])
    spline = BSpline(knots, np.vstack([np.zeros((zeros, points.shape[1])), solved]), 5)
    variance = np.mean((spline(times) - points) ** 2, axis=0) + (1e-10 * np.ptp(points, axis=0)) ** 2 + 1e-300
    return float(np.sum(len(times) * np.log(variance) + len(solved) * np.log(len(times)))), spline
