"""A deployment worked out in full: motion, reactions, the stroke's verdict and the energy ledger."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from sarrus.analysis.applied import Bounds
from sarrus.analysis.chart import Chart
from sarrus.analysis.deployment.contacts import Impact, kinetic_energy
from sarrus.analysis.deployment.equations import Equations
from sarrus.analysis.deployment.forward import Trajectory, forward_dynamics, motion_of
from sarrus.analysis.deployment.loads import has_flexible_links, loads_along
from sarrus.analysis.deployment.stroke import Stroke, stroke_of
from sarrus.analysis.elastic.balance import Dynamics
from sarrus.analysis.elastic.inputs import checked_load
from sarrus.kinematics import Linkage, Motion, Pose
from sarrus.kinematics.motion import mass_properties
from sarrus.model import Actuator, Array, Mechanism

_STRUCTURAL_CYCLES = 10


@dataclass(frozen=True, eq=False)
class Deployment:
    """The rigid motion after release from rest at home, in SI. Arrays lead with `times`."""

    linkage: Linkage
    trajectory: Trajectory

    @property
    def times(self) -> Array:
        return self.trajectory.times

    @property
    def impacts(self) -> tuple[Impact, ...]:
        return self.trajectory.impacts

    @property
    def time(self) -> float | None:
        """When it arrives at its latches or stops; None if it does not."""
        return self.stroke.arrival.time if self.stroke.arrival else None

    @cached_property
    def motion(self) -> Motion:
        return motion_of(self.linkage, self.trajectory.instants)

    @cached_property
    def stroke(self) -> Stroke:
        return stroke_of(self.trajectory)

    @cached_property
    def loads(self) -> Dynamics:
        """Efforts, reactions and deflections. They leave out vibration, and the impacts themselves."""
        return loads_along(self.linkage, self.trajectory.equations, self.trajectory.instants)

    @cached_property
    def energy(self) -> dict[str, Array]:
        """Joules from home: kinetic + gravity + spring + strain + damping + friction + impact = load.

        The links move rigidly, so the strain is only that of compliant actuators.
        """
        pose, springs = self.motion.pose, self.trajectory.equations.springs
        mass, com, _ = mass_properties(pose)
        damping, friction, load, impact = self.trajectory.energies.T
        stored = springs.energies(springs.coordinates(pose)[0])
        strain = stored[:, springs.drives].sum(axis=1)
        return {
            "kinetic": kinetic_energy(pose, self.motion.rates),
            "gravity": -(com - com[0]) @ pose.mechanism.gravity @ mass,
            "spring": stored.sum(axis=1) - strain,
            "strain": strain,
            "damping": damping,
            "friction": friction,
            "impact": impact,
            "load": load,
        }


def deployment(
    mechanism: Mechanism,
    times: Array,
    load: ArrayLike | None = None,
    progress: Callable[[float], None] = lambda _: None,
) -> Deployment:
    wrench = checked_load(mechanism, load, 1)[0]
    moving = _with_stiff_drives_held(mechanism, times[-1]) if has_flexible_links(mechanism) else mechanism
    return Deployment(Linkage(mechanism), forward_dynamics(moving, wrench, times, progress))


def _with_stiff_drives_held(mechanism: Mechanism, duration: float) -> Mechanism:
    """An actuator that would ring many times rings together with the links, so it counts as structure."""
    home = Pose.home(mechanism)
    basis = Chart(home, Bounds(home.linkage).driven).at(home).basis()
    mobility = np.diag(Equations(home.linkage, np.zeros(6)).mobility(home, basis)[0])
    stiff = {
        joint.name
        for joint in mechanism.joints
        if joint.actuator
        and joint.actuator.stiffness
        and np.sqrt(joint.actuator.stiffness * mobility[home.linkage.freedom(joint.name)]) * duration
        > 2 * np.pi * _STRUCTURAL_CYCLES
    }
    joints = (
        replace(joint, actuator=Actuator()) if joint.name in stiff else joint for joint in mechanism.joints
    )
    return replace(mechanism, joints=tuple(joints))
