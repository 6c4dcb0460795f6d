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
from sarrus.analysis.deployment.ringing import Ringing
from sarrus.kinematics import Pose
from sarrus.kinematics.spatial import shift_twist
from sarrus.model import Array
from sarrus.simulation.runs import record
from sarrus.simulation.scheme import Scheme
from sarrus.studies.kinds.deploy.agreement import Compared, running_mean
from sarrus.studies.kinds.deploy.findings import units
from sarrus.studies.kinds.deploy.release import Release

_WINDOWS_IN_A_PERIOD = 8
_WINDOWS_WATCHED = 9
_ANALYTIC_STEPS = 64
_SPANS = 3
_MANY_BEAMS = 24  # beyond which the low modes span many beams, and one span each will do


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
        return max(self.modes.period / _WINDOWS_IN_A_PERIOD, self.modes.resolution)

    @property
    def duration(self) -> float:
        return _WINDOWS_WATCHED * self.window

    @cached_property
    def analytic(self) -> Trace:
        solved, step, count = self.solved, self.window / _ANALYTIC_STEPS, _WINDOWS_WATCHED * _ANALYTIC_STEPS
        if self.impact is None:
            rows = np.minimum(np.round(np.arange(count) * step / solved.times[1]), len(solved.times) - 1)
            steady = solved.loads.reactions[rows.astype(int)]
            before = np.zeros_like(steady[0])
        else:
            # The last row, since the pose of the impact itself may be singular until it locks.
            before = solved.loads.reactions[np.searchsorted(solved.times, self.impact.time * (1 - 1e-6)) - 1]
            steady = loads_along(solved.linkage, solved.trajectory.equations, [self.impact.after]).reactions
        reactions = np.concatenate([before[None], steady + self.modes.reactions(step, count)])
        return Trace.of(reactions, 1, _ANALYTIC_STEPS, self.window)

    def simulated(self, release: Release, found: Compared, steps: int) -> Trace | None:
        """The engine comes up to the shock at its usual step, and goes through it at a fine one."""
        beams = sum(body.beam is not None for body in release.mechanism.bodies)
        fine, spans = self.window / steps, release.spans or (1 if beams > _MANY_BEAMS else _SPANS)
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
