"""Whether a mechanism deploys, and by what margin."""

from dataclasses import dataclass

import numpy as np

from sarrus.analysis.applied import load_forces, weights
from sarrus.analysis.deployment.contacts import Impact
from sarrus.analysis.deployment.equations import Equations, Instant
from sarrus.analysis.deployment.forward import Trajectory
from sarrus.analysis.deployment.stall import is_overpowered, stall_text
from sarrus.kinematics import Pose
from sarrus.kinematics.motion import generalized_forces, mass_matrix
from sarrus.model import Array


@dataclass(frozen=True, eq=False)
class Stroke:
    """The way out: from release to the `arrival`, or else to where the motion first stops or turns back.

    Efforts are referred to `joint`, the one that the stroke is measured by. Springs, weight and load
    drive where they push along the motion and resist where they push against it; friction resists.
    Dampers and inertia are left out, since they cannot stop a mechanism for good.
    """

    joint: str | None
    arrival: Impact | None
    stall: str | None  # where and why it fails to arrive; None if it does, or has nowhere to arrive
    positions: Array
    driving: Array
    resisting: Array

    @property
    def ratios(self) -> Array:
        """Driving over resisting effort; infinite where nothing resists."""
        return np.divide(
            self.driving, self.resisting, out=np.full_like(self.driving, np.inf), where=self.resisting > 0
        )


def stroke_of(trajectory: Trajectory) -> Stroke:
    equations, arrival = trajectory.equations, _arrival(trajectory)
    outward = _outward(trajectory, arrival)
    instants = [*trajectory.instants[:outward], *([arrival.before] if arrival else [])]
    poses = Pose(equations.linkage, np.array([instant.q for instant in instants]))
    directions = np.array([_direction(instant) for instant in instants])
    freedom = _measure(equations, arrival, directions)
    if freedom is None:
        return Stroke(None, None, None, *np.zeros((3, 0)))
    powers = _powers(equations, poses, directions, np.array([instant.capacity for instant in instants]))
    # Where the joint is at a dead point, no effort can be referred to it.
    speed, unitless = np.abs(directions[:, freedom]), np.abs(directions / equations.linkage.scales)
    kept = unitless[:, freedom] > 1e-6 * unitless.max(axis=1)
    driving, resisting = (np.maximum(sign * powers, 0).sum(axis=1)[kept] / speed[kept] for sign in (1, -1))
    (joint,) = equations.bounds.names([freedom])
    stall = None
    if arrival is None and _targets(equations).any():
        stall = stall_text(trajectory, outward, freedom, powers[-1] / (speed[-1] or np.inf))
    return Stroke(joint, arrival, stall, poses.q[kept, freedom], driving, resisting)


def _targets(equations: Equations) -> Array:
    """The freedoms with a latch, or with a stop away from home."""
    bounds = np.array([equations.bounds.low, equations.bounds.high])
    return (np.isfinite(bounds) & (bounds != 0)).any(axis=0) & ~equations.bounds.driven


def _arrival(trajectory: Trajectory) -> Impact | None:
    """The last latch, once no other can move; without latches, the last joint's first blow on a stop."""
    equations, last = trajectory.equations, trajectory.instants[-1]
    waiting = ~np.isnan(equations.bounds.latch) & ~equations.bounds.driven
    if waiting.any():
        latches = [impact for impact in trajectory.impacts if impact.latched]
        return (
            latches[-1] if latches and not trajectory.can_move[waiting & ~last.contacts.held].any() else None
        )
    arrival, seen = None, set[str]()
    for impact in trajectory.impacts:
        pose = Pose(equations.linkage, impact.before.q)
        away = {name for name in impact.joints if abs(pose.coordinates[name]) > 1e-6}
        # Falling onto a stop against the springs' push is a collapse.
        if away - seen and not is_overpowered(equations, impact.before):
            arrival, seen = impact, seen | away
    return arrival


def _outward(trajectory: Trajectory, arrival: Impact | None) -> int:
    """How many rows the way out has."""
    if arrival is not None:
        return max(1, int(np.searchsorted(trajectory.times, arrival.time)))
    motion = trajectory.motion
    momenta = mass_matrix(motion.pose[1:], np.stack([motion.rates[:-1], motion.rates[1:]], axis=-1))
    ended = (momenta[:, 0, 1] < 0) | (momenta[:, 1, 1] == 0)
    return 1 + int(np.argmax(ended)) if ended.any() else len(trajectory.times)


def _direction(instant: Instant) -> Array:
    """Where it goes; at rest, where it would go without friction and stops."""
    if instant.is_still:
        return instant.urge
    return instant.rates if instant.rates.any() else instant.accelerations


def _measure(equations: Equations, arrival: Impact | None, directions: Array) -> int | None:
    """The freedom of the joint that arrives, or else that should, or is sprung, and moves most."""
    linkage = equations.linkage
    if arrival is not None:
        return linkage.freedom(min(arrival.joints))
    travel = np.abs(directions / linkage.scales).sum(axis=0)
    single = np.array(
        [linkage.mechanism.joints[index].has_coordinate for index in linkage.joint_of], dtype=bool
    )
    for group in (np.flatnonzero(_targets(equations)), equations.springs.freedoms, np.flatnonzero(single)):
        if group.size:
            return int(group[np.argmax(travel[group])])
    return None


def _powers(equations: Equations, poses: Pose, directions: Array, capacity: Array) -> Array:
    """(instants, 3 + springs): of friction, the weight, the load and each spring, along the directions."""
    stretch, jacobian = equations.springs.coordinates(poses)
    springs = (equations.springs.preload - equations.springs.stiffness * stretch)[..., None] * jacobian
    others = [
        -capacity * np.sign(directions),
        generalized_forces(poses, weights(poses)),
        load_forces(poses, equations.load),
    ]
    return np.einsum("isf,if->is", np.concatenate([np.stack(others, axis=1), springs], axis=1), directions)
