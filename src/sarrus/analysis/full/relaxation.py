"""Static equilibrium: Newton's method along a growing load, and viscous creep where that path ends."""

from dataclasses import dataclass

import numpy as np

from sarrus.analysis.full import states
from sarrus.analysis.full.kernels import layout as at
from sarrus.analysis.full.kernels.elements import apply_laws, evaluate
from sarrus.analysis.full.pattern import Pattern
from sarrus.analysis.full.redundancy import Redundancy
from sarrus.analysis.full.stability import is_stable, negative_eigenvalues
from sarrus.analysis.full.strokes import Strokes
from sarrus.analysis.full.switches import Switches
from sarrus.analysis.full.system import System
from sarrus.analysis.full.tangent import Tangent
from sarrus.errors import NoSolutionError
from sarrus.model import Array

# Travel is in radians or shares of the size, and drag in shares of the forces per unit of travel.
_LONGEST_TRAVEL = 0.35
_LEAST_DRAG = 1e-6
_NEUTRAL = 1e-5  # the drag that may make an equilibrium stable
_BALANCED = 1e-10
_RUNAWAY = 60.0
_ITERATIONS = 16
_CREEP_STEPS = 1500


@dataclass(frozen=True, eq=False)
class Jump:
    """The path ends at this share of the inputs, by snapping through or by buckling."""

    share: float
    before: Array
    after: Array


