"""A joint of the model as a chain of one-axis URDF joints, and the elements that go with it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from sarrus.formats.urdf.robot import Drive, Extra, Gimbal, JointSpring, Lead, Seat, Stop
from sarrus.model import Joint, MassProperties
from sarrus.simulation.lumping.builder import Axis, Names
from sarrus.simulation.lumping.gaps import with_gaps
from sarrus.simulation.lumping.gimbals import Gimbals


@dataclass(frozen=True, eq=False)
class JointChain:
    """`axes` run from the first body to the second: the seat's give, then the `freedoms` and their gaps."""

    axes: list[Axis]
    freedoms: list[Axis]
    extras: list[Extra]


def joint_chain(joint: Joint, names: Names, gimbals: Gimbals, speck: MassProperties) -> JointChain:
    """`speck` is a negligible mass, for the link between a seat and a joint that may share an axis."""
    freedoms = _freedoms(joint, names, gimbals)
    seat, extras = [], list(_fittings(joint, freedoms))
    for index in np.flatnonzero(joint.seat_compliance).tolist():
        name = names.fresh(f"{joint.name}.seat.{'r' * (index >= 3)}{'xyz'[index % 3]}")
        kind = "prismatic" if index < 3 else "continuous"
        seat.append(Axis(name, kind, joint.at, joint.frame[:, index % 3]))
        extras.append(Seat(name, 1 / joint.seat_compliance[index]))
    if seat:
        seat[-1] = replace(seat[-1], solid=replace(speck, com=joint.at))
    axes, gaps = with_gaps(joint, freedoms, names, speck)
    return JointChain([*seat, *axes], freedoms, [*extras, *gaps])


def _freedoms(joint: Joint, names: Names, gimbals: Gimbals) -> list[Axis]:
    if joint.type == "fixed":
        return [Axis(joint.name, "fixed", joint.at, np.zeros(3))]
    if joint.type in ("U", "S"):
        directions = gimbals.axes(joint) if joint.type == "S" else joint.axes
        labelled = enumerate(directions, 1)
        return [Axis(names.fresh(f"{joint.name}.{n}"), "continuous", joint.at, axis) for n, axis in labelled]
    kind = "prismatic" if joint.type == "P" else "revolute" if joint.limits else "continuous"
    main = Axis(joint.name, kind, joint.at, joint.axis, joint.limits)
    if joint.type in ("R", "P"):
        return [main]
    return [main, Axis(names.fresh(f"{joint.name}.slide"), "prismatic", joint.at, joint.axis)]


def _fittings(joint: Joint, freedoms: list[Axis]) -> Iterator[Extra]:
    if joint.type == "S":
        yield Gimbal(f"ball joint '{joint.name}'", freedoms[1].joint)
    if joint.pitch is not None:
        yield Lead(joint.name, freedoms[1].joint, joint.pitch)
    if joint.actuator is not None:
        yield Drive(joint.name, joint.actuator.stiffness)
    if joint.spring is not None:
        yield JointSpring(joint.name, joint.spring.stiffness, joint.spring.preload, joint.spring.damping)
    if joint.limits or joint.friction or joint.latch is not None:
        friction = joint.friction.effort if joint.friction else 0.0
        yield Stop(joint.name, joint.limits, joint.latch, friction, joint.friction_per_load)
