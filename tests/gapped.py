"""Small mechanisms whose joints have play, with answers in closed form."""

from dataclasses import replace

import numpy as np

from sarrus.model import (
    BUILT_IN_MATERIALS,
    Actuator,
    Beam,
    Body,
    Clearance,
    Joint,
    Mechanism,
    Output,
    Section,
)

X, Y, Z = np.eye(3)
ORIGIN = np.zeros(3)
PIN = Clearance(radial=5e-5, axial=1e-4, length=0.1, diameter=0.025)
ROD = Section.circle(0.004)
ROD_STIFFNESS = BUILT_IN_MATERIALS["steel"].E * ROD.A  # of a rod 1 m long


def with_gaps(mechanism, size, seed=None):
    """Every R, U and S joint with gaps of this size, or with a seed, of half to all of it."""
    random, length = np.random.default_rng(seed), mechanism.size / 5

    def gapped(joint):
        radial, axial = size * (np.ones(2) if seed is None else random.uniform(0.5, 1, 2))
        gap = Clearance(radial) if joint.type == "S" else Clearance(radial, axial, length, length / 3)
        return replace(joint, clearance=gap) if joint.type in ("R", "U", "S") else joint

    return replace(mechanism, joints=tuple(map(gapped, mechanism.joints)))


def crank(arm=0.3, **fittings):
    """A rigid arm along x, driven about z through one pin."""
    pin = Joint(
        "pin", "R", ("ground", "arm"), ORIGIN, (Z,), **{"actuator": Actuator(), "clearance": PIN} | fittings
    )
    body = Body("arm", 2.0, arm * X / 2, 0.01 * np.eye(3))
    return Mechanism("crank", (body,), (pin,), Output("arm", arm * X))


def hanger(*gaps, drive=None):
    """A block that slides along z, on rods 1 m long with these gaps at their lower balls.

    With `drive`, an actuator moves the first rod's upper end along z.
    """
    bodies = [Body("block", 2.0, ORIGIN, 0.01 * np.eye(3))]
    joints = [Joint("guide", "P", ("ground", "block"), ORIGIN, (Z,))]
    for n, gap in enumerate(gaps):
        foot, holder = 0.2 * (n + 1) * X, "carriage" if drive and not n else "ground"
        bodies.append(Body(f"rod{n}", beam=Beam.uniform(foot, foot + Z, ROD, BUILT_IN_MATERIALS["steel"])))
        joints.append(Joint(f"top{n}", "S", (holder, f"rod{n}"), foot + Z))
        joints.append(Joint(f"foot{n}", "S", (f"rod{n}", "block"), foot, clearance=Clearance(gap)))
    if drive:
        bodies.append(Body("carriage", 1.0, 0.2 * X + Z))
        joints.append(Joint("drive", "P", ("ground", "carriage"), 0.2 * X + Z, (Z,), actuator=drive))
    return Mechanism("hanger", tuple(bodies), tuple(joints), Output("block", ORIGIN))


def virtual_work_travel(solve, mechanism, load):
    """Of a determinate mechanism with ball joints: each ball gives way along its own force."""
    ideal, units = (
        solve(mechanism, load),
        [solve(replace(mechanism, gravity=ORIGIN), unit) for unit in np.eye(6)],
    )
    travel = np.zeros(6)
    for joint in (joint for joint in mechanism.joints if joint.clearance):
        force = ideal.reactions[joint.name][:3]
        shift = joint.clearance.radial * force / np.linalg.norm(force)
        travel += [unit.reactions[joint.name][:3] @ shift for unit in units]
    return travel


def six_rods():
    """The 7-SS without its seventh rod, under gravity: statically determinate, with six idle spins."""
    from support import case

    seven = case("guo_7ss")
    rod = [body for body in seven.bodies if body.beam][-1]
    joints = tuple(joint for joint in seven.joints if rod.name not in joint.bodies)
    bodies = tuple(body for body in seven.bodies if body is not rod)
    return with_gaps(replace(seven, bodies=bodies, joints=joints, gravity=-9.81 * Z), 2e-5, seed=0)
