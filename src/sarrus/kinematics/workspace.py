"""The poses on a grid of coordinates that a mechanism reaches from home, and how well it moves there."""

import itertools
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from sarrus.errors import InputError
from sarrus.kinematics.assembly import constraint_jacobian
from sarrus.kinematics.coordinates import Coordinates
from sarrus.kinematics.driving import driving_coordinates
from sarrus.kinematics.grid import interpolated, neighbours
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.spatial import transpose
from sarrus.kinematics.strides import Strides
from sarrus.model import Array, Mechanism
from sarrus.progress import report

STATUSES = ("ok", "beyond limits", "singular", "unreachable")
OK, BEYOND_LIMITS, SINGULAR, UNREACHABLE = range(4)
_MOST_AT_ONCE = 2048
_NUMBERS_AT_ONCE = 2_000_000  # in a batch of Jacobians
_FINE = 200  # firm poses, below which strides are quicker than a search for points to close
_SCOUTS = 48  # moves from home that look for parts of the grid which are cut off within it


@dataclass(frozen=True, eq=False)
class Workspace:
    """Arrays run over the grid's points, flattened with the last axis fastest."""

    driving: Coordinates
    shape: tuple[int, ...]
    values: Array  # (points, driving coordinates)
    q: Array  # (points, freedoms); NaN where the pose was not reached
    status: Array  # indices into STATUSES
    room: Array  # to the nearest joint limit, as a share of that joint's range; negative beyond it
    limiting: Array  # that joint, or -1


def workspace(
    mechanism: Mechanism,
    axes: Mapping[str, Array],
    fixed: Mapping[str, float] | None = None,
) -> Workspace:
    """Spread from home over the grid of `axes`, with other coordinates `fixed`, never across a singularity.

    A point just past one is marked singular, and those behind it are unreachable.
    """
    home, named = Pose.home(mechanism), [*(fixed or {}), *axes]
    driving = driving_coordinates(home, named)
    for name in sorted(set(named) - set(driving.names)):
        raise InputError(
            f"{mechanism.label}: '{name}' cannot be set freely beside the others: the mechanism has only "
            f"{len(driving)} DOF, taken by {', '.join(driving.names) or 'nothing'}. Leave it out."
        )
    shape = tuple(map(len, axes.values()))
    values = np.tile([(fixed or {}).get(name, 0.0) for name in driving.names], (math.prod(shape), 1))
    for name, grid in zip(axes, np.meshgrid(*axes.values(), indexing="ij"), strict=True):
        values[:, driving.names.index(name)] = grid.ravel()
    flood = _Flood(Strides(driving, home), values, shape)
    flood.fill()
    room, limiting = _room(home, driving, flood.q)
    status = np.where(room < -1e-9, BEYOND_LIMITS, flood.status)
    return Workspace(driving, shape, flood.values, flood.q, status, room, limiting)


def boundary(inside: Array) -> Array:
    """The points of a grid's mask that have a neighbour outside it. The grid's own edge is not a boundary."""
    edge = np.zeros_like(inside)
    for axis in range(inside.ndim):
        along, marks = np.moveaxis(inside, axis, 0), np.moveaxis(edge, axis, 0)
        marks[1:] |= ~along[:-1]
        marks[:-1] |= ~along[1:]
    return edge & inside


def conditioning(poses: Pose, driving: Coordinates, values: Array) -> Array:
    """The least over the greatest output speed for a unit actuator speed: 1 is isotropic, 0 singular.

    Speeds are made unitless with the mechanism's size.
    """
    linkage, J = poses.linkage, constraint_jacobian(driving, poses, values)
    rates = np.linalg.solve(
        transpose(J) @ J + 1e-13 * np.eye(linkage.count), transpose(J[:, -len(driving) :])
    )
    actuators = rates[:, [linkage.freedom(joint.name) for joint in poses.mechanism.actuated]]
    output = poses.working_jacobian()[:, :6] @ rates
    # The generalised singular values of the pair, as the cosines of an orthonormal basis for both.
    basis = np.linalg.qr(np.concatenate([output, actuators], axis=1))[0][:, :6]
    squares = np.clip(np.linalg.eigvalsh(transpose(basis) @ basis)[:, -6:], 0.0, 1.0)
    least, most = squares[:, 0], squares[:, -1]
    return np.sqrt(least * (1 - most) / np.maximum(most * (1 - least), np.finfo(float).tiny))


