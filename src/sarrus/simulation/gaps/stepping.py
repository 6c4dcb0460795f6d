"""A step of a robot that has gaps: the compiled stages, with the contact forces found between them."""

import math

import numpy as np

from sarrus.formats.urdf.robot import Gap
from sarrus.kinematics.rank import null_space
from sarrus.model import Array
from sarrus.simulation.gaps.walls import Impact, Walls
from sarrus.simulation.solver import state as at
from sarrus.simulation.solver.compiled import bound
from sarrus.simulation.solver.rows import Rows
from sarrus.simulation.solver.springs import Springs
from sarrus.simulation.solver.state import State
from sarrus.simulation.solver.step import BEGIN, CORRECT, ITERATIONS, PREDICT, STOPS, solve
from sarrus.simulation.solver.stops import Stops
from sarrus.simulation.solver.tree import Tree

_TOUCHING = 1e-5  # of the gap
_SQUARELY = 1e-3  # rad
_EXCHANGES = 20


class Gaps:
    """`rows` are the solver's last, one for each component of each gap's travel."""

    def __init__(self, gaps: list[Gap], arrays: tuple[Tree, Rows, Springs, Stops, State]) -> None:
        self._solve = bound(solve, arrays, BEGIN)
        _, self._rows, _, self._stops, self._state = arrays
        walls = [
            (gap.size, count) for gap in gaps for count in ((2, 2) if gap.length else (len(gap.joints),))
        ]
        sizes, counts = map(np.array, zip(*walls, strict=True))
        self._walls = Walls(np.repeat(np.arange(len(walls)), counts), sizes)
        self._start = len(self._rows.kind) - counts.sum()
        self.rows = np.arange(self._start, len(self._rows.kind))
        self._forces = np.zeros(len(self.rows))

    def solve(self) -> tuple[float, float]:
        """As the solver's `solve`."""
        gap, travel = self._solve(BEGIN | PREDICT)
        bounded = slice(len(self._rows.active), None)
        lower = self._rows.S[bounded, bounded]
        coupling = np.tril(lower) + np.tril(lower, -1).T
        for _ in range(ITERATIONS):
            if not self._find_forces(coupling):
                break
            travel = self._solve(CORRECT)[1]
            if not math.isnan(travel):
                break
            self._solve(PREDICT)
        return gap, travel

    def closed_rows(self) -> Array:
        return self.rows[self._walls.distances(self._travel) > (1 - _TOUCHING) * self._walls.radii]

    def frictionless(self, stresses: Array) -> Array:
        """Of the self-stresses (all rows, k), the combinations that press squarely on the walls."""
        normals = self._travel / self._walls.radii
        forces = stresses[self.rows] * self._state.row[at.ROW_SCALE, self.rows, None]
        sideways = forces - (self._walls.together * np.outer(normals, normals)) @ forces
        return stresses @ null_space(sideways, _SQUARELY)

    @property
    def _travel(self) -> Array:
        return self._state.row[at.NOW, self._start :]

    def _rates(self, of_joints: Array) -> Array:
        sides = slice(2 * self._start, None)
        return (self._rows.point[sides, 0] * of_joints[self._rows.link[sides]]).reshape(-1, 2).sum(axis=1)

    def _find_forces(self, coupling: Array) -> bool:
        """The rows of stops and gaps come in as minus their free accelerations, and leave as their forces.

        `coupling` takes those forces to accelerations. Stops and gaps take turns, and the stops are
        told how the gaps will answer, or they would meet only the light parts next to them.
        """
        h, count = self._state.setting[at.TIMING, at.STEP], len(self._stops.latch)
        stops, x = slice(len(self._rows.active), self._start), self._rows.force
        unforced, mutual = x[stops].copy(), coupling[count:, :count]
        coasting = self._travel + h * self._rates(self._state.joint[at.V]) - h * h * x[self._start :]
        efforts = self._stops.efforts.sum(axis=1)
        impact = Impact.of(
            self._walls, h * h * coupling[count:, count:], self._travel, coasting, self._forces
        )
        for _ in range(_EXCHANGES):
            forces = impact.forces(coasting + h * h * mutual @ efforts, self._forces)
            if forces is None:
                return False
            self._forces = x[self._start :] = forces
            if not count:
                return True
            held_back = mutual.T @ impact.stiffness_times(forces, h * h * mutual)
            self._rows.S[stops, stops] = coupling[:count, :count] - held_back
            x[stops] = unforced - mutual.T @ forces - held_back @ efforts
            self._solve(STOPS)
            previous, efforts = efforts, x[stops].copy()
            if np.abs(efforts - previous).max() <= 1e-8 * np.abs(efforts).max():
                break
        x[stops] = previous
        return True
