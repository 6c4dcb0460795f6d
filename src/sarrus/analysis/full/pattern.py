"""Which entries of the equations' derivatives can be other than zero, and matrices of that pattern."""

import numpy as np
from scipy.sparse import csc_matrix
from scipy.sparse.linalg import splu

from sarrus.analysis.full.kernels import lu
from sarrus.analysis.full.system import Role, System
from sarrus.model import Array

_REAL = np.array([[1.0, 1.0, 0.0]])


class Pattern:
    """Entries are listed by columns. `mirror` takes each to its place in the transpose."""

    def __init__(self, system: System) -> None:
        self.system, size, unknowns = system, system.size, system.unknowns
        self.unknowns = np.zeros((len(unknowns), max(map(len, unknowns)) + 1), dtype=np.int64)
        for padded, own in zip(self.unknowns, unknowns, strict=True):
            padded[: len(own)] = own
        across, down = self.unknowns[:, None], self.unknowns[:, :, None]
        pairs = (size * across + down)[(across > 0) & (down > 0)]
        keys, places = np.unique(np.concatenate([pairs, (size + 1) * np.arange(size)]), return_inverse=True)
        self.places, self.diagonal = places[:-size], places[-size:]
        self.columns, self.rows = np.divmod(keys, size)
        self.starts = np.searchsorted(self.columns, np.arange(size + 1))
        self.mirror = np.argsort(size * self.rows + self.columns)
        # A strain's derivative is that of the forces by the row's force, by virtual work.
        self.of_strains = np.flatnonzero((self.rows >= system.first_row) & (self.columns < system.first_row))
        self.of_forces, self.strained = self.mirror[self.of_strains], self.rows[self.of_strains]
        is_friction = np.isin(self.rows, system.rows(Role.FRICTION))
        self.of_friction = np.flatnonzero(is_friction & (self.columns >= system.first_row))
        # SuperLU's order of the columns keeps the factors sparse, whichever rows become the pivots.
        dominant = np.where(self.rows == self.columns, 100.0, 1.0 / len(keys))
        self._order, self._room = np.argsort(splu(self.matrix(dominant)).perm_c), 2 * len(keys)

    def factorised(self, terms: Array, column_scales: Array, weights: Array = _REAL) -> lu.Factors | None:
        """Of the sum of `terms` (n, entries) times `weights`, as in `lu.factorise`. None if singular."""
        return self._factorised(terms, column_scales, weights, self._order, False)

    def pivots(self, entries: Array) -> Array:
        """The inverse pivots on the motions' diagonal, once the rows are eliminated. NaN if one is zero."""
        is_motion = self._order < self.system.first_row
        order = np.concatenate([self._order[~is_motion], self._order[is_motion]])
        factors = self._factorised(entries[None], np.ones(len(order)), _REAL, order, True)
        if factors is None:
            return np.full(1, np.nan)
        return factors[3][factors[0][lu.L_START, np.sum(~is_motion) : -1] - 1, 0]

    def matrix(self, entries: Array) -> csc_matrix:
        return csc_matrix((entries, self.rows, self.starts), shape=(self.system.size,) * 2)

    def _factorised(
        self, terms: Array, column_scales: Array, weights: Array, order: Array, on_diagonal: bool
    ) -> lu.Factors | None:
        size = len(order)
        while True:
            places, scales = np.zeros((4, size + 1), dtype=np.uint32), np.zeros((2, size))
            scales[lu.COLUMN] = column_scales
            factors = places, scales, np.empty(self._room, dtype=np.uint32), np.empty((self._room, 3))
            work = np.zeros((size, 3)), np.empty((5, size), dtype=np.int64)
            used = lu.factorise(self.starts, self.rows, terms, weights, order, on_diagonal, factors, *work)
            if used != lu.TOO_FULL:
                return None if used == lu.SINGULAR else factors
            self._room = self._room * 3 // 2


def solved(factors: lu.Factors, sides: Array) -> Array:
    """Of a real matrix, for right-hand sides (n, unknowns). The kernel takes three at a time."""
    count, size = sides.shape
    padded = np.concatenate([sides, np.zeros((-count % 3, size))])
    triples, scratch = padded.reshape(-1, 3, size).transpose(0, 2, 1).copy(), np.empty((size, 3))
    for triple in triples:
        lu.substitute(factors, triple, scratch)
    return triples.transpose(0, 2, 1).reshape(-1, size)[:count]
