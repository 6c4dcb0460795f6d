"""Tables, plots and checks of the peak loads that shocks cause in flexible links."""

from dataclasses import replace

import numpy as np

from sarrus.analysis.deployment import Deployment
from sarrus.analysis.deployment.ringing import ringing
from sarrus.studies.explanation import STIFFER
from sarrus.studies.kinds.deploy.agreement import Compared
from sarrus.studies.kinds.deploy.findings import Findings
from sarrus.studies.kinds.deploy.refinement import stiffer
from sarrus.studies.kinds.deploy.release import Release
from sarrus.studies.kinds.deploy.shocks import Shock, Trace
from sarrus.studies.result import Check, Curve, Exhibit, Plot, Table

_STEPS_IN_A_WINDOW = (8, 16, 32)
_MODES = "By modes"


def peak_loads(
    solved: Deployment, release: Release, found: Compared, tolerances: dict[str, float]
) -> Findings:
    """The release and the first impact are simulated too. Later latches have only the modes."""
    summary: dict[str, float] = {}
    exhibits: list[Exhibit] = []
    checks: list[Check] = []
    for shock in _shocks(solved):
        traces = {_MODES: shock.analytic} | _simulated(shock, release, found)
        peaks = {
            key: [float(shock.measures(t)[key][1].max()) for t in traces.values()]
            for key in shock.measures(shock.analytic)
        }
        for key, values in peaks.items():
            name = f"{shock.name}_peak_{key}"
            summary[name] = max(summary.get(name, 0.0), values[-1])
        exhibits += [_table(shock, traces, peaks), _plot(shock, traces)]
        if shock.name == "latch" and len(traces) > 2:
            checks += _latch_checks(shock, release, found, peaks["effort"], tolerances)
    note = "Size joints from the peak loads after the shocks: the curves and their peaks do not resolve them."
    return Findings(summary, tuple(exhibits), (note,) * bool(exhibits), tuple(checks))


def _latch_checks(
    shock: Shock, release: Release, found: Compared, peaks: list[float], tolerances: dict[str, float]
) -> list[Check]:
    """The modes leave out the ringing that is left from the release. Stiffer links have less of it."""
    analytic, *_, coarser, finest = peaks
    peak = Check("latch peak", abs(finest / analytic - 1), tolerances["shock"], "against the modes")
    steps = Check("latch peak convergence", abs(coarser / finest - 1), peak.tolerance / 2, "half the step")
    if peak.passed or shock.impact is None:
        return [peak, steps]
    solved = stiffer(shock.solved)
    stiff = Shock(
        solved, shock.impact, ringing(solved.linkage, solved.trajectory, shock.impact) or shock.modes
    )
    trace = stiff.simulated(
        replace(release, mechanism=solved.linkage.mechanism),
        replace(found, first_impact=shock.impact.time),
        _STEPS_IN_A_WINDOW[-1],
    )
    if trace is None:
        return [peak, steps]
    ours, theirs = (stiff.measures(each)["effort"][1].max() for each in (stiff.analytic, trace))
    where = f"{peak.where}, {STIFFER:g} times stiffer"
    soft = replace(peak, quantity="latch flexibility", tolerance=tolerances["flexibility"])
    return [replace(peak, error=float(abs(theirs / ours - 1)), where=where), steps, soft]


def _shocks(solved: Deployment) -> list[Shock]:
    first = solved.impacts[0].time if solved.impacts else np.inf
    shocks = []
    for impact in (None, *(impact for impact in solved.impacts if impact.latched or impact.time == first)):
        modes = ringing(solved.linkage, solved.trajectory, impact)
        if modes is not None and modes.start.any():
            shocks.append(Shock(solved, impact, modes))
    # A release that the first impact overtakes has no peak of its own.
    return [shock for shock in shocks if shock.impact or shock.duration < first]


def _simulated(shock: Shock, release: Release, found: Compared) -> dict[str, Trace]:
    if shock.impact and (shock.impact is not shock.solved.impacts[0] or found.first_impact is None):
        return {}
    traces = {}
    for number, steps in enumerate(_STEPS_IN_A_WINDOW if shock.impact else _STEPS_IN_A_WINDOW[1:2]):
        release.progress(f"Simulating the {shock.name} finely", number / len(_STEPS_IN_A_WINDOW))
        if (trace := shock.simulated(release, found, steps)) is not None:
            traces[f"Step {1e3 * shock.window / steps:.2g} ms"] = trace
    return traces


def _table(shock: Shock, traces: dict[str, Trace], peaks: dict[str, list[float]]) -> Table:
    joints, start = shock.solved.linkage.mechanism.joints, shock.impact.time if shock.impact else 0.0
    last, rows = list(traces.values())[-1], []
    for key, (unit, sizes) in shock.measures(last).items():
        row, joint = np.unravel_index(np.argmax(sizes), sizes.shape)
        rows.append((key.capitalize(), unit, joints[joint].name, start + last.times[row], *peaks[key]))
    caption = (
        f"Means over {1e3 * shock.window:.3g} ms, through the first cycle of the mode that takes the most "
        f"energy ({1 / shock.modes.period:.4g} Hz). Each step is a simulation. The links have no damping."
    )
    if shock.name == "stop":
        caption += " The modes take the stop to hold; in the simulation the joint rebounds."
    header = ("Peak", "Unit", "Joint", "Time (s)", *traces)
    return Table(f"Peak loads after {_described(shock)}", header, tuple(rows), caption, headline=True)


def _plot(shock: Shock, traces: dict[str, Trace]) -> Plot:
    key, (unit, sizes) = next(iter(shock.measures(list(traces.values())[-1]).items()))
    joint = int(np.argmax(sizes.max(axis=0)))
    curves = tuple(
        Curve(
            name, t.times, shock.measures(t)[key][1][:, joint], "analytic" if name == _MODES else "simulated"
        )
        for name, t in traces.items()
    )
    title = f"The {key} in {shock.solved.linkage.mechanism.joints[joint].name} after {_described(shock)}"
    return Plot(title, "Time from the shock (s)", f"{key.capitalize()} ({unit})", curves)


def _described(shock: Shock) -> str:
    return f"the {shock.name}" + (f" of {', '.join(shock.impact.joints)}" if shock.impact else "")
