"""The equations' sparse derivatives at a state, and the matrices that are made from them."""

from dataclasses import dataclass

import numpy as np

from sarrus.analysis.full.kernels import layout as at
from sarrus.analysis.full.kernels.derivatives import differentiate
from sarrus.analysis.full.kernels.lu import Factors
from sarrus.analysis.full.pattern import Pattern, solved
from sarrus.model import Array


@dataclass(frozen=True, eq=False)
class Tangent:
    """`entries` are the derivatives by value, rate and acceleration, without the rows' laws."""

    pattern: Pattern
    entries: Array
    strains: Array
    beam_compliances: Array

    @classmethod
    def of(cls, pattern: Pattern, state: Array, *, with_rates: bool = False) -> "Tangent":
        """The derivatives by rate and acceleration are zero unless it is `with_rates`."""
        system, state = pattern.system, state.copy()
        rows, unit = slice(system.first_row, system.size), system.unit
        nudges = np.zeros((3, system.size))
        nudges[0] = 1e-7 * unit
        if with_rates:
            time = system.scales.switching_step
            nudges[1:, : rows.start] = np.outer([1e-7 / time, 1e-4 / time**2], unit[: rows.start])
        energy = max(system.scales.energy, np.abs(state[at.VALUE, rows] * unit[rows]).max(initial=0.0))
        nudges[0, rows] = 1e-5 * energy / unit[rows]
        entries, scratch = np.zeros((3, len(pattern.rows))), np.zeros((2, pattern.unknowns.shape[1]))
        work = state, system.new_readings(), scratch, entries
        strains = state[at.STRAIN].copy()
        differentiate(*system.arrays, pattern.unknowns, pattern.places, system.nodes_end, nudges, *work)
        return cls(pattern, entries, strains, state[at.COMPLIANCE, : system.size])

    def factors(self, real: float, pair: complex, force: float) -> Factors | None:
        """For changes whose rates are `real` and `pair` times themselves. None if singular.

        `force` is the size of the rows' forces that a unit change brings, which guides the pivots.
        """
        weights = np.array([[real**n, (pair**n).real, (pair**n).imag] for n in range(3)])
        return self.pattern.factorised(self._with_laws(), self._column_scales(force), weights)

    def solve(self, loads: Array, force: float, drag: Array, pinned: Array) -> Array:
        """The static changes under loads (..., unknowns). NaN if singular.

        `drag` adds to the diagonal, and `pinned` unknowns do not change.
        """
        pattern, entries = self.pattern, self._with_laws()[0]
        entries[pattern.diagonal] += drag
        if len(pinned):
            entries[np.isin(pattern.rows, pinned) | np.isin(pattern.columns, pinned)] = 0.0
            entries[pattern.diagonal[pinned]] = 1.0
        factors = pattern.factorised(entries[None], self._column_scales(force))
        if factors is None:
            return np.full(loads.shape, np.nan)
        return solved(factors, loads.reshape(-1, loads.shape[-1])).reshape(loads.shape)

    def directions(self, factors: Array) -> Array:
        """Unitless entries: in each row's column the forces of a unit force in it, times that row's factor,
        and their mirror image.
        """
        pattern, unit = self.pattern, self.pattern.system.unit
        entries, own = np.zeros(len(pattern.rows)), pattern.of_forces
        forces = self.entries[0, own] * unit[pattern.rows[own]] * (factors / unit)[pattern.strained]
        entries[own] = entries[pattern.of_strains] = forces
        return entries

    def row_stiffnesses(self) -> Array:
        """Force per strain of each row, and zero for other unknowns."""
        compliances = self.pattern.system.law[:, at.FLEXIBILITY] + self.beam_compliances
        return self._stiffnesses() / np.where(compliances > 0, compliances, np.inf)

    def _with_laws(self) -> Array:
        """The entries under the present laws."""
        pattern, law, entries = self.pattern, self.pattern.system.law, self.entries.copy()
        slopes, forces = (self._stiffnesses(), law[:, at.DAMPING]), entries[0].take(pattern.of_forces)
        for terms, slope in zip(entries, slopes, strict=False):
            terms[pattern.of_strains] += slope.take(pattern.strained) * forces
        # Friction depends on its joint's load only while it slips, as it may have when this was linearised.
        entries[0, pattern.of_friction] *= slopes[0][pattern.rows[pattern.of_friction]] == 0
        entries[0, pattern.diagonal] -= law[:, at.FLEXIBILITY]
        entries[0, pattern.diagonal[:6]] = 1.0
        return entries

    def _column_scales(self, force: float) -> Array:
        system = self.pattern.system
        scales = system.unit.copy()
        scales[system.first_row :] = force * system.scales.length / scales[system.first_row :]
        return scales

    def _stiffnesses(self) -> Array:
        """Each law's slope by its strain."""
        law, pieces = self.pattern.system.law, self.pattern.system.arrays[2]
        slopes = law[:, at.STIFFNESS].copy()
        for row in np.flatnonzero(law[:, at.TABLE_END] > law[:, at.TABLE_START]):
            travel, effort = pieces[int(law[row, at.TABLE_START]) : int(law[row, at.TABLE_END]), :2].T
            each = np.r_[0.0, np.diff(effort) / np.diff(travel), 0.0]
            slopes[row] -= each[np.sum(travel[:-1] <= self.strains[row]) + (travel[-1] < self.strains[row])]
        return slopes
