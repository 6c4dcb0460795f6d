"""The path of equilibria of a rigid linkage as its load grows from nothing (Guo et al. 2021, Eq. 48)."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from sarrus.analysis.applied import Bounds, Springs
from sarrus.analysis.equilibrium.commands import commanded_pose
from sarrus.analysis.equilibrium.relaxation import Balance, Loading, Relaxation, relax
from sarrus.errors import NoSolutionError
from sarrus.kinematics import Pose
from sarrus.model import Array, Mechanism

_FIRST_STRIDE, _LONGEST_STRIDE = 1e-3, 0.25
_MOST_STRIDES = 3000
_FORETOLD = 0.3  # a greater surprise could hide a change of branch
_RESOLUTION = 1e-6  # of the load factor at a snap-through


@dataclass(frozen=True, eq=False)
class Snap:
    """At this load `factor` the equilibrium `before` ends, and the mechanism jumps to `after`."""

    factor: float
    before: Pose
    after: Pose


@dataclass(frozen=True, eq=False)
class LoadPath:
    """Equilibria at rising load `factors`.

    The factor scales the load alone where home is in balance without it. Elsewhere
    (`scales_all`) the weights, preloads and offsets grow with it.
    """

    factors: Array
    poses: Pose
    snaps: tuple[Snap, ...]
    scales_all: bool
    unstable_from: float | None  # the first factor found unstable, if the path ends so
    end: Balance


def load_path(mechanism: Mechanism, load: Array, offsets: Mapping[str, float]) -> LoadPath:
    home = Pose.home(mechanism)
    bounds = Bounds(home.linkage)
    home = commanded_pose(home, bounds.names(np.flatnonzero(bounds.driven)), offsets)
    unloaded = Loading(Springs(home.linkage, offsets), bounds, load, factor=0.0)
    scales_all = not Balance(unloaded, home, bounds.driven).is_balanced

    def loading(factor: float) -> Loading:
        return replace(unloaded, factor=factor, own_factor=factor if scales_all else 1.0)

    path, snaps, stride = [Balance(loading(0.0), home, bounds.driven)], [], _FIRST_STRIDE
    while (factor := path[-1].loading.factor) < 1:
        if len(path) > _MOST_STRIDES:
            raise NoSolutionError(
                f"{mechanism.label}: the search for equilibrium did not converge: {_MOST_STRIDES} strides "
                f"reached only {factor:.4g} of the load. Check for a freedom that is hardly held."
            )
        finest = stride <= _RESOLUTION * max(factor, 0.1)
        ahead = loading(min(factor + stride, 1.0))
        reached = relax(ahead, path[-1], steps=300 if finest else 8)
        surprise = _surprise(reached, path[-1])
        if surprise > _FORETOLD and not finest:
            stride /= 4
            continue
        if not reached.converged:
            raise _no_equilibrium(reached.end)
        if reached.fell or reached.end.unstable_motions < path[-1].unstable_motions:
            snaps.append(Snap(factor, path[-1].pose, reached.end.pose))
        path.append(reached.end)
        stride = min(stride * np.clip(_FORETOLD / 2 / (surprise + 1e-9), 1.0, 8.0), _LONGEST_STRIDE)
        stride = _FIRST_STRIDE if reached.fell else stride * (2 if finest else 1)
    factors = np.array([balance.loading.factor for balance in path])
    stable = np.array([balance.unstable_motions == 0 for balance in path])
    unstable_from = None if stable[-1] else float(factors[len(path) - np.argmax([*stable[::-1], True])])
    poses = Pose(home.linkage, np.array([balance.pose.q for balance in path]))
    return LoadPath(factors, poses, tuple(snaps), scales_all, unstable_from, path[-1])


def _surprise(reached: Relaxation, start: Balance) -> float:
    """How far the new equilibrium lies from where the tangent foretold it, as a share of the move."""
    if not reached.converged or reached.fell or reached.end.unstable_motions != start.unstable_motions:
        return np.inf
    first, *corrections = reached.moves or (0.0,)
    return sum(corrections) / (first + 1e-9)


def _no_equilibrium(last: Balance) -> NoSolutionError:
    linkage = last.pose.linkage
    push = np.abs(last.basis @ last.motions @ (last.motions.T @ last.force))
    (joint,) = last.loading.bounds.names([int(np.argmax(push))])
    return NoSolutionError(
        f"{linkage.mechanism.label}: there is no equilibrium beyond {last.loading.factor:.4g} of the load: "
        f"the mechanism runs away or meets a singular pose, moving most at joint '{joint}'. "
        "Give that motion a stiffer spring, an actuator or `limits`, or lighten the load."
    )
