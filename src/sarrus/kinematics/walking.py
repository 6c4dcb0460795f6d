"""Walk along a path of coordinates without leaving the assembly mode.

Where branches of motion cross, as at a parallelogram's flat pose, the loop equations lose rank. The
walk bridges such a pose, and keeps to the branch on which the velocity is continuous.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sarrus.errors import InputError, NoSolutionError, SingularityError, warn
from sarrus.kinematics.assembly import assemble, constraint_jacobian
from sarrus.kinematics.coordinates import Coordinates
from sarrus.kinematics.corrector import CLOSED
from sarrus.kinematics.linkage import Linkage
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.rank import RANK_TOLERANCE, rank, svd
from sarrus.kinematics.spatial import apply
from sarrus.model import Array
from sarrus.progress import counted, if_slow

_LONGEST_STEP = 0.2
_LONGEST_WALK = 1e5
_SINGULAR = 1e-5  # of the smallest singular value at the start
_NEAR_CROSSING = 2e-3  # of the largest that it has been
_NEAR_MISS = 0.05  # of the same: rounding may have parted branches that come this near
# A matrix cannot lose rank while its relative change stays under 1.
_SAFE_CHANGE = 0.5
_STRAYING = 1.2  # strides: a curve is a little longer than its chords
_NUMBERS_AT_ONCE = 250_000
_SAME_BRANCH = 0.1  # the relative change of the tangent over a bridge


@dataclass(frozen=True)
class Station:
    """An assembled pose on a path, with what the next step needs."""

    coordinates: Coordinates
    distance: float
    values: Array
    pose: Pose

    @cached_property
    def jacobian(self) -> Array:
        return constraint_jacobian(self.coordinates, self.pose, self.values)

    @cached_property
    def _decomposed(self) -> tuple[Array, Array]:
        U, sigma, Vt = svd(self.jacobian, full_matrices=False)
        kept = sigma > RANK_TOLERANCE
        return (Vt[kept].T / sigma[kept]) @ U[:, kept].T, sigma[kept]

    @property
    def pseudo_inverse(self) -> Array:
        return self._decomposed[0]

    @property
    def sigma(self) -> Array:
        """The singular values that count."""
        return self._decomposed[1]

    @property
    def tangent(self) -> Array:
        """(count, coordinates), unitless: the change of q with the coordinates."""
        return self.pseudo_inverse[:, len(self.jacobian) - len(self.coordinates) :]

    def step_to(self, values: Array) -> Array:
        return ((values - self.values) / self.coordinates.scales) @ self.tangent.T

    def predicted(self, values: Array) -> Array:
        """q at these coordinates, to first order. Batched."""
        linkage, step = self.coordinates.linkage, self.step_to(values)
        return linkage.advance(np.broadcast_to(self.pose.q, step.shape), step * linkage.scales)

    def moved(self, distance: float, values: Array) -> "Station | None":
        """Predict and correct. None if that fails, or changes the rank."""
        if np.abs(self.step_to(values)).max() > 2 * _LONGEST_STEP:
            return None
        pose, error = assemble(self.coordinates, values, self.predicted(values), steps=8)
        reached = Station(self.coordinates, distance, values, pose)
        return reached if error < CLOSED and len(reached.sigma) == len(self.sigma) else None


@dataclass(frozen=True)
class Crossing:
    """The `samples` that lie too near a crossing of branches for their own equations to fix their rates.

    `before` is the station from which it was bridged, and `approach` the change of the coordinates
    from there to the crossing.
    """

    before: Station
    approach: Array
    samples: Array


@dataclass(frozen=True)
class Route:
    """What a walk's stations tell of the poses near them. `places` are fractional sample indices."""

    places: Array
    distances: Array
    values: Array
    q: Array
    tangents: Array

    def covers(self, coordinates: Coordinates, before: Array, targets: Array) -> bool:
        """Whether each target is within a stride of the station `before` it."""
        strides = np.diff(self.distances, prepend=0.0, append=0.0)
        away = np.linalg.norm((targets - self.values[before]) / coordinates.scales, axis=1)
        return bool((away <= _STRAYING * np.maximum(strides[before], strides[before + 1])).all())

    def poses(self, coordinates: Coordinates, before: Array, targets: Array) -> tuple[Pose, Array]:
        """At the targets, each from the station `before` it, with their errors."""
        linkage = coordinates.linkage
        q, errors = np.empty((len(targets), linkage.count)), np.empty(len(targets))
        for run in counted("Closing the loops along the move", batches(linkage, len(targets))):
            near, aims = before[run], targets[run]
            steps = apply(self.tangents[near], (aims - self.values[near]) / coordinates.scales)
            guesses = linkage.advance(self.q[near], steps * linkage.scales)
            found, errors[run] = assemble(coordinates, aims, guesses, steps=30)
            q[run] = found.q
        return Pose(linkage, q), errors