class Relaxation:
    """Moves `state` from one stable equilibrium to the next. Unknowns that are `pinned` stay."""

    def __init__(self, system: System, state: Array) -> None:
        self.system, self.state, self.readings = system, state, system.new_readings()
        self.pattern, self.switches, self.redundancy = Pattern(system), Switches(system), Redundancy(system)
        self.pinned, self.jumps, self.solutions = np.zeros(0, dtype=int), list[Jump](), 0
        self._evaluate(state)
        modes = self.switches.switched(
            self.switches.gaps(state[at.STRAIN, self.switches.rows]) < 0, np.zeros(1)
        )
        self.switches.set(
            np.where(self.switches.is_friction, 1, modes), state[at.INPUT], sizes=np.zeros(len(modes))
        )
        self.tangent = Tangent.of(self.pattern, state)
        self.redundancy.choose(self.tangent, may_add=True)
        self._motions = slice(6, system.first_row)
        self._drag = np.zeros(system.size)
        self._drag[self._motions] = 1 / (len(system.mesh.nodes) * system.unit[self._motions] ** 2)
        self._drag[system.gap_coordinates] = 1 / (system.unit[system.gap_coordinates] * system.scales.length)
        self._counted = np.delete(np.arange(system.first_row), [*range(6), *system.gap_coordinates])
        self._force, self._random = system.scales.force, np.random.default_rng(0)

    def load(self, inputs: Array, resolution: float, *, is_held: bool = False) -> None:
        """Follow a straight line to these inputs. An end of the path is found to a share `resolution`.

        Unless the start `is_held`, it may have to creep from there, which is tried sooner.
        """
        start, share, stride, is_on_path = self.state[at.INPUT].copy(), 0.0, 1.0, is_held
        while share < 1:
            ahead, before = min(share + stride, 1.0), self.state
            wanted = start + ahead * (inputs - start)
            self._force = self.system.scales.force * max(wanted[at.PRELOAD_SHARE], 1e-3)
            if is_held:
                self._force *= max(ahead, 1e-3)
            if self._step(wanted, _LEAST_DRAG) is not None:
                is_on_path = is_on_path or not self.jumps or ahead > 1.1 * self.jumps[-1].share
                share, stride = ahead, 2 * stride
            elif stride > (resolution * max(share, 1e-2) if is_on_path else max(resolution, 1 / 64)):
                stride /= 2
            else:
                is_unstable = self._creep(wanted)
                if share and is_on_path and (is_unstable or self._travel(before) > _LONGEST_TRAVEL / 4):
                    self.jumps.append(Jump(share + stride / 2, before, self.state))
                share, stride, is_on_path = ahead, max(4 * stride, ahead / 16), False
        self._creep(inputs)

    def stays_within(self, inputs: Array, travel: float) -> bool:
        """Change to these inputs in one step, and say whether that worked with no more than this travel."""
        found = self._step(inputs, _LEAST_DRAG)
        return found is not None and found < travel

    @property
    def flutters(self) -> bool:
        return len(negative_eigenvalues(self.tangent, self._force, self._drag_of(_NEUTRAL), self.pinned)) > 0

    def rates(self, speeds: Array) -> Array:
        """How fast the equilibrium moves, in world axes, when the commands have these speeds."""
        system, right = self.system, np.zeros(self.system.size)
        right[system.drive_rows] = speeds * system.law[system.drive_rows, at.STIFFNESS]
        rates = self.tangent.solve(right, self._force, self._drag_of(1e-3 * _LEAST_DRAG), self.pinned)
        return states.in_own_axes(system, self.state, rates, back=True)[: system.first_row]

    def _creep(self, inputs: Array) -> bool:
        """Relax with as little drag as keeps each step stable. Returns whether it had to be nudged."""
        drag, covered, nudge, was_nudged = _LEAST_DRAG, 0.0, 0.0, False
        for _ in range(_CREEP_STEPS):
            travel = self._step(inputs, drag, nudge)
            if travel is None:
                drag = 4 * drag if drag > _LEAST_DRAG else 1e-3
                if drag > 1e10:
                    break
                continue
            covered += travel
            if covered > _RUNAWAY:
                raise self._unheld()
            is_still = not nudge and travel * drag < _BALANCED
            nudge = 0.0
            if is_still or travel < 1e-5:
                # With less drag, the step has already checked this.
                if drag > _NEUTRAL and not is_stable(
                    self.tangent, self._force, self._drag_of(_NEUTRAL), self.pinned
                ):
                    nudge, was_nudged = 1e-2, True
                elif is_still:
                    return was_nudged
            easing = np.clip(_LONGEST_TRAVEL / 2 / (travel + 1e-9), 1.0, 2.0 if was_nudged else 8.0)
            drag = max(drag / easing, _LEAST_DRAG)
        Strokes(self.system).require_room(self.state, "", has_failed=True)
        raise NoSolutionError(
            f"{self.system.scenario.mechanism.label}: no stable equilibrium was found under this load. "
            "Check that actuators or springs hold every degree of freedom, or try a smaller load."
        )

    def _step(self, inputs: Array, drag: float, nudge: float = 0.0) -> float | None:
        """Find a stable balance with the drag of the travel from here, and take it. Returns that travel."""
        switches, system = self.switches, self.system
        kept, seen = switches.snapshot(), set()
        state, moved = self.state.copy(), np.zeros(system.size)
        state[at.INPUT] = inputs
        if nudge:
            moved[self._counted] = (
                nudge * self._random.normal(size=len(self._counted)) * system.unit[self._counted]
            )
        start = moved.copy()
        while (tangent := self._newton(state, moved, start, drag)) is not None:
            margins = switches.margins(switches.signals(state, self.readings), at_rest=True)
            leaving = (margins < 0) & ~switches.is_friction
            if leaving.any():
                seen.add(switches.modes.tobytes())
                # Latches cannot be undone, so they go last. So does all but the worst, if it will not settle.
                leaving &= ~switches.is_latch | ~(leaving & ~switches.is_latch).any()
                if len(seen) > 6:
                    leaving &= margins == margins[leaving].min()
                modes = switches.switched(leaving, state[at.VALUE, switches.rows])
                if modes.tobytes() in seen or len(seen) > 12 + len(switches):
                    break
                switches.set(modes, state[at.INPUT], sizes=np.zeros(len(modes)))
            elif self.redundancy.has_drifted(state) and self.redundancy.choose(tangent) is not None:
                continue
            elif is_stable(tangent, self._force, self._drag_of(max(drag, _NEUTRAL)), self.pinned):
                self.state, self.tangent = state, tangent
                if len(self.redundancy.left_out) and self._largest(moved - start) > 0.02:
                    self.redundancy.choose(tangent)
                return float(np.abs((moved - start) / system.unit)[self._motions].max(initial=0.0))
            else:
                break
        switches.restore(kept)
        switches.set(kept[0], self.state[at.INPUT], sizes=np.zeros(len(switches)))
        return None

    def _newton(self, state: Array, moved: Array, start: Array, drag: float) -> Tangent | None:
        system, previous, rows = self.system, np.inf, slice(self.system.first_row, self.system.size)
        self._evaluate(state)
        for iteration in range(_ITERATIONS):
            apply_laws(system.law, system.arrays[2], system.first_row, state)
            diagonal, tangent = self._drag_of(drag), Tangent.of(self.pattern, state)
            residual = states.in_own_axes(system, state, state[at.RESIDUAL]) + diagonal * moved
            residual[:6] = residual[self.pinned] = 0.0
            self.solutions += 1
            change = -tangent.solve(residual, self._force, diagonal, self.pinned)
            moved += change
            size = self._largest(change)
            if not self._largest(moved - start) < _LONGEST_TRAVEL or (
                iteration > 3 and size > previous > 1e-6
            ):
                return None
            states.move(system, state, change)
            self._evaluate(state)
            in_gaps = np.abs(change / system.unit)[system.gap_coordinates].max(initial=0.0)
            # Rigid rows take up their forces without moving, which the first tangent does not yet have.
            in_rows = np.abs(change[rows] * system.unit[rows]).max(initial=0.0)
            is_loaded = iteration or in_rows < 1e-7 * self._force * system.scales.length
            if is_loaded and size < 1e-7 and in_gaps < 1e-4:
                largest = np.abs(state[at.VALUE, rows] * system.unit[rows]).max(initial=0.0)
                self._force = max(self._force, min(largest / system.scales.length, 1e4 * system.scales.force))
                return tangent
            previous = size
        return None

    def _evaluate(self, state: Array) -> None:
        evaluate(*self.system.arrays, state, self.readings)

    def _drag_of(self, drag: float) -> Array:
        return drag * self._force * self.system.scales.length * self._drag

    def _largest(self, change: Array) -> float:
        return float(np.abs(change / self.system.unit)[self._counted].max(initial=0.0))

    def _travel(self, before: Array) -> float:
        return self._largest((self.state - before)[at.VALUE, : self.system.size])

    def _unheld(self) -> NoSolutionError:
        system, mechanism = self.system, self.system.scenario.mechanism
        travel = np.abs(self.state[at.VALUE, : system.size] / system.unit)
        far = [name for name, own in system.coordinates.items() if (travel[own] > _RUNAWAY / 20).any()]
        moving = f": {', '.join(far)} keep{'s' * (len(far) == 1)} moving" if far else ""
        return NoSolutionError(
            f"{mechanism.label}: nothing holds the mechanism against its load{moving}. "
            "Add an actuator, a spring or an end stop."
        )
