"""A robot in a PyBullet client, with the solver that finds its forces before each step."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import Any

import numpy as np

from sarrus.formats.urdf.robot import Closure, Robot, SlidingMass
from sarrus.model import Array
from sarrus.simulation.bullet import pybullet
from sarrus.simulation.force_solver import ForceSolver
from sarrus.simulation.kernels import state as at
from sarrus.simulation.kernels.rows import JOINTS
from sarrus.simulation.kernels.step import ADVANCE, AGAIN, LOCATE
from sarrus.simulation.kernels.tree import INERTIAL_FRAME, MASS, PRINCIPAL
from sarrus.simulation.lumping.splitting import with_short_branches
from sarrus.simulation.multibody import AT_ORIGIN, Multibody, Placement

# What the engine needs to move a sliding piece: a share of its own mass, and of the robot's inertia.
_LEAST_SHARE, _LEAST_INERTIA = 1e-4, 1e-7


class Plant:
    """It starts undeformed and at rest at home, with its drives holding.

    `q`, `v` and `turns` are the engine's state when it was last `read`, while the solver keeps the state
    from which the last step began. `pushed` are the links that wrenches are applied to.
    """

    def __init__(
        self,
        robot: Robot,
        client: int,
        loaded: Sequence[str],
        placement: Placement = AT_ORIGIN,
        outside: int = 0,
    ) -> None:
        self.robot, self.client = with_short_branches(robot), client
        self.solver = solver = ForceSolver(self.robot, loaded, outside)
        self.engine = Multibody(self.robot, solver.index.balls, client, placement)
        self.centre: list[float] = []
        self.place(placement)
        self.q, self.v, self.turns = np.zeros_like(solver.q), solver.v_after, solver.tree.offsets.copy()
        on_links = np.repeat(solver.rows.kind != JOINTS, np.diff(solver.rows.start))
        self.pushed = sorted({*solver.rows.link[on_links].tolist(), *solver.state.load_links.tolist()} - {-1})
        self.time, self.step_size, self.mode = 0.0, 1.0, at.STARTING
        self._applied = solver.state.wrenches[at.APPLIED].reshape(-1, 2, 3)
        self._masses = solver.tree.home[:, MASS:INERTIAL_FRAME].copy()
        self._twins: dict[int, list[int]] = defaultdict(list)
        for closure in self.robot.all(Closure):
            self._twins[solver.index.link[closure.links[0]]].append(solver.index.link[closure.links[1]])
        self._sliding = self.robot.all(SlidingMass)
        self._scheme: tuple[int, float] | None = None
        self._last_step, self._is_repeat = (at.STARTING, 0.0), False

    def read(self) -> None:
        self.engine.read(self.q, self.v, self.turns)

    def start(self, rates: Array | float = 0.0, mode: int = at.STARTING) -> None:
        """Put the engine where the solver is, with these speeds at this same instant."""
        if len(self.solver.index.balls):
            self.solver.run(LOCATE)  # which moves their coordinates into their quaternions
        self.q[:], self.v[:], self.turns[:] = self.solver.q, rates, self.solver.tree.offsets
        self.engine.write(self.q, self.v, self.turns)
        self.mode, self._scheme, self._is_repeat = mode, None, False

    def clear(self) -> None:
        """Restart the clock and the energy balance."""
        self.solver.state.work[:] = self.solver.a[:] = 0.0
        self.time, self.solver.widest_gap, self._last_step = 0.0, 0.0, (at.STARTING, 0.0)

    def save(self) -> tuple[Any, ...]:
        clock = self.time, self.step_size, self.mode, self._last_step
        return clock, self.solver.save(), self.q.copy(), self.turns.copy()

    def restore(self, saved: tuple[Any, ...]) -> None:
        (self.time, self.step_size, self.mode, self._last_step), solver, self.q[:], self.turns[:] = saved
        self.solver.restore(solver)
        self.engine.write(self.q, self.v, self.turns)
        self._scheme = None

    def place(self, placement: Placement) -> None:
        """Where the engine has the root."""
        orientation, tree = (
            np.reshape(pybullet.getMatrixFromQuaternion(placement[1]), (3, 3)),
            self.solver.tree,
        )
        tree.frames[-1, :9] = tree.ahead[-1, :9] = orientation.T.ravel()
        self.centre = (placement[0] + orientation @ self.solver.index.centre).tolist()

    def change_step(self, step: float) -> None:
        """From the next step on, which in mid-run starts from the speed at its own instant."""
        if self.mode == at.MOVING and step != self.step_size:
            self.v += self.step_size / 2 * self.solver.a
            self.mode = at.STARTING
        self.step_size = step

    def set_step(self, step: float) -> None:
        """In a world of our own, before a start."""
        self.step_size = step
        pybullet.setTimeStep(step, self.client)

    def rescale_step(self, step: float) -> None:
        """In a world of our own, in mid-run: go on as if the last steps too had been this long."""
        self.solver.run(self.prepare() & (LOCATE | ADVANCE))
        self.solver.rescale_history(step / self.step_size)
        self.v += (self.step_size - step) / 2 * self.solver.a
        self.engine.write(self.q, self.v, self.turns)
        self.set_step(step)
        self._is_repeat = True

    def set_share(self, link: int, share: float, least_inertia: float = 0.0) -> None:
        """Of the mass that the link has in the URDF, with the halves that were cut from it."""
        home, masses = self.solver.tree.home, share * self._masses[link]
        if home[link, MASS] != masses[0]:
            masses[PRINCIPAL - MASS :] += least_inertia
            home[link, MASS:INERTIAL_FRAME] = masses
            self.engine.set_mass(link, masses[0], masses[PRINCIPAL - MASS :])
            for twin in self._twins[link]:
                self.set_share(twin, share, least_inertia)

    def share_sliding_masses(self, q: Array) -> None:
        index = self.solver.index
        for piece in self._sliding:
            bounds = list(piece.stations)
            for end, name in enumerate(piece.ends):
                if name:
                    slide, (low, high) = index.slides[name], piece.reach[2 * end : 2 * end + 2]
                    station = min(max(slide.station + slide.rate * q[index.joint[slide.joint]], low), high)
                    bounds[end] = (min if end else max)(bounds[end], station)
            share = (bounds[1] - bounds[0]) / (piece.stations[1] - piece.stations[0])
            least = _LEAST_INERTIA * self.solver.mass * index.size**2
            self.set_share(index.link[piece.link], min(max(share, _LEAST_SHARE), 1 - _LEAST_SHARE), least)

    def prepare(self) -> int:
        """Hand the solver the state that was last read. Returns the stages that make up this step."""
        solver = self.solver
        solver.q[:], solver.v[:] = self.q, self.v
        if len(solver.index.balls):
            solver.tree.offsets[:] = self.turns
        if self._scheme != (self.mode, self.step_size):
            self._scheme = self.mode, self.step_size
            solver.configure(*self._scheme)
        if self._sliding:
            self.share_sliding_masses(self.q)
        if solver.needs_review:
            solver.review()
        setting = solver.state.setting
        setting[at.LAST_MODE], setting[at.LAST_STEP] = self._last_step
        return AGAIN if self._is_repeat else AGAIN | ADVANCE

    def apply(self, solved: tuple[float, float], links: Collection[int]) -> None:
        """The forces that the solver has found, with the wrenches on these links."""
        solver = self.solver
        solver.accept(*solved, self.time)
        if self.mode == at.STARTING:
            self.engine.write(solver.q, solver.v, solver.tree.offsets)
        self.engine.apply(solver.torques, links, self._applied, self.centre)

    def move_on(self) -> None:
        self._last_step, self._is_repeat = (self.mode, self.step_size), False
        self.time, self.mode = self.time + self.step_size, at.MOVING

    def step(self) -> None:
        """In a world of our own. Either `move_on` or `take_back` follows."""
        self.apply(self.solver.run(self.prepare()), self.pushed)
        pybullet.stepSimulation(self.client)
        self.read()

    def take_back(self) -> None:
        """Undo a step that was only taken to be read."""
        solver = self.solver
        rates = solver.v + (self.mode == at.STARTING) * self.step_size / 2 * solver.a
        self.start(rates, self.mode)
        self._is_repeat = True
