"""A robot's bodies in a PyBullet client: state out, forces in."""

import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from sarrus.errors import InputError
from sarrus.formats.urdf.robot import Robot
from sarrus.formats.urdf.writer import UNLIMITED, write_scratch
from sarrus.model import Array
from sarrus.simulation.bullet import pybullet, silenced
from sarrus.simulation.lumping.splitting import engine_bodies

Placement = tuple[tuple[float, ...], tuple[float, ...]]  # position, and quaternion (x, y, z, w)


@dataclass(frozen=True, eq=False)
class _Body:
    """Its moving joints by the engine's index, and their places in the solver's arrays."""

    id: int
    joints: list[int]
    places: Array | slice


class Engine:
    """Joint i is that of `robot.links[i]`. `file` is loaded if given; otherwise the robot is written out.

    `state` is `q` and `v`: the engine's joint positions and velocities at the last `read`.
    """

    def __init__(self, robot: Robot, file: Path | None, client: int, placement: Placement) -> None:
        self.client = client
        self.body_ids = _load(robot, file, client, placement)
        found = {
            pybullet.getJointInfo(body, joint, client)[1].decode(): (body, joint)
            for body in self.body_ids
            for joint in range(pybullet.getNumJoints(body, client))
        }
        self.address = [found[link.joint] for link in robot.links]
        self._bodies = [self._prepare(body, robot) for body in self.body_ids]
        self.state = np.zeros((2, len(robot.links)))
        self.q, self.v = self.state

    def read(self) -> None:
        for body in self._bodies:
            if body.joints:
                states = pybullet.getJointStates(body.id, body.joints, self.client)
                self.q[body.places] = [state[0] for state in states]
                self.v[body.places] = [state[1] for state in states]

    def set_state(self, q: Array, v: Array) -> None:
        for body in self._bodies:
            positions, rates = (values[body.places, None].tolist() for values in (q, v))
            if body.joints:
                pybullet.resetJointStatesMultiDof(body.id, body.joints, positions, rates, self.client)
        self.read()

    def apply(self, torques: Array, addresses: list[tuple[int, int]], pushes: Array) -> None:
        """Joint torques, and on each addressed link a force, the world point it acts on, and a moment."""
        client, control, world = self.client, pybullet.TORQUE_CONTROL, pybullet.WORLD_FRAME
        push, twist = pybullet.applyExternalForce, pybullet.applyExternalTorque
        for body in self._bodies:
            # The engine measures a force's point from link frames that are a step old until asked for one.
            pybullet.getLinkState(body.id, 0, 0, 1, client)
            forces = torques[body.places].tolist()
            pybullet.setJointMotorControlArray(
                body.id, body.joints, control, forces=forces, physicsClientId=client
            )
        for (body_id, joint), (force, point, moment) in zip(addresses, pushes.tolist(), strict=True):
            push(body_id, joint, force, point, world, client)
            twist(body_id, joint, moment, world, client)

    def remove(self) -> None:
        for body in self.body_ids:
            pybullet.removeBody(body, self.client)

    def _prepare(self, body: int, robot: Robot) -> _Body:
        """Turn off the engine's default motors, damping, speed clamp and stops: ours take their place."""
        client = {"physicsClientId": self.client}
        moving = {
            place: joint
            for place, (owner, joint) in enumerate(self.address)
            if owner == body and robot.links[place].type != "fixed"
        }
        pybullet.changeDynamics(body, -1, linearDamping=0, angularDamping=0, maxJointVelocity=1e30, **client)
        for link in range(-1, pybullet.getNumJoints(body, self.client)):
            # Even links with no collision shape are paired up and tested at every step.
            pybullet.setCollisionFilterGroupMask(body, link, 0, 0, self.client)
        for place, joint in moving.items():
            pybullet.setJointMotorControl2(body, joint, pybullet.VELOCITY_CONTROL, force=0, **client)
            if robot.links[place].type != "continuous":
                limits = {"jointLowerLimit": -UNLIMITED, "jointUpperLimit": UNLIMITED}
                pybullet.changeDynamics(body, joint, **limits, **client)
        places = np.array(list(moving), dtype=int)
        # A slice is the quicker index, where it will do.
        in_a_run = len(places) and places[-1] - places[0] == len(places) - 1
        return _Body(body, list(moving.values()), slice(places[0], places[-1] + 1) if in_a_run else places)


def _load(robot: Robot, file: Path | None, client: int, placement: Placement) -> list[int]:
    with tempfile.TemporaryDirectory() as scratch:
        parts = enumerate(engine_bodies(robot))
        files = [file] if file else [write_scratch(part, Path(scratch), str(n)) for n, part in parts]
        # The engine caches by file name, so a rewritten file would load as its old self.
        pybullet.setPhysicsEngineParameter(enableFileCaching=0, physicsClientId=client)
        try:
            with silenced():
                flags = pybullet.URDF_USE_INERTIA_FROM_FILE
                options = {"useFixedBase": True, "flags": flags, "physicsClientId": client}
                return [pybullet.loadURDF(str(path), *placement, **options) for path in files]
        except pybullet.error:
            message = f"PyBullet cannot load {file or robot.name}. Write it again with `sarrus urdf`."
            raise InputError(message) from None
