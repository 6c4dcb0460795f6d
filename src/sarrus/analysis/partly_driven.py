"""The motion of a rigid linkage whose drives leave it some freedoms: inverse and forward dynamics at once."""

from dataclasses import dataclass

import numpy as np

from sarrus.analysis.applied import Springs, load_forces
from sarrus.errors import NoSolutionError
from sarrus.kinematics import Coordinates, Motion, Pose
from sarrus.kinematics.assembly import assemble, constraint_jacobian
from sarrus.kinematics.motion import generalized_forces, mass_matrix
from sarrus.kinematics.moves import Move
from sarrus.kinematics.position import check_limits
from sarrus.kinematics.rank import rank
from sarrus.kinematics.spatial import apply, cross, transpose
from sarrus.kinematics.trajectory import inverse_mass
from sarrus.model import Array

_TOLERANCE = 1e-9
_LONGEST_STEP = 0.02  # of the move: a trial step that opens the loops wide can overflow
_UNMOVED = 1e-9  # a freedom's part in the free motions, of one
_MOST_EVALUATIONS = 100_000


def partly_driven(start: Pose, driving: Coordinates, move: Move, times: Array, load: Array) -> Motion:
    """From rest at `start`. The `driving` coordinates are independent, and hold unless the move names them.

    Springs, weight and the load move the other freedoms. Friction is left out, and a limit is an error.
    """
    from scipy.integrate import solve_ivp
    from scipy.spatial.transform import Rotation

    linkage = start.linkage
    free = linkage.count - rank(constraint_jacobian(driving, start, np.zeros(len(driving))))
    equations = _Equations(move, driving, free, Springs(linkage), load)
    turns = [Rotation.from_rotvec(turn).as_quat() for turn in start.q[linkage.balls]]
    first = np.concatenate([start.q / linkage.scales, *turns, np.zeros(linkage.count)])
    sizes = np.where(np.arange(len(first)) < len(first) - linkage.count, 1.0, 1 / times[-1])
    limits = {"rtol": _TOLERANCE, "atol": _TOLERANCE * sizes, "max_step": _LONGEST_STEP * times[-1]}
    solved = solve_ivp(equations.derivative, times[[0, -1]], first, "DOP853", times, **limits)
    if not solved.success:
        raise equations.failure(solved.t[-1] if len(solved.t) else 0.0)
    q, rates = equations.unpacked(solved.y.T)
    poses = assemble(driving, move.of(driving.names, times)[0], q)[0]
    check_limits(poses, lambda sample: f"at t = {times[int(sample)]:.4g} s, swinging freely")
    return equations.motion(times, poses, rates)


@dataclass(eq=False)
class _Equations:
    """The state is unitless: q, a quaternion for each ball joint in place of its part of q, and the rates."""

    move: Move
    driving: Coordinates
    free_count: int
    springs: Springs
    load: Array
    evaluations: int = 0

    def unpacked(self, states: Array) -> tuple[Array, Array]:
        from scipy.spatial.transform import Rotation

        linkage = self.driving.linkage
        q, turns, rates = np.split(states, [linkage.count, -linkage.count], axis=-1)
        q = q * linkage.scales
        if turns.size:
            q[:, linkage.balls] = Rotation.from_quat(turns.reshape(-1, 4)).as_rotvec().reshape(len(q), -1, 3)
        return q, rates * linkage.scales

    def derivative(self, time: float, state: Array) -> Array:
        self.evaluations += 1
        if self.evaluations > _MOST_EVALUATIONS:
            raise self.failure(time)
        linkage = self.driving.linkage
        q, rates = self.unpacked(state[None])
        now = self.motion(np.array([time]), Pose(linkage, q), rates)
        turns, omega = state[linkage.count : -linkage.count].reshape(-1, 4), now.rates[0, linkage.balls]
        vector = turns[:, 3:] * omega + cross(omega, turns[:, :3])
        turning = np.column_stack([vector, -np.sum(omega * turns[:, :3], axis=1)]) / 2
        return np.r_[now.rates[0] / linkage.scales, turning.ravel(), now.accelerations[0] / linkage.scales]

    def motion(self, times: Array, poses: Pose, rates: Array) -> Motion:
        """With the nearest rates that follow the move, and accelerations that leave free motions no force."""
        linkage, driving = poses.linkage, self.driving
        values, speeds, accelerations = self.move.of(driving.names, times)
        J = constraint_jacobian(driving, poses, values)
        free = np.linalg.eigh(transpose(J) @ J)[1][..., : self.free_count]
        # Round-off there would pass a share of the heavy links' forces on to the lightest idle one.
        free = free * (np.linalg.norm(free, axis=-1, keepdims=True) > _UNMOVED)
        inverse = np.linalg.solve(transpose(J) @ J + free @ transpose(free), transpose(J))
        wanted = np.concatenate([0 * poses.loop_error, speeds / driving.scales], axis=-1)
        rates = rates + apply(inverse, wanted - apply(J, rates / linkage.scales)) * linkage.scales
        coasting = Motion(poses, rates)
        left = (accelerations - driving.accelerations(coasting, values)) / driving.scales
        driven = apply(inverse, np.concatenate([-coasting.loop_acceleration, left], -1)) * linkage.scales
        free = free * linkage.scales[:, None]
        inertial = generalized_forces(poses, Motion(poses, rates, driven).inertial_wrenches())
        applied = self.springs.forces(poses, rates) + load_forces(poses, self.load)
        mobility = inverse_mass(poses, mass_matrix(poses, free))
        return Motion(poses, rates, driven + apply(free @ mobility @ transpose(free), applied - inertial))

    def failure(self, time: float) -> NoSolutionError:
        return NoSolutionError(
            f"{self.driving.linkage.mechanism.label}: at t = {time:.4g} s a motion that no actuator holds is "
            "too fast to follow. Give its bodies more inertia, or stop it, as a U joint does a spin."
        )
