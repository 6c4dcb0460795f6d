"""The state in which a run starts."""

import numpy as np

from sarrus.analysis.full import states
from sarrus.analysis.full.kernels import layout as at
from sarrus.analysis.full.redundancy import leading, unheld
from sarrus.analysis.full.relaxation import Relaxation
from sarrus.analysis.full.statics import unloaded_inputs
from sarrus.analysis.full.system import System
from sarrus.analysis.full.tangent import Tangent
from sarrus.model import Array

_RELIEFS = 3
_NEGLIGIBLE = 1e-7


def started(system: System) -> Relaxation:
    """As the scenario's `start` says. The result also holds the switches and the choice of rows."""
    scenario, mechanism = system.scenario, system.scenario.mechanism
    state = states.undeformed(system)
    wanted = state[at.INPUT].copy()
    state[at.INPUT] = unloaded_inputs(system, state)
    relaxed = Relaxation(system, state)
    is_loaded = scenario.start == "equilibrium"
    is_strained = any(joint.effective_misfit.any() for joint in mechanism.joints)
    is_strained |= any(body.beam is not None and body.beam.warming != 0 for body in mechanism.bodies)
    if is_loaded or is_strained or wanted[system.commands].any():
        is_coordinate = np.arange(system.size) >= system.nodes_end
        relaxed.pinned = leading(unheld(relaxed.tangent), np.where(is_coordinate, 100.0, 1.0))
        inputs = wanted if is_loaded else state[at.INPUT].copy()
        inputs[system.commands] = wanted[system.commands]
        relaxed.load(inputs, 1 / 16)
        for _ in range(_RELIEFS if len(relaxed.pinned) else 0):
            if not _relieve(relaxed, state):
                break
            relaxed.load(inputs, 1 / 16)
    state = relaxed.state
    state[at.INPUT] = wanted
    speeds = scenario.commanded(np.zeros(1))[1][0]
    if is_loaded and speeds.any():
        state[at.RATE, : system.first_row] = relaxed.rates(speeds)
    elif scenario.twists is not None:
        states.set_twists(system, state, scenario.twists)
    return relaxed


def _relieve(relaxed: Relaxation, home: Array) -> bool:
    """Inertia relief: what nothing holds takes the pins' forces as accelerations, and its mass goes home.

    Returns whether that changes anything.
    """
    system, state = relaxed.system, relaxed.state
    motions = unheld(relaxed.tangent) * system.unit[:, None]
    if motions.shape[1] != len(relaxed.pinned):
        return False
    momenta = relaxed.pattern.matrix(Tangent.of(relaxed.pattern, state, with_rates=True).entries[2]) @ motions
    lacking = states.in_own_axes(system, state, state[at.RESIDUAL])[relaxed.pinned] @ motions[relaxed.pinned]
    away = states.displacement(system, home, state) @ momenta
    accelerations, travel = (motions @ np.linalg.solve(motions.T @ momenta, -np.c_[lacking, away])).T
    if max(np.abs(lacking).max() / system.scales.energy, np.abs(travel / system.unit).max()) < _NEGLIGIBLE:
        return False
    state[at.ACCELERATION, : system.size] += states.in_own_axes(system, state, accelerations, back=True)
    states.move(system, state, travel)
    return True


def holding_efforts(relaxed: Relaxation) -> Array:
    """What the motors apply in equilibrium. Redundant ones share it with the least effort."""
    system, rows = relaxed.system, relaxed.system.drive_rows
    efforts = -relaxed.state[at.VALUE, rows] * system.unit[rows]
    axes, sizes, _ = np.linalg.svd(
        relaxed.redundancy.self_stresses(relaxed.tangent)[rows], full_matrices=False
    )
    fighting = axes[:, sizes > 1e-6]
    return (efforts - fighting @ (fighting.T @ efforts)) / system.unit[rows]
