"""Creep into a stable static equilibrium.

Each move is a step from rest with the springs fully implicit, (M / h^2 + w K) move = unbalanced force,
and Nesterov's momentum carries it along soft directions. That only goes downhill. The loads' geometric
stiffness is explicit, so h and w are adapted: a move that swings to and fro was too long.
"""

import math
from collections.abc import Callable

import numpy as np

from sarrus.errors import NoSolutionError
from sarrus.kinematics.rank import null_space
from sarrus.model import Array
from sarrus.simulation.force_solver import ForceSolver
from sarrus.simulation.kernels import state as at
from sarrus.simulation.kernels.step import ADVANCE, AGAIN, LOCATE
from sarrus.simulation.kernels.tree import FIXED, MASS

_FIRST_STEP, _LONGEST_STEP = 0.02, 20.0  # s
_MOST_MOVES, _MOST_WEIGHT = 20_000, 100
# Unitless distances.
_LONGEST_MOVE, _LONGEST_FALL = 0.05, 0.003
_AT_REST, _NOISE, _ROUND_OFF, _OPEN_GAP = 1e-13, 1e-10, 1e-8, 1e-8
_NUDGE = 1e-6


class _Stride:
    """The pseudo-step h and the springs' weight w."""

    def __init__(self, solver: ForceSolver) -> None:
        self._solver, self.step, self.weight = solver, _FIRST_STEP, 1.0
        self._patience = self._waiting = 2
        self._configure()

    def shorten(self, move: Array | None = None) -> None:
        """After a move that overshot, by whichever of the mass and the springs resisted it more."""
        solver, joint = self._solver, self._solver.state.joint
        if move is None:
            self.step /= 2
        else:
            elastic = move @ (joint[at.STIFFNESS] * move + joint[at.COUPLING] * move[solver.state.mate])
            if (
                self.weight < _MOST_WEIGHT
                and self.weight * elastic * self.step** 2 > move @ solver.inertia_times(move)
            ):
                self.weight *= 2
            else:
                self.step /= 2
        self._patience = self._waiting = math.ceil(1.5 * self._patience)
        self._configure()

    def lengthen(self) -> None:
        self._waiting -= 1
        if self._waiting <= 0:
            self._waiting, self.step = self._patience, min(2 * self.step, _LONGEST_STEP)
            self.weight = max(self.weight / 1.2, 1.0)
            self._configure()

    def _configure(self) -> None:
        self._solver.configure(at.RELAXING, self.step)
        self._solver.state.setting[at.ELASTIC : at.ELASTIC + 2] = self.weight, 1 - self.weight


