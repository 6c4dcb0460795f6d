"""Motions of the engine's tree that no closure, drive or spring resists."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from sarrus.kinematics.rank import independent_rows, null_space
from sarrus.model import Array
from sarrus.simulation.forces import Forces
from sarrus.simulation.solver import state as at
from sarrus.simulation.solver.redundancy import unitless_jacobian

_PINNED = 1e4  # rad/s, at which the whole mass would ring on a pin


@contextmanager
def idle_motions_pinned(forces: Forces) -> Iterator[None]:
    """Stiff springs hold them at home meanwhile. The slightest imbalance would keep them creeping."""
    joints, scales = _idle_joints(forces), forces.state.joint[at.SCALE]
    mass = sum(link.solid.mass for link in forces.robot.links)
    forces.springs.stiffness[joints] = mass * (_PINNED * forces.index.size / scales[joints]) ** 2
    try:
        yield
    finally:
        forces.springs.stiffness[joints] = 0.0


def _idle_joints(forces: Forces) -> Array:
    """One joint for each such motion."""
    springs = forces.springs
    sprung = (springs.stiffness > 0) | (springs.own[:, 0] > 0)
    sprung[springs.span_joints[:, :6]] = True
    free = np.flatnonzero(~sprung)
    rows = unitless_jacobian(forces.tree, forces.rows, forces.state, np.flatnonzero(forces.rows.active))
    return free[independent_rows(null_space(rows[:, free]))]