def batches(linkage: Linkage, count: int) -> list[slice]:
    """Of so many poses, with Jacobians that fit the cache."""
    step = _NUMBERS_AT_ONCE // linkage.count**2 + 1 if linkage.count else count + 1
    return [slice(start, start + step) for start in range(0, count, step)]


def walk(
    coordinates: Coordinates, start: Pose, targets: Array, where: Callable[[float], str]
) -> tuple[Pose, list[Crossing], Route]:
    """The poses at `targets` (samples, coordinates), reached in turn from `start`, which is the first.

    `where` words a fractional sample index for the error raised at a singularity or the end of reach.
    """
    path = _Path(coordinates, start, targets, where)
    stations = path.stations()
    path.warn_of_swerve(stations)
    distances, *known = map(
        np.array, zip(*((s.distance, s.values, s.pose.q, s.tangent) for s in stations), strict=True)
    )
    route = Route(np.interp(distances, path.distances, np.arange(len(targets))), distances, *known)
    before = np.searchsorted(distances, path.distances, side="right") - 1
    poses, error = route.poses(coordinates, before, targets)
    if error.max() > CLOSED:
        sample = int(np.argmax(error > CLOSED))
        raise path.blocked(path.distances[sample], at_edge=True)
    crossings = [
        Crossing(stations[index], approach, np.flatnonzero(before == index))
        for index, approach in path.approaches.items()
    ]
    return poses, crossings, route


