"""Forward dynamics of any mechanism: steps under error control, and short ones where something switches."""

import math
from collections import deque
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from sarrus.analysis.full.assembly import assemble
from sarrus.analysis.full.events import Events
from sarrus.analysis.full.failures import no_solution, runaway
from sarrus.analysis.full.indeterminacy import Indeterminacy
from sarrus.analysis.full.kernels.elements import evaluate
from sarrus.analysis.full.sampling import Sampler
from sarrus.analysis.full.schedule import Schedule
from sarrus.analysis.full.start import holding_efforts, started
from sarrus.analysis.full.stepper import Stepper
from sarrus.analysis.full.trace import Kind, Trace
from sarrus.errors import NoSolutionError
from sarrus.model import Array
from sarrus.model.samples import Run, Sink
from sarrus.model.scenario import Scenario

_LONGEST_TURN = 0.4  # rad in a step
_INHERITED = 6.0
_PATIENCE = 24  # steps whose forces are not resolved
_FEWEST_STEPS = 40
_CLEAR, _REMEMBERED = 3.0, 4  # a step grows at once by this factor, and by less if so many steps agree
_BURST = 200.0  # steps, beyond one for each switching step of time
_MOST_STEPS = 3_000_000
_RUNG = math.sqrt(2)  # steps come from a ladder, so that their factorisations can be used again


def integrate(
    scenario: Scenario,
    sink: Sink,
    *,
    level: int = 0,
    times: Array | None = None,
    progress: Callable[[float], None] | None = None,
    with_twists: bool = False,
    force: float = 0.0,
) -> Run:
    """Give `sink` the motion and the forces, at `times` and often enough between to catch every peak.

    Each `level` doubles the mesh, halves the switching step and tightens the control of errors.
    `with_twists` asks for `SamplesWithTwists`. Errors are shares of the largest force so far, or of a
    `force` that is known to come, in N.
    """
    with np.errstate(over="ignore", invalid="ignore"):
        times = np.zeros(0) if times is None else times
        return _Integration(scenario, sink, level, times, with_twists, force).run(progress)


