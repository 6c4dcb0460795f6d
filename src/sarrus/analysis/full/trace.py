"""Keep accepted steps, and hand them on in batches as samples of their polynomials."""

from collections.abc import Callable
from enum import IntEnum
from itertools import pairwise

import numpy as np

from sarrus.analysis.full.energies import Energies
from sarrus.analysis.full.kernels import layout as at
from sarrus.analysis.full.kernels.radau import BACK, INTEGRAL, STAGES
from sarrus.analysis.full.sampling import Sampler
from sarrus.analysis.full.stepper import Stepper
from sarrus.model import Array
from sarrus.model.samples import Sink

_NODES = np.r_[0.0, STAGES]
_TO_CUBIC = np.linalg.inv(np.vander(_NODES, 4, True))
_SHARES = np.arange(6) / 6  # of a step: close enough to catch the peak of anything that it resolves
_JUST = 1e-6  # of a step
_BATCH_BYTES = 8e6
_FURTHEST_BACK = 8  # lengths of a step, beyond which its slope would magnify round-off


class Kind(IntEnum):
    SMOOTH = 0
    FRESH = 1  # forces jumped at its start
    SWITCHING = 2  # they jump within it, so only their mean is known
    IMPACT = 3  # they are impulsive


def cubic(shares: Array) -> Array:
    """(shares, 4): the weights of a step's start and stages."""
    return np.vander(shares, 4, True) @ _TO_CUBIC


