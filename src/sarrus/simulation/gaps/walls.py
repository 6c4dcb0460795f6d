"""The forces that keep each gap's travel within its wall at the end of a step.

The travel is y = free + W f. A thin film of oil resists it inside the gap, and the wall pushes along
its normal, which together read y = clip(y_now - flow * f). The film leaves no force at rest.
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import lapack
from scipy.optimize import brentq

from sarrus.model import Array

_NEWTON_STEPS = 200
_ACCURACY = 1e-9  # of the largest gap
_ROUND_OFF = 1e-14
_YIELD = 1e-13  # of the largest mobility: lets walls that rigid links make redundant share a change of force
_FILM = 1e-3  # this share of the largest force takes the largest gap through its film in one step


class Walls:
    """Spheres, discs and lines. `owner` gives each row's wall, and `sizes` each wall's radius."""

    def __init__(self, owner: Array, sizes: Array) -> None:
        self.radii = sizes[owner]
        self.together = (owner[:, None] == owner).astype(float)

    def distances(self, travel: Array) -> Array:
        """For each row, how far its gap is from its centre."""
        return np.sqrt(self.together @ travel**2)

    def clip(self, travel: Array) -> Array:
        return travel * self.radii / np.maximum(self.distances(travel), self.radii)

    def sliding(self, travel: Array) -> Array:
        """The derivative of `clip`."""
        distances = np.maximum(self.distances(travel), self.radii)
        normals = travel * (distances > self.radii) / distances
        return (self.radii / distances)[:, None] * (
            np.eye(len(travel)) - self.together * np.outer(normals, normals)
        )


@dataclass(frozen=True, eq=False)
class Impact:
    """One step's contact problem. `mobility` is W, in m/N."""

    walls: Walls
    mobility: Array
    now: Array
    flow: float

    @classmethod
    def of(cls, walls: Walls, mobility: Array, now: Array, free: Array, last: Array) -> "Impact":
        """The film is sized by the `last` step's forces, or by those that would hold each gap still alone."""
        widest, most = walls.radii.max(), mobility.diagonal().max()
        holding = np.abs(free - now) / (mobility.diagonal() + _YIELD * most)
        force = max(np.abs(last).max(), holding.max(), _ACCURACY * widest / most)
        return cls(walls, mobility, now, widest / (_FILM * force))

    def forces(self, free: Array, guess: Array) -> Array | None:
        """By Newton's method on a convex function, whose gradient is the miss. None if that fails."""
        forces, reached = guess, free + self.mobility @ guess
        noise = _ROUND_OFF * (np.abs(free).max() + self.mobility.diagonal().max() * np.abs(guess).max())
        for _ in range(_NEWTON_STEPS):
            miss = self._miss(reached, forces)
            if np.abs(miss).max() <= _ACCURACY * self.walls.radii.max() + noise:
                return forces
            step = -self.stiffness_times(forces, miss)
            moves = self.mobility @ step + self._yield * step
            share = self._best_share(reached, forces, moves, step)
            forces, reached = forces + share * step, reached + share * moves
        return None

    def stiffness_times(self, forces: Array, travel: Array) -> Array:
        """How much the forces fall when the free travel grows by this much."""
        matrix = self.mobility + self.flow * self.walls.sliding(self.now - self.flow * forces)
        return lapack.dgesv(matrix + self._yield * np.eye(len(forces)), travel)[2]

    @property
    def _yield(self) -> float:
        return _YIELD * self.mobility.diagonal().max()

    def _miss(self, reached: Array, forces: Array) -> Array:
        return reached - self.walls.clip(self.now - self.flow * forces)

    def _best_share(self, reached: Array, forces: Array, moves: Array, step: Array) -> float:
        def slope(share: float) -> float:
            return float(step @ self._miss(reached + share * moves, forces + share * step))

        start = slope(0.0)
        if not start < 0 < slope(1.0) + 1e-3 * start:
            return 1.0
        return brentq(slope, 0.0, 1.0, xtol=1e-300, rtol=1e-10, disp=False)
