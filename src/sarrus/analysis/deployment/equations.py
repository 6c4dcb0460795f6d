"""The equations of motion of a rigid linkage, in independent speeds (Guo et al. 2021, Eq. 35).

With rates = N u:  N^T M N du/dt = N^T (springs + load + weight - inertia of coasting + contacts).
"""

from dataclasses import dataclass

import numpy as np

from sarrus.analysis.applied import Bounds, Springs, load_forces, outside_wrenches
from sarrus.analysis.chart import Chart, Tangent, bounded_efforts
from sarrus.analysis.deployment.friction import JointFriction
from sarrus.errors import NoSolutionError
from sarrus.kinematics import Linkage, Motion, Pose
from sarrus.kinematics.motion import generalized_forces, mass_matrix
from sarrus.model import Array

_FRICTION_ROUNDS = 400


@dataclass(frozen=True, eq=False)
class Contacts:
    """Per freedom: `held` by a drive or latch; `resting` on its upper (+1) or lower (-1) stop; and
    the sign of `sliding` under friction, which is 0 while the joint is at rest."""

    held: Array
    resting: Array
    sliding: Array


@dataclass(frozen=True, eq=False)
class Instant:
    """The state of motion, and the forces that go with it. `friction` and `stops` are per freedom."""

    q: Array
    rates: Array
    accelerations: Array
    urge: Array  # the accelerations that there would be without friction and stops
    friction: Array
    stops: Array
    capacity: Array  # the most that friction could give
    friction_loads: Array
    powers: Array  # taken by dampers, taken by friction, given by the load
    contacts: Contacts
    force_scale: float  # the largest unitless generalized force

    @property
    def is_still(self) -> bool:
        return not (self.rates.any() or self.accelerations.any())


