"""What the `load`, `track` and `deploy` recipes share: ask both sides, compare, and make the result."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from sarrus.compare import sides
from sarrus.compare.comparison import Comparison, compare, compared
from sarrus.compare.history import History
from sarrus.compare.quantities import criteria
from sarrus.compare.refinement import Refined
from sarrus.compare.shocks import shock_duration
from sarrus.compare.sides import Problem, Rest
from sarrus.compare.verdict import Finding
from sarrus.errors import warn
from sarrus.kinematics import Motion
from sarrus.progress import report
from sarrus.studies.checking import keys, references, remarks
from sarrus.studies.checking.linear import Linear, LinearMethod, RigidRun
from sarrus.studies.result import Alarm, Check, Columns, Exhibit, StudyResult, Table
from sarrus.studies.run import Study
from sarrus.studies.scenario import Periodic, Setup
from sarrus.studies.sizing import check_keys, sized

CHECK_KEYS = keys.CHECK_KEYS
_RELEASED_PEAKS = {
    "peak_effort": "effort",
    "peak_joint_force": "force",
    "peak_joint_moment": "moment",
}


@dataclass(frozen=True, eq=False)
class CrossCheck:
    """`wanted` is the rigid motion at the table's rows, if the study has one."""

    study: Study
    setup: Setup
    comparison: Comparison
    linear: Linear
    wanted: Motion | None

    @property
    def analytic(self) -> History:
        return self.comparison.analysis.answer

    @property
    def simulated(self) -> History:
        return self.comparison.simulation.answer

    def result(
        self,
        summary: Mapping[str, Any] | None = None,
        *,
        exhibits: Iterable[Exhibit] = (),
        notes: Iterable[str] = (),
        alarms: Iterable[Alarm] = (),
        tables: Mapping[str, Columns] | None = None,
        sizing: Iterable[Table] = (),
        energies: bool = False,
    ) -> StudyResult:
        """The study's result, with what its own kind adds. With `energies`, the tables have those columns."""
        report("Sizing the parts")
        mechanism, found, linear = self.setup.scenario.mechanism, self.comparison, self.linear
        histories = {"analytic": self.analytic, "simulated": self.simulated, "linear": linear.history}
        told = dict.fromkeys((*self.analytic.run.notes, *self.simulated.run.notes))
        unstable = [note for note in told if "loses its stability" in note]
        buckling = linear.alarms or [Alarm("buckling", note) for note in unstable[:1]]
        result = StudyResult(
            self.study.name,
            self.study.kind,
            mechanism,
            checks=(*map(as_check, found.findings), *linear.checks),
            tables={name: _table(each, energies) for name, each in histories.items() if each}
            | dict(tables or {}),
            summary=self._summary() | linear.summary | dict(summary or {}),
            notes=(
                *self.setup.warnings,
                *notes,
                *self.setup.notes,
                *(note for note in told if note not in unstable),
                *linear.notes,
                *remarks.shock_note(self.analytic),
                *remarks.stuck_note(self.analytic, self.simulated),
                *remarks.undetermined_note(mechanism, self.analytic.columns),
            ),
            exhibits=(*exhibits, *linear.tables),
            alarms=(*buckling, *alarms, *remarks.unbounded_peaks(mechanism, found)),
            sizing=tuple(sizing),
        )
        return sized(result, self.study.settings, self.setup, self.analytic, self.simulated, self.wanted)

    def _summary(self) -> dict[str, Any]:
        """The largest peaks are NaN if any part of one is undetermined."""
        simulation, deflection = (
            self.comparison.simulation,
            self.analytic.peaks.get(("deflection", "translation")),
        )
        return {
            **{
                name: float(
                    np.max([peak.value for peak in self.analytic.peaks_of(kind).values()], initial=0.0)
                )
                for name, kind in _RELEASED_PEAKS.items()
            },
            "peak_deflection": deflection.value if deflection else 0.0,
            "step": sides.step_used(simulation),
            "spans": sides.spans_used(simulation),
            "widest_gap": self.simulated.run.widest_gap,
        }


def cross_check(
    study: Study,
    setup: Setup,
    at_rest: bool = False,
    linear_problem: RigidRun | None = None,
) -> CrossCheck:
    """Both answers to the setup's scenario: its motion, or with `at_rest` its equilibrium."""
    settings, scenario = study.settings, setup.scenario
    check_keys(settings)
    for warning in setup.warnings:
        warn(warning)
    times = keys.read_times(settings, scenario.duration, setup.rows)
    judged = criteria(scenario.mechanism, keys.read_tolerances(settings, keys.TOLERANCE_KEYS), at_rest)
    step, spans, is_linear = (
        keys.read_step(settings, scenario),
        keys.read_spans(settings),
        keys.is_linear(settings),
    )
    wanted, reference = setup.rigid_motion(times), None
    if study.flexible or scenario.mechanism.has_gaps:
        reference = references.at_rest(scenario) if at_rest else references.in_motion(setup, times, wanted)
    problem = Problem(
        scenario,
        times,
        judged,
        reference,
        at_rest,
        step,
        spans,
        setup.rows,
        Periodic if setup.cycle else None,
        shock=0.0 if at_rest else shock_duration(scenario),
    )
    method = LinearMethod(problem, wanted, linear_problem)
    method.problem = problem = replace(problem, leeway=method.leeway)
    if is_linear:
        analysis = Refined(method.required(settings["analysis"]), {})
        found = compared(problem, analysis, sides.simulated(problem))
    else:
        found, worked = compare(problem, method.worked)
    report("Comparing the answers")
    if is_linear:
        linear = method.worked().against(problem, found.simulation.answer, "simulation")
    else:
        linear = worked.against(problem, found.analysis.answer, "full analysis")
    if study.gui:
        sides.watch(problem, found.simulation)
    return CrossCheck(study, setup, found, linear, wanted)


def as_check(finding: Finding) -> Check:
    criterion = finding.criterion
    return Check(
        finding.figure.check,
        finding.error,
        criterion.tolerance,
        finding.where,
        finding.reason,
        finding.verified,
        criterion.role == "required",
    )


def _table(history: History, energies: bool) -> Columns:
    return history.settling if isinstance(history, Rest) and history.settling else history.table(energies)
