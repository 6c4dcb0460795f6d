"""A robot's bodies in a PyBullet client: state out, forces in."""

import tempfile
from collections.abc import Callable, Collection
from dataclasses import replace
from functools import cache
from operator import itemgetter
from pathlib import Path
from struct import Struct
from typing import NamedTuple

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
_POSITION, _RATE = itemgetter(0), itemgetter(1)  # of a joint's state


class _Body(NamedTuple):
    """Its one-axis and its ball joints by the engine's index, and their parts of all bodies' such joints."""

    id: int
    joints: list[int]
    part: slice
    balls: list[int]
    ball_part: slice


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
        self._bodies: list[_Body] = []
        places: list[int] = []
        firsts: list[int] = []
        for body in self.body_ids:
            moving, own_balls = self._prepare(body, links)
            part, ball_part = (
                slice(len(a), len(a) + len(b)) for a, b in ((places, moving), (firsts, own_balls))
            )
            self._bodies.append(_Body(body, [*moving.values()], part, [*own_balls.values()], ball_part))
            places += moving
            firsts += own_balls
        # Where those joints are in the solver's arrays.
        # A slice is the quicker index, where it will do.
        is_in_order = places == list(range(len(places)))
        self._places = slice(len(places)) if is_in_order else np.array(places, dtype=int)
        self._balls = np.array(firsts, dtype=int)
        self._ball_places = self._balls[:, None] + np.arange(3)
        self._q, self._v = np.zeros((2, len(places)))
        self._turns, self._spins = np.zeros((len(firsts), 4)), np.zeros((len(firsts), 3))

    def read(self, q: Array, v: Array, turns: Array) -> None:
        """Into these arrays. A ball's quaternion goes into the first columns of its row of `turns`."""
        for body, joints, part, balls, ball_part in self._bodies:
            if joints:
                states, pack = pybullet.getJointStates(body, joints, self.client), _packer(len(joints))
                pack(self._q, 8 * part.start, *map(_POSITION, states))
                pack(self._v, 8 * part.start, *map(_RATE, states))
            if balls:
                states = pybullet.getJointStatesMultiDof(body, balls, self.client)
                _packer(4 * len(balls))(self._turns, 32 * ball_part.start, *sum(map(_POSITION, states), ()))
                _packer(3 * len(balls))(self._spins, 24 * ball_part.start, *sum(map(_RATE, states), ()))
        q[self._places], v[self._places] = self._q, self._v
        if len(self._balls):
            turns[:, :4][self._balls], v[self._ball_places] = self._turns, self._spins

    def write(self, q: Array, v: Array, turns: Array) -> None:
        positions, rates = q[self._places, None].tolist(), v[self._places, None].tolist()
        quaternions, spins = turns[self._balls, :4].tolist(), v[self._ball_places].tolist()
        for body, joints, part, balls, ball_part in self._bodies:
            if joints or balls:
                states = positions[part] + quaternions[ball_part], rates[part] + spins[ball_part]
                pybullet.resetJointStatesMultiDof(body, joints + balls, *states, self.client)

    def apply(self, torques: Array, links: Collection[int], wrenches: Array, point: list[float]) -> None:
        """Joint torques, and on each of `links` its force and moment, about a point of the world."""
        client, control, world = self.client, pybullet.TORQUE_CONTROL, pybullet.WORLD_FRAME
        efforts = torques[self._places].tolist()
        moments = torques[self._ball_places].tolist() if len(self._balls) else []
        for body, joints, part, balls, ball_part in self._bodies:
            if links:
                # The engine measures a force's point from link frames that are a step old until asked.
                pybullet.getLinkState(body, 0, 0, 1, client)
            if joints:
                pybullet.setJointMotorControlArray(
                    body, joints, control, forces=efforts[part], physicsClientId=client
                )
            if balls:
                pybullet.setJointMotorControlMultiDofArray(
                    body, balls, control, forces=moments[ball_part], physicsClientId=client
                )
        push, twist, address = pybullet.applyExternalForce, pybullet.applyExternalTorque, self.address
        for link in links:
            (body, joint), (force, moment) = address[link], wrenches[link].tolist()
            push(body, joint, force, point, world, client)
            twist(body, joint, moment, world, client)

    def skip_collision_tests(self) -> None:
        """For good, so only for links without shapes. The joints must be written after this.

        The engine sorts all links' bounding boxes at every step, which takes a third of its time. It leaves
        out a link whose box has once been invalid. Each body keeps one, or its motors and constraints
        would be skipped too, and a caller's would do nothing without a word.
        """
        q, turns = np.full(len(self.address), np.nan), np.full((len(self.address), 4), np.nan)
        places = np.arange(len(q))[self._places]
        for body in self._bodies:
            first = min([*places[body.part], *self._balls[body.ball_part]], default=0)
            q[first], turns[first] = 0.0, AT_ORIGIN[1]
        self.write(q, np.zeros_like(q), turns)
        pybullet.performCollisionDetection(self.client)

    def set_mass(self, link: int, mass: float, principal: Array) -> None:
        options = {"mass": mass, "localInertiaDiagonal": principal.tolist(), "physicsClientId": self.client}
        pybullet.changeDynamics(*self.address[link], **options)

    def remove(self) -> None:
        for body in self.body_ids:
            pybullet.removeBody(body, self.client)

    def _prepare(self, body: int, links: tuple[Link, ...]) -> tuple[dict[int, int], dict[int, int]]:
        """Turn off the engine's default motors, damping, speed clamp and stops: ours take their place.

        Returns the engine's index of each of the body's one-axis joints, and of each of its balls.
        """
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
        return moving, balls


@cache
def _packer(count: int) -> Callable[..., None]:
    """Puts so many numbers into an array, from a given byte on, in half the time of an assignment."""
    return Struct(f"{count}d").pack_into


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