class Equations:
    def __init__(self, linkage: Linkage, load: Array) -> None:
        self.linkage, self.load = linkage, load
        self.springs, self.bounds, self.friction = Springs(linkage), Bounds(linkage), JointFriction(linkage)
        mass = sum(body.mass_properties.mass for body in linkage.mechanism.bodies[1:])
        self._no_inertia = 1e-13 * mass * linkage.size**2

    def mobility(self, pose: Pose, basis: Array) -> tuple[Array, Array]:
        """(freedoms, freedoms): acceleration per unit generalized force; and the motions with no inertia."""
        values, vectors = np.linalg.eigh(mass_matrix(pose, basis))
        real, motions = values > self._no_inertia, basis @ vectors
        return (motions[:, real] / values[real]) @ motions[:, real].T, motions[:, ~real]

    def instant(self, chart: Chart, contacts: Contacts, q: Array, rates: Array) -> Instant:
        pose = Pose(self.linkage, q)
        tangent = chart.at(pose)
        coasting = Motion(pose, rates, tangent.closing(Motion(pose, rates).loop_acceleration))
        stretch, jacobian = self.springs.coordinates(pose)
        speeds = jacobian @ rates
        damping = -self.springs.damping * speeds
        efforts = self.springs.preload - self.springs.stiffness * stretch + damping
        loading = load_forces(pose, self.load) if self.load.any() else np.zeros_like(rates)
        parts = np.array(
            [efforts @ jacobian, loading, -generalized_forces(pose, coasting.inertial_wrenches())]
        )
        mobility, massless = self.mobility(pose, tangent.basis())
        scale = float(np.abs(parts * self.linkage.scales).max(initial=0.0))
        self._require_inertia(massless @ (parts.sum(axis=0) @ massless) / self.linkage.scales, scale)
        free = Motion(pose, rates, coasting.accelerations + mobility @ parts.sum(axis=0))
        friction, stops, capacity, loads = self._contact_efforts(tangent, contacts, free, mobility, efforts)
        accelerations = free.accelerations + mobility @ (friction + stops)
        powers = np.array([-damping @ speeds, -friction @ rates, loading @ rates])
        return Instant(
            q,
            rates,
            accelerations,
            free.accelerations,
            friction,
            stops,
            capacity,
            loads,
            powers,
            contacts,
            scale,
        )

    def one_sided(self, mobility: Array, drift: Array, low: Array, high: Array) -> Array:
        """Per freedom: the efforts within bounds that best stop the `drift`. Impulses work alike."""
        at, efforts = np.flatnonzero(high > low), np.where(high > low, 0.0, low)
        if at.size:
            scales = self.linkage.scales[at]
            unitless = mobility[np.ix_(at, at)] / np.outer(scales, scales)
            left = (drift + mobility @ efforts)[at] / scales
            efforts[at] = bounded_efforts(unitless, left, low[at] * scales, high[at] * scales) / scales
        return efforts

    def _contact_efforts(
        self, tangent: Tangent, contacts: Contacts, free: Motion, mobility: Array, efforts: Array
    ) -> tuple[Array, Array, Array, Array]:
        """Friction, stop efforts, friction's capacity and the forces that it rests on, which it changes."""
        involved = np.flatnonzero(self.friction.acts | (contacts.resting != 0))
        base, change = self._friction_loads(tangent, free, mobility, efforts, involved)
        loads, capacity = base, self.friction.capacity(base)
        still = (contacts.sliding == 0) & ~contacts.held
        for _ in range(_FRICTION_ROUNDS):
            least = np.where(still, -capacity, -contacts.sliding * capacity)
            most = np.where(still, capacity, least)
            low = np.where(contacts.resting > 0, -np.inf, least)
            high = np.where(contacts.resting < 0, np.inf, most)
            total = self.one_sided(mobility, free.accelerations, low, high)
            loads = base + np.tensordot(total[involved], change, 1)
            capacity, previous = self.friction.capacity(loads), capacity
            if np.abs(capacity - previous).max(initial=0.0) <= 1e-11 * capacity.max(initial=0.0):
                friction = np.where(total * contacts.resting < 0, 0.0, total)
                return friction, total - friction, capacity, loads
        (joint,) = self.bounds.names([int(np.argmax(np.abs(capacity - previous)))])
        raise NoSolutionError(
            f"friction jams the mechanism: at joint '{joint}' it raises the load that causes it without "
            "bound, as in a wedge or beside a toggle. Lower the coefficient, give the friction as a constant "
            "`effort`, or end the stroke a degree or two before a pose in which links lie straight."
        )

    def _friction_loads(
        self, tangent: Tangent, free: Motion, mobility: Array, efforts: Array, involved: Array
    ) -> tuple[Array, Array]:
        """Forces across the rubbing joints with no contact efforts, and per unit of each `involved` one."""
        if not self.friction.loaded.size:
            return np.zeros((0, 3)), np.zeros((len(involved), 0, 3))
        on_joints = len(self.springs.freedoms)
        applied = np.bincount(self.springs.freedoms, efforts[:on_joints], self.linkage.count)
        cases = np.zeros((1 + len(involved), self.linkage.count))
        cases[1 + np.arange(len(involved)), involved] = 1.0
        motions = Motion(free.pose, free.rates, free.accelerations + cases @ mobility)
        wrenches = outside_wrenches(free.pose, self.load, efforts[on_joints:])
        forces = self.friction.forces(tangent, motions, wrenches, applied + cases)
        return forces[0], forces[1:] - forces[0]

    def _require_inertia(self, push: Array, scale: float) -> None:
        if np.abs(push).max(initial=0.0) > 1e-5 * scale:
            joint = self.linkage.mechanism.joints[self.linkage.joint_of[np.argmax(np.abs(push))]]
            bodies = " or ".join(f"'{name}'" for name in joint.bodies if name != "ground")
            raise NoSolutionError(
                f"a force drives a motion of joint '{joint.name}' that has no inertia, so its speed has no "
                f"bound. Give {bodies} a mass and an inertia."
            )