class Trace:
    """`blanks` takes a state and its closed contacts to the undetermined entries of its record."""

    def __init__(
        self,
        stepper: Stepper,
        sampler: Sampler,
        sink: Sink,
        times: Array,
        blanks: Callable[[Array, Array], Array],
    ) -> None:
        self._stepper, self._sampler, self._sink, self._blanks = stepper, sampler, sink, blanks
        system = stepper.system
        self._times, self._energies = times, Energies(system)
        self._capacity = int(np.clip(_BATCH_BYTES / stepper.states.nbytes, 16, 256))
        self._states = np.empty((self._capacity, *stepper.states.shape))
        self._readings = np.empty((self._capacity, *stepper.readings.shape))
        self._laws = np.empty((self._capacity, 1, system.size - system.first_row, at.LAW))
        self._steps: list[tuple[float, float, Kind, Array]] = []
        self._initial: Array | None = None
        self._totals = np.zeros(5)
        self.impact_losses: list[tuple[float, float]] = []  # each impulsive step's start, and its loss

    def keep(self, h: float, kind: Kind, contacts: Array) -> None:
        """The stepper's last attempt, before it advances."""
        if len(self._steps) == self._capacity:
            self.flush()
        stepper, k = self._stepper, len(self._steps)
        self._states[k], self._readings[k] = stepper.states, stepper.readings
        self._laws[k, 0] = stepper.system.law[stepper.system.first_row :]
        self._steps.append((stepper.time, h, kind, contacts))

    def flush(self, *, is_last: bool = False) -> None:
        """An impact's steps wait for the forces that follow them, as long as there is room."""
        kinds = np.array([step[2] for step in self._steps])
        finite = np.flatnonzero(kinds != Kind.IMPACT)
        count = len(kinds) if is_last or not len(finite) else int(finite[-1]) + 1
        self._emit(count, kinds[:count], is_last)
        left = len(kinds) - count
        for kept in (self._states, self._readings, self._laws):
            kept[:left] = kept[count : count + left]
        del self._steps[:count]

    def _emit(self, count: int, kinds: Array, is_last: bool) -> None:
        sampler, states, readings = self._sampler, self._states[:count], self._readings[:count]
        starts, lengths = np.array([step[:2] for step in self._steps[:count]]).T
        records = sampler.records(
            states.reshape(-1, *states.shape[2:]), readings.reshape(-1, *readings.shape[2:])
        )
        records = records.reshape(count, 4, -1)
        energies = self._balance(starts, lengths, kinds, records)
        forces = records[..., sampler.first_force :]
        forces[kinds == Kind.FRESH, 0] = BACK @ forces[kinds == Kind.FRESH, 1:]
        forces[kinds >= Kind.SWITCHING] = (INTEGRAL[2] @ forces[kinds >= Kind.SWITCHING, 1:])[:, None]
        struck = self._after_impacts(starts, lengths, kinds, forces)
        end = starts[-1] + lengths[-1]
        shown = kinds != Kind.IMPACT
        # The last instant before forces jump is a sample too.
        before = shown & np.r_[kinds[1:] != Kind.SMOOTH, True]
        # A long step may have enough samples in the times that are wanted anyway.
        is_sparse = np.diff(np.searchsorted(self._times, np.r_[starts, end])) < len(_SHARES)
        own = (
            starts[shown],
            (starts[:, None] + lengths[:, None] * _SHARES[1:])[shown & is_sparse].ravel(),
            (starts + lengths * (1 - _JUST))[before],
        )
        close = 1e-9 * lengths.min()
        wanted = self._times[(self._times >= starts[0] - close) & ((self._times < end - close) | is_last)]
        times = np.unique(np.concatenate([*own, struck, wanted, [end] if is_last else []]))
        if not len(times):
            return
        steps = np.maximum(np.searchsorted(starts, times + close, side="right") - 1, 0)
        weights = cubic((times - starts[steps]) / lengths[steps])
        both, width = np.concatenate([records, energies], axis=2), records.shape[2]
        values = np.empty((len(times), both.shape[2]), order="F")
        ends = np.searchsorted(steps, np.arange(count + 1)).tolist()
        for of_step, (first, last) in zip(both, pairwise(ends), strict=True):
            np.matmul(weights[first:last], of_step, out=values[first:last])
        blanks = self._undetermined(count).T[:, steps].T
        self._sink(sampler.samples(times, values[:, :width], blanks, values[:, width:]))

    def _after_impacts(self, starts: Array, lengths: Array, kinds: Array, forces: Array) -> list[float]:
        """Give an impact's steps the forces that follow it.

        Rigid links take it at once, so theirs are traced back to its first instant. Returns those instants.
        """
        instants, is_rigid = [], not self._stepper.system.scales.is_flexible
        edges = np.flatnonzero(np.diff(kinds == Kind.IMPACT, prepend=False, append=False))
        for first, after in edges[: len(edges) - 2 * (kinds[-1] == Kind.IMPACT)].reshape(-1, 2):
            times = starts[first:after, None] + lengths[first:after, None] * _NODES
            lapses, forces[first:after] = (starts[after] - times) / lengths[after], forces[after, 0]
            if is_rigid and kinds[after] == Kind.FRESH and lapses[0, 0] < _FURTHEST_BACK:
                forces[first:after] -= lapses[..., None] * (forces[after, 3] - forces[after, 0])
                instants.append(starts[first] + _JUST * lengths[first])
        return instants

    def _balance(self, starts: Array, lengths: Array, kinds: Array, records: Array) -> Array:
        """(steps, 4, ENERGIES). An impact loses what the rest of its step's balance lacks."""
        states, laws, sampler = self._states[: len(kinds)], self._laws[: len(kinds)], self._sampler
        stored = self._energies.stored(states, laws)
        self._initial = stored[0, 0].copy() if self._initial is None else self._initial
        powers = self._energies.powers(states[:, 1:], laws)
        drives = (records[:, 1:, sampler.motor_torques] * records[:, 1:, sampler.motor_speeds]).sum(axis=-1)
        powers = np.concatenate(
            [powers[..., :2], 0 * drives[..., None], powers[..., 2:], drives[..., None]], -1
        )
        works = np.zeros((len(kinds), 4, 5))
        works[:, 1:] = lengths[:, None, None] * (INTEGRAL @ powers)
        # A payload brings its energy with it, and takes it away.
        handed = self._energies.hands_over(states)
        brought = BACK @ stored[handed, 1:] - stored[handed, 0]
        stored[handed, 0] += brought
        works[handed, :, 3] += brought.sum(axis=-1, keepdims=True)
        struck = kinds == Kind.IMPACT
        gained = (stored[struck] - stored[struck, :1]).sum(axis=-1)
        works[struck, :, 2] = works[struck] @ [-1, -1, 0, 1, 1] - gained
        self.impact_losses += zip(starts[struck], works[struck, 3, 2], strict=True)
        totals = self._totals + np.cumsum(works[:, 3], axis=0)
        works += np.vstack([self._totals, totals[:-1]])[:, None]
        self._totals = totals[-1]
        return np.concatenate([stored - self._initial, works], axis=-1)

    def _undetermined(self, count: int) -> Array:
        """(steps, record). It seldom changes, so it is sought only between steps at which it differs."""
        found: dict[int, Array] = {}

        def at_step(k: int) -> Array:
            if k not in found:
                found[k] = self._blanks(self._states[k, 2], self._steps[k][3])
            return found[k]

        def between(low: int, high: int) -> list[Array]:
            same_contacts = len({step[3].tobytes() for step in self._steps[low:high]}) == 1
            if high - low == 1 or (same_contacts and np.array_equal(at_step(low), at_step(high - 1))):
                return [at_step(low)] * (high - low)
            return between(low, (low + high) // 2) + between((low + high) // 2, high)

        return np.array(between(0, count))
