"""The motion of every body while named coordinates follow a move."""

import numpy as np

from sarrus.kinematics.assembly import constraint_jacobian, walk
from sarrus.kinematics.coordinates import Coordinates
from sarrus.kinematics.motion import Motion, generalized_forces, mass_matrix
from sarrus.kinematics.moves import Move
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.position import check_dependent, check_limits, driving_coordinates
from sarrus.kinematics.rank import rank
from sarrus.kinematics.spatial import apply, transpose
from sarrus.model import Array, Mechanism


def follow(mechanism: Mechanism, move: Move, times: Array) -> Motion:
    """The rigid motion at `times`, which start at 0 and are close enough to trace the move's shape."""
    home = Pose.home(mechanism)
    driving = driving_coordinates(home, move.names)
    targets, speeds, accelerations = move.of(driving.names, times)

    def where(sample: float) -> str:
        return f"at t = {np.interp(sample, np.arange(len(times)), times):.4g} s"

    poses = walk(driving, home, np.vstack([np.zeros(len(driving)), targets]), lambda k: where(k - 1))[1:]
    check_dependent(poses, Coordinates(home.linkage, move.names), move.at(times)[0], where)
    check_limits(poses, where)
    return motion_at(poses, driving, targets, speeds, accelerations)


def motion_at(
    poses: Pose, driving: Coordinates, values: Array, speeds: Array, accelerations: Array
) -> Motion:
    """Rates and accelerations of all freedoms, from those of independent coordinates at a batch of poses.

    Nothing drives an idle motion, so it gets no momentum and the acceleration that takes no force.
    """
    linkage = poses.linkage
    J = constraint_jacobian(driving, poses, values)
    normal = transpose(J) @ J
    idle_count = linkage.count - rank(J[0])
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