def relax(solver: ForceSolver, leaves_unheld: bool, visit: Callable[[], None] | None = None) -> Array:
    """From the solver's pose, under its commands and loads. Returns how far each joint has moved.

    With `leaves_unheld`, motions that nothing holds are left where they are, and take their loads as
    accelerations. `visit` is called at each pose on the way.
    """
    stride, scales = _Stride(solver), solver.index.scales
    total, drift, last, marked = np.zeros((4, len(scales)))
    run, mark, crept, unreviewed, unheld = 0, 10, math.inf, 0.0, _Unheld(solver)
    # A light part's round-off is large, and of no consequence.
    chain, own = solver.tree.chain[:-1], solver.tree.home[:, MASS]
    masses = np.bincount(chain.ravel() + 1, np.repeat(own, chain.shape[1]))[1:]
    weights = np.sqrt(masses / masses.max())
    for number in range(_MOST_MOVES):
        if visit is not None:
            visit()
        solver.v[:] = solver.a[:] = 0.0
        if solver.redundancy.is_redundant and unreviewed > 0.02:
            solver.review()
            unreviewed = 0.0
        gap, travel = solver.run(AGAIN | ADVANCE)
        if math.isnan(travel):
            if stride.step < 1e-9:
                break
            stride.shorten()
            continue
        move = stride.step**2 * solver.a / scales
        fall = unheld.part_of(move, total) if leaves_unheld else np.zeros(1)
        if np.abs(fall).max() > _LONGEST_FALL:  # it might have met a stop that is far away
            stride.shorten()
            continue
        move -= fall
        size, last_size = np.abs(weights * move).max(), np.abs(weights * last).max()
        if size < _AT_REST * min(stride.step / _FIRST_STEP, 1.0) ** 2 / stride.weight:
            return _arrived(solver, gap, total, move)
        if number >= mark:
            crept, before = np.abs(weights * (total - marked)).max(), crept
            if crept < 100 * _AT_REST or before / 2 < crept < _ROUND_OFF:
                return _arrived(solver, gap, total, move)
            mark, marked = number + max(10, number // 4), total.copy()
        against = (weights**2 * move) @ last < 0
        if against and size > 0.7 * last_size > _NOISE:
            stride.shorten(move * scales)
            move, run = move / 2, 0
        elif 0.2 * last_size < size and _NOISE < size < _LONGEST_MOVE / 4:
            stride.lengthen()
        last, drift = move, max(run - 3, 0) / (run + 1) * drift + move
        run = 0 if (weights**2 * move) @ drift < 0 else run + 1
        whole = move + max(run - 3, 0) / (run + 1) * drift
        share = min(1.0, _LONGEST_MOVE / max(np.abs(whole).max(), 1e-300))
        drift, total = share * drift, total + share * whole
        unreviewed += math.inf if gap > _OPEN_GAP else share * np.abs(whole).max()
        solver.q += share * whole * scales
    joint = solver.robot.links[int(np.argmax(np.abs(total - marked)))].joint
    raise NoSolutionError(
        f"{solver.robot.name}: the simulation finds no static equilibrium: joint '{joint}' keeps moving. "
        "Check that an actuator, a spring or a stop holds every degree of freedom that a load acts on."
    )


def relax_to_stability(solver: ForceSolver, visit: Callable[[], None]) -> None:
    """A symmetric load leaves a strut balanced on its unstable path, so nudge what is found."""
    scales, random = solver.index.scales, np.random.default_rng(0)
    relax(solver, False, visit)
    solver.run(LOCATE)
    q, turns = solver.q.copy(), solver.tree.offsets.copy()
    nudge = _NUDGE * random.uniform(0.5, 1.0, len(q)) * random.choice([-1, 1], len(q))
    solver.q += nudge * scales * (solver.tree.kind != FIXED)

    def visit_if_it_leaves() -> None:
        if np.abs((solver.q - q) / scales).max() > 1e3 * _NUDGE:
            visit()

    if np.abs(relax(solver, False, visit_if_it_leaves) / scales).max() < 1e3 * _NUDGE:
        solver.q[:], solver.tree.offsets[:] = q, turns


def _arrived(solver: ForceSolver, gap: float, total: Array, move: Array) -> Array:
    if gap > _OPEN_GAP:
        raise NoSolutionError(
            f"{solver.robot.name}: rigid links cannot be assembled: a loop or drive stays "
            f"{gap * solver.index.size:.2g} m out. Remove the misfit or the offset, or make the links beams "
            "or give the joints a stiffness, without `links: rigid`."
        )
    solver.q += move * solver.index.scales
    return (total + move) * solver.index.scales


def unheld_motions(solver: ForceSolver) -> Array:
    """(joints, k), unitless: those that no closure, drive, spring or bearing stop resists."""
    row = solver.state.row
    law, is_cable = row[:, at.LAW], row[:, at.ACCOUNT] == at.SPRUNG
    springs = (law == at.SPRING) & ((row[:, at.SPRING_RATE] > 0) | (row[:, at.TABLE_END] > row[:, at.TABLE]))
    bears = (np.arange(len(row)) < len(solver.rows.active)) | (solver.rows.force != 0) | is_cable
    holds = (law == at.RIGID) | (law == at.WALL) | (bears & (springs | (law == at.STOP)))
    loose = (solver.state.joint[at.STIFFNESS] == 0) & (solver.tree.kind != FIXED)
    G = solver.redundancy.jacobian(np.flatnonzero(holds[: solver.plan.count]))[:, loose]
    basis = null_space(G) if G.size else np.eye(loose.sum())
    motions = np.zeros((len(loose), basis.shape[1]))
    motions[loose] = basis
    return motions


class _Unheld:
    def __init__(self, solver: ForceSolver) -> None:
        self._solver, self._at = solver, np.full(len(solver.q), np.inf)
        self._motions: Array = np.zeros((len(solver.q), 0))
        self._measures: Array = self._motions

    def part_of(self, move: Array, pose: Array) -> Array:
        """Of a unitless move, in the metric of the mass. Where there are none at first, there never are."""
        moved = np.abs(pose - self._at).max()
        if moved > 0 and (self._motions.size or math.isinf(moved)):
            self._at = pose
            self._find()
        return self._motions @ (move @ self._measures)

    def _find(self) -> None:
        solver, scales = self._solver, self._solver.index.scales
        self._motions = unheld_motions(solver)
        momenta = np.reshape(
            [scales * solver.inertia_times(m * scales) for m in self._motions.T], (-1, len(scales))
        )
        self._measures = np.linalg.solve(momenta @ self._motions, momenta).T
