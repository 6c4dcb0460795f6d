"""The vibration of flexible links after a shock, by modal superposition at the pose of the shock.

A shock is the release of an undeformed mechanism, or an impact. The mode-acceleration method is used:
the quasi-static answer and the rigid impulse are exact, and the modes add only their departure.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from sarrus.analysis.deployment.contacts import Impact
from sarrus.analysis.deployment.equations import Equations, Instant
from sarrus.analysis.deployment.forward import Trajectory, motion_of
from sarrus.analysis.deployment.loads import locked_joints
from sarrus.analysis.elastic import readings
from sarrus.analysis.elastic.balance import applied_loading
from sarrus.analysis.elastic.structure import Response, Structure
from sarrus.analysis.elastic.vibration import Vibration
from sarrus.kinematics import Linkage, Pose
from sarrus.model import Array

_MODES = 40
_DIVISIONS = 4


@dataclass(frozen=True, eq=False)
class Ringing:
    """Reactions are (joints, 6), and modes have unit modal mass."""

    omega: Array
    damping: Array  # (modes, modes), of the model's dampers
    mode_reactions: Array  # (joints, 6, modes)
    start: Array  # the modes' displacements from their quasi-static ones, then their speeds
    impulse: Array  # the rigid impulse through each joint

    @property
    def period(self) -> float:
        """Of the mode that takes the most energy."""
        displacements, speeds = np.split(self.start, 2)
        return float(2 * np.pi / self.omega[np.argmax(np.hypot(self.omega * displacements, speeds))])

    @property
    def resolution(self) -> float:
        """The shortest Hann mean that the modes left out do not show in."""
        return 4 * np.pi / self.omega[-1] if len(self.omega) == _MODES else 0.0

    def reactions(self, step: float, count: int) -> Array:
        """(count, joints, 6): what the shock adds to the quasi-static reactions, as means over each step."""
        from scipy.linalg import expm

        modes, omega = len(self.omega), np.diag(self.omega)
        system = np.block([[0 * omega, omega], [-omega, -self.damping]])
        advance, states = expm(system * step), [self.start * np.r_[self.omega, np.ones(modes)]]
        for _ in range(count):
            states.append(advance @ states[-1])
        # The integral of -acceleration / omega^2 is the fall in speed / omega^2, from none before the shock.
        speeds = np.array(states)[:, modes:]
        speeds[0] = 0.0
        added = np.moveaxis(self.mode_reactions @ (-np.diff(speeds, axis=0) / self.omega**2).T, -1, 0)
        added[0] += self.impulse
        return added / step


def ringing(linkage: Linkage, trajectory: Trajectory, impact: Impact | None) -> Ringing | None:
    """After the release, or an `impact` whose joints then hold. None if nothing vibrates."""
    equations, after = trajectory.equations, impact.after if impact else trajectory.instants[0]
    held = {*locked_joints(equations, after), *(impact.joints if impact else ())}
    structure = Structure(Pose(linkage, after.q[None]), _DIVISIONS, held, springs_hold=False)
    vibration = Vibration(structure)
    frequencies = vibration.frequencies(_MODES)[0]
    omega = 2 * np.pi * frequencies[np.isfinite(frequencies)]
    if not omega.size:
        return None
    modes, freedoms = vibration.shapes(len(omega)), structure.freedoms
    displacements = -_stiffness_product(structure, modes, _response(structure, equations, after)) / omega**2
    speeds, impulse = np.zeros_like(omega), np.zeros((len(linkage.at), 6))
    if impact is not None:
        before = _response(structure, equations, impact.before)
        displacements += _stiffness_product(structure, modes, before) / omega**2
        # By virtual work, a mode takes from the lost rates what its locked joints' efforts do on them.
        efforts = freedoms.efforts(modes.wrenches[:, structure.ties])[0, : linkage.count]
        lost = impact.before.rates - after.rates
        speeds = -(lost * freedoms.rigid[: linkage.count]) @ efforts / omega**2
        still = replace(after, rates=0 * lost, accelerations=0 * lost)
        blow, none = (
            _response(structure, equations, i) for i in (replace(still, accelerations=-lost), still)
        )
        impulse = readings.reactions(structure, blow.wrenches - none.wrenches)[0, ..., 0]
    moved = modes.motions[0, [freedoms.named[name] for name in freedoms.springs]]
    damping = (moved.T * [spring.damping for spring in freedoms.springs.values()]) @ moved
    mode_reactions = readings.reactions(structure, modes.wrenches)[0]
    return Ringing(omega, damping, mode_reactions, np.r_[displacements, speeds], impulse)


def longest_period(linkage: Linkage, equations: Equations, instants: Sequence[Instant]) -> float:
    """Of the slowest vibration of the links at the first, middle and last of the instants."""
    periods = []
    for instant in (instants[0], instants[len(instants) // 2], instants[-1]):
        held = locked_joints(equations, instant)
        structure = Structure(Pose(linkage, instant.q[None]), 2, held, springs_hold=False)
        periods.append(1 / Vibration(structure).frequencies(1)[0, 0])
    return float(max(periods))


def _response(structure: Structure, equations: Equations, instant: Instant) -> Response:
    motion = motion_of(structure.poses.linkage, [instant])
    offsets = -motion.pose.q * (structure.freedoms.drive[: len(instant.q)] > 0)
    return structure.respond(
        applied_loading(structure, motion, equations.load[None], offsets, instant.friction[None])
    )


def _stiffness_product(structure: Structure, modes: Response, shape: Response) -> Array:
    """(modes,): mode^T K shape."""
    compliance = structure.compliance[0, ..., None]
    wrenches = np.divide(shape.strains[0], compliance, out=np.zeros_like(compliance), where=compliance > 0)
    efforts = structure.freedoms.stiffness * shape.motions[0, :, 0]
    return np.sum(modes.strains[0] * wrenches, axis=(0, 1)) + efforts @ modes.motions[0]
