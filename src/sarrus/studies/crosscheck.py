"""Run the engine against an analytic table, and refine it if that helps."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from sarrus.model import Actuator, Array, Body, Joint, JointStiffness, Mechanism
from sarrus.studies.columns import blanked, peaks
from sarrus.studies.comparison import compare, gap_check
from sarrus.studies.result import Check, Columns

_REFINEMENTS = 2


@dataclass(frozen=True, eq=False)
class Trial:
    """One run of the engine, on the analytic table's rows."""

    columns: Columns
    gap: float
    step: float
    spans: int


# From the factor on the structure's stiffness, and the refinement: 1, 2 or 4.
Simulate = Callable[[float, int], Trial]


@dataclass(frozen=True, eq=False)
class CrossCheck:
    analytic: Columns
    simulated: Columns
    checks: list[Check]
    trial: Trial
    refinement: int

    @property
    def worst_ratio(self) -> float:
        return max(check.error / check.tolerance for check in self.checks)

    @property
    def summary(self) -> dict[str, Any]:
        run = {"step": self.trial.step, "spans": self.trial.spans, "widest_gap": self.trial.gap}
        return peaks(self.analytic) | run


def cross_check(
    mechanism: Mechanism,
    analytic: Columns,
    simulate: Simulate,
    tolerances: Mapping[str, float],
    refine: bool,
    rows: slice | Array = slice(None),
) -> CrossCheck:
    """Compare the `rows`. With `refine`, a miss is tried again finer for as long as that pays."""

    def attempt(refinement: int) -> CrossCheck:
        trial = simulate(1.0, refinement)
        ours, theirs = blanked(analytic, trial.columns)
        checks = compare(mechanism, only_rows(ours, rows), only_rows(theirs, rows), tolerances)
        return CrossCheck(ours, theirs, [*checks, gap_check(mechanism, trial.gap)], trial, refinement)

    best = attempt(1)
    while refine and best.worst_ratio > 1 and best.refinement < 2**_REFINEMENTS:
        best, last = attempt(2 * best.refinement), best
        if best.worst_ratio > 0.8 * last.worst_ratio:
            break
    return best


def only_rows(table: Columns, rows: slice | Array) -> Columns:
    return {name: values[rows] for name, values in table.items()}


def stiffened(mechanism: Mechanism, factor: float) -> Mechanism:
    """Beams, seats and elastic drives, all stiffer. The model's own springs stay as they are."""

    def body(body: Body) -> Body:
        if body.beam is None:
            return body
        segments = (
            replace(s, material=replace(s.material, E=factor * s.material.E)) for s in body.beam.segments
        )
        return replace(body, beam=replace(body.beam, segments=tuple(segments)))

    def joint(joint: Joint) -> Joint:
        if joint.actuator and joint.actuator.stiffness:
            joint = replace(joint, actuator=Actuator(factor * joint.actuator.stiffness))
        if joint.stiffness:
            seat = {name: value and factor * value for name, value in vars(joint.stiffness).items()}
            joint = replace(joint, stiffness=JointStiffness(**seat))
        return joint

    return replace(
        mechanism, bodies=tuple(map(body, mechanism.bodies)), joints=tuple(map(joint, mechanism.joints))
    )
