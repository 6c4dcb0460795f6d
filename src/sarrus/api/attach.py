"""A mechanism in the caller's own PyBullet world."""

import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from sarrus.errors import InputError, warn
from sarrus.formats.urdf.writer import write_scratch
from sarrus.model.values import frozen
from sarrus.simulation.bullet import pybullet
from sarrus.simulation.lumping import lump
from sarrus.simulation.reading import Reading
from sarrus.simulation.scheme import Scheme
from sarrus.simulation.simulation import Simulation
from sarrus.studies.inputs import ModelSource, prepared
from sarrus.studies.placing import Values


class Attached:
    """A mechanism in the caller's PyBullet world. Call `apply_forces` before every `stepSimulation`."""

    def __init__(self, simulation: Simulation) -> None:
        self._simulation = simulation
        self._efforts = np.zeros(len(simulation.drives))

    @property
    def body_ids(self) -> list[int]:
        """Its PyBullet bodies: one, unless it has more than 120 joints."""
        return list(self._simulation.engine.body_ids)

    def set_positions(self, positions: Mapping[str, float]) -> None:
        """The named actuators reach these coordinates in the next step, so change them smoothly."""
        simulation = self._simulation
        simulation.after_step()
        held = simulation.commands if simulation.forces.holding else simulation.encoders()
        simulation.commands = simulation.drive_values(positions, held)
        simulation.set_efforts(None)

    def set_efforts(self, efforts: Mapping[str, float]) -> None:
        """All actuators stop holding and apply efforts: the named ones these, the others their last."""
        self._efforts = self._simulation.drive_values(efforts, self._efforts)
        self._simulation.set_efforts(self._efforts)

    def set_load(self, wrench: ArrayLike) -> None:
        """[fx, fy, fz, mx, my, mz] on the output point, in world axes, from now on."""
        self._simulation.set_load(wrench)

    def apply_forces(self) -> None:
        self._simulation.after_step()
        self._simulation.follow_world()
        self._simulation.apply_forces()

    def read(self) -> Reading:
        """After a step: the state at its start, and the forces that acted in it."""
        self._simulation.after_step()
        return self._simulation.read()

    def remove(self) -> None:
        self._simulation.engine.remove()


def attach(
    model: ModelSource,
    client: Any = 0,
    *,
    flexible: bool = True,
    spans: int = 1,
    position: Sequence[float] = (0.0, 0.0, 0.0),
    orientation: Sequence[float] = (0.0, 0.0, 0.0, 1.0),
    damping: bool = True,
    parameters: Values | None = None,
) -> Attached:
    """Load a model, or a URDF that Sarrus wrote, into a client (its id, or a `BulletClient`).

    The client's time step and gravity rule, and nothing else in its world is touched. `damping` lets
    the links' vibration die away, as it does in real parts.
    """
    client = getattr(client, "_client", client)
    if not pybullet.isConnected(client):
        raise InputError(f"PyBullet client {client} is not connected: call pybullet.connect first")
    quaternion = frozen(orientation, (4,), "the orientation, a quaternion,")
    if not quaternion.any():
        raise InputError("the orientation is zero: give a unit quaternion (x, y, z, w)")
    placement = tuple(frozen(position, (3,), "the position")), tuple(quaternion / np.linalg.norm(quaternion))
    with tempfile.TemporaryDirectory() as scratch:
        if isinstance(model, str | Path) and Path(model).suffix.lower() == ".urdf":
            if parameters:
                raise InputError(f"{model} is a URDF, which has no parameters: give them to write_urdf")
            path = Path(model)
        else:
            mechanism = prepared(model, parameters)
            if mechanism.has_gaps:
                warn(f"{mechanism.label}: the joints are ideal. For gaps, attach a URDF written with them")
            path = write_scratch(lump(mechanism, spans, True, flexible), Path(scratch), "robot")
        simulation = Simulation(path, client, placement)
    simulation.configure(simulation.step_size, Scheme.moving(0.1 if damping else 0.0))
    if any(simulation.forces.robot.world.gravity) and not simulation.gravity.any():
        warn("the model has gravity but this PyBullet world has none: call pybullet.setGravity")
    return Attached(simulation)
