"""A mechanism in a PyBullet client, stepped by the caller."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from sarrus.errors import InputError, NoSolutionError, suggestion
from sarrus.formats.urdf.reader import has_all_meshes, read_urdf
from sarrus.formats.urdf.robot import Drive
from sarrus.model import Array
from sarrus.model.values import frozen
from sarrus.simulation.bullet import pybullet
from sarrus.simulation.engine import Engine, Placement
from sarrus.simulation.forces import Forces
from sarrus.simulation.lumping.splitting import with_short_branches
from sarrus.simulation.reading import Reading
from sarrus.simulation.recorder import Recorder
from sarrus.simulation.scheme import Scheme
from sarrus.simulation.solver import state as at

AT_ORIGIN: Placement = ((0.0, 0.0, 0.0), (0.0, 0.0, 0.0, 1.0))
_COMMANDS = slice(at.NEXT_COMMAND, at.LAST_COMMAND + 1)
_STAGGER_ATTEMPTS = 24
_PREDICTED = 1e-5  # in radians, or as a share of the robot's size
_STEPS_BETWEEN_CHECKS = 64
_PATIENCE = 40  # steps of settling, before the step is doubled


class Simulation:
    """Starts undeformed and at rest at home, with its drives holding. The world's step and gravity rule.

    `commands` are the drives' positions at the end of the next step, in the order of `drives`.
    At a start from rest, `earlier_commands` may say where their move would have been a step before.
    """

    def __init__(self, urdf: Path, client: int, placement: Placement = AT_ORIGIN) -> None:
        robot = read_urdf(urdf)
        loadable = with_short_branches(robot)
        orientation = np.reshape(pybullet.getMatrixFromQuaternion(placement[1]), (3, 3))
        self.forces = forces = Forces(loadable, orientation)
        as_it_is = loadable is robot and has_all_meshes(urdf)
        self.engine = Engine(loadable, urdf if as_it_is else None, client, placement)
        origin = placement[0] + orientation @ forces.index.centre
        self.recorder = Recorder(forces, self.engine.v, origin)
        self.client, self.time, self.scheme = client, 0.0, Scheme.moving()
        self.drives = tuple(drive.joint for drive in robot.all(Drive))
        self.commands = np.zeros(len(self.drives))
        self.earlier_commands: Array | None = None
        self._steps = 0
        self._drive_joints = forces.state.drives[:, 0].copy()
        self._pushed = [self.engine.address[link] for link in forces.state.pushed[:, 0]]
        self._pushes = forces.state.pushes.reshape(-1, 3, 3)
        self._push_offset = np.zeros_like(self._pushes) + np.outer([0, 1, 0], origin)
        self._on_step_rates: Array | None = np.zeros_like(forces.v)
        self._solved_at: float | None = None
        self.step_size = 0.0
        self.follow_world()

    @property
    def gravity(self) -> Array:
        return self.forces.state.setting[at.GRAVITY]

    def follow_world(self) -> None:
        """Take up the client's time step and gravity, if they have changed."""
        world = pybullet.getPhysicsEngineParameters(self.client)
        if world["numSubSteps"] > 1:
            raise InputError("Sarrus solves forces for whole steps: set PyBullet's numSubSteps to 0 or 1.")
        self.gravity[:] = [world[f"gravityAcceleration{axis}"] for axis in "XYZ"]
        if world["fixedTimeStep"] != self.step_size:
            self._stop_staggering()
            self.step_size = world["fixedTimeStep"]
            self.forces.configure(self.step_size, self.scheme)

    def configure(self, step: float, scheme: Scheme | None = None) -> None:
        """Change the world's step, and the scheme, even in mid-run."""
        self._stop_staggering()
        pybullet.setTimeStep(step, self.client)
        self.step_size, self.scheme = step, scheme or self.scheme
        self.forces.configure(step, self.scheme)

    def set_load(self, wrench: ArrayLike) -> None:
        self.forces.state.setting[at.FORCE : at.MOMENT + 1] = frozen(wrench, (6,), "the load").reshape(2, 3)

    def drive_values(self, values: Mapping[str, float], others: Array) -> Array:
        """Values by name as an array in the order of `drives`."""
        for name in values.keys() - set(self.drives):
            raise InputError(f"'{name}' is not an actuated joint. {suggestion(name, self.drives)}")
        merged = [values.get(name, other) for name, other in zip(self.drives, others, strict=True)]
        return frozen(merged, others.shape, "the drives' values").copy()

    def set_efforts(self, efforts: Array | None) -> None:
        """Let the drives apply these efforts; with None they hold their commands again."""
        if self.forces.holding != (efforts is None):
            self.forces.hold(efforts is None)
            self.forces.state.joint[at.NEXT_COMMAND : at.COMMAND + 1, self._drive_joints] = self.encoders()
        self.forces.state.joint[at.EFFORT, self._drive_joints] = 0.0 if efforts is None else efforts

    def encoders(self) -> Array:
        """The drives' positions now."""
        return self.engine.q[self._drive_joints]

    def apply_forces(self) -> None:
        """For the step from the state that the engine had when it was last read."""
        forces, joint = self.forces, self.forces.state.joint
        joint[at.Q : at.V + 1] = self.engine.state
        joint[at.LAST_COMMAND], joint[at.COMMAND] = joint[at.COMMAND], joint[at.NEXT_COMMAND]
        if forces.holding:
            joint[at.NEXT_COMMAND][self._drive_joints] = self.commands
        if self._on_step_rates is not None:
            self._stagger(self._on_step_rates)
        forces.solve(self.time)
        self.engine.apply(forces.torques, self._pushed, self._pushes + self._push_offset)
        self._solved_at, self.time = self.time, self.time + self.step_size

    def step(self) -> None:
        self.apply_forces()
        pybullet.stepSimulation(self.client)
        self.after_step()
        self._steps += 1
        if self._steps % _STEPS_BETWEEN_CHECKS == 2:
            self._check_prediction()

    def after_step(self) -> None:
        self.engine.read()
        if self.recorder.friction_needs_loads and self._solved_at is not None:
            self.recorder.update_friction()

    def read(self) -> Reading:
        """The state at the start of the last step, with the forces that acted in it."""
        if self._solved_at is None:
            raise InputError("there is nothing to read before the first step")
        record = np.zeros(self.recorder.layout.width)
        self.recorder.record(record)
        return Reading(self.recorder.layout, np.array(self._solved_at), record)

    def rest(self) -> None:
        """Stop dead where it is, and restart the clock and the ledger."""
        self._on_step_rates, self.time = np.zeros_like(self.forces.v), 0.0
        self.forces.state.work[:], self.forces.a[:], self.forces.widest_gap = 0.0, 0.0, 0.0

    def settle(self, step: float = 0.02, most_steps: int = 5000) -> Reading:
        """Relax into static equilibrium under the present commands and load, read it, and rest."""
        forces, before = self.forces, (self.step_size, self.scheme)
        self.configure(step, Scheme.relaxing(step))
        scale, travels, longest = forces.state.joint[at.SCALE], [], 64 * step
        for _ in range(most_steps):
            self.step()
            travels.append(np.max(np.abs(forces.v + step * forces.a) * step / scale))
            only_round_off = len(travels) > 5 and travels[-5] <= travels[-1] < 1e-8
            if travels[-1] <= 1e-7 * travels[0] or only_round_off:
                break
            if len(travels) % _PATIENCE == 0 and travels[-1] > travels[-_PATIENCE // 2] / 2:
                # Inertia slows the iteration on modes much slower than the step.
                step = min(2 * step, longest)
                self.configure(step, Scheme.relaxing(step))
        else:
            raise NoSolutionError(
                f"{forces.robot.name}: the simulation does not come to rest at home under its weight and "
                "load. Check that actuators or springs hold every freedom."
            )
        settled = self.read()
        self.rest()
        self.configure(*before)
        return settled

    def prime_friction(self) -> None:
        """Friction follows the last step's loads, so repeat the world's first step until they agree."""
        if not self.recorder.friction_needs_loads:
            return
        q, v = self.engine.q.copy(), self.engine.v.copy()
        commands = self.forces.state.joint[_COMMANDS].copy()
        for _ in range(8):
            self.step()
            self.recorder.check_friction_is_determined()
            self.engine.set_state(q, v)
            self.forces.state.joint[_COMMANDS] = commands
            self.rest()

    def _stop_staggering(self) -> None:
        """Before the step changes, find the velocity at this instant rather than half a step ago."""
        if self._on_step_rates is None:
            forces, joint = self.forces, self.forces.state.joint
            kept = forces.state.work.copy(), joint[_COMMANDS].copy()
            joint[at.Q : at.V + 1] = self.engine.state
            joint[_COMMANDS] += joint[at.NEXT_COMMAND] - joint[at.COMMAND]
            forces.solve(self.time)
            self._on_step_rates = forces.v + self.step_size / 2 * forces.a
            forces.state.work[:], joint[_COMMANDS] = kept

    def _stagger(self, rates: Array) -> None:
        """Set the engine's velocity half a step back from `rates`, which halves the first kick.

        The step is solved with time reversed, so that the drives come from where they really were.
        """
        forces, joint, work = self.forces, self.forces.state.joint, self.forces.state.work.copy()
        ahead, travel = joint[at.NEXT_COMMAND].copy(), 2 * self.step_size * rates * joint[at.DRIVEN]
        if self.earlier_commands is not None:
            joint[at.NEXT_COMMAND, self._drive_joints] = self.earlier_commands
        joint[at.LAST_COMMAND], forces.v[:] = joint[at.NEXT_COMMAND] - travel, rates
        for attempt in range(0 if self.scheme.drag else _STAGGER_ATTEMPTS):
            forces.solve(self.time)
            miss = rates - self.step_size / 2 * forces.a - forces.v
            # A free direction needs the whole miss, and a constrained one twice that.
            forces.v += miss * (1 + attempt % 2)
            if np.abs(miss).max() <= 1e-7 * self.step_size * np.abs(forces.a).max():
                break
        self.engine.set_state(forces.q, forces.v)
        joint[at.NEXT_COMMAND], forces.state.work[:] = ahead, work
        self._on_step_rates = self.earlier_commands = None

    def _check_prediction(self) -> None:
        """Forces solved for a motion that the engine does not make would be wrong without a sign."""
        forces, step = self.forces, self.step_size
        misses = np.abs(self.engine.v - forces.v - step * forces.a) * step / forces.state.joint[at.SCALE]
        if not misses.max() < _PREDICTED:
            raise NoSolutionError(
                f"{forces.robot.name}: at t = {self.time:.4g} s PyBullet did not move joint "
                f"'{forces.robot.links[int(np.argmax(misses))].joint}' as its forces should. "
                "Masses that differ by many orders of magnitude can do that: give the lightest bodies more."
            )
