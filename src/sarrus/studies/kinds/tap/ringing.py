"""Tap the engine's model, and identify its frequencies from how it rings. The analysis plays no part."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from sarrus.kinematics.rank import svd
from sarrus.model import Array, Mechanism
from sarrus.simulation.runs import record, simulated
from sarrus.simulation.scheme import Scheme
from sarrus.simulation.solver import state

# Damps a mode by 0.05 omega step of critical: the high ones die away, and no frequency moves.
_DISSIPATION = 0.1
# The unitless travel that a tap gives a joint that nothing stops. More would shift frequencies with the pose.
_TAP = 1e-6
_DELAY = 25  # steps between the two halves of a state
_MOST_STATES = 150  # from each tap
_FAINTEST = 1e-6  # of the strongest part of the response
_MISFIT = 0.01


@dataclass(frozen=True, eq=False)
class Ringing:
    frequencies: Array  # in Hz, ascending
    times: Array
    output: Array  # (times, 3): the output point's travel after the first tap


def ring(
    mechanism: Mechanism,
    spans: int,
    step: float,
    steps: int,
    taps: int,
    gui: bool,
    progress: Callable[[float], None],
) -> Ringing:
    """Each tap is a random impulse on every link, since one on the output alone misses a limb's own modes.

    `taps` of them tell apart as many modes of one frequency.
    """
    random, readings = np.random.default_rng(0), []
    responses: list[Array] = []
    with simulated(mechanism, step, Scheme.moving(_DISSIPATION), spans, gui) as simulation:
        engine, scales = simulation.engine, simulation.forces.state.joint[state.SCALE]

        def listen(number: int) -> None:
            responses[-1][number] = engine.v / scales

        simulation.step()
        for tap in range(taps):
            engine.set_state(
                engine.q, engine.v + _TAP / (steps * step) * scales * random.normal(size=len(scales))
            )
            responses.append(np.zeros((steps + 1, len(scales))))
            every = steps if tap else max(steps // 1000, 1)
            readings.append(record(simulation, steps // every, every, listen))
            responses[-1] = responses[-1][steps // 4 : steps // every * every + 1]
            progress((tap + 1) / taps)
    first = readings[0]
    return Ringing(
        identify(responses, step), first.time - first.time[0], first.output_point - mechanism.output.at
    )


def identify(responses: list[Array], step: float) -> Array:
    """The undamped frequencies in free responses (steps, sensors), by dynamic mode decomposition.

    It fits the linear map from each state to the next, whose eigenvalues are exp(s step). Unlike a
    spectrum's peaks they part close modes in a few periods. Those that do not fit the data are dropped.
    """
    pairs = []
    for response in responses:
        last = len(response) - _DELAY - 2
        at = np.unique(np.linspace(0, last, _MOST_STATES).astype(int))
        pairs.append([np.hstack([response[at + shift], response[at + shift + _DELAY]]) for shift in (0, 1)])
    now, later = np.concatenate(pairs, axis=1)
    U, sigma, Vt = svd(now, full_matrices=False)
    kept = sigma > _FAINTEST * sigma[0]
    following = later @ Vt[kept].T / sigma[kept]
    values, vectors = np.linalg.eig(U[:, kept].T @ following)
    misfit = np.linalg.norm(following @ vectors - U[:, kept] @ vectors * values, axis=0)
    poles = np.log(values.astype(complex))
    rings = (poles.imag > 3 * np.abs(poles.real)) & (misfit < _MISFIT * np.abs(poles))
    return np.sort(np.abs(poles[rings])) / (2 * np.pi * step)
