"""Where the beams' elements lie along them, as telescopes and sleeves slide."""

import numpy as np

from sarrus.analysis.full.kernels import layout as at
from sarrus.analysis.full.system import System
from sarrus.errors import NoSolutionError
from sarrus.model import Array

_SHORTEST, _SUSPECT = 1e-3, 0.05  # of an element's length at home


class Strokes:
    def __init__(self, system: System) -> None:
        self._system, (slots, data, _) = system, system.arrays
        self.elements = np.flatnonzero(slots[:, at.KIND] == at.BEAM)
        self.bodies = tuple(
            system.mesh.nodes[node // 6].body or "" for node in slots[self.elements, at.FIRST]
        )
        self._ends = data[self.elements, :6].reshape(-1, 2, 3)
        self._coordinates = slots[self.elements, None, at.COORDINATE : at.COORDINATE + 2]
        self._can_slide = bool(self._coordinates.any())

    def stations(self, values: Array) -> Array:
        """(..., elements, 2), from a state's values (..., unknowns)."""
        first, second = (self._ends[..., 1 + k] * values[..., self._coordinates[..., k]] for k in range(2))
        return self._ends[..., 0] + first + second

    def require_room(self, state: Array, when: str, *, has_failed: bool = False) -> None:
        """A solver that `has_failed` may have stopped a little short of the end."""
        if not self._can_slide:
            return
        left = np.diff(self.stations(state[at.VALUE]))[:, 0] / np.diff(self._ends[..., 0])[:, 0]
        if left.min() < (_SUSPECT if has_failed else _SHORTEST):
            label, name = self._system.scenario.mechanism.label, self.bodies[int(np.argmin(left))]
            raise NoSolutionError(
                f"{label}: {when}the beam '{name}' has slid through its joint as far as its end, or another "
                "joint or load, so no flexible length is left. Shorten the stroke, or make the beam longer."
            )
