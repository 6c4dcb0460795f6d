"""Statics at the deformed equilibrium, by the full analysis on a converged mesh."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sarrus.analysis.elastic.actions import Actions
from sarrus.analysis.elastic.beams import ALONG
from sarrus.analysis.elastic.compliance import OutputCompliance
from sarrus.analysis.elastic.stress import beam_peak, segment_at
from sarrus.analysis.elastic.strokes import check_strokes
from sarrus.analysis.elastic.structure import Structure
from sarrus.analysis.full import states
from sarrus.analysis.full.statics import Equilibrium, find_equilibrium
from sarrus.analysis.statics.linear import Statics, warn_of_stress
from sarrus.errors import warn
from sarrus.kinematics.pose import Pose
from sarrus.kinematics.sampled import coordinates_of
from sarrus.kinematics.spatial import apply, cross, rotation_vector, shift_wrench, transpose
from sarrus.model import Array, Mechanism
from sarrus.model.samples import Samples, effort_names
from sarrus.model.scenario import Scenario, holding, output_load

TOLERANCE = 5e-4
_MOST_LEVELS = 6
_SECTIONS = np.linspace(0.0, 1.0, 5)  # of an element, at which stress is read
_SIMPSON = np.array([1, 4, 2, 4, 1]) / 12


@dataclass(frozen=True, eq=False, repr=False)
class NonlinearStatics(Statics):
    """`deflection` is from the rigid pose, with a rotation vector, and `stiffness` is the tangent one.

    Reactions are about the joints' points where they have moved to. `body_deflections` has one point a body.
    """

    instabilities: tuple[float, ...]  # the shares of the load at which it buckled or snapped through
    error: float  # what the mesh leaves in the deflection and the reactions, as a share of them: an estimate

    @property
    def converged(self) -> bool:
        return self.error <= TOLERANCE


def nonlinear_statics(
    pose: Pose, load: ArrayLike | None = None, offsets: Mapping[str, float] | None = None
) -> NonlinearStatics:
    """The stable equilibrium that a growing load leads to. Gaps count, and friction does not."""
    mechanism = pose.mechanism
    check_strokes(pose.linkage, pose.q[None])
    actions = Actions.at_rest(pose[None], load, offsets)
    commands = (pose.q + actions.offsets[0])[[pose.linkage.freedom(j.name) for j in mechanism.actuated]]
    loads = tuple(output_load(mechanism, item.wrench[0]) for item in actions.loads)
    found, error = _converged(Scenario(mechanism, loads=loads, commands=holding(commands)), pose)
    for note in found.run.notes[: min(len(found.instabilities), 1)]:
        warn(f"{mechanism.label}: {note}")
    if error > TOLERANCE:
        warn(
            f"{mechanism.label}: the mesh did not converge: the results may be {error:.2%} off. Check "
            "with `sarrus buckling` whether the load is near buckling, and try a slightly different one."
        )
    samples, ideal = found.samples, OutputCompliance(Structure(pose[None]))
    efforts = dict(zip(effort_names(mechanism), samples.efforts[0].tolist(), strict=True))
    stations, wrenches = _sections(samples)
    beams = {name: np.equal(samples.span_bodies, name) for name in dict.fromkeys(samples.span_bodies)}
    peaks = {
        name: beam_peak(mechanism.body(name), stations[own], wrenches[own]) for name, own in beams.items()
    }
    warn_of_stress(mechanism, peaks)
    compliance = ideal.matrix[0] if mechanism.has_gaps else _tangent_compliance(found)
    moved = coordinates_of(pose.linkage, samples)[0]
    return NonlinearStatics(
        deflection=_deflection(samples, pose),
        stiffness=None if np.isnan(ideal.stiffness).any() else np.linalg.inv(compliance),
        compliance=compliance,
        efforts=efforts,
        reactions=dict(zip(mechanism.joint_index, samples.reactions[0], strict=True)),
        joint_deflections=moved - pose.q,
        body_deflections=_body_deflections(samples, pose),
        link_energy={
            name: _link_energy(mechanism, name, stations[own], wrenches[own]) for name, own in beams.items()
        },
        joint_energy=_joint_energies(samples, pose, Pose(pose.linkage, moved), commands),
        stresses={name: peak for name, (peak, _) in peaks.items()},
        stop_efforts={
            name: float(samples.stop_efforts[0, mechanism.joint_index[name]]) for name in found.stopped
        },
        slack=tuple(item.name for item in mechanism.springs if item.slack and not efforts[item.name] < 0),
        pose=pose,
        instabilities=tuple(each.factor for each in found.instabilities),
        error=error,
    )


def _converged(scenario: Scenario, pose: Pose) -> tuple[Equilibrium, float]:
    """The error falls at least as the square of the elements' length."""
    found, error = find_equilibrium(scenario, pose=pose), 0.0
    for level in range(1, _MOST_LEVELS if found.samples.span_bodies else 0):
        coarse, found = found, find_equilibrium(scenario, level=level, pose=pose)
        error = _difference(coarse.samples, found.samples, pose) / 3
        if error <= TOLERANCE:
            break
    return found, error