class _Integration:
    def __init__(
        self, scenario: Scenario, sink: Sink, level: int, times: Array, with_twists: bool, force: float
    ) -> None:
        self._scenario, self._system = scenario, assemble(scenario, level, is_static=False)
        system, scales = self._system, self._system.scales
        relaxed = started(system)
        self._switches, self._redundancy = relaxed.switches, relaxed.redundancy
        self._schedule = Schedule(system, holding_efforts(relaxed) if scenario.controller else np.zeros(0))
        if scenario.controller:
            self._redundancy.release(system.drive_rows)
            self._redundancy.choose(relaxed.tangent, may_add=True)
        evaluate(*system.arrays, relaxed.state, relaxed.readings)
        self._stepper, self._sampler = (
            Stepper(relaxed, self._schedule, level, force),
            Sampler(system, with_twists=with_twists),
        )
        self._indeterminacy = Indeterminacy(relaxed, self._sampler)
        self._trace = Trace(self._stepper, self._sampler, sink, times, self._indeterminacy.blanks)
        self._events = Events(self._stepper, self._switches)
        self._h, self._credit = 64 * scales.switching_step, _BURST
        self._contacts, self._lately = np.zeros(0, dtype=int), deque[float](maxlen=_REMEMBERED)
        self._steps, self._unresolved, self._widest_gap = 0, 0, 0.0

    def run(self, progress: Callable[[float], None] | None) -> Run:
        stepper, schedule, events, end = self._stepper, self._schedule, self._events, self._scenario.duration
        schedule.pass_limit(stepper.states[0])
        events.start(min(self._system.scales.switching_step, schedule.limit))
        self._review_modes()
        while stepper.time < end:
            if events.is_switching or stepper.is_jolted:
                self._switching_step()
            else:
                self._regular_step()
            if progress is not None and (self._steps < 16 or self._steps % 16 == 0):
                progress(stepper.time / end)
            if self._steps > _MOST_STEPS:
                raise self._failed(f"it needs over {_MOST_STEPS:,} steps. Shorten the run, or add damping")
        self._trace.flush(is_last=True)
        self._check()
        run = Run(
            self._steps,
            events.impacts(self._trace.impact_losses),
            tuple(events.jumps),
            self._indeterminacy.stuck_intervals(end),
            self._widest_gap,
            notes=self._indeterminacy.notes,
        )
        if schedule.controller is None:
            return run
        controller = schedule.controller
        return replace(run, encoders=np.array(controller.encoders), saturated=np.array(controller.saturated))

    def _regular_step(self) -> None:
        stepper, shortest = self._stepper, self._shortest()
        # Rigid links' forces grow without limit towards a singular pose, which the steps must get past.
        for_forces = shortest if self._system.scales.is_flexible else self._system.scales.switching_step
        self._h, refused = max(self._h, shortest), math.inf
        while True:
            room = self._schedule.limit - stepper.time
            pieces = math.ceil(room / self._h - 0.05)
            h = room / max(pieces, 1) if pieces <= 8 else self._h
            of_speeds, of_forces, turn = stepper.attempt(h)
            if stepper.is_jolted:
                return
            if not math.isfinite(of_speeds) or turn > 2 * _LONGEST_TURN:
                if h < 1e-4 * shortest:
                    raise self._lost()
                self._h = self._rung(h / 2.5)
                continue
            # An error in the forces that a shorter step does not lessen was left by the step before.
            of_forces, refused = 0.5 if 0.7 * refused < of_forces < _INHERITED else of_forces, of_forces
            allowed = min(
                max(_allowed(h, of_speeds), shortest),
                max(_allowed(h, of_forces), for_forces),
                h * _LONGEST_TURN / max(turn, 1e-9),
            )
            if h <= 1.05 * allowed:
                break
            self._h = self._rung(max(0.8 * allowed, h / (4 if self._steps else 32), min(allowed, for_forces)))
        if allowed > self._h or h > 0.9 * self._h:
            self._lately.append(allowed)
            # Ringing makes the error come and go, and each new step costs a factorisation.
            if self._h < allowed < _CLEAR * self._h:
                allowed = max(self._h, min(self._lately))
            self._h = self._rung(min(allowed, 6 * h, self._scenario.duration / _FEWEST_STEPS))
        short = self._events.cut_short(h)
        self._unresolved += of_forces > 1 and not self._system.scales.is_flexible
        if short is None:
            self._h = self._rung(h / 3)
        elif short > 0 and not stepper.is_jolted:
            self._accept(short, Kind.FRESH if stepper.is_fresh else Kind.SMOOTH)
            if self._events.is_switching:
                self._events.try_reversing()
            if self._unresolved > _PATIENCE:
                # Round-off swamps the forces where rigid rows have become redundant.
                stepper.rest_at_singular_pose()
                self._unresolved = 0

    def _shortest(self) -> float:
        """Undamped beams ring at every frequency that their mesh has. Short steps follow that for a while;
        then the step is held at the switching step, whose length damps what it does not resolve.
        """
        scales = self._system.scales
        return scales.switching_step / (1 if self._credit <= 0 else 32)

    def _switching_step(self) -> None:
        longest = min(self._system.scales.switching_step, self._schedule.limit - self._stepper.time)
        found = self._events.switch(longest)
        if found is None:
            raise self._lost()
        if self._events.is_jammed:
            raise self._failed(
                "friction jams it, so that it can neither stick nor slip. Lower the friction's coefficient"
            )
        self._accept(*found)
        self._review_modes()

    def _accept(self, h: float, kind: Kind) -> None:
        stepper, schedule = self._stepper, self._schedule
        self._trace.keep(h, kind, self._switches.contacts)
        if len(self._switches) and self._switches.is_friction.any():
            self._indeterminacy.follow_friction(stepper.time, stepper.states)
        stepper.advance(h, is_smooth=kind <= Kind.FRESH)
        self._steps += 1
        self._credit = min(self._credit + h / self._system.scales.switching_step - 1, _BURST)
        if abs(stepper.time - schedule.limit) < 1e-9 * h + 1e-14 * schedule.limit:
            stepper.time, stepper.is_fresh = schedule.limit, True
            schedule.pass_limit(stepper.states[0])
        if self._steps % 8 == 1:
            self._check()

    def _review_modes(self) -> None:
        """Rigid rows that bear together magnify round-off, which must not look like an error."""
        stepper, switches = self._stepper, self._switches
        if len(switches):
            stepper.shared = self._indeterminacy.shared(stepper.states[0])
            if not np.array_equal(self._contacts, switches.contacts):
                self._contacts = switches.contacts
                stepper.overlook(self._indeterminacy.shaken(stepper.states[0]))

    def _check(self) -> None:
        state, when = self._stepper.states[0], f"at t = {self._stepper.time:.4g} s "
        self._sampler.strokes.require_room(state, when)
        if cause := runaway(self._system, state):
            raise self._failed(cause)
        gap = self._redundancy.require_closed(state, self._switches.contacts, when)
        self._widest_gap = max(self._widest_gap, gap)

    def _rung(self, h: float) -> float:
        base = self._system.scales.switching_step
        return base * _RUNG ** math.floor(math.log(h / base, _RUNG) + 1e-9)

    def _lost(self) -> NoSolutionError:
        self._check()
        state = self._stepper.states[0]
        self._sampler.strokes.require_room(state, f"at t = {self._stepper.time:.4g} s ", has_failed=True)
        return self._failed(no_solution(self._system, state))

    def _failed(self, reason: str) -> NoSolutionError:
        label, time = self._scenario.mechanism.label, self._stepper.time
        return NoSolutionError(f"{label}: the analysis cannot go on from t = {time:.4g} s: {reason}.")


def _allowed(h: float, error: float) -> float:
    """The step that would have an error of one."""
    return h * max(error, 1e-9) ** (-1 / 3)
