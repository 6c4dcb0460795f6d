"""How each side is asked a problem, and what it may refine. Both are imported only when they are asked."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields, replace
from fractions import Fraction
from functools import partial
from typing import Any

import numpy as np

from sarrus.compare.channels import Columns, Reference
from sarrus.compare.differences import differences, known_jumps
from sarrus.compare.history import History, Recorder
from sarrus.compare.quantities import LOADS
from sarrus.compare.refinement import Criterion, Differences, Effort, Refined, Resolution, Values, refine
from sarrus.compare.rigid import is_compliant
from sarrus.compare.shocks import Shocks
from sarrus.model import Array, Mechanism
from sarrus.model.controller import Pid
from sarrus.model.samples import Run, Samples, joined, picked
from sarrus.model.scenario import JointLoad, Scenario
from sarrus.progress import report
from sarrus.simulation.urdf import MOST_SPANS

Solver = Callable[..., Run]

# Work is steps times bodies, where each span or element of a beam is a body.
ANALYSIS = Effort(0.3, 0.03, little_work=2e4, wanted_work=3e5, required_work=8e5)
RIGID_ANALYSIS = replace(ANALYSIS, polish=0.002, little_work=4e4)
ENGINE = Effort(0.35, 0.1, little_work=6e4, wanted_work=1.2e6, required_work=2.2e6)
# Where links ring, the error falls so fast with the step that its estimate is well on the safe side.
FLEXIBLE_ENGINE = replace(ENGINE, polish=ENGINE.share)
MOST_STEPS, USUAL_ROWS = 20_000_000, 1000
_FINEST_LEVEL = 5
_FIRST_STEPS, _MOST_FIRST_STEPS = 125, 20_000
_STEPS_TO_BUILD, _RETRIES = 100, 6
_UNCUT = 0.75  # of a beam
_SETTLING_KEPT = 2000


@dataclass(frozen=True, eq=False)
class Problem:
    """A scenario, the rows to answer it at, and how well. `step` and `spans` fix the engine's.

    `intervals` is how many trace the move. `repeated` wraps each side's solver, as for steady running.
    """

    scenario: Scenario
    times: Array
    criteria: Mapping[str, Criterion]
    reference: Reference | None = None
    at_rest: bool = False
    step: float | None = None
    spans: int | None = None
    intervals: int = 0
    repeated: Callable[[Solver], Solver] | None = None
    leeway: Array | None = None  # (6,): how far open gaps let the output stray
    shock: float = 0.0  # how long the shear in a beam is left out after a sudden moment

    @property
    def mechanism(self) -> Mechanism:
        return self.scenario.mechanism

    def differences(self, first: History, second: History, step: float = 0.0) -> Differences:
        return differences(self.scenario, first, second, 0.0 if self.at_rest else step, self.leeway)

    @property
    def is_undamped(self) -> bool:
        damping = self.mechanism.structural_damping
        return not (self.at_rest or (damping and damping.ratio)) and any(
            b.beam for b in self.mechanism.bodies
        )

    @property
    def aims(self) -> Mapping[str, Criterion]:
        """What the sides refine for. A shock rings undamped beams in every mode, so that their loads
        converge slowly or not at all: those get only a little work.
        """
        if not (self.is_undamped and self.shock):
            return self.criteria
        loads = {*LOADS, *(f"peak {check}" for check in LOADS), "latch peak"}
        return {c: replace(each, role="extra") if c in loads else each for c, each in self.criteria.items()}

    def effort(self, usual: Effort) -> Effort:
        """Undamped beams ring in every mode, so no work may be enough for their peaks."""
        if not is_compliant(self.mechanism):
            return RIGID_ANALYSIS if usual is ANALYSIS else usual
        if usual is ENGINE and not self.at_rest:
            usual = FLEXIBLE_ENGINE
        return replace(usual, required_work=usual.wanted_work) if self.is_undamped else usual

    def solver(self, solve: Solver) -> Solver:
        return self.repeated(solve) if self.repeated else solve

    def recorder(self) -> Recorder:
        scenario = self.scenario
        return Recorder(
            self.mechanism, self.times, self.reference, known_jumps(scenario), Shocks(scenario, self.shock)
        )


@dataclass(frozen=True, eq=False)
class Rest(History):
    """An equilibrium, in one row. `settling` is the way there, with its time scaled to the problem's rows."""

    settling: Columns | None = None


