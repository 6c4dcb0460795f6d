"""One whole step of the flexible 2UPR-RR-2RPU: against the engine's own share of it, and with contacts."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

import numpy as np

import sarrus
from benchmarks.measure import Figure, best_times
from benchmarks.row import Row
from sarrus.model import Box, Mechanism
from sarrus.simulation.bullet import own_world, pybullet

_MODEL = Path(__file__).parents[2] / "tests" / "cases" / "wang_2upr_rr_2rpu" / "model.yaml"
_STEP, _STEPS = 1e-3, 200
_ABOVE = np.array([0.0, 0.0, 1.0])  # m: from the output to a tray that is clear of the links


def rows() -> Iterator[Row]:
    mechanism = sarrus.load(_MODEL)
    tray = mechanism.output.at + _ABOVE
    mechanism = mechanism.changed(mechanism.output.body, shapes=[Box([0.3, 0.3, 0.02], tray)])
    mechanism = replace(mechanism, gravity=[0, 0, -9.81])
    with ExitStack() as stack:
        idle, *clients = (stack.enter_context(own_world()) for _ in range(5))
        # Its motors are off and no force acts, so it stays at home, a few microns from the others.
        # The model keeps its gravity, under which a sliding beam has more links.
        pybullet.setGravity(*mechanism.gravity, idle)
        sarrus.attach(mechanism, idle, spans=1)
        pybullet.setGravity(0, 0, 0, idle)
        for offset in (-0.05, 0.05):
            own = {"physicsClientId": clients[3]}
            shape = pybullet.createCollisionShape(pybullet.GEOM_BOX, halfExtents=[0.02] * 3, **own)
            pybullet.createMultiBody(0.5, shape, -1, np.add(tray, [offset, 0, 0.03]), **own)
        works = [
            _stepper(mechanism, client, k == 1, k >= 2, 8 * (k == 3)) for k, client in enumerate(clients)
        ]

        def bare() -> None:
            for _ in range(_STEPS):
                pybullet.stepSimulation(idle)

        engine, step, reading, clear, touching = (seconds / _STEPS for seconds in best_times(bare, *works))
    other, without = Figure("bare `stepSimulation`", engine), Figure("`collide=True`, no contact", clear)
    yield Row("One step of the flexible 2UPR-RR-2RPU", "µs", Figure("Sarrus", step), other, at_most=3)
    yield Row("The same, reading every step", "µs", Figure("Sarrus", reading), other, at_most=5)
    yield Row("The same, with eight contacts", "µs", Figure("Sarrus", touching), without, at_most=2)


def _stepper(
    mechanism: Mechanism, client: int, reads: bool, collides: bool, contacts: int
) -> Callable[[], None]:
    pybullet.setGravity(*mechanism.gravity, client)
    pybullet.setTimeStep(_STEP, client)
    attached = sarrus.attach(mechanism, client, spans=1, collide=collides)

    def steps() -> None:
        for _ in range(_STEPS):
            attached.apply_forces()
            pybullet.stepSimulation(client)
            if reads:
                attached.read()

    for _ in range(5):
        steps()
    if len(attached.read().contacts) != contacts:
        raise RuntimeError(f"the scene does not have its {contacts} contacts")
    return steps
