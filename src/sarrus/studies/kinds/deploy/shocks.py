"""Peak loads of flexible links after the release and the first impact: modes against fine steps.

A blow on a beam has no finite peak unless it is averaged over some time, so both sides are averaged over
an eighth of the period of the mode that takes the most energy. That lowers that mode's own peak by 1 %.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sarrus.analysis.deployment import Deployment
from sarrus.analysis.deployment.contacts import Impact
from sarrus.analysis.deployment.loads import loads_along
from sarrus.analysis.deployment.ringing import Ringing, ringing
from sarrus.kinematics import Pose
from sarrus.kinematics.spatial import shift_twist
from sarrus.model import Array
from sarrus.simulation.runs import record
from sarrus.simulation.scheme import Scheme
from sarrus.studies.kinds.deploy.agreement import Compared, running_mean
from sarrus.studies.kinds.deploy.findings import Findings, units
from sarrus.studies.kinds.deploy.release import Release
from sarrus.studies.result import Check, Curve, Exhibit, Plot, Table

_WINDOWS_IN_A_PERIOD = 8
_WINDOWS_WATCHED = 9
_STEPS_IN_A_WINDOW = (4, 8, 16)  # of the simulations
_ANALYTIC_STEPS = 32
_SPANS = 2


@dataclass(frozen=True, eq=False)
class Trace:
    """Running means of the reactions (times, joints, 6), with the time counted from the shock."""

    times: Array
    reactions: Array

    @classmethod
    def of(cls, reactions: Array, shock: int, steps: int, window: float) -> "Trace":
        """From means over each step, `steps` to a window; the shock falls in the one numbered `shock`."""
        reactions = np.concatenate([np.repeat(reactions[:1], steps, axis=0), reactions])[shock:]
        means = running_mean(reactions, steps - 1)[: _WINDOWS_WATCHED * steps]
        return cls((np.arange(len(means)) + 1 - steps / 2) * window / steps, means)


@dataclass(frozen=True, eq=False)
class Shock:
    """The release if `impact` is None."""

    solved: Deployment
    impact: Impact | None
    modes: Ringing

    @property
    def name(self) -> str:
        return "release" if self.impact is None else "latch" if self.impact.latched else "stop"

    @property
    def window(self) -> float:
        return self.modes.period / _WINDOWS_IN_A_PERIOD

    @cached_property
    def analytic(self) -> Trace:
        solved, step, count = self.solved, self.window / _ANALYTIC_STEPS, _WINDOWS_WATCHED * _ANALYTIC_STEPS
        if self.impact is None:
            rows = np.minimum(np.round(np.arange(count) * step / solved.times[1]), len(solved.times) - 1)
            steady = solved.loads.reactions[rows.astype(int)]
            before = np.zeros_like(steady[0])
        else:
            instants = self.impact.before, self.impact.after
            before, steady = loads_along(solved.linkage, solved.trajectory.equations, instants).reactions
        reactions = np.concatenate([before[None], steady + self.modes.reactions(step, count)])
        return Trace.of(reactions, 1, _ANALYTIC_STEPS, self.window)

    def simulated(self, release: Release, found: Compared, steps: int) -> Trace | None:
        """The engine comes up to the shock at its usual step, and goes through it at a fine one."""
        fine, spans = self.window / steps, release.spans or _SPANS
        if self.impact is None:
            with release.started(fine, spans, lossless=True) as simulation:
                reactions = np.stack(list(record(simulation, _WINDOWS_WATCHED * steps).reactions.values()), 1)
            return Trace.of(np.concatenate([0 * reactions[:1], reactions]), 1, steps, self.window)
        assert found.first_impact is not None
        lead = 3 * found.step + self.window + 2e-3 * found.first_impact
        with release.started(found.step, spans) as simulation:
            for _ in range(int((found.first_impact - lead) / found.step)):
                simulation.step()
            simulation.configure(fine, Scheme.moving())
            reading = record(simulation, int(2 * lead / fine) + (_WINDOWS_WATCHED + 1) * steps)
        struck = np.any([reading.stop_efforts[name] != 0 for name in self.impact.joints], axis=0)
        reactions = np.stack(list(reading.reactions.values()), axis=1)
        return Trace.of(reactions, int(np.argmax(struck)), steps, self.window) if struck.any() else None

    def measures(self, trace: Trace) -> dict[str, tuple[str, Array]]:
        """By key: the unit and the size (times, joints) of what is worth a peak."""
        reactions, mechanism = trace.reactions, self.solved.linkage.mechanism
        measures = {
            "force": ("N", np.linalg.norm(reactions[..., :3], axis=-1)),
            "moment": ("N m", np.linalg.norm(reactions[..., 3:], axis=-1)),
        }
        if self.impact is None:
            return measures
        index, linkage = mechanism.joint_index[self.impact.joints[0]], self.solved.linkage
        joint, pose = mechanism.joints[index], Pose(linkage, self.impact.before.q)
        screw = shift_twist(pose.screws[linkage.start[index]], pose.joint_points[index] - linkage.centre)
        effort = np.zeros(reactions.shape[:2])
        effort[:, index] = np.abs(reactions[:, index] @ screw)
        return {"effort": (units(joint)[1], effort), **measures}


def shocks(solved: Deployment, release: Release, found: Compared, tolerance: float) -> Findings:
    trajectory, summary, exhibits, checks = solved.trajectory, {}, list[Exhibit](), []
    for impact in (None, *solved.impacts[: found.first_impact is not None]):
        modes = ringing(
            solved.linkage, trajectory.equations, impact.after if impact else trajectory.instants[0], impact
        )
        if modes is None or not modes.start.any():
            continue
        shock, traces = Shock(solved, impact, modes), {}
        for number, steps in enumerate(_STEPS_IN_A_WINDOW[-1:] if impact is None else _STEPS_IN_A_WINDOW):
            release.progress(f"Simulating the {shock.name} finely", number / len(_STEPS_IN_A_WINDOW))
            if (trace := shock.simulated(release, found, steps)) is not None:
                traces[f"step {1e6 * shock.window / steps:.3g} µs"] = trace
        peaks = {
            key: [shock.measures(t)[key][1].max() for t in (shock.analytic, *traces.values())]
            for key in shock.measures(shock.analytic)
        }
        summary |= {f"{shock.name}_peak_{key}": values[-1] for key, values in peaks.items()}
        exhibits += _exhibits(shock, traces, peaks)
        if shock.name == "latch" and len(traces) > 1:
            analytic, *_, coarser, finest = peaks["effort"]
            checks += [
                Check("latch peak", abs(finest / analytic - 1), tolerance, "against the modes"),
                Check(
                    "latch peak convergence", abs(coarser / finest - 1), tolerance / 2, "on halving the step"
                ),
            ]
    return Findings(summary, tuple(exhibits), (), tuple(checks))


def _exhibits(shock: Shock, traces: dict[str, Trace], peaks: dict[str, list[float]]) -> list[Exhibit]:
    names, start = (
        list(shock.solved.linkage.mechanism.joint_index),
        shock.impact.time if shock.impact else 0.0,
    )
    last, rows = [shock.analytic, *traces.values()][-1], []
    for key, (unit, sizes) in shock.measures(last).items():
        row, joint = np.unravel_index(np.argmax(sizes), sizes.shape)
        rows.append((key.capitalize(), unit, names[joint], start + last.times[row], *peaks[key]))
    caption = (
        f"Means over {1e3 * shock.window:.3g} ms, an eighth of the period of the leading mode "
        f"({1 / shock.modes.period:.4g} Hz), through its first cycle. The links have no damping of their own."
    )
    if shock.name == "stop":
        caption += " The modes take the stop to hold; in the simulation the joint rebounds."
    header = ("Peak", "Unit", "Joint", "Time (s)", "By modes", *(f"Simulated, {step}" for step in traces))
    key, (unit, sizes) = next(iter(shock.measures(last).items()))
    joint = int(np.argmax(sizes.max(axis=0)))
    sources = [("modes", shock.analytic, "analytic"), *((step, t, "simulated") for step, t in traces.items())]
    curves = tuple(
        Curve(name, t.times, shock.measures(t)[key][1][:, joint], side) for name, t, side in sources
    )
    return [
        Table(f"Peak loads after the {shock.name}", header, tuple(rows), caption, headline=True),
        Plot(
            f"The {key} in {names[joint]} after the {shock.name}",
            "Time from the shock (s)",
            f"{key.capitalize()} ({unit})",
            curves,
        ),
    ]
