"""The balance of a moving mechanism: all that loads it, and the efforts and reactions that answer."""

from dataclasses import dataclass, replace

import numpy as np

from sarrus.analysis.elastic import readings
from sarrus.analysis.elastic.inertia import inertial_loading
from sarrus.analysis.elastic.structure import Loading, Response, Structure
from sarrus.errors import NoSolutionError
from sarrus.kinematics.motion import Motion
from sarrus.kinematics.spatial import apply
from sarrus.model import Array

# A centre of mass typed to a few decimals puts about this share of the loads on an idle spin.
_BALANCED = 1e-3
_FITS = 1e-5


@dataclass(frozen=True, eq=False)
class Dynamics:
    """Arrays lead with the samples, and hold NaN where rigid parts leave a value undetermined.

    A free motion has no elastic part of its own: the deflection is the one with the least joint motion.
    """

    efforts: dict[str, Array]  # of each joint with an actuator or spring, and of each point spring
    reactions: Array  # (joints, 6)
    deflection: Array  # (6,)
    joint_deflections: Array  # (freedoms,): the elastic change of q, as `Linkage.advance` takes it
    body_deflections: readings.BodyTwists
    joint_efforts: Array  # (freedoms,): all that acts along each, friction too, and never NaN
    spring_efforts: Array  # (point springs,)


def applied_loading(
    structure: Structure, motion: Motion, load: Array, offsets: Array, extra: Array
) -> Loading:
    """Weight, inertia, springs, the load (poses, 6), and offsets and extra efforts (poses, freedoms)."""
    inertial = inertial_loading(structure, motion)
    to_all = ((0, 0), (0, structure.freedoms.count - extra.shape[1]))
    return replace(
        inertial,
        loads=inertial.loads + readings.output_loads(structure, load[..., None]),
        efforts=(_spring_efforts(structure, motion) + np.pad(extra, to_all))[..., None],
        offsets=np.pad(offsets, to_all)[..., None],
    )


def read_dynamics(
    structure: Structure, motion: Motion, response: Response, also_open: Array | None = None
) -> Dynamics:
    freedoms, joints = structure.freedoms, motion.pose.linkage.count
    open_wrenches = structure.edge_wrenches(structure.equations.locked)
    if also_open is not None:
        open_wrenches = np.concatenate([open_wrenches, also_open], axis=-1)
    open_reactions, open_efforts = readings.undetermined(structure, open_wrenches)
    total, moved = freedoms.efforts(response.wrenches[:, structure.ties])[..., 0], response.motions[..., 0]
    springs = _spring_efforts(structure, motion)
    # A latch takes over from an actuator's series spring, but a rigid actuator leaves it nothing to do.
    driven = np.where(freedoms.rigid, freedoms.rigidly_driven, freedoms.drive > 0)
    # An actuator supplies whatever the other efforts on its joint leave over.
    others = response.applied[..., 0] - springs
    efforts = np.where(
        driven, np.where(open_efforts, np.nan, total - others), springs - freedoms.spring * moved
    )
    return Dynamics(
        efforts={name: efforts[:, freedom] for name, freedom in freedoms.named.items()},
        reactions=np.where(open_reactions, np.nan, readings.reactions(structure, response.wrenches)[..., 0]),
        deflection=readings.output_twists(structure, response.twists)[..., 0],
        joint_deflections=moved[:, :joints],
        body_deflections=readings.body_twists(structure, response.twists[..., 0]),
        joint_efforts=total[:, :joints],
        spring_efforts=total[:, joints::6],
    )


def unbalanced_poses(structure: Structure, loading: Loading, response: Response) -> Array:
    """(poses,): whether the loading drives a motion that nothing resists."""
    assert loading.loads is not None
    mechanism = structure.mechanism
    weight = max(body.mass_properties.mass for body in mechanism.bodies[1:]) * np.linalg.norm(
        mechanism.gravity
    )
    loads = np.linalg.norm(loading.loads[..., 0] * structure.scales, axis=-1).max()
    efforts = np.abs(response.applied[..., 0] * structure.freedoms.scales).max(initial=0.0)
    scale = max(loads, efforts, weight * mechanism.size)
    return np.linalg.norm(response.unbalanced[..., 0], axis=1) > _BALANCED * scale


def require_solution(structure: Structure, loading: Loading, response: Response, first: int | None) -> None:
    """Refuse a load on a free motion, and offsets that rigid parts cannot follow."""
    assert loading.offsets is not None
    label = structure.mechanism.label

    def where(pose: np.integer) -> str:
        return "at this pose" if first is None else f"at sample {first + pose} of the motion"

    for pose in np.flatnonzero(unbalanced_poses(structure, loading, response)):
        raise NoSolutionError(
            f"{label}: the loads drive a motion that nothing resists {where(pose)}, of "
            f"{readings.moving_joints(structure, response.unbalanced[pose, :, 0])}. Hold it with an actuator "
            "or a spring; if it is an idle spin, put the centres of mass on its axis."
        )
    offsets = np.abs(loading.offsets[..., 0]) / structure.freedoms.scales * structure.freedoms.rigid
    if offsets.any():
        for pose in np.flatnonzero(np.linalg.norm(response.misfit, axis=(1, 2)) > _FITS * offsets.max()):
            joints = readings.moving_joints(structure, offsets[pose])
            raise NoSolutionError(
                f"{label}: the offset of {joints} fights rigid parts {where(pose)}, which takes an "
                "infinite force. Give the actuators a stiffness, or make the links beams."
            )


def _spring_efforts(structure: Structure, motion: Motion) -> Array:
    """(poses, freedoms): preload - stiffness * q - damping * rate, on the rigid motion."""
    freedoms, joints = structure.freedoms, motion.pose.linkage.count
    growth, jacobian = motion.pose.point_springs()
    q, rates, efforts = np.zeros((3, len(growth), freedoms.count))
    q[:, :joints], rates[:, :joints] = motion.pose.q, motion.rates
    q[:, joints::6], rates[:, joints::6] = growth, apply(jacobian, motion.rates)
    for name, spring in freedoms.springs.items():
        at = freedoms.named[name]
        efforts[:, at] = spring.preload - spring.stiffness * q[:, at] - spring.damping * rates[:, at]
    return efforts
