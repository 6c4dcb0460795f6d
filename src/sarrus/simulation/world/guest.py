"""A plant in a world that the caller steps."""

import math
import weakref
from copy import deepcopy
from dataclasses import dataclass
from operator import itemgetter

import numpy as np

from sarrus.errors import InputError, NoSolutionError
from sarrus.formats.urdf.robot import Part, Robot
from sarrus.model import Array
from sarrus.simulation.bullet import pybullet
from sarrus.simulation.force_solver import TORN_GAP
from sarrus.simulation.kernels import state as at
from sarrus.simulation.kernels.step import LOCATE
from sarrus.simulation.kernels.tree import COM, ORIGIN
from sarrus.simulation.multibody import Placement
from sarrus.simulation.plant import Plant
from sarrus.simulation.sensors import Sensors
from sarrus.simulation.starting import assemble
from sarrus.simulation.world.contact import MOST_ROWS, Encounter, Touch
from sarrus.simulation.world.holds import Hold
from sarrus.simulation.world.reading import Reading
from sarrus.simulation.world.watch import AS_PREDICTED, DISPLACED, NOT_STEPPED, Watch

_DEFAULT_FRICTION = 0.5  # PyBullet's
_NO_ANSWER = {"contactStiffness": 1e-9, "contactDamping": 1e-9, "contactProcessingThreshold": 0.0}
_LEAST_DAMPING = 0.1  # steps, as the structure's time constant
_STEP_AND_GRAVITY = itemgetter("fixedTimeStep", *(f"gravityAcceleration{axis}" for axis in "XYZ"))
_GUESTS: "weakref.WeakValueDictionary[tuple[int, int], Guest]" = weakref.WeakValueDictionary()


@dataclass(frozen=True, eq=False)
class SavedState:
    """All that a mechanism carries from one step to the next. Only it can restore this."""

    owner: int
    plant: tuple[object, ...]
    placement: Placement
    holds: tuple[Hold, ...]
    touch: Touch
    has_stepped: bool


