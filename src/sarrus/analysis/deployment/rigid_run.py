"""A scenario's motion with rigid links, at given times, and what the linear method makes of it."""

from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from sarrus.analysis.full import integrate
from sarrus.analysis.full.sampling import SamplesWithTwists
from sarrus.kinematics import Linkage, Motion, Pose
from sarrus.kinematics.sampled import motion_of
from sarrus.model import Array, StructuralDamping
from sarrus.model.samples import ENERGIES, Run, Samples, joined, picked
from sarrus.model.scenario import JointLoad, Scenario
from sarrus.progress import if_slow

_STILL = 1e-7  # unitless travel in the run's time


@dataclass(frozen=True, eq=False)
class RigidRun:
    """`scenario` is the one that was asked, with its own links. `samples` are at the rows, and
    `before_impacts` holds the last sample before each time in the run's `impacts`.
    """

    scenario: Scenario
    samples: SamplesWithTwists
    before_impacts: dict[float, SamplesWithTwists]
    run: Run

    @cached_property
    def linkage(self) -> Linkage:
        return Linkage(self.scenario.mechanism)

    @cached_property
    def motion(self) -> Motion:
        """A joint that is at rest has no rate at all."""
        found = motion_of(self.linkage, self.samples, self.samples.twists)
        travel = np.abs(found.rates / self.linkage.scales) * self.scenario.duration
        # A row may fall within the few short steps in which a latch stops its joint.
        for impact in self.run.impacts:
            if impact.kind == "latch":
                travel[self.samples.times > impact.time, self.linkage.freedom(impact.joint)] = 0.0
        return Motion(found.pose, np.where(travel > _STILL, found.rates, 0.0), found.accelerations)

    @cached_property
    def is_still(self) -> Array:
        """For each row, whether nothing moves nor starts to."""
        travel = np.abs(self.motion.accelerations / self.linkage.scales) * self.scenario.duration**2
        return ~self.motion.rates.any(axis=1) & (travel.max(axis=1, initial=0.0) < 1e3 * _STILL)

    def linear_problem(self) -> tuple[Scenario, Motion]:
        """For the linear method, which cannot tell what friction holds at rest: it is a load there."""
        mechanism, samples, motion = self.scenario.mechanism, self.samples, self.motion
        friction = [
            JointLoad("friction", joint.name, partial(_between, samples.times, efforts))
            for joint, efforts in zip(mechanism.joints, samples.friction_efforts.T, strict=False)
            if joint.friction
        ]
        smooth = replace(mechanism, joints=tuple(replace(joint, friction=None) for joint in mechanism.joints))
        poses = Pose(Linkage(smooth), motion.pose.q)
        scenario = replace(self.scenario, mechanism=smooth, loads=(*self.scenario.loads, *friction))
        return scenario, Motion(poses, motion.rates, motion.accelerations)


def rigid_run(scenario: Scenario, times: Array, level: int = 1) -> RigidRun:
    """Stops and latches are rigid too. Misfits and warming, which only strain the links, are left out."""
    mechanism = scenario.mechanism
    bodies = tuple(replace(b, beam=replace(b.beam, warming=0.0)) if b.beam else b for b in mechanism.bodies)
    joints = tuple(
        replace(joint, misfit=None, stop_stiffness=None, latch_stiffness=None) for joint in mechanism.joints
    )
    rigid = replace(mechanism, bodies=bodies, joints=joints).with_rigid_links()
    rigid = replace(rigid, structural_damping=rigid.structural_damping or StructuralDamping())
    rows: list[SamplesWithTwists] = []
    edges: list[SamplesWithTwists] = []

    def keep(samples: Samples) -> None:
        assert isinstance(samples, SamplesWithTwists)
        rows.append(picked(samples, np.isin(samples.times, times)))
        # An impact follows a batch's last sample, or one after which energy is lost or a stop bears.
        changes = np.c_[samples.energies[:, ENERGIES.index("impact")], samples.stop_efforts != 0]
        edges.append(picked(samples, np.r_[np.diff(changes, axis=0).any(axis=1), True]))

    done = if_slow("Releasing the rigid mechanism")
    run = integrate(
        replace(scenario, mechanism=rigid), keep, level=level, times=times, progress=done, with_twists=True
    )
    done(1.0)
    known = joined(edges)
    before = {
        time: picked(known, np.array([max(np.searchsorted(known.times, time, "right") - 1, 0)]))
        for time in {impact.time for impact in run.impacts}
    }
    return RigidRun(scenario, joined(rows), before, run)


def _between(times: Array, values: Array, at: Array) -> Array:
    return np.asarray(np.interp(at, times, values))
