"""Both sides' answers to one problem, and the verdict on them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeVar

import numpy as np

from sarrus.compare import sides
from sarrus.compare.beside import Beside, has_second_core
from sarrus.compare.differences import lost_ringing
from sarrus.compare.history import History
from sarrus.compare.refinement import Criterion, Figure, Refined, worst_by_check
from sarrus.compare.rigid import is_compliant
from sarrus.compare.sides import Problem
from sarrus.compare.verdict import Finding, judge
from sarrus.model import Mechanism

First = TypeVar("First")
Second = TypeVar("Second")

_WIDEST_GAP = 1e-7  # m
_asked_before: list[bool] = []


@dataclass(frozen=True, eq=False)
class Comparison:
    analysis: Refined[History]
    simulation: Refined[History]
    findings: list[Finding]

    @property
    def sides(self) -> dict[str, Refined[History]]:
        return named(self.analysis, self.simulation)


def named(analysis: Refined[Any], simulation: Refined[Any]) -> dict[str, Refined[Any]]:
    return {"analysis": analysis, "simulation": simulation}


def side_by_side(
    analyse: Callable[[], First], simulate: Callable[[], Second], is_long: bool
) -> tuple[First, Second]:
    """On two cores if that pays: for long work, and the first time, when each side loads its solver."""
    from threadpoolctl import threadpool_limits

    forks = has_second_core() and (is_long or not _asked_before)
    _asked_before[:] = [True]
    with threadpool_limits(1), Beside(analyse, forks) as analysis:
        try:
            simulation = simulate()
        except Exception:
            analysis.result()  # Its message is the better one, if it fails too.
            raise
        return analysis.result(), simulation


def compare(problem: Problem, also: Callable[[], First]) -> tuple[Comparison, First]:
    """The full analysis against the engine, and the result of other work that is done on the analysis's core.

    Two coarse runs can agree by missing the same thing, so a miss stands only after a finer look.
    """

    def analyse_first() -> tuple[Refined[History], First]:
        return sides.analysed(problem), also()

    is_long = is_compliant(problem.mechanism) and not problem.at_rest
    both, simulation = side_by_side(analyse_first, partial(sides.simulated, problem), is_long)
    analysis, other = both
    first = compared(problem, analysis, simulation)
    if not any(
        each.error > each.criterion.tolerance
        and (each.verified or problem.aims.get(each.figure.check, each.criterion).role != "extra")
        for each in first.findings
    ):
        return first, other
    analyse = partial(sides.analysed, problem, beyond=analysis)
    simulate = partial(sides.simulated, problem, beyond=first.simulation)
    return compared(problem, *side_by_side(analyse, simulate, is_long)), other


def compared(problem: Problem, analysis: Refined[History], simulation: Refined[History]) -> Comparison:
    step, history = sides.step_used(simulation), analysis.answer
    found = problem.differences(history, simulation.answer, step)
    # Two runs of the engine that both damp a vibration away agree, and are wrong by that much.
    if not problem.at_rest and step * history.run.steps > problem.scenario.duration:
        lost = lost_ringing(problem.mechanism, history, simulation.answer, step)
        simulation = replace(
            simulation, errors=simulation.errors | {"step, for the quickest vibration": lost}
        )
    findings = judge(found, named(analysis, simulation), problem.criteria, history.times)
    findings = [_unless_coarse(each, findings) for each in findings]
    # Without damping, ever higher modes add to a peak, so that no refinement can verify it.
    if problem.is_undamped and not (problem.step or problem.spans):
        findings = [
            each if each.verified else replace(each, criterion=replace(each.criterion, role="wanted"))
            for each in findings
        ]
    if problem.step or problem.spans:
        findings = [_unless_given(each, simulation) for each in findings]
    findings += _no_loads(problem, findings) + _latch_convergence(findings, analysis, simulation)
    return Comparison(
        analysis, simulation, [*findings, closure(problem.mechanism, simulation.answer.run.widest_gap)]
    )


def _unless_coarse(peak: Finding, findings: list[Finding]) -> Finding:
    """Two coarse runs can share a peak by chance, so one that differs needs a history that converged."""
    if peak.criterion.role == "required" and peak.error > peak.criterion.tolerance:
        for history in findings:
            if peak.figure.check == f"peak {history.figure.check}" and not history.verified:
                return replace(peak, verified=False, reason=history.reason)
    return peak


def _unless_given(finding: Finding, simulation: Refined[History]) -> Finding:
    """A miss with a given step or spans that is too coarse still fails, but is no proof of a difference."""
    check, tolerance = finding.figure.check, finding.criterion.tolerance
    own = {name: worst_by_check(errors).get(check, 0.0) for name, errors in simulation.errors.items()}
    if not (
        finding.verified and tolerance < min(finding.error, sum(own.values())) and np.isfinite(finding.error)
    ):
        return finding
    coarse = max(own, key=own.__getitem__)
    reason = f"the simulation has not converged in its {coarse}: leave out `step` and `spans`"
    return replace(
        finding, verified=False, reason=reason, criterion=replace(finding.criterion, role="required")
    )


def closure(mechanism: Mechanism, gap: float) -> Finding:
    """The engine's loops and rigid drives must stay closed."""
    allowed = _WIDEST_GAP * max(1.0, mechanism.size) / mechanism.size
    criterion = Criterion(allowed, "required", allowed)
    return Finding(Figure("loop closure", "gap"), gap / mechanism.size, criterion, f"widest gap {gap:.2g} m")


def _latch_convergence(findings: list[Finding], *refined: Refined[History]) -> list[Finding]:
    """How far each side's own latch peak may still be off, as a check of its own."""
    found = []
    for latch in [finding for finding in findings if finding.figure.check == "latch peak"]:
        error = max(float(side.error(latch.figure)[0]) for side in refined)
        criterion, has_converged = replace(latch.criterion, role="extra"), error <= latch.criterion.tolerance
        reason = "" if has_converged else "it still changes with refinement"
        found.append(
            Finding(
                Figure("latch peak convergence", ""), error, criterion, latch.where, has_converged, reason
            )
        )
    return found


def _no_loads(problem: Problem, findings: list[Finding]) -> list[Finding]:
    """Rigid links may leave every reaction undetermined. Beams may not."""
    check = "reactions" if problem.at_rest else "peak reactions"
    if any(finding.figure.check == check for finding in findings):
        return []
    has_beams, wanted = any(body.beam for body in problem.mechanism.bodies), problem.criteria[check]
    criterion = Criterion(wanted.tolerance, "required" if has_beams else "extra", wanted.aim)
    return [Finding(Figure(check, ""), np.nan, criterion, "", False, "neither side determines any reaction")]