class _Path:
    """Straight between its targets. Distances along it are unitless."""

    def __init__(
        self, coordinates: Coordinates, start: Pose, targets: Array, where: Callable[[float], str]
    ) -> None:
        self.coordinates, self.start, self.targets, self.where = coordinates, start, targets, where
        lengths = np.linalg.norm(np.diff(targets, axis=0) / coordinates.scales, axis=1)
        self.distances = np.concatenate([[0.0], np.cumsum(lengths)])
        self.length = float(self.distances[-1])
        self.approaches: dict[int, Array] = {}  # by the index of the station before each crossing
        if self.length > _LONGEST_WALK:
            raise InputError(
                f"{start.mechanism.label}: the move covers {self.length:.3g} radians, or times the "
                f"mechanism's size, over the limit of {_LONGEST_WALK:,.0f}. Check its units, or shorten it."
            )

    def at(self, distance: float) -> Array:
        return np.array([np.interp(distance, self.distances, column) for column in self.targets.T])

    def stations(self) -> list[Station]:
        here = Station(self.coordinates, 0.0, self.targets[0], self.start)
        stations, stride, firmest = [here], _LONGEST_STEP, 0.0
        done = if_slow("Following the move")
        while here.distance < self.length:
            done(here.distance / self.length)
            ahead = min(here.distance + stride, self.length)
            reached = here.moved(ahead, self.at(ahead))
            if reached is None or _may_have_lost_rank(here, reached):
                stride = (ahead - here.distance) / 2
                if stride < 1e-11:
                    raise self._stuck(stations)
                continue
            firmest, stride = max(firmest, here.sigma[-1]), min(1.5 * stride, _LONGEST_STEP)
            stations.append(reached)
            is_near = reached.sigma[-1] < min(_NEAR_CROSSING * firmest, here.sigma[-1])
            if is_near and self._loops_weaken(reached) and self._bridge(stations):
                break
            here = stations[-1]
            if here.sigma[-1] < _SINGULAR * stations[0].sigma[-1]:
                raise self._stuck(stations)
        done(1.0)
        return stations

    def warn_of_swerve(self, stations: list[Station]) -> None:
        """Links that just miss a crossing turn sharply onto what would be the other branch."""
        sigma = np.array([station.sigma[-1] for station in stations]) if stations[1:] else np.ones(1)
        is_weak = sigma < _NEAR_MISS * np.maximum.accumulate(sigma)
        for first, last in np.flatnonzero(np.diff(np.r_[is_weak, False])).reshape(-1, 2):
            before, after = stations[first].tangent, stations[last].tangent
            weakest = stations[first + int(np.argmin(sigma[first : last + 1]))]
            turn = np.linalg.norm(after - before) / min(np.linalg.norm(before), np.linalg.norm(after))
            if last + 1 < len(stations) and turn > 0.5 and self._loops_weaken(weakest):
                warn(
                    f"{self.start.mechanism.label}: the move just misses a pose where branches of motion "
                    f"cross ({self.coordinates.describe(weakest.values)}), and the joints' speeds change "
                    "sharply there. If links are meant to be equal, as in a parallelogram, make them so."
                )
                return

    def _loops_weaken(self, station: Station) -> bool:
        """Whether it is the loop equations that lose rank, and not just the coordinates their hold."""
        regular = rank(self.start.loop_jacobian)
        return rank(station.pose.loop_jacobian, 30 * station.sigma[-1]) < regular

    def _bridge(self, stations: list[Station]) -> bool:
        """Add a station beyond the crossing that lies just ahead, if the branch goes on smoothly there.

        Returns whether the path ends before it is clear of the crossing.
        """
        last, here = stations[-2:]
        approach = (here.values - last.values) * here.sigma[-1] / (last.sigma[-1] - here.sigma[-1])
        radius = 2.5 * float(np.linalg.norm(approach / self.coordinates.scales))
        if not 0 < radius < _LONGEST_STEP:
            return False
        clear = here.distance
        while clear < self.length and self._apart(self.at(clear), here.values) < radius:
            clear += radius / 8
        ends = clear >= self.length
        beyond = here.moved(clear, here.values + 2.5 * approach if ends else self.at(clear))
        if beyond is None or beyond.sigma[-1] < here.sigma[-1] / 4:
            return False
        if np.linalg.norm(beyond.tangent - here.tangent) > _SAME_BRANCH * np.linalg.norm(here.tangent):
            return False
        self.approaches[len(stations) - 1] = approach
        if not ends:
            stations.append(beyond)
        return ends

    def _apart(self, a: Array, b: Array) -> float:
        return float(np.linalg.norm((a - b) / self.coordinates.scales))

    def _stuck(self, stations: list[Station]) -> NoSolutionError:
        here = stations[-1]
        ahead = self.at(here.distance + 1e-6)
        # At the edge of reach the joints must move ever faster; through a singularity they need not.
        at_edge = np.linalg.norm(here.step_to(ahead)) > 100 * self._apart(ahead, here.values)
        return self.blocked(here.distance, bool(at_edge) or len(stations) == 1)

    def blocked(self, distance: float, at_edge: bool) -> NoSolutionError:
        place = self.where(float(np.interp(distance, self.distances, np.arange(len(self.targets)))))
        cause = (
            "the pose is out of reach: the mechanism can go no further"
            if at_edge
            else "the mechanism meets a singularity, past which its assembly mode is not unique,"
        )
        return (NoSolutionError if at_edge else SingularityError)(
            f"{self.start.mechanism.label}: {cause} {place} "
            f"({self.coordinates.describe(self.at(distance))}). Ask for a shorter move, or another way there."
        )


def _may_have_lost_rank(here: Station, reached: Station) -> bool:
    return bool(np.linalg.norm(here.pseudo_inverse @ (reached.jacobian - here.jacobian), 2) > _SAFE_CHANGE)
