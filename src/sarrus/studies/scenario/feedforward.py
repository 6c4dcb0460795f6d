"""The efforts that a controller feeds forward: rigid inverse dynamics along the move."""

import numpy as np

from sarrus.kinematics import Motion, Move, Pose, follow
from sarrus.kinematics.assembly import constraint_jacobian
from sarrus.kinematics.driving import driving_coordinates
from sarrus.kinematics.motion import generalized_forces
from sarrus.kinematics.spatial import apply, cross, shift_wrench, transpose
from sarrus.model import Array, Spring
from sarrus.model.scenario import BodyLoad, JointLoad, Payload, Scenario, Signal

_NODES = (1 - np.cos(np.pi * (np.arange(3) + 0.5) / 3)) / 2  # Chebyshev's, which keep clear of any break


def wanted_effort(scenario: Scenario, move: Move, knots: Array) -> Signal:
    """The least efforts that drive rigid links along the move, less those that hold them at home.

    They know of weights, rotors, springs and payloads, but not of friction or of how a load varies.
    """
    from scipy.interpolate import PPoly

    held = [
        time for load in scenario.loads if isinstance(load, Payload) for span in load.held for time in span
    ]
    knots = np.union1d(knots, [time for time in held if 0 < time < knots[-1]])
    knots = knots[np.diff(knots, prepend=-1.0) > 1e-9 * knots[-1]]
    h = np.diff(knots)
    times = np.r_[0.0, (knots[:-1, None] + h[:, None] * _NODES).ravel()]
    motion = follow(scenario.mechanism, move, times)
    q, rates, accelerations = (
        np.array([motion.pose.q, motion.rates, motion.accelerations]) * (times > 0)[:, None]
    )
    efforts = _rigid_efforts(scenario, Motion(Pose(motion.pose.linkage, q), rates, accelerations), times)
    parabolas = np.linalg.solve(
        np.vander(_NODES), (efforts[1:] - efforts[0]).reshape(len(h), len(_NODES), -1)
    )
    return PPoly(parabolas.swapaxes(0, 1) / (h ** np.arange(2, -1, -1)[:, None])[..., None], knots)


def _rigid_efforts(scenario: Scenario, motion: Motion, times: Array) -> Array:
    """By virtual work, in independent coordinates."""
    mechanism, pose, linkage = scenario.mechanism, motion.pose, motion.pose.linkage
    driven = [linkage.freedom(joint.name) for joint in mechanism.actuated]
    driving = driving_coordinates(Pose.home(mechanism), [joint.name for joint in mechanism.actuated])
    J = constraint_jacobian(driving, pose, np.zeros((len(times), len(driving))))
    normal = transpose(J) @ J + 1e-12 * np.eye(linkage.count)  # which keeps idle motions still
    basis = transpose(np.linalg.solve(normal, transpose(J[:, -len(driving) :]))) * linkage.scales
    needed = generalized_forces(pose, motion.inertial_wrenches() - _body_loads(scenario, motion, times))
    needed -= _joint_loads(scenario, motion)
    return apply(np.linalg.pinv(basis[..., driven]), apply(basis, needed))


def _body_loads(scenario: Scenario, motion: Motion, times: Array) -> Array:
    """(times, bodies, 6) about the centre."""
    mechanism, pose = scenario.mechanism, motion.pose
    wrenches = np.zeros((len(times), len(mechanism.bodies), 6))
    for load in scenario.loads:
        if isinstance(load, JointLoad):
            continue
        body = mechanism.body_index[load.body]
        point, R = (
            pose.point(body, load.at),
            pose.R[:, body],
        )
        if isinstance(load, BodyLoad):
            wrench = load.wrench(np.zeros(len(times)))
            wrench = np.hstack([apply(R, wrench[:, :3]), apply(R, wrench[:, 3:])]) if load.follows else wrench
        else:
            omega, rates = motion.twists[:, body, 3:], motion.acceleration(body, point)
            inertia = R @ load.solid.inertia @ transpose(R)
            force = load.solid.mass * (mechanism.gravity - rates[:, :3])
            moment = -apply(inertia, rates[:, 3:]) - cross(omega, apply(inertia, omega))
            wrench = np.hstack([force, moment]) * np.array([[load.is_held(time)] for time in times])
        wrenches[:, body] += shift_wrench(wrench, pose.linkage.centre - point)
    return wrenches


def _joint_loads(scenario: Scenario, motion: Motion) -> Array:
    """(times, freedoms): of springs, rotors and loads in joints."""
    mechanism, pose, linkage = scenario.mechanism, motion.pose, motion.pose.linkage
    forces = np.zeros_like(motion.rates)
    for joint in (joint for joint in mechanism.joints if joint.has_effort):
        k = linkage.freedom(joint.name)
        if joint.actuator:
            forces[:, k] -= joint.actuator.reflected_inertia * motion.accelerations[:, k]
        if joint.spring:
            forces[:, k] += _spring_effort(joint.spring, pose.q[:, k], motion.rates[:, k])
    for load in (load for load in scenario.loads if isinstance(load, JointLoad)):
        forces[:, linkage.freedom(load.joint)] += load.effort(np.zeros(1))
    growth, jacobian = pose.point_springs()
    for k, item in enumerate(mechanism.springs):
        effort = _spring_effort(item.spring, growth[:, k], np.sum(jacobian[:, k] * motion.rates, axis=1))
        forces += jacobian[:, k] * (np.minimum(effort, 0.0) if item.slack else effort)[:, None]
    return forces


def _spring_effort(spring: Spring, q: Array, speed: Array) -> Array:
    tabled = np.interp(q, *np.transpose(spring.table)) if spring.table else 0.0
    return spring.preload - spring.stiffness * q - spring.damping * speed + tabled
