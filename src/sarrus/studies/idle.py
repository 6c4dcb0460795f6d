"""Idle links that swing in the engine, which `load` and `track` do not follow in the analysis."""

import numpy as np

from sarrus.kinematics import Pose
from sarrus.kinematics.rank import null_space
from sarrus.kinematics.spatial import skew
from sarrus.model import Array, Mechanism

_NOTICEABLE = 1e-3  # of the mechanism's size, or of the body's inertia


def swinging_note(mechanism: Mechanism) -> list[str]:
    home = Pose.home(mechanism)
    idle = null_space(np.concatenate([home.loop_jacobian, home.working_jacobian()]))
    rates = idle * home.linkage.scales[:, None]
    names = [body.name for index, body in enumerate(mechanism.bodies) if _is_lopsided(home, index, rates)]
    if not names:
        return []
    return [
        f"The mass of {', '.join(names)} is not symmetric about an idle spin, so it swings. The analysis "
        "leaves that out: prefer the simulated table, or stop the spin with a U joint in place of a ball."
    ]


def _is_lopsided(home: Pose, body: int, rates: Array) -> bool:
    """Whether any of the motions `rates` (freedoms, k) shifts the body's centre of mass or its inertia."""
    solid = home.mechanism.bodies[body].mass_properties
    twists = (home.jacobian(body, solid.com) @ rates).T
    turns = skew(twists[:, 3:])
    shift = solid.mass * np.linalg.norm(twists[:, :3]) / home.mechanism.size
    change = np.linalg.norm(turns @ solid.inertia - solid.inertia @ turns)
    return bool(shift > _NOTICEABLE * solid.mass or change > _NOTICEABLE * np.linalg.norm(solid.inertia))