def _difference(first: Samples, second: Samples, pose: Pose) -> float:
    """By the sizes of displacements, rotations, forces and moments, since buckling may go either way."""
    worst, scales = 0.0, pose.linkage.twist_scales
    for values, floor in (
        ([_deflection(samples, pose) / scales for samples in (first, second)], 1e-9),
        ([samples.reactions * scales for samples in (first, second)], 1e-9),
    ):
        sizes = np.linalg.norm(np.nan_to_num(values).reshape(2, -1, 2, 3), axis=-1)
        scale = np.maximum(sizes.max(axis=(0, 1)), 0.01 * sizes.max() + floor)
        worst = max(worst, float((np.abs(sizes[0] - sizes[1]) / scale).max()))
    return worst


def _deflection(samples: Samples, pose: Pose) -> Array:
    turn = rotation_vector(samples.output_rotation @ pose.output_rotation.T)[0]
    return np.r_[samples.output_point[0] - pose.output_point, turn]


def _body_deflections(samples: Samples, pose: Pose) -> dict[str, tuple[Array, Array]]:
    bodies, placed = pose.mechanism.bodies, samples.placements[0]
    homes = np.array([body.mass_properties.com for body in bodies])
    points = pose.point(np.arange(len(bodies)), homes)
    moved = apply(placed[..., :3], homes) + placed[..., 3] - points
    twists = np.hstack([moved, rotation_vector(placed[..., :3] @ transpose(pose.R))])
    return {body.name: (points[n, None], twists[n, None]) for n, body in enumerate(bodies) if n}


def _tangent_compliance(found: Equilibrium) -> Array:
    """The twists of the output point under six unit loads there, by the tangent at the equilibrium."""
    relaxed = found.relaxation
    system, state, output = relaxed.system, relaxed.state, relaxed.system.scenario.mechanism.output
    node = system.mesh.node_at(output.body, output.at)
    arm = states.frames(system, state)[node.index // 6] @ node.arm(output.at)
    loads = np.zeros((6, system.size))
    loads[:, node.index : node.index + 6] = shift_wrench(np.eye(6), -arm)
    loads = np.array([states.in_own_axes(system, state, load) for load in loads])
    # A trace of stiffness holds the idle motions.
    trace = 1e-10 * system.scales.energy / system.unit**2 * (np.arange(system.size) < system.first_row)
    return loads @ relaxed.tangent.solve(loads, system.scales.force, trace, relaxed.pinned).T


def _sections(samples: Samples) -> tuple[Array, Array]:
    """Stations (spans, sections) and their wrenches. A spread load bends the moment into a parabola."""
    (low, high), (first, last) = (
        samples.span_stations[0].T,
        samples.span_wrenches[0].swapaxes(0, 1)[:, :, None],
    )
    share, length = _SECTIONS[:, None], (high - low)[:, None]
    wrenches = first + share * (last - first)
    wrenches[..., 3:] += share * (1 - share) * cross(ALONG, (last - first)[..., :3]) * length[..., None] / 2
    return low[:, None] + _SECTIONS * length, wrenches


def _link_energy(mechanism: Mechanism, name: str, stations: Array, wrenches: Array) -> float:
    beam = mechanism.body(name).beam
    assert beam is not None
    flexibility = np.array([segment.flexibility(mechanism.has_shear) for segment in beam.segments])
    densities = np.sum(flexibility[segment_at(beam, stations.mean(axis=1)), None] * wrenches**2, axis=-1) / 2
    return float((stations[:, -1] - stations[:, 0]) @ densities @ _SIMPSON)


def _joint_energies(samples: Samples, pose: Pose, moved: Pose, commands: Array) -> dict[str, float]:
    """Of joints' and actuators' stiffness, and of springs and couplings as strained from the pose."""
    mechanism, energies = pose.mechanism, dict[str, float]()
    efforts = dict(zip(effort_names(mechanism), samples.efforts[0], strict=True))
    commanded = dict(zip((joint.name for joint in mechanism.actuated), commands, strict=True))
    for n, joint in enumerate(mechanism.joints):
        axes = samples.placements[0, pose.linkage.graph.first[n], :, :3] @ joint.frame
        wrench = (samples.reactions[0, n].reshape(2, 3) @ axes).ravel()
        parts = [c * w**2 for c, w in zip(joint.seat_compliance, wrench, strict=True) if c]
        if joint.actuator and joint.actuator.stiffness:
            parts.append(joint.actuator.stiffness * (samples.positions[0, n] - commanded[joint.name]) ** 2)
        if joint.spring and joint.spring.stiffness:
            parts.append(
                joint.spring.stiffness * (samples.positions[0, n] - pose.coordinates[joint.name]) ** 2
            )
        if parts:
            energies[joint.name] = float(sum(parts) / 2)
    for item, growth in zip(
        mechanism.springs, moved.point_springs()[0] - pose.point_springs()[0], strict=True
    ):
        if item.spring.stiffness and (efforts[item.name] or not item.slack):
            energies[item.name] = float(item.spring.stiffness * growth**2 / 2)
    return energies | {
        c.name: float(efforts[c.name] ** 2 / (2 * c.stiffness)) for c in mechanism.couplings if c.stiffness
    }
