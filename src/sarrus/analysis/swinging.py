"""Idle motions that do not keep still: a pendulum on a cart, a free wheel, a lopsided link between balls.

No actuator or spring takes part in them, so they follow their own equations of motion.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from sarrus.analysis.applied import Bounds, Springs
from sarrus.analysis.chart import Chart
from sarrus.analysis.equilibrium.relaxation import Balance, Loading, relax
from sarrus.errors import NoSolutionError
from sarrus.kinematics import Coordinates, Motion, Pose
from sarrus.kinematics.assembly import assemble, constraint_jacobian
from sarrus.kinematics.motion import generalized_forces, mass_matrix
from sarrus.kinematics.moves import Move
from sarrus.kinematics.position import check_limits, driving_coordinates
from sarrus.kinematics.rank import null_space
from sarrus.kinematics.spatial import apply, cross, skew, transpose
from sarrus.model import Array, Joint

_NOTICEABLE = 1e-5  # of the mechanism's size, or of the body's inertia
_TOLERANCE = 1e-9
_MOST_EVALUATIONS = 100_000


def swinging_bodies(home: Pose) -> list[str]:
    """Those with mass whose idle motion shows: in their mass's place, or in a joint's coordinate."""
    mechanism, linkage = home.mechanism, home.linkage
    idle = _idle_motions(home)
    turned = [name for name in home.coordinates if np.linalg.norm(idle[linkage.freedom(name)]) > 1e-6]
    on_axle = {body for name in turned for body in mechanism.joint(name).bodies}
    names = []
    for index, body in enumerate(mechanism.bodies):
        solid = body.mass_properties
        twists = (home.jacobian(index, solid.com) @ (idle * linkage.scales[:, None])).T
        turns, least = skew(twists[:, 3:]), _NOTICEABLE * np.linalg.norm(solid.inertia)
        shifts = solid.mass * np.linalg.norm(twists[:, :3]) > _NOTICEABLE * solid.mass * linkage.size
        tumbles = np.linalg.norm(turns @ solid.inertia - solid.inertia @ turns) > 100 * least
        spins = body.name in on_axle and np.linalg.norm(twists[:, 3:] @ solid.inertia) > least
        names += [body.name] * bool(shifts or tumbles or spins)
    return names


def is_held(home: Pose, joints: Iterable[Joint]) -> bool:
    """Whether locking these R, P and H joints leaves only idle motions."""
    return len(Chart(home, _mask(home, joints)).motions) <= _idle_motions(home).shape[1]


def hanging(home: Pose) -> Pose:
    """Home, with the idle links where their weight brings them to rest. Only they may be free."""
    working = [joint for joint in home.mechanism.joints if joint.has_effort]
    if not is_held(home, working):
        return home
    loading = Loading(Springs(home.linkage), Bounds(home.linkage), np.zeros(6))
    found = relax(loading, Balance(loading, home, _mask(home, working)), steps=300)
    return found.end.pose if found.converged else home


def with_swinging(wanted: Motion, move: Move, times: Array) -> Motion:
    """`wanted`, which follows the move at those times, with its idle links released at home."""
    from scipy.integrate import solve_ivp

    home = Pose.home(wanted.pose.mechanism)
    linkage, driving = home.linkage, driving_coordinates(home, move.names)
    equations = _Swing(move, driving, _idle_motions(home).shape[1])
    start = np.r_[home.q, np.tile([0.0, 0.0, 0.0, 1.0], len(linkage.balls)), wanted.rates[0] / linkage.scales]
    sizes = np.where(np.arange(len(start)) < len(start) - linkage.count, 1.0, 1 / times[-1])
    solved = solve_ivp(
        equations.derivative, times[[0, -1]], start, "DOP853", times, rtol=_TOLERANCE, atol=_TOLERANCE * sizes
    )
    if not solved.success:
        raise equations.failure(solved.t[-1] if len(solved.t) else 0.0)
    q, rates = equations.unpacked(solved.y.T)
    poses = assemble(driving, equations.targets(times)[0], q)[0]
    check_limits(poses, lambda sample: f"at t = {times[int(sample)]:.4g} s, swinging freely")
    return equations.motion(times, poses, rates)


def _mask(home: Pose, joints: Iterable[Joint]) -> Array:
    return np.isin(np.arange(home.linkage.count), [home.linkage.freedom(joint.name) for joint in joints])


def _idle_motions(home: Pose) -> Array:
    return null_space(np.concatenate([home.loop_jacobian, home.working_jacobian()]))


@dataclass(eq=False)
class _Swing:
    """The state is unitless: q, a quaternion for each ball joint in place of its part of q, and the rates."""

    move: Move
    driving: Coordinates
    idle_count: int
    evaluations: int = 0

    def targets(self, times: Array) -> list[Array]:
        selection = np.array([[a == b for a in self.driving.names] for b in self.move.names], dtype=float)
        return [values @ selection for values in self.move.at(times)]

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
        """With the nearest rates that follow the move, and accelerations that leave idle motions no force."""
        linkage, driving = poses.linkage, self.driving
        values, speeds, accelerations = self.targets(times)
        J = constraint_jacobian(driving, poses, values)
        idle = np.linalg.eigh(transpose(J) @ J)[1][..., : self.idle_count]
        inverse = np.linalg.solve(transpose(J) @ J + idle @ transpose(idle), transpose(J))
        wanted = np.concatenate([0 * poses.loop_error, speeds / driving.scales], axis=-1)
        rates = rates + apply(inverse, wanted - apply(J, rates / linkage.scales)) * linkage.scales
        coasting = Motion(poses, rates)
        left = (accelerations - driving.accelerations(coasting, values)) / driving.scales
        driven = apply(inverse, np.concatenate([-coasting.loop_acceleration, left], -1)) * linkage.scales
        idle = idle * linkage.scales[:, None]
        masses, axes = np.linalg.eigh(mass_matrix(poses, idle))
        total = sum(body.mass_properties.mass for body in poses.mechanism.bodies)
        idle, real = idle @ axes, masses > 1e-13 * total * linkage.size**2
        push = apply(
            transpose(idle), generalized_forces(poses, Motion(poses, rates, driven).inertial_wrenches())
        )
        return Motion(poses, rates, driven - apply(idle, np.divide(push, masses, out=0 * push, where=real)))

    def failure(self, time: float) -> NoSolutionError:
        mechanism = self.driving.linkage.mechanism
        return NoSolutionError(
            f"{mechanism.label}: at t = {time:.4g} s the idle motion of "
            f"{', '.join(swinging_bodies(Pose.home(mechanism)))} is too fast to follow. Give those bodies "
            "more inertia, or stop the motion, as with a U joint in place of a ball."
        )
