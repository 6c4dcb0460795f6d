"""Rigid rows that others imply, and motions that no row holds."""

import numpy as np
from scipy.linalg import qr

from sarrus.analysis.full.kernels import layout as at
from sarrus.analysis.full.pattern import solved
from sarrus.analysis.full.system import OFF, Role, System
from sarrus.analysis.full.tangent import Tangent
from sarrus.errors import NoSolutionError
from sarrus.model import Array

_FILTER = 2e-7  # with the threshold below, unitless singular values under 1e-6 count as zero
_PASSED = 1e-3
_LOYALTY = 3.0  # a row that is left out stays so, until another is this much the better choice
_NOTICED = 1e-9  # unitless strain
_TORN = 1e-6


def _null_space(tangent: Tangent, rows: Array, of_forces: bool) -> Array:
    """(unknowns, k), orthonormal and unitless: the forces in these rows that load no motion, or else the
    motions that strain none of them.

    With A the rows' directions, random vectors are filtered twice by d^2 / (d^2 + A^T A), and more of them
    until some are to spare.
    """
    pattern, size = tangent.pattern, tangent.pattern.system.size
    motions, counts = np.arange(6, pattern.system.first_row), np.zeros(size)
    own, others = (rows, motions) if of_forces else (motions, rows)
    if not len(own) or not len(others):
        return np.equal.outer(np.arange(size), own).astype(float)
    counts[rows] = 1.0
    entries = tangent.directions(counts)
    entries[pattern.diagonal] = -_FILTER
    entries[pattern.diagonal[own]] = _FILTER
    factors, random = pattern.factorised(entries[None], np.ones(size)), np.random.default_rng(0)
    assert factors is not None
    count = max(len(own) - len(others), 0) + 6
    while True:
        vectors, sides = random.normal(size=(count, len(own))), np.zeros((count, size))
        for _ in range(2):
            sides[:, own] = vectors
            vectors = _FILTER * solved(factors, sides)[:, own]
        _, sizes, basis = np.linalg.svd(vectors, full_matrices=False)
        found = int(np.sum(sizes > _PASSED * np.sqrt(count)))
        if found <= count - 3:
            sides[:found, own] = basis[:found]
            return sides[:found].T
        count *= 3


def leading(basis: Array, preference: Array) -> Array:
    """As many rows of a basis as it has columns, which are well apart and preferred."""
    if not basis.size:
        return np.zeros(0, dtype=int)
    return np.sort(qr(basis.T * preference, mode="r", pivoting=True, check_finite=False)[1][: basis.shape[1]])


def unheld(tangent: Tangent) -> Array:
    """(unknowns, k), unitless: the motions that strain no row with a stiffness."""
    return _null_space(tangent, np.flatnonzero(tangent.row_stiffnesses() > 0), of_forces=False)


class Redundancy:
    """Leaves out the rigid rows that others imply, and checks that they stay implied.

    Their forces are then arbitrary in every self-stress, which `sampling` reports as undetermined.
    """

    def __init__(self, system: System) -> None:
        self._system, self._laws = system, system.law[:, : at.TABLE_START].copy()
        self.rows, self.left_out = system.rows(Role.RIGID), np.zeros(0, dtype=int)
        self._noticed = _NOTICED

    def release(self, rows: list[int]) -> None:
        """These rows hold no longer."""
        self._system.law[rows, : at.TABLE_START] = OFF
        self.rows, self.left_out = np.setdiff1d(self.rows, rows), np.setdiff1d(self.left_out, rows)

    def self_stresses(self, tangent: Tangent, further: Array | None = None) -> Array:
        """(unknowns, k), unitless: forces in the rigid rows and `further` ones that balance each other."""
        rows = self.rows if further is None else np.concatenate([self.rows, further])
        return _null_space(tangent, rows, of_forces=True)

    def choose(self, tangent: Tangent, *, may_add: bool = False) -> Array | None:
        """Choose again. Returns the rows that come back, or None if nothing has changed.

        Unless it `may_add`, a singular pose leaves out no more rows than before.
        """
        stresses, law = self.self_stresses(tangent), self._system.law
        if stresses.shape[1] > len(self.left_out) and not may_add:
            return None
        preference = np.where(np.isin(np.arange(len(stresses)), self.left_out), _LOYALTY, 1.0)
        chosen = leading(stresses, preference)
        if np.array_equal(chosen, self.left_out):
            return None
        back = np.setdiff1d(self.left_out, chosen)
        law[back, : at.TABLE_START], law[chosen, : at.TABLE_START] = self._laws[back], OFF
        if len(chosen) < len(self.left_out):
            self._noticed = _NOTICED
        self.left_out = chosen
        return back

    def has_drifted(self, state: Array) -> bool:
        """Whether a row that is left out has strained more than before: it may be needed after all."""
        drift = self._strains(state, self.left_out).max(initial=0.0)
        has_drifted, self._noticed = (
            drift > self._noticed,
            self._noticed if drift <= self._noticed else 4 * drift,
        )
        return bool(has_drifted)

    def require_closed(self, state: Array, contacts: Array, when: str) -> float:
        """The widest gap in a rigid row, in m."""
        rows, unit = np.concatenate([self.rows, contacts]), self._system.unit
        gaps = np.abs(self._system.law[:, at.FLEXIBILITY] * state[at.VALUE, : len(unit)]) / unit
        gaps[self.left_out] = self._strains(state, self.left_out)
        widest = float(gaps[rows].max(initial=0.0))
        if widest > _TORN:
            mechanism = self._system.scenario.mechanism
            raise NoSolutionError(
                f"{mechanism.label}: {when}rigid parts cannot follow the drives, offsets, misfits and "
                f"end stops, which disagree by {widest * mechanism.size:.2g} m, so their forces have no "
                "limit. Make links beams, give actuators, joints or stops a stiffness, or change the move."
            )
        return widest * self._system.scales.length

    def _strains(self, state: Array, rows: Array) -> Array:
        return np.abs(state[at.STRAIN].take(rows)) / self._system.unit.take(rows)
