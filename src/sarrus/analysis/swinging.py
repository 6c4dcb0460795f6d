"""Idle motions that do not keep still: a pendulum on a cart, a free wheel, a lopsided link between balls.

No actuator or spring takes part in them, so they follow their own equations of motion.
"""

from collections.abc import Iterable

import numpy as np

from sarrus.analysis.applied import Bounds, Springs
from sarrus.analysis.chart import Chart
from sarrus.analysis.equilibrium.relaxation import Balance, Loading, relax
from sarrus.kinematics import Pose
from sarrus.kinematics.rank import null_space
from sarrus.kinematics.spatial import skew
from sarrus.model import Array, Joint

_NOTICEABLE = 1e-5  # of the mechanism's size, or of the body's inertia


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
    if not _idle_motions(home).size or not is_held(home, working):
        return home
    loading = Loading(Springs(home.linkage), Bounds(home.linkage), np.zeros(6))
    found = relax(loading, Balance(loading, home, _mask(home, working)), steps=300)
    return found.end.pose if found.converged else home


def _mask(home: Pose, joints: Iterable[Joint]) -> Array:
    return np.isin(np.arange(home.linkage.count), [home.linkage.freedom(joint.name) for joint in joints])


def _idle_motions(home: Pose) -> Array:
    return null_space(np.concatenate([home.loop_jacobian, home.working_jacobian()]))
