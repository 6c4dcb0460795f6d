"""The papers' linear method beside the full answer: its table, how far off it is and why, and buckling."""

import math
import warnings
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from sarrus.analysis.dynamics.linear_method import LinearAnswer, least_buckling, linear_answer
from sarrus.compare.causes import VIBRATION, causes
from sarrus.compare.channels import TWIST
from sarrus.compare.history import History
from sarrus.compare.quantities import FLOOR
from sarrus.compare.rigid import is_compliant
from sarrus.compare.sides import Problem, at_rest
from sarrus.errors import NoSolutionError
from sarrus.formats.document import Node
from sarrus.kinematics import Motion
from sarrus.model import Array
from sarrus.model.samples import Run
from sarrus.model.scenario import Scenario
from sarrus.progress import report
from sarrus.studies.result import Alarm, Check, Table

RigidRun = Callable[[], tuple[Scenario, Motion] | None]

_VIRTUAL_WORK_TOLERANCE = 1e-3
_NEAR_BUCKLING = 1.5


@dataclass(frozen=True, eq=False)
class Linear:
    """What the linear method adds to a study's result."""

    history: History | None = None
    checks: list[Check] = field(default_factory=list)
    summary: dict[str, Any] = field(default_factory=dict)
    tables: list[Table] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    alarms: list[Alarm] = field(default_factory=list)


@dataclass(eq=False)
class LinearMethod:
    """It needs a rigid pose to deflect from: home at rest, or else a motion at the rows.

    That is the `wanted` one, unless the kind of study has a `rigid_run` of its own.
    """

    problem: Problem
    wanted: Motion | None
    rigid_run: RigidRun | None = None
    _obstacle: str = "it needs a rigid motion, such as ideal drives give"

    @cached_property
    def _inputs(self) -> tuple[Scenario, Motion | None, Array | None] | None:
        problem = self.problem
        if problem.at_rest:
            return problem.scenario, None, None
        if self.rigid_run:
            found = self.rigid_run()
            return (*found, problem.times) if found else None
        return (problem.scenario, self.wanted, problem.times) if self.wanted else None

    @cached_property
    def answer(self) -> LinearAnswer | None:
        if self.problem.scenario.controller or self._inputs is None:
            return None
        try:
            with warnings.catch_warnings(action="ignore"):
                return linear_answer(*self._inputs)
        except NoSolutionError as error:
            self._obstacle = str(error)
            return None

    @cached_property
    def history(self) -> History | None:
        if self.answer is None:
            return None
        problem, samples = self.problem, self.answer.samples
        if problem.at_rest:
            return at_rest(problem, samples, Run(0))
        recorder = problem.recorder()
        recorder(samples)
        # Friction jumps where a joint starts, stops or turns back.
        ways = np.sign(
            samples.friction_efforts * (np.abs(samples.speeds) > 1e-9 * np.abs(samples.speeds).max())
        )
        turns = np.flatnonzero(np.diff(ways, axis=0).any(axis=1))
        return recorder.history(Run(0, jumps=tuple(np.r_[problem.times[turns], problem.times[turns + 1]])))

    @cached_property
    def buckling(self) -> tuple[float, float] | None:
        """The least factor on the loads, and its time."""
        if not is_compliant(self.problem.mechanism) or self._inputs is None:
            return None
        scenario, motion, times = self._inputs
        try:
            with warnings.catch_warnings(action="ignore"):
                return least_buckling(
                    replace(scenario, mechanism=scenario.mechanism.without_gaps()), motion, times
                )
        except NoSolutionError:
            return None

    @property
    def leeway(self) -> Array | None:
        """(6,): how far open gaps let the output stray."""
        return np.ptp(self.answer.leeway, axis=0) if self.problem.mechanism.has_gaps and self.answer else None

    def worked(self) -> "Worked":
        report("Applying the linear method")
        if self.answer is None:
            return Worked(None, self.buckling)
        error = self.answer.virtual_work.error if self.wanted else None
        strays = self.leeway is not None and self.leeway.any()
        return Worked(
            self.history,
            self.buckling,
            error,
            self.answer.deflection[0] + self.answer.leeway if strays else None,
        )

    def required(self, key: Node) -> History:
        if self.history is None:
            raise key.error(
                f"the linear method does not apply here, so use `analysis: full`: {self._obstacle}"
            )
        return self.history