def analysed(problem: Problem, beyond: Refined[History] | None = None) -> Refined[History]:
    """The full analysis, at the level at which it agrees with itself."""
    from sarrus.analysis import full

    scenario, integrate, forces = problem.scenario, problem.solver(full.integrate), dict[int, float]()

    def solve(values: Values) -> tuple[History, float]:
        level = level_of(values)
        stage = partial(report, f"Solving the equations (level {level})")
        stage(0.0)
        if problem.at_rest:
            return analysed_rest(problem, values)
        recorder = problem.recorder()
        force = forces.get(level - 1, 0.0)
        run = integrate(scenario, recorder, level=level, times=problem.times, progress=stage, force=force)
        history = recorder.history(run)
        # A move from rest need not follow every ripple of its first, small forces.
        if is_compliant(problem.mechanism):
            forces[level] = np.nanmax([0.0, *(peak.rms for peak in history.peaks_of("force").values())])
        return history, _analysis_work(problem.mechanism, run.steps, level)

    def apart(first: History, second: History, _: Values) -> Differences:
        return problem.differences(first, second)

    return refine(solve, apart, analysis_resolutions(), problem.aims, problem.effort(ANALYSIS), beyond)


def simulated(problem: Problem, beyond: Refined[History] | None = None) -> Refined[History]:
    """The engine's run, at the step and the spans at which it agrees with itself."""
    from sarrus.simulation import answers

    scenario, simulate = problem.scenario, problem.solver(answers.simulate)

    def solve(values: Values) -> tuple[History, float]:
        if problem.at_rest:
            report(f"Settling in the engine (spans {spans_of(values)})")
            return simulated_rest(problem, values)
        recorder, step, spans = problem.recorder(), 1 / values[0], spans_of(values[1:])
        stage = partial(report, f"Simulating (step {float(f'{1e3 * step:.2g}'):g} ms, spans {spans})")
        stage(0.0)
        graded = problem.step is None and (problem.shock > 0 or scenario.start == "undeformed")
        run = simulate(scenario, recorder, step=step, spans=spans, graded=graded, progress=stage)
        return recorder.history(run), engine_work(problem.mechanism, run.steps, spans)

    def apart(first: History, second: History, coarser: Values) -> Differences:
        return problem.differences(first, second, 1 / coarser[0] if coarser else 0.0)

    mesh = span_resolutions(problem.mechanism, problem.spans, fewest_spans(scenario))
    # The step is sought on the coarser mesh of the first two, which is often enough for the answer too.
    coarser = [each if problem.spans else replace(each, value=each.coarsest) for each in mesh]
    resolutions = mesh if problem.at_rest else [_steps(problem), *coarser]
    return refine(solve, apart, resolutions, problem.aims, problem.effort(ENGINE), beyond)


def watch(problem: Problem, found: Refined[Any]) -> None:
    """Run the engine once more in its window, as finely as it needed."""
    from sarrus.simulation import answers

    if problem.at_rest:
        answers.equilibrium(problem.scenario, lambda _: None, spans=spans_used(found), gui=True)
    else:
        answers.simulate(
            problem.scenario, lambda _: None, step=step_used(found), spans=spans_used(found), gui=True
        )


def analysed_rest(problem: Problem, values: Values) -> tuple[History, float]:
    from sarrus.analysis import full

    kept = _Kept()
    run = full.equilibrium(problem.scenario, kept, level=level_of(values))
    return at_rest(problem, kept.samples, run), _analysis_work(problem.mechanism, run.steps, level_of(values))


def simulated_rest(problem: Problem, values: Values) -> tuple[History, float]:
    from sarrus.simulation import answers

    kept = _Kept()
    run = answers.equilibrium(problem.scenario, kept, spans=spans_of(values))
    work = engine_work(problem.mechanism, 5 * run.steps, spans_of(values))
    return at_rest(problem, kept.samples, run), work


def analysis_resolutions() -> list[Resolution]:
    return [Resolution("mesh and steps", 2, 2**_FINEST_LEVEL)]


def span_resolutions(mechanism: Mechanism, given: int | None, fewest: int = 2) -> list[Resolution]:
    if not any(body.beam for body in mechanism.bodies):
        return []
    if given is None:
        return [Resolution("spans", 2 * fewest, MOST_SPANS, fewest, retries=int(fewest == 1))]
    return [Resolution("spans", given, given, 2, halved=lambda spans: math.ceil(spans / 2))]


def fewest_spans(scenario: Scenario) -> int:
    """A beam is cut wherever something acts on it, so that two spans may be no finer than one."""
    mechanism = scenario.mechanism
    points = [(body, joint.at) for joint in mechanism.joints for body in joint.bodies]
    points += [pair for each in mechanism.springs for pair in zip(each.bodies, each.points, strict=True)]
    points += [(load.body, load.at) for load in scenario.loads if not isinstance(load, JointLoad)]
    points.append((mechanism.output.body, mechanism.output.at))
    for body in mechanism.bodies:
        if beam := body.beam:
            cuts = [*beam.boundaries, *(beam.station_of(at) for name, at in points if name == body.name)]
            if np.diff(np.sort(cuts)).max() < _UNCUT * beam.length:
                return 2
    return 2 if mechanism.passages else 1


