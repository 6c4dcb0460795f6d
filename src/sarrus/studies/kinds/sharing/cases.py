"""The limb forces in each of a study's load cases, from either side, refined and judged as one answer."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from sarrus.analysis.statics.sharing.limbs import LimbForce
from sarrus.compare import sides
from sarrus.compare.channels import WRENCH
from sarrus.compare.history import History
from sarrus.compare.quantities import FLOOR
from sarrus.compare.refinement import (
    Criterion,
    Differences,
    Effort,
    Figure,
    Refined,
    Resolution,
    Values,
    refine,
)
from sarrus.compare.sides import Problem
from sarrus.model import Array, Mechanism
from sarrus.model.samples import effort_names
from sarrus.model.scenario import Scenario, holding
from sarrus.progress import report

TOTAL, COMPATIBLE, INTERNAL = "limb forces", "compatible commands", "internal forces"
_LEAST_FORCE = 1e-3  # N

Key = tuple[str, float]  # the check that a case counts under, and its factor on a limb's stiffness
Forces = dict[Key, Array]
_Rest = Callable[[Problem, Values], tuple[History, float]]


@dataclass(frozen=True, eq=False)
class Case:
    """`linear` are the limb forces by Guo's method. Only a `checked` case is simulated."""

    mechanism: Mechanism
    offsets: Mapping[str, float]
    forces: tuple[LimbForce, ...]
    linear: Array
    checked: bool = True


@dataclass(frozen=True, eq=False)
class Cases:
    """Each case is the `scenario` with its own mechanism and offsets."""

    scenario: Scenario
    cases: dict[Key, Case]
    tolerance: float

    @property
    def criteria(self) -> dict[str, Criterion]:
        checks = dict.fromkeys(check for check, _ in self.linear)
        return dict.fromkeys(checks, Criterion(self.tolerance, "required", self.tolerance))

    @property
    def linear(self) -> Forces:
        return _with_internal({key: case.linear for key, case in self.cases.items()})

    def analysed(self) -> Refined[Forces]:
        """The cases that are only plotted follow at the level that the others needed."""
        report("Solving the equations", 0.0)
        found = self._refined(sides.analysed_rest, sides.analysis_resolutions(), sides.ANALYSIS)
        rest = self._solved(sides.analysed_rest, tuple(found.values.values()), checked=False)[0]
        return replace(found, answer=found.answer | rest)

    def simulated(self, gui: bool) -> Refined[Forces]:
        report("Settling in the engine", 0.0)
        found = self._refined(
            sides.simulated_rest, sides.span_resolutions(self.scenario.mechanism, None), sides.ENGINE
        )
        if gui:
            sides.watch(self._problem(self.cases[TOTAL, 1.0]), found)
        return found

    def differences(self, first: Forces, second: Forces, _: Values = ()) -> Differences:
        """Each force against its own size, but against no less than a tenth of the largest."""
        forces, size = self.cases[TOTAL, 1.0].forces, self.scenario.mechanism.size
        arms, found = np.array([size if force.is_moment else 1.0 for force in forces]), Differences()
        for key in [key for key in first if key in second]:
            ours, theirs = first[key], second[key]
            floor = FLOOR * np.nanmax(np.abs([ours, first[TOTAL, 1.0]]) / arms, initial=_LEAST_FORCE)
            errors = np.abs(theirs - ours) / np.maximum(np.abs(ours), floor * arms)
            errors[np.isnan(ours) != np.isnan(theirs)] = np.inf
            where = "" if key[1] == 1 else f" at {key[1]:g} times"
            found |= {Figure(key[0], force.name + where): errors[k : k + 1] for k, force in enumerate(forces)}
        return found

    def _refined(self, rest: _Rest, resolutions: list[Resolution], effort: Effort) -> Refined[Forces]:
        return refine(
            lambda values: self._solved(rest, values), self.differences, resolutions, self.criteria, effort
        )

    def _solved(self, rest: _Rest, values: Values, checked: bool = True) -> tuple[Forces, float]:
        found, work = {}, 0.0
        for key, case in self.cases.items():
            if case.checked == checked:
                history, more = rest(self._problem(case), values)
                found[key], work = _limb_forces(case, history), work + more
        return _with_internal(found), work

    def _problem(self, case: Case) -> Problem:
        commands = holding([case.offsets.get(joint.name, 0.0) for joint in case.mechanism.actuated])
        scenario = replace(self.scenario, mechanism=case.mechanism, commands=commands)
        return Problem(scenario, np.array([0.0, scenario.duration]), {}, at_rest=True)


def _with_internal(found: Forces) -> Forces:
    if (COMPATIBLE, 1.0) not in found:
        return found
    return found | {(INTERNAL, 1.0): found[TOTAL, 1.0] - found[COMPATIBLE, 1.0]}


def _limb_forces(case: Case, history: History) -> Array:
    state = {name: values[0] for name, values in history.columns.items()}
    efforts = {name: state[f"effort.{name}"] for name in effort_names(case.mechanism)}
    reactions = {
        j: np.array([state[f"reaction.{j}.{axis}"] for axis in WRENCH]) for j in case.mechanism.joint_index
    }
    return np.array([force.value(efforts, reactions) for force in case.forces])