class Guest:
    """The world's step and gravity rule. With `damping`, the structure has at least a little."""

    def __init__(
        self, robot: Robot, client: int, placement: Placement, collides: bool, damping: bool
    ) -> None:
        self.plant = plant = Plant(robot, client, [robot.world.output_link], placement, MOST_ROWS)
        self.collides, self._damping = collides, damping
        self.sensors, self.watch = Sensors(plant.solver), Watch(plant)
        self.holds: list[Hold] = []
        self.touch = Touch()
        self.link_at = {address: link for link, address in enumerate(plant.engine.address)}
        self._group = _free_group(client)
        self.frictions = self._let_collide() if collides else {}
        if not collides:
            plant.engine.skip_collision_tests()
        self._placement, self._world = self._base_placement(), (math.nan,) * 4
        self._has_stepped = self._is_waiting = self._is_disturbed = False
        self._pushed: set[int] = set()
        self._pushes = plant.solver.state.wrenches[at.PUSHED]
        self._token = str(id(self))
        for body in plant.engine.body_ids:
            _GUESTS[client, body] = self
            pybullet.addUserData(body, "sarrus", self._token, physicsClientId=client)
        plant.solver.state.loads[0, 6:9] = robot.world.output_at - plant.solver.index.centre
        assemble(plant.solver)
        plant.start()
        plant.clear()
        plant.solver.run(LOCATE)
        self.follow_world()

    def owner_of(self, body: int) -> "Guest | None":
        """PyBullet hands out the ids of clients and bodies again, so an entry may be stale."""
        if body in self.plant.engine.body_ids:
            return self
        client = self.plant.client
        if (guest := _GUESTS.get((client, body))) is None:
            return None
        mark = pybullet.getUserDataId(body, "sarrus", physicsClientId=client)
        return guest if mark >= 0 and pybullet.getUserData(mark, client).decode() == guest._token else None

    def follow_world(self) -> None:
        """Take up the client's time step and gravity, if they have changed."""
        plant = self.plant
        world = pybullet.getPhysicsEngineParameters(plant.client)
        if world["numSubSteps"] > 1:
            raise InputError("Sarrus solves forces for whole steps: set PyBullet's numSubSteps to 0 or 1.")
        now = _STEP_AND_GRAVITY(world)
        if now != self._world:
            self._world, plant.solver.gravity[:] = now, now[1:]
            own = plant.robot.world.time_constant
            plant.solver.time_constant = max(own, _LEAST_DAMPING * now[0]) if self._damping else 0.0
            plant.change_step(now[0])

    def push(self, link: int, force: Array, point: Array) -> None:
        if link >= 0:
            self._pushes[link] += np.r_[force, np.cross(point - self.plant.centre, force)]
            self._pushed.add(link)

    def piece_at(self, links: list[int], point: Array) -> int:
        """Of a beam's pieces in order: the one that a point of the world lies along."""
        tree = self.plant.solver.tree
        frames = tree.frames[links].reshape(-1, 4, 3)
        at_home = np.einsum("nij,nj->ni", frames[:, :3], point - self.plant.centre - frames[:, 3])
        coms, hinges = (tree.home[links, start : start + 3] for start in (COM, ORIGIN))
        axis, nearest = coms[-1] - coms[0], np.argmin(np.linalg.norm(at_home - coms, axis=1))
        # Each piece's origin is the hinge that it hangs on, but for the one that the whole beam hangs on.
        edges = np.delete(hinges, np.argmin(tree.depth[links]), axis=0) @ axis
        return links[int(np.sum(edges < at_home[nearest] @ axis))]

    def apply_forces(self) -> None:
        plant = self.plant
        if self._is_waiting:
            raise InputError(
                f"{plant.robot.name} touches another attached mechanism, whose apply_forces was not called. "
                "Call it for each of them before every stepSimulation."
            )
        verdict = self._catch_up()
        if verdict == NOT_STEPPED:
            raise InputError(f"{plant.robot.name}: call stepSimulation once after each apply_forces.")
        self._is_disturbed = False
        if verdict == DISPLACED:
            self._start_where_it_is()
        if not self._has_stepped:
            self.watch.follow_masses()
        if self._base_placement() != self._placement:
            self._follow_base()
        self.follow_world()
        encounter = Encounter(self) if self.collides or self.holds else None
        if encounter is None or encounter.is_empty:
            plant.solver.rows.used[0] = plant.solver.plan.count
            self.touch = Touch() if len(self.touch.rows) else self.touch
            self.apply(plant.solver.run(plant.prepare()), plant.pushed)
        elif all(guest._is_waiting for guest in encounter.guests[1:]):
            encounter.step()
        else:
            self._is_waiting = True  # the last of them solves for all

    def apply(self, solved: tuple[float, float], links: list[int] | set[int]) -> None:
        plant = self.plant
        # What is unknown opens the loops a little at each step, and each step closes them again.
        plant.solver.torn_gap = TORN_GAP * (50 if self.watch.cause else 1)
        try:
            plant.apply(solved, self._pushed.union(links) if self._pushed else links)
        except NoSolutionError:
            if not self.watch.cause:
                raise
            message = f"the simulation diverged at t = {plant.time:.4g} s. Before that, {self.watch.cause}."
            raise NoSolutionError(f"{plant.robot.name}: {message}") from None
        plant.move_on()
        self._has_stepped, self._is_waiting = True, False
        if self._pushed:
            self._pushes[:], self._pushed = 0.0, set()

    def read(self) -> Reading:
        verdict = self._catch_up()
        if not self._has_stepped or verdict == NOT_STEPPED:
            raise InputError("there is nothing to read until stepSimulation has followed apply_forces")
        return Reading(self.plant, self.sensors, self.touch, verdict != AS_PREDICTED or self._is_disturbed)

    def save(self) -> SavedState:
        self._catch_up()
        parts = self._placement, tuple(self.holds), deepcopy(self.touch), self._has_stepped
        return SavedState(id(self), self.plant.save(), *parts)

    def restore(self, saved: SavedState) -> None:
        if saved.owner != id(self):
            raise InputError(f"{self.plant.robot.name}: that state was saved by another attached mechanism")
        self.plant.restore(saved.plant)
        self.place(saved.placement)
        self.holds, self.touch, self._has_stepped = (
            list(saved.holds),
            deepcopy(saved.touch),
            saved.has_stepped,
        )
        self._is_waiting, self._world = False, (math.nan,) * 4
        self.watch.forget()
        self._pushed = set(np.flatnonzero(self._pushes.any(axis=1)).tolist())

    def place(self, placement: Placement) -> None:
        if placement != self._base_placement():
            for body in self.plant.engine.body_ids:
                pybullet.resetBasePositionAndOrientation(body, *placement, self.plant.client)
        self.plant.place(placement)
        self._placement = self._base_placement()
        if not self._has_stepped:
            self.plant.solver.run(LOCATE)

    def _catch_up(self) -> int:
        self.plant.read()
        return self.watch.judge(self.collides) if self._has_stepped else AS_PREDICTED

    def _base_placement(self) -> Placement:
        return pybullet.getBasePositionAndOrientation(self.plant.engine.body_ids[0], self.plant.client)

    def _follow_base(self) -> None:
        before = np.concatenate(self._placement)
        self.place(self._base_placement())
        if self._has_stepped and np.abs(np.concatenate(self._placement) - before).max() > 1e-12:
            self._is_disturbed = True
            self.watch.say(
                "its base was moved in mid-run, which it follows without feeling an acceleration. Use "
                "attach(mount=...) to carry it, and reset(position=...) to put it elsewhere"
            )

    def _start_where_it_is(self) -> None:
        """Drives that have no new command hold where they are now."""
        plant, solver = self.plant, self.plant.solver
        is_new, commands = (
            solver.commands != solver.state.row[solver.state.drive_rows, at.NEXT_REST],
            solver.commands.copy(),
        )
        solver.place_drives(solver.encoders(plant.q))
        solver.commands[is_new], solver.a[:], plant.mode = commands[is_new], 0.0, at.STARTING

    def _let_collide(self) -> dict[int, float]:
        """Returns each link's coefficient of friction, and the root's as -1."""
        plant, client = self.plant, {"physicsClientId": self.plant.client}
        given = {name: part.friction for part in plant.robot.all(Part) for name in part.links}
        frictions = {
            link: _DEFAULT_FRICTION if given.get(name) is None else given[name] or 0.0
            for name, link in plant.solver.index.link.items()
        }
        for link, address in zip(plant.robot.links, plant.engine.address, strict=True):
            if link.collision:
                pybullet.setCollisionFilterGroupMask(*address, self._group or 1, ~self._group, plant.client)
                pybullet.changeDynamics(*address, lateralFriction=0.0, **_NO_ANSWER, **client)
        if plant.robot.root_collision:
            pybullet.setCollisionFilterGroupMask(
                plant.engine.body_ids[0], -1, self._group, ~(self._group | 2), plant.client
            )
            pybullet.changeDynamics(plant.engine.body_ids[0], -1, lateralFriction=frictions[-1], **client)
        return frictions


def _free_group(client: int) -> int:
    """A collision group of its own spares the engine from testing a guest's links against each other."""
    taken = {guest._group for (own, _), guest in _GUESTS.items() if own == client}
    return next((1 << bit for bit in range(30, 7, -1) if 1 << bit not in taken), 0)