class _Flood:
    def __init__(self, strides: Strides, values: Array, shape: tuple[int, ...]) -> None:
        self.strides, self.values, self.shape, self.reached = strides, values, shape, 0
        self.q = np.full((len(values), strides.linkage.count), np.nan)
        self.status = np.full(len(values), UNREACHABLE)
        self.firmness = np.zeros(len(values))  # as `Strides` has it, where that is known
        self.at_once = min(_NUMBERS_AT_ONCE // strides.linkage.count**2 + 1, _MOST_AT_ONCE)

    def fill(self) -> None:
        nearest = np.argsort(np.linalg.norm(self.values / self.strides.driving.scales, axis=1), kind="stable")
        self._grow_from_home(nearest[:1], np.zeros((1, 1)))
        left = nearest[self.status[nearest] != OK]
        if left.size:
            detours = np.random.default_rng(0).normal(size=(_SCOUTS, self.values.shape[1]))
            detours[::3] = 0.0
            self._grow_from_home(left[np.linspace(0, len(left) - 1, _SCOUTS).astype(int)], detours)

    def _scout(self, seeds: Array, detours: Array) -> None:
        """From home to each seed, by way of a point off the middle of the straight line."""
        scales, targets = self.strides.driving.scales, self.values[seeds]
        via = targets / 2 + detours * scales * np.linalg.norm(targets / scales, axis=1, keepdims=True) / 3
        q, passed, _ = self.strides.walk(np.zeros((len(seeds), self.q.shape[1])), np.zeros_like(via), via)
        self._record(seeds[passed], *self.strides.walk(q[passed], via[passed], targets[passed])[:2])

    def _grow_from_home(self, seeds: Array, detours: Array) -> None:
        """Long strides first, so that most points are one stride from a pose and go in large batches."""
        earlier = self.status == OK
        self._scout(seeds, detours)
        around = np.array([way for way in itertools.product((0, 1, -1), repeat=len(self.shape)) if any(way)])
        for power in reversed(range(max(self.shape).bit_length() - 1)):
            ways, least = 2**power * around, self.strides.weakening * 2**power * self._spacing()
            if len(firm := np.flatnonzero(~earlier & (self.firmness > least))) > _FINE:
                self._spread(firm[np.argsort(-self.firmness[firm], kind="stable")], ways, self._close)
            self._spread(np.flatnonzero((self.status == OK) & ~earlier), ways, self._stride)
        beside = around[np.abs(around).sum(axis=1) == 1]
        self._spread(np.flatnonzero((self.status == OK) & ~earlier), beside, self._walk)

    def _spacing(self) -> float:
        """Unitless, of the grid's first cell from corner to corner."""
        corner = np.ravel_multi_index((1,) * len(self.shape), self.shape, mode="clip")
        return float(np.linalg.norm((self.values[corner] - self.values[0]) / self.strides.driving.scales))

    def _spread(self, fresh: Array, ways: Array, attempt: Callable[[Array, Array], None]) -> None:
        """Try each open point from each reached neighbour in turn, until none is left to try."""
        waiting = self._moves(fresh, ways)
        while (waiting := waiting[self.status[waiting[:, 1]] != OK]).size:
            targets, first = np.unique(waiting[:, 1], return_index=True)
            moves = waiting[np.sort(first)]
            for start in range(0, len(moves), self.at_once):
                attempt(*moves[start : start + self.at_once].T)
            onward = self._moves(targets[self.status[targets] == OK], ways)
            waiting = np.concatenate([np.delete(waiting, first, axis=0), onward])

    def _moves(self, origins: Array, ways: Array) -> Array:
        """(n, 2): from each origin to each of its neighbours that is not reached yet, by origin."""
        targets, inside = neighbours(self.shape, origins, ways)
        wanted = inside & (self.status[targets] != OK)
        return np.column_stack([origins[np.nonzero(wanted)[0]], targets[wanted]])

    def _close(self, origins: Array, targets: Array) -> None:
        """On a fine grid, most points are so near a firm pose that they need only be closed."""
        starts, theirs = self.q[origins], self.firmness[origins]
        q = self._guesses(origins, targets)
        if (clear := self.strides.firmness(q, starts, theirs) > 0).any():
            q[clear] = self.strides.closed(q[clear], self.values[targets[clear]])
            firmness = self.strides.firmness(q, starts, theirs)
            self._record(targets, q, firmness > 0, firmness)

    def _stride(self, origins: Array, targets: Array) -> None:
        guesses = self._guesses(origins, targets)
        q, shares, theirs = self.strides.stride(self.q, self.values, origins, self.values[targets], guesses)
        self.firmness[origins] = theirs
        self._record(targets, q, shares < 1, self.strides.firmness(q, self.q[origins], theirs))

    def _guesses(self, origins: Array, targets: Array) -> Array:
        return interpolated(self.q, self.status.reshape(self.shape) == OK, origins, targets)

    def _walk(self, origins: Array, targets: Array) -> None:
        q, reached, singular = self.strides.walk(self.q[origins], self.values[origins], self.values[targets])
        self.status[targets[singular]] = SINGULAR
        self._record(targets, q, reached)

    def _record(self, targets: Array, q: Array, reached: Array, firmness: Array | float = 0.0) -> None:
        self.q[targets[reached]], self.status[targets[reached]] = q[reached], OK
        self.firmness[targets] = np.where(reached, firmness, 0.0)
        self.reached += int(reached.sum())
        report("Finding the poses", self.reached / len(self.q))


def _room(home: Pose, driving: Coordinates, q: Array) -> tuple[Array, Array]:
    """Also adds whole turns to q where they bring a hinge within its limits: the way round is free."""
    least, limiting = np.full(len(q), np.inf), np.full(len(q), -1)
    for index, joint in enumerate(home.mechanism.joints):
        if joint.limits is None:
            continue
        (low, high), column = joint.limits, q[:, home.linkage.start[index]]
        if joint.type == "R" and joint.name not in driving.names:
            turned = low + (column - low) % (2 * np.pi)
            column[:] = np.where(((column < low) | (column > high)) & (turned <= high), turned, column)
        room = np.minimum(column - low, high - column) / (high - low)
        limiting[room < least], least = index, np.fmin(least, room)
    return np.where(limiting >= 0, least, np.nan), limiting
