"""Run the engine against an analytic table: refine it if that helps, and say what the difference is."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from sarrus.errors import NoSolutionError
from sarrus.model import Actuator, Array, Body, Joint, JointStiffness, Mechanism
from sarrus.studies.columns import blanked, peaks
from sarrus.studies.comparison import compare, gap_check, is_compliant, quantities, worst
from sarrus.studies.result import Check, Columns, Table

STIFFER = 16.0
_REFINEMENTS = 2
_SLOW_TERMS = 24  # of a Chebyshev series: what it cannot follow over the run counts as vibration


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
    rows: slice = slice(None),
) -> CrossCheck:
    """Compare the `rows`. With `refine`, a miss is tried again finer for as long as that pays."""

    def attempt(refinement: int) -> CrossCheck:
        trial = simulate(1.0, refinement)
        ours, theirs = blanked(analytic, trial.columns)
        checks = compare(mechanism, _rows(ours, rows), _rows(theirs, rows), tolerances)
        return CrossCheck(ours, theirs, [*checks, gap_check(mechanism, trial.gap)], trial, refinement)

    best = attempt(1)
    while refine and best.worst_ratio > 1 and best.refinement < 2**_REFINEMENTS:
        best, last = attempt(2 * best.refinement), best
        if best.worst_ratio > 0.8 * last.worst_ratio:
            break
    return best


def explanation(
    mechanism: Mechanism, found: CrossCheck, simulate: Simulate, rows: slice = slice(None)
) -> tuple[list[Table], list[str]]:
    """Split the difference into vibration, second-order geometry, and a rest.

    Linear theory's forces do not change when the whole structure is made stiffer, and its deflection
    falls in proportion. What a stiffer run does change, slowly, is therefore second-order geometry.
    """
    if not is_compliant(mechanism):
        return [], []
    try:
        stiff = _rows(simulate(STIFFER, found.refinement).columns, rows)
    except NoSolutionError:
        return [], ["The difference was not split into its causes: the run with stiffer links failed."]
    analytic, simulated = _rows(found.analytic, rows), _rows(found.simulated, rows)
    judged = [quantity for quantity in quantities(mechanism, analytic) if quantity.check != "motion"]
    slow = _slow_part(analytic["t"])

    def total(column: str) -> Array:
        return simulated[column] - analytic[column]

    def geometry(column: str) -> Array:
        scaled = stiff[column] * (STIFFER if column.startswith("deflection.") else 1.0)
        return slow(simulated[column] - scaled) * STIFFER / (STIFFER - 1)

    parts = {
        "Vibration": worst(judged, lambda column: total(column) - slow(total(column))),
        "Second-order geometry": worst(judged, geometry),
        "Unexplained": worst(judged, lambda column: slow(total(column)) - geometry(column)),
    }
    checks = [check for check in found.checks if check.quantity in parts["Vibration"]]
    shares = {c.quantity: {cause: 100 * part[c.quantity][0] for cause, part in parts.items()} for c in checks}
    table = Table(
        "Why the two differ",
        ("Quantity", "Difference (%)", *(f"{cause} (%)" for cause in parts)),
        tuple((c.quantity, *map(_rounded, (100 * c.error, *shares[c.quantity].values()))) for c in checks),
        "The analysis is linear and follows the rigid motion. The simulation also vibrates, and loads the "
        f"deflected shape: that part is found from a second run, {STIFFER:g} times stiffer. Each figure is "
        "the worst of its own cause, so they need not add up.",
        headline=True,
    )
    return [table], [_missed(check, shares[check.quantity]) for check in checks if not check.passed]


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


_REMEDIES = {
    "Vibration": "vibration ({:.2g} %), which the analysis leaves out. A slower or smoother move excites less",
    "Second-order geometry": "second-order geometry ({:.2g} %): the loads act on the deflected shape, which "
    "linear theory ignores. It grows in proportion to the load; trust the simulated values",
    "Unexplained": "neither vibration nor second-order geometry ({:.2g} %). Look for an end stop, friction, "
    "a swinging idle link or too coarse a step",
}


def _missed(check: Check, shares: Mapping[str, float]) -> str:
    cause = max(shares, key=shares.__getitem__)
    return f"The miss in {check.quantity} is mostly {_REMEDIES[cause].format(shares[cause])}."


def _rounded(value: float) -> float:
    return float(f"{value:.2g}")


def _rows(table: Columns, rows: slice) -> Columns:
    return {name: values[rows] for name, values in table.items()}


def _slow_part(times: Array) -> Callable[[Array], Array]:
    terms = min(_SLOW_TERMS, len(times))
    basis = np.linalg.qr(np.polynomial.chebyshev.chebvander(np.linspace(-1, 1, len(times)), terms - 1))[0]
    return lambda values: np.where(np.isnan(values), np.nan, basis @ (basis.T @ np.nan_to_num(values)))
