"""A robot's bodies in a PyBullet client: state out, forces in."""

import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from sarrus.errors import InputError
from sarrus.formats.urdf.robot import Link, Robot
from sarrus.formats.urdf.writer import UNLIMITED, write_scratch
from sarrus.model import Array
from sarrus.simulation.bullet import pybullet, silenced
from sarrus.simulation.lumping.splitting import engine_bodies

Placement = tuple[tuple[float, ...], tuple[float, ...]]  # position, and quaternion (x, y, z, w)
AT_ORIGIN: Placement = ((0.0, 0.0, 0.0), (0.0, 0.0, 0.0, 1.0))
_NO_LIMITS = (0.0, -1.0)  # which spares the engine a constraint to test at every step


@dataclass(frozen=True, eq=False)
class _Body:
    """Its one-axis and its ball joints by the engine's index, and their places in the solver's arrays."""

    id: int
    joints: list[int]
    places: Array | slice
    balls: list[int]
    ball_places: Array  # (balls, 3)


class Multibody:
    """Joint i is that of `robot.links[i]`. Each of `balls` and the next two become one spherical joint."""

    def __init__(self, robot: Robot, balls: Array, client: int, placement: Placement) -> None:
        self.client = client
        types = {i + k: "fixed" if k else "spherical" for i in balls.tolist() for k in range(3)}
        links = tuple(_as_loaded(link, types.get(i)) for i, link in enumerate(robot.links))
        self.body_ids = _load(replace(robot, links=links), client, placement)
        found = {
            pybullet.getJointInfo(body, joint, client)[1].decode(): (body, joint)
            for body in self.body_ids
            for joint in range(pybullet.getNumJoints(body, client))
        }
        self.address = [found[link.joint] for link in links]
        self._bodies = [self._prepare(body, links) for body in self.body_ids]

    def read(self, q: Array, v: Array, turns: Array) -> None:
        """Into these arrays. A ball's quaternion goes into the first columns of its row of `turns`."""
        for body in self._bodies:
            if body.joints:
                states = pybullet.getJointStates(body.id, body.joints, self.client)
                q[body.places], v[body.places], _, _ = zip(*states, strict=True)
            if body.balls:
                states = pybullet.getJointStatesMultiDof(body.id, body.balls, self.client)
                turns[body.ball_places[:, 0], :4] = [state[0] for state in states]
                v[body.ball_places] = [state[1] for state in states]

    def write(self, q: Array, v: Array, turns: Array) -> None:
        for body in self._bodies:
            positions = q[body.places, None].tolist() + turns[body.ball_places[:, 0], :4].tolist()
            rates = v[body.places, None].tolist() + v[body.ball_places].tolist()
            if positions:
                joints = body.joints + body.balls
                pybullet.resetJointStatesMultiDof(body.id, joints, positions, rates, self.client)

    def apply(self, torques: Array, links: list[int], wrenches: Array, point: list[float]) -> None:
        """Joint torques, and on each of `links` its row of `wrenches`, about a point of the world."""
        client, control, world = self.client, pybullet.TORQUE_CONTROL, pybullet.WORLD_FRAME
        for body in self._bodies:
            if links:
                # The engine measures a force's point from link frames that are a step old until asked.
                pybullet.getLinkState(body.id, 0, 0, 1, client)
            if body.joints:
                forces = torques[body.places].tolist()
                pybullet.setJointMotorControlArray(
                    body.id, body.joints, control, forces=forces, physicsClientId=client
                )
            if body.balls:
                forces = torques[body.ball_places].tolist()
                pybullet.setJointMotorControlMultiDofArray(
                    body.id, body.balls, control, forces=forces, physicsClientId=client
                )
        push, twist, address = pybullet.applyExternalForce, pybullet.applyExternalTorque, self.address
        for link in links:
            (body_id, joint), wrench = address[link], wrenches[link].tolist()
            push(body_id, joint, wrench[:3], point, world, client)
            twist(body_id, joint, wrench[3:], world, client)

    def skip_collision_tests(self) -> None:
        """For good, and only in a world of our own: the engine then ignores motors and constraints too.

        It sorts the bounding boxes of all links at every step, even without shapes, which takes a third of
        its time. It leaves out one whose box has once been invalid. The joints must be written after this.
        """
        nowhere = np.full((len(self.address), 4), np.nan)
        self.write(nowhere[:, 0], np.zeros(len(nowhere)), nowhere)
        pybullet.performCollisionDetection(self.client)

    def set_mass(self, link: int, mass: float, principal: Array) -> None:
        options = {"mass": mass, "localInertiaDiagonal": principal.tolist(), "physicsClientId": self.client}
        pybullet.changeDynamics(*self.address[link], **options)

    def remove(self) -> None:
        for body in self.body_ids:
            pybullet.removeBody(body, self.client)

    def _prepare(self, body: int, links: tuple[Link, ...]) -> _Body:
        """Turn off the engine's default motors, damping, speed clamp and stops: ours take their place."""
        client = {"physicsClientId": self.client}
        own = {i: joint for i, (owner, joint) in enumerate(self.address) if owner == body}
        moving = {i: joint for i, joint in own.items() if links[i].type not in ("fixed", "spherical")}
        balls = {i: joint for i, joint in own.items() if links[i].type == "spherical"}
        pybullet.changeDynamics(body, -1, linearDamping=0, angularDamping=0, maxJointVelocity=1e30, **client)
        for link in range(-1, len(own)):
            # Even links with no collision shape are paired up and tested at every step.
            pybullet.setCollisionFilterGroupMask(body, link, 0, 0, self.client)
        pybullet.setJointMotorControlArray(
            body, list(moving.values()), pybullet.VELOCITY_CONTROL, forces=[0.0] * len(moving), **client
        )
        for place, joint in moving.items():
            if links[place].limits not in (None, _NO_LIMITS):
                limits = {"jointLowerLimit": -UNLIMITED, "jointUpperLimit": UNLIMITED}
                pybullet.changeDynamics(body, joint, **limits, **client)
        for joint in balls.values():
            off = {"targetPosition": AT_ORIGIN[1], "force": (0, 0, 0)}
            pybullet.setJointMotorControlMultiDof(body, joint, pybullet.POSITION_CONTROL, **off, **client)
        places, firsts = np.array(list(moving), dtype=int), np.array(list(balls), dtype=int)
        # A slice is the quicker index, where it will do.
        in_a_run = len(places) and (np.diff(places) == 1).all()
        quickest = slice(places[0], places[-1] + 1) if in_a_run else places
        return _Body(
            body, list(moving.values()), quickest, list(balls.values()), firsts[:, None] + np.arange(3)
        )


def _as_loaded(link: Link, ball_type: str | None) -> Link:
    if ball_type:
        return replace(link, type=ball_type)
    return replace(link, limits=_NO_LIMITS) if link.type != "continuous" and not link.limits else link


def _load(robot: Robot, client: int, placement: Placement) -> list[int]:
    with tempfile.TemporaryDirectory() as scratch:
        files = [write_scratch(part, Path(scratch), str(n)) for n, part in enumerate(engine_bodies(robot))]
        # The engine caches by file name, so a rewritten file would load as its old self.
        pybullet.setPhysicsEngineParameter(enableFileCaching=0, physicsClientId=client)
        try:
            with silenced():
                flags = pybullet.URDF_USE_INERTIA_FROM_FILE | pybullet.URDF_USE_IMPLICIT_CYLINDER
                options = {"useFixedBase": True, "flags": flags, "physicsClientId": client}
                return [pybullet.loadURDF(str(path), *placement, **options) for path in files]
        except pybullet.error:
            message = f"PyBullet cannot load {robot.name}. Write its URDF again with `sarrus urdf`."
            raise InputError(message) from None
