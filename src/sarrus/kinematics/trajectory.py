"""The motion of every body while named coordinates follow a move."""

from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from sarrus.kinematics.assembly import CLOSED, assemble, constraint_jacobian
from sarrus.kinematics.coordinates import Coordinates
from sarrus.kinematics.driving import driving_coordinates
from sarrus.kinematics.motion import Motion, generalized_forces, mass_matrix
from sarrus.kinematics.moves import Move
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.position import check_dependent, check_limits
from sarrus.kinematics.rank import rank
from sarrus.kinematics.spatial import apply, gram, transpose
from sarrus.kinematics.walking import Crossing, Route, batches, walk
from sarrus.model import Array, Mechanism
from sarrus.progress import counted

_GEOMETRY = ("bodies", "joints", "couplings", "output")


class _Walked(NamedTuple):
    mechanism: Mechanism
    times: Array
    route: Route


# A study follows its move several times, and walking it, one pose after another, is the slow part.
_walked = WeakKeyDictionary[Move, _Walked]()


def follow(mechanism: Mechanism, move: Move, times: Array) -> Motion:
    """The rigid motion at `times`, which start at 0 and are close enough to trace the move's shape."""
    home = Pose.home(mechanism)
    driving = driving_coordinates(home, move.names)
    targets, speeds, accelerations = move.of(driving.names, times)

    def where(sample: float) -> str:
        return f"at t = {np.interp(sample, np.arange(len(times)), times):.4g} s"

    poses, crossings = _retraced(move, driving, times, targets), list[Crossing]()
    if poses is None:
        way = np.vstack([np.zeros(len(driving)), targets])
        poses, crossings, route = walk(driving, home, way, lambda k: where(k - 1))
        poses = poses[1:]
        if not crossings:
            _walked[move] = _Walked(mechanism, times, route)
    check_dependent(poses, Coordinates(home.linkage, move.names), move.at(times)[0], where)
    check_limits(poses, where)
    if not crossings:
        return motion_at(poses, driving, targets, speeds, accelerations)
    state, regular = np.zeros((2, *poses.q.shape)), np.ones(len(times), dtype=bool)
    for crossing in crossings:
        near = crossing.samples - 1
        if near.size:
            state[:, near] = _across(crossing, targets[near], speeds[near], accelerations[near])
            regular[near] = False
    motion = motion_at(poses[regular], driving, targets[regular], speeds[regular], accelerations[regular])
    state[:, regular] = motion.rates, motion.accelerations
    return Motion(poses, *state)


def _retraced(move: Move, driving: Coordinates, times: Array, targets: Array) -> Pose | None:
    """The poses, all at once, if this move has been walked as far and as finely with the same joints."""
    known, mechanism = _walked.get(move), driving.linkage.mechanism
    if known is None or times[-1] > known.times[-1]:
        return None
    if any(getattr(known.mechanism, part) != getattr(mechanism, part) for part in _GEOMETRY):
        return None
    reached = np.interp(known.route.places - 1, np.arange(len(known.times)), known.times)
    before = np.maximum(np.searchsorted(reached, times, side="right") - 1, 0)
    if not known.route.covers(driving, before, targets):
        return None
    poses, errors = known.route.poses(driving, before, targets)
    return poses if errors.max() <= CLOSED else None


def _across(crossing: Crossing, values: Array, speeds: Array, accelerations: Array) -> Array:
    """Rates and accelerations near a crossing, interpolated to fourth order from both sides of it."""
    station, state = crossing.before, np.zeros(1)
    for offset, weight in ((-8, -1 / 6), (-4, 2 / 3), (4, 2 / 3), (8, -1 / 6)):
        aside = values + offset * crossing.approach
        poses = assemble(station.coordinates, aside, station.predicted(aside))[0]
        motion = motion_at(poses, station.coordinates, aside, speeds, accelerations)
        state = state + weight * np.array([motion.rates, motion.accelerations])
    return state


def motion_at(
    poses: Pose, driving: Coordinates, values: Array, speeds: Array, accelerations: Array
) -> Motion:
    """Rates and accelerations of all freedoms, from those of independent coordinates at a batch of poses.

    Nothing drives an idle motion, so it gets no momentum and the acceleration that takes no force.
    """
    idle_count = poses.linkage.count - rank(constraint_jacobian(driving, poses[0], values[0]))
    state = np.empty((2, *poses.q.shape))
    for run in counted("Finding the speeds along the move", batches(poses.linkage, len(values))):
        part = _motion(poses[run], driving, values[run], speeds[run], accelerations[run], idle_count)
        state[:, run] = part.rates, part.accelerations
    return Motion(poses, *state)


def _motion(
    poses: Pose, driving: Coordinates, values: Array, speeds: Array, accelerations: Array, idle_count: int
) -> Motion:
    linkage = poses.linkage
    J = constraint_jacobian(driving, poses, values)
    normal = gram(J)
    idle = np.linalg.eigh(normal)[1][..., :idle_count] if idle_count else normal[..., :0]
    normal = normal + idle @ transpose(idle)

    def solve(loops: Array, coordinates: Array) -> Array:
        wanted = np.concatenate([loops, coordinates / driving.scales], axis=-1)
        return np.linalg.solve(normal, apply(transpose(J), wanted)[..., None])[..., 0] * linkage.scales

    rates = solve(np.zeros_like(poses.loop_error), speeds)
    if idle_count:
        idle = idle * linkage.scales[:, None]
        masses = mass_matrix(poses, np.concatenate([idle, rates[..., None]], axis=-1))
        mobility = inverse_mass(poses, masses[..., :-1, :-1])
        rates = rates - apply(idle, apply(mobility, masses[..., :-1, -1]))
    coasting = Motion(poses, rates)
    left = accelerations - driving.accelerations(coasting, values)
    motion = Motion(poses, rates, solve(-coasting.loop_acceleration, left))
    if not idle_count:
        return motion
    unbalanced = apply(transpose(idle), generalized_forces(poses, motion.inertial_wrenches()))
    return Motion(poses, rates, motion.accelerations - apply(idle, apply(mobility, unbalanced)))


def inverse_mass(poses: Pose, masses: Array) -> Array:
    """The inverse of some unitless motions' mass matrix, and zero for those that have no inertia."""
    total = sum(body.mass_properties.mass for body in poses.mechanism.bodies)
    values, vectors = np.linalg.eigh(masses)
    real = values > 1e-13 * total * poses.linkage.size**2
    inverse = np.divide(1.0, values, out=np.zeros_like(values), where=real)
    return (vectors * inverse[..., None, :]) @ transpose(vectors)
