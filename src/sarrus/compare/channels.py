"""What is read from a batch of samples: the table's columns, and the sizes whose peaks are kept."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

import numpy as np

from sarrus.compare.stress import beam_stresses
from sarrus.kinematics.spatial import apply, cross, rotation_vector, transpose
from sarrus.model import GROUND, Array, Mechanism
from sarrus.model.samples import ENERGIES, Samples, effort_names

WRENCH = ("fx", "fy", "fz", "mx", "my", "mz")
TWIST = ("x", "y", "z", "rx", "ry", "rz")

Columns = dict[str, Array]
Key = tuple[str, str]  # a kind of peak, and the name of what has it
# The rigid mechanism's output point and rotation, for each sample or for all. NaN if there is none.
Reference = Callable[[Samples], tuple[Array, Array]]


@dataclass(eq=False)
class Channels:
    """Blocks of shape (n, names). A size is that of its determined part, and `partial` if there is more."""

    names: list[str] = field(default_factory=list)
    values: list[Array] = field(default_factory=list)
    keys: list[Key] = field(default_factory=list)
    sizes: list[Array] = field(default_factory=list)
    partial: list[Array] = field(default_factory=list)
    stations: Array = field(default_factory=lambda: np.zeros((0, 0)))  # of each beam's stress

    def add_columns(
        self, pattern: str, names: Iterable[str], values: Array, axes: tuple[str, ...] = ("",)
    ) -> None:
        self.names += [pattern.format(name, axis) for name in names for axis in axes]
        self.values.append(values.reshape(len(values), values[0].size))

    def add_sizes(self, kind: str, names: Iterable[str], values: Array) -> None:
        """Of scalars (n, names) or vectors (n, names, 3)."""
        squares = np.square(np.moveaxis(values, -1, 0) if values.ndim == 3 else values[None], order="C")
        self.keys += [(kind, name) for name in names]
        self.sizes.append(np.sqrt(np.fmax(squares, 0.0).sum(axis=0)))
        self.partial.append(np.asarray(np.isnan(squares).any(axis=0)))


def read_channels(mechanism: Mechanism, samples: Samples, reference: Reference | None) -> Channels:
    found, joints = Channels(), list(mechanism.joint_index)

    def of_joints(values: Array, names: list[str]) -> tuple[list[str], Array]:
        return names, values[:, [mechanism.joint_index[name] for name in names]]

    moving = [joint.name for joint in mechanism.joints if joint.has_coordinate]
    found.add_columns("q.{}", *of_joints(samples.positions, moving))
    found.add_columns("effort.{}", effort_names(mechanism), samples.efforts)
    found.add_sizes("effort", effort_names(mechanism), samples.efforts)
    found.add_columns("reaction.{}.{}", joints, samples.reactions, WRENCH)
    found.add_columns("output.{}", TWIST[:3], samples.output_point)
    if reference is not None:
        point, rotation = reference(samples)
        shift, turn = (
            samples.output_point - point,
            rotation_vector(samples.output_rotation @ transpose(rotation)),
        )
        found.add_columns("deflection.{}", TWIST, np.hstack([shift, turn]))
        found.add_sizes("deflection", ["translation", "rotation"], np.stack([shift, turn], axis=1))
    for kind, values, names in (
        ("speed", samples.speeds, moving),
        ("acceleration", samples.accelerations, moving),
        ("stop", samples.stop_efforts, [j.name for j in mechanism.joints if j.limits or j.latch]),
        ("friction", samples.friction_efforts, [j.name for j in mechanism.joints if j.friction]),
    ):
        found.add_columns(kind + ".{}", *of_joints(values, names))
        found.add_sizes(kind, *of_joints(values, names))
    _add_drives(found, mechanism, samples)
    _add_joint_loads(found, mechanism, samples)
    _add_frame_load(found, mechanism, samples)
    _add_free_bases(found, mechanism, samples)
    beams = [body.name for body in mechanism.bodies if body.beam]
    stresses, found.stations = beam_stresses(mechanism, samples)
    found.add_columns("stress.{}", beams, stresses)
    found.add_sizes("stress", beams, stresses)
    found.add_columns("energy.{}", ENERGIES, samples.energies)
    imbalance = samples.energies[:, :-2].sum(axis=1) - samples.energies[:, -2:].sum(axis=1)
    found.add_columns("energy.{}", ["imbalance"], imbalance[:, None])
    return found


def frame_point(mechanism: Mechanism) -> Array:
    """What the moment on the frame is about: the mean of the points of the joints to the ground."""
    return np.mean([joint.at for joint in mechanism.joints if GROUND in joint.bodies], axis=0)


def _add_drives(found: Channels, mechanism: Mechanism, samples: Samples) -> None:
    names = [joint.name for joint in mechanism.actuated]
    found.add_sizes("power", names, samples.motor_torques * samples.motor_speeds)
    found.add_sizes("motor_torque", names, samples.motor_torques)
    found.add_sizes("motor_speed", names, samples.motor_speeds)
    motors = [k for k, joint in enumerate(mechanism.actuated) if joint.actuator and joint.actuator.has_motor]
    duty = np.stack([samples.motor_torques, samples.motor_speeds], axis=-1)[:, motors]
    found.add_columns("motor.{}.{}", [names[k] for k in motors], duty, ("torque", "speed"))


def _add_joint_loads(found: Channels, mechanism: Mechanism, samples: Samples) -> None:
    force, moment = samples.reactions[..., :3], samples.reactions[..., 3:]
    found.add_sizes("force", mechanism.joint_index, force)
    found.add_sizes("moment", mechanism.joint_index, moment)
    own = [k for k, joint in enumerate(mechanism.joints) if len(joint.axes) == 1]
    names, axes = [mechanism.joints[k].name for k in own], samples.joint_axes[:, own]
    (axial, radial), (_, tilt) = (
        along_and_across(force[:, own], axes),
        along_and_across(moment[:, own], axes),
    )
    for kind, values in (("radial", radial), ("axial", axial), ("tilt", tilt)):
        found.add_sizes(kind, names, values)


def along_and_across(vectors: Array, axes: Array) -> tuple[Array, Array]:
    """An undetermined component spoils only the parts that it has a share in."""
    unknown = np.isnan(vectors)
    known = np.where(unknown, 0.0, vectors)
    along = np.einsum("nki,nki->nk", known, axes)
    across = known - along[..., None] * axes
    if unknown.any():
        along[(unknown & (np.abs(axes) > 1e-6)).any(axis=-1)] = np.nan
        across[(unknown & (np.abs(axes) < 1 - 1e-12)).any(axis=-1)] = np.nan
    return along, across


def _add_frame_load(found: Channels, mechanism: Mechanism, samples: Samples) -> None:
    """What the joints and the springs between points apply to the ground."""
    signs = np.array([(j.bodies[1] == GROUND) - (j.bodies[0] == GROUND) for j in mechanism.joints])
    own = np.flatnonzero(signs)
    wrenches, points = [samples.reactions[:, own] * signs[own, None]], [samples.joint_points[:, own]]
    for spring in mechanism.springs:
        if GROUND in spring.bodies:
            side = spring.bodies.index(GROUND)
            far = _placed(mechanism, samples, spring.bodies[1 - side], spring.points[1 - side])
            line = spring.points[side] - far
            push = samples.efforts[:, effort_names(mechanism).index(spring.name)] / np.linalg.norm(
                line, axis=1
            )
            wrenches.append(np.hstack([push[:, None] * line, 0 * line])[:, None])
            points.append(np.broadcast_to(spring.points[side], (len(line), 1, 3)))
    each, arms = np.hstack(wrenches), np.hstack(points) - frame_point(mechanism)
    force, moment = each[..., :3].sum(axis=1), (each[..., 3:] + cross(arms, each[..., :3])).sum(axis=1)
    found.add_columns("frame.{}", WRENCH, np.hstack([force, moment]))
    found.add_sizes("frame", ["force", "moment"], np.stack([force, moment], axis=1))


def _add_free_bases(found: Channels, mechanism: Mechanism, samples: Samples) -> None:
    """The travel from home of each free joint's second body at the joint's point, and its rotation vector."""
    for joint in mechanism.joints:
        if joint.type == "free":
            body = joint.bodies[joint.bodies[1] != GROUND]
            shift = _placed(mechanism, samples, body, joint.at) - joint.at
            turn = rotation_vector(samples.placements[:, mechanism.body_index[body], :, :3])
            found.add_columns("base.{}.{}", [joint.name], np.hstack([shift, turn]), TWIST)


def _placed(mechanism: Mechanism, samples: Samples, body: str, home: Array) -> Array:
    return apply(samples.placements[:, mechanism.body_index[body]], np.r_[home, 1.0])
