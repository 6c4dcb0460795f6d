"""Which forces are undetermined during a run: by rigid parts, and by friction that holds a joint at rest."""

import numpy as np

from sarrus.analysis.full.kernels import layout as at
from sarrus.analysis.full.relaxation import Relaxation
from sarrus.analysis.full.sampling import Sampler
from sarrus.analysis.full.tangent import Tangent
from sarrus.model import Array

_AT_REST = 1e-12  # unitless travel in a switching step


class Indeterminacy:
    """Whether a set of rows has a self-stress does not depend on the pose, so that much is found once."""

    def __init__(self, relaxed: Relaxation, sampler: Sampler) -> None:
        self._system, self._pattern, self._sampler = relaxed.system, relaxed.pattern, sampler
        self._switches, self._redundancy = relaxed.switches, relaxed.redundancy
        self._counts: dict[bytes, int] = {}
        self._matters: dict[bytes, bool] = {}
        self._changes: list[
            float
        ] = []  # the times at which friction becomes undetermined, and determined again
        self.notes: tuple[str, ...] = ()

    def blanks(self, state: Array, contacts: Array) -> Array:
        has_stresses = len(self._redundancy.left_out) or self._count(state, contacts)
        stresses = self._stresses(state, contacts) if has_stresses else np.zeros((0, 0))
        if has_stresses and not self.notes:
            self._note_friction(state, stresses)
        return self._sampler.undetermined(state, stresses)

    def shared(self, state: Array) -> tuple[bool, bool]:
        """Whether other rows imply a closed contact, and whether they imply friction that sticks."""
        switches = self._switches
        stuck = np.concatenate([switches.contacts, switches.rows[switches.is_friction & switches.holds]])
        counts = (
            len(self._redundancy.left_out),
            self._count(state, switches.contacts),
            self._count(state, stuck),
        )
        return counts[1] > counts[0], counts[2] > counts[1]

    def shaken(self, state: Array) -> Array:
        """The rows whose forces round-off shakes: those of self-stresses through closed contacts."""
        contacts = self._switches.contacts
        if self._count(state, contacts) <= len(self._redundancy.left_out):
            return np.zeros(0, dtype=int)
        return np.flatnonzero(np.linalg.norm(self._stresses(state, contacts), axis=1) > 1e-6)

    def follow_friction(self, time: float, states: Array) -> None:
        """Note whether friction leaves efforts or reactions undetermined in the step of these states."""
        switches = self._switches
        travel = np.abs(states[1:, at.RATE, switches.rows]).max(axis=0) * self._system.scales.switching_step
        at_rest = switches.is_friction & (
            switches.holds | (switches.slips & (travel < _AT_REST * switches.unit))
        )
        if (key := (at_rest | switches.is_closed).tobytes()) not in self._matters:
            state, known = states[2], switches.contacts
            rows = np.concatenate([known, switches.rows[at_rest]])
            self._matters[key] = self._count(state, rows) > self._count(state, known) and bool(
                np.any(self._changed(state, rows) != self._changed(state, known))
            )
        if self._matters[key] != len(self._changes) % 2:
            self._changes.append(time)

    def stuck_intervals(self, end: float) -> tuple[tuple[float, float], ...]:
        return tuple(zip(self._changes[::2], [*self._changes[1::2], end], strict=False))

    def _count(self, state: Array, rows: Array) -> int:
        if not len(rows):
            return len(self._redundancy.left_out)
        if rows.tobytes() not in self._counts:
            self._counts[rows.tobytes()] = self._stresses(state, rows).shape[1]
        return self._counts[rows.tobytes()]

    def _changed(self, state: Array, rows: Array) -> Array:
        return self._sampler.undetermined(state, self._stresses(state, rows), friction=False)

    def _stresses(self, state: Array, rows: Array) -> Array:
        return self._redundancy.self_stresses(Tangent.of(self._pattern, state), rows)

    def _note_friction(self, state: Array, stresses: Array) -> None:
        """Friction that grows with a joint's load cannot be known while that load is not."""
        system, (slots, data, _) = self._system, self._system.arrays
        for switch in system.switches:
            if switch.kind == "friction" and data[switch.element, 1]:
                across = slots[switch.element, at.OWN] + np.array(
                    [1, 2, 4, 5] if data[switch.element, 2] else [1, 2]
                )
                load = state[at.VALUE, across] * system.unit[across]
                if (
                    np.abs(load @ stresses[across]).max(initial=0.0)
                    > 1e-3 * np.linalg.norm(load) + 1e-6 * system.scales.energy
                ):
                    self.notes = (
                        f"Friction at joint '{switch.name}' depends on a force that rigid links leave "
                        "undetermined, so the result holds for one way of sharing it. Make the links beams.",
                    )
