"""Whole runs in a world of our own."""

import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from sarrus.formats.urdf.writer import write_scratch
from sarrus.model import Mechanism
from sarrus.simulation.bullet import own_world, pybullet
from sarrus.simulation.compiling import announcing_compilation
from sarrus.simulation.lumping import lump
from sarrus.simulation.reading import Reading
from sarrus.simulation.scheme import Scheme
from sarrus.simulation.simulation import Simulation


@contextmanager
def simulated(
    mechanism: Mechanism,
    step: float,
    scheme: Scheme | None = None,
    spans: int = 1,
    gui: bool = False,
    gaps: bool = False,
) -> Iterator[Simulation]:
    """The mechanism's URDF alone in a new client, under the model's gravity, with `gaps` or ideal joints."""
    with own_world(gui) as client, tempfile.TemporaryDirectory() as folder, announcing_compilation():
        pybullet.setGravity(*mechanism.gravity, client)
        robot = lump(mechanism, spans, gui, gaps=gaps)
        simulation = Simulation(write_scratch(robot, Path(folder), "robot"), client)
        simulation.configure(step, scheme)
        if gui:
            pybullet.configureDebugVisualizer(pybullet.COV_ENABLE_GUI, 0, physicsClientId=client)
            pybullet.resetDebugVisualizerCamera(3.5 * mechanism.size, 40, -30, mechanism.centre, client)
        yield simulation


def record(
    simulation: Simulation,
    intervals: int,
    every: int = 1,
    before_step: Callable[[int], None] | None = None,
    progress: Callable[[float], None] | None = None,
) -> Reading:
    """Run for `intervals` rows of `every` steps each, and keep the first instant and each row's last.

    `before_step` gets the number of the step that is about to start, to set commands or loads.
    """
    layout, start = simulation.recorder.layout, simulation.time
    records = np.zeros((intervals + 1, layout.width))
    live = pybullet.getConnectionInfo(simulation.client)["connectionMethod"] == pybullet.GUI
    began = time.monotonic()
    for number in range(intervals * every + 1):
        if before_step is not None:
            before_step(number)
        simulation.step()
        if number % every == 0:
            simulation.recorder.record(records[number // every])
        if live:
            time.sleep(max(0.0, simulation.time - start - (time.monotonic() - began)))
        if progress is not None and number % 100 == 0:
            progress(number / (intervals * every))
    return Reading(layout, start + np.arange(intervals + 1) * every * simulation.step_size, records)
