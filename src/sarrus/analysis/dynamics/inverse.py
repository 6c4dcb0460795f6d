"""Inverse dynamics: Newton-Euler loads along a rigid motion, on the elastic structure at each pose."""

from collections.abc import Iterator

import numpy as np

from sarrus.analysis.elastic.actions import Actions, PointLoad
from sarrus.analysis.elastic.active_set import solve
from sarrus.analysis.elastic.solution import Solution
from sarrus.analysis.elastic.strokes import check_strokes
from sarrus.kinematics.motion import Motion
from sarrus.kinematics.spatial import apply, cross, transpose
from sarrus.model import Array
from sarrus.model.scenario import JointLoad, Payload, Scenario
from sarrus.progress import counted

_EDGES_AT_ONCE = 10_000  # samples times edges: bounds the memory of a long motion
_FOLLOWED = 1e-9  # unitless: a pose that is this near its command has no offset


def scenario_actions(scenario: Scenario, motion: Motion, times: Array) -> Actions:
    """What a scenario applies along a batch of rigid motion."""
    poses, mechanism = motion.pose, scenario.mechanism
    offsets, efforts, loads = np.zeros(poses.q.shape), np.zeros(poses.q.shape), []
    if scenario.commands is not None:
        driven = [poses.linkage.freedom(joint.name) for joint in mechanism.actuated]
        offsets[:, driven] = scenario.commands(times)[0] - poses.q[:, driven]
        offsets[np.abs(offsets) < _FOLLOWED * poses.linkage.scales] = 0.0
    for load in scenario.loads:
        if isinstance(load, JointLoad):
            efforts[:, poses.linkage.freedom(load.joint)] += load.effort(times)
        elif isinstance(load, Payload):
            loads.append(_carried(load, motion, times))
        else:
            wrench = np.asarray(load.wrench(times), dtype=float)
            if load.follows:
                turned = wrench.reshape(-1, 2, 3) @ transpose(poses.R[:, mechanism.body_index[load.body]])
                wrench = turned.reshape(-1, 6)
            loads.append(PointLoad(load.body, load.at, wrench))
    return Actions(motion, tuple(loads), offsets, efforts)


def solutions(actions: Actions, divisions: int) -> Iterator[tuple[Array, Solution]]:
    """Rows of the actions with their solution, a bounded number at a time."""
    poses, count = actions.motion.pose, len(actions)
    check_strokes(poses.linkage, poses.q)
    step = max(1, _EDGES_AT_ONCE // (len(poses.mechanism.joints) * (1 + divisions)))
    for start in counted("Loading the links at each pose", range(0, count, step)):
        for rows, solution in solve(actions[start : start + step], divisions):
            solution.require(start + rows if count > 1 else None)
            yield start + rows, solution


def _carried(payload: Payload, motion: Motion, times: Array) -> PointLoad:
    """Its weight and inertia, by Newton-Euler."""
    poses, solid = motion.pose, payload.solid
    body = poses.mechanism.body_index[payload.body]
    acceleration, omega = motion.acceleration(body, poses.point(body, solid.com)), motion.twists[:, body, 3:]
    inertia = poses.R[:, body] @ solid.inertia @ transpose(poses.R[:, body])
    force = solid.mass * (poses.mechanism.gravity - acceleration[:, :3])
    moment = -apply(inertia, acceleration[:, 3:]) - cross(omega, apply(inertia, omega))
    held = np.array([payload.is_held(time) for time in times])
    return PointLoad(payload.body, solid.com, np.hstack([force, moment]) * held[:, None])