def level_of(values: Values) -> int:
    return round(math.log2(values[0]))


def spans_of(values: Values) -> int:
    return int(values[0]) if values else 1


def step_used(found: Refined[History]) -> float:
    """At rest, the engine chooses its own: this is their mean."""
    if "step" in found.values:
        return 1 / found.values["step"]
    return float(found.answer.frames.times[-1] / max(found.answer.run.steps, 1))


def spans_used(found: Refined[Any]) -> int:
    return int(found.values.get("spans", 1))


def controller_tick(pid: Pid) -> float:
    """The longest step that divides both the period and the delay."""
    return pid.period / Fraction(pid.delay / pid.period).limit_denominator(20).denominator


def divides(step: float, pid: Pid | None) -> bool:
    spans = (pid.period, pid.delay) if pid else ()
    return all(abs(span / step - round(span / step)) < 1e-6 for span in spans)


def _steps(problem: Problem) -> Resolution:
    """Steps a second. The first are enough to see each thing that happens, and fall on a controller's ticks,
    or else on the usual rows. A table's own rows are interpolated, and change nothing.
    """
    scenario, pid = problem.scenario, problem.scenario.controller
    if problem.step is not None:
        rate = 1 / problem.step
        return Resolution("step", rate, rate, 0.0 if divides(2 * problem.step, pid) else rate, retries=1)
    shortest = np.diff([0.0, *scenario.breaks, scenario.duration]).min() / scenario.duration
    count = max(_FIRST_STEPS, problem.intervals / 2, min(4 / shortest, _MOST_FIRST_STEPS))
    unit = controller_tick(pid) if pid else scenario.duration / max(USUAL_ROWS, problem.intervals)
    doublings = math.ceil(math.log2(count * unit / scenario.duration) - 1e-9)
    rate = 2.0 ** (max(doublings, 1) if pid else doublings) / unit
    finest = MOST_STEPS / scenario.duration

    def halved(rate: float) -> float:
        """Still with a step that ends where the run does, since a move's jerk jumps there."""
        steps = round(rate * scenario.duration)
        return rate / 2 if pid or steps % 2 == 0 else steps // 2 / scenario.duration

    order = 2.0 if _is_smooth(scenario) else 1.0
    return Resolution("step", rate, finest, halved=halved, retries=_RETRIES, assumed_order=order, leap=4)


def _is_smooth(scenario: Scenario) -> bool:
    """Whether nothing can jump or ring, so that even a long step errs to second order."""
    mechanism = scenario.mechanism
    switches = any(joint.friction or joint.limits or joint.latch for joint in mechanism.joints)
    return not (
        switches
        or mechanism.springs
        or scenario.controller
        or len(scenario.breaks)
        or is_compliant(mechanism)
    )


def engine_work(mechanism: Mechanism, steps: float, spans: int) -> float:
    """Building the engine's model counts as some steps too."""
    beams = sum(body.beam is not None for body in mechanism.bodies)
    return (steps + _STEPS_TO_BUILD) * (2 + len(mechanism.joints) / 2 + 2 * beams * spans)


def _analysis_work(mechanism: Mechanism, steps: float, level: int) -> float:
    beams = sum(body.beam is not None for body in mechanism.bodies)
    return (steps + _STEPS_TO_BUILD) * (4 + len(mechanism.joints) + 2 * beams * 2**level)


class _Kept:
    """A sink that keeps the last sample, and ever fewer of the others."""

    def __init__(self) -> None:
        self._batches: list[Samples] = []

    def __call__(self, samples: Samples) -> None:
        self._batches.append(picked(samples, slice(None)))
        if (count := sum(len(batch.times) for batch in self._batches)) > 2 * _SETTLING_KEPT:
            times = self.samples.times
            rows = np.searchsorted(times, np.linspace(times[0], times[-1], _SETTLING_KEPT)).clip(0, count - 1)
            self._batches = [picked(self.samples, np.union1d(rows, count - 1))]

    @property
    def samples(self) -> Samples:
        return joined(self._batches)


def at_rest(problem: Problem, samples: Samples, run: Run) -> Rest:
    last = picked(samples, slice(-1, None))
    recorder = Recorder(problem.mechanism, last.times, problem.reference)
    recorder(last)
    end = recorder.history(replace(run, impacts=(), jumps=(), stuck=()))
    table = {name: np.repeat(values, len(problem.times)) for name, values in end.table().items()}
    if np.ptp(samples.times) > 0:
        recorder = problem.recorder()
        recorder(
            replace(
                samples, times=(samples.times - samples.times[0]) / np.ptp(samples.times) * problem.times[-1]
            )
        )
        table = recorder.history(end.run).table()
    known = {field.name: getattr(end, field.name) for field in fields(History)}
    return Rest(**known, settling=table | {"t": problem.times})