@dataclass(frozen=True, eq=False)
class Worked:
    """All of the linear method's work that a result needs, which another process can hand over."""

    history: History | None
    buckling: tuple[float, float] | None
    virtual_work_error: float | None = None
    deflection_bounds: Array | None = None  # (2, 6), where gaps are open

    def against(self, problem: Problem, other: History, name: str) -> Linear:
        """`other` is an answer to the whole problem, which a message calls `name`."""
        found = Linear(self.history)
        if self.buckling:
            excess = 1.0 if problem.at_rest or self.history is None else _excess(problem, other, self.history)
            _add_buckling(found, *self.buckling, excess, problem.at_rest)
        if (error := self.virtual_work_error) is not None:
            found.checks.append(
                Check("efforts by virtual work", error, _VIRTUAL_WORK_TOLERANCE, "against Newton-Euler")
            )
        if self.deflection_bounds is not None:
            found.notes.append(_leeway_note(self.deflection_bounds))
        if self.history is not None:
            _add_distance(found, problem, other, self.history, name)
        return found


def _excess(problem: Problem, whole: History, linear: History) -> float:
    """How far the largest joint force or moment exceeds the linear method's, which has no vibration."""
    arms = {"force": 1.0, "moment": problem.mechanism.size}
    ours, theirs = (
        np.array([each.envelope[kind].max() / arm for kind, arm in arms.items()]) for each in (whole, linear)
    )
    return float(np.max(ours / np.maximum(theirs, FLOOR * max(*theirs, *ours, 1e-300)), initial=1.0))


def _add_buckling(found: Linear, linear: float, time: float, excess: float, is_at_rest: bool) -> None:
    if math.isinf(linear):
        return
    factor = linear / excess
    found.summary["buckling_factor"] = factor
    text = f"The mechanism buckles at {float(f'{factor:.3g}'):,g} times its loads"
    if not is_at_rest:
        found.summary.update(buckling_time=time, linear_buckling_factor=linear)
        text += f" (at t = {time:.4g} s"
        text += f", allowing for peaks {excess:.3g} times the linear method's)" if excess > 1.005 else ")"
    if factor >= _NEAR_BUCKLING:
        found.notes.append(f"{text}.")
        return
    state = (
        "The tables hold a state after buckling" if factor < 1 and is_at_rest else "That is too little margin"
    )
    remedy = "lower the load, or stiffen the part that buckles, which `sarrus buckling` shows"
    found.alarms.append(Alarm("buckling", f"{text}. {state}: {remedy}."))


def _leeway_note(interval: Array) -> str:
    ranges = (
        f"{axis} from {low:.4g} to {high:.4g} {'rad' if axis.startswith('r') else 'm'}"
        for axis, low, high in zip(TWIST, *interval, strict=True)
        if high > low
    )
    return (
        f"The position is not unique: open gaps allow any deflection {', '.join(ranges)}. "
        "The two sides may differ by that much."
    )


def _add_distance(found: Linear, problem: Problem, other: History, linear: History, name: str) -> None:
    parts = causes(problem, other, linear)
    if not parts:
        return
    found.summary["linear_error"] = {check: shares["Difference"] for check, shares in parts.items()}
    check = max(parts, key=lambda each: parts[each]["Difference"])
    worst, headings = parts[check], list(parts[check])
    is_far = any(shares["Difference"] > problem.criteria[each].tolerance for each, shares in parts.items())
    if not is_far and not is_compliant(problem.mechanism):
        return
    rows: tuple[tuple[str | float, ...], ...] = tuple(
        (each, *(float(f"{100 * v:.2g}") for v in shares.values())) for each, shares in parts.items()
    )
    caption = f"linear.csv against the {name}, on the scales of the checks."
    if not problem.at_rest:
        caption += (
            " Vibration is the part of the difference that is as fast as the first mode, with the "
            "magnification of slower loads by inertia. Each figure is the worst of its own cause, so they "
            "need not add up."
        )
    header = ("Quantity", *(f"{heading} (%)" for heading in headings))
    found.tables.append(Table("How far off the linear method is", header, rows, caption))
    if is_far:
        cause = max(headings[-1:] + [h for h in headings if h == VIBRATION], key=worst.__getitem__)
        found.notes.append(
            f"The linear method is up to {100 * worst['Difference']:.3g} % from the {name}, in {check}. "
            f"That is {'mostly ' * (not problem.at_rest)}{cause.lower()}."
        )
