"""Linkages with known mobility that are awkward on purpose, built from their textbook definitions."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
from scipy.optimize import least_squares
from scipy.spatial.transform import Rotation

from sarrus.model import Actuator, Body, Joint, Mechanism, Output

Z = (0, 0, 1)


def joint(kind, first, second, at, *axes, **extras):
    at = np.array([*at, 0][:3], dtype=float)
    return Joint("", kind, (first, second), at, tuple(np.array(axis, dtype=float) for axis in axes), **extras)


def pin(first, second, at, driven=False):
    return joint("R", first, second, at, Z, actuator=Actuator() if driven else None)


def built(joints, output, at=None, **extras):
    names = dict.fromkeys(name for item in joints for name in item.bodies)
    named = tuple(replace(item, name=f"j{number}") for number, item in enumerate(joints, 1))
    at = next(item.at for item in reversed(joints) if output in item.bodies) if at is None else at
    return Mechanism("test", tuple(map(Body, names)), named, Output(output, at), **extras)


def rounded(mechanism, decimals):
    joints = (
        replace(j, at=j.at.round(decimals), axes=tuple(axis.round(decimals) for axis in j.axes))
        for j in mechanism.joints
    )
    output = Output(mechanism.output.body, mechanism.output.at.round(decimals))
    return replace(mechanism, joints=tuple(joints), output=output)


def four_bar(*points):
    bodies = ["ground", "crank", "coupler", "rocker", "ground"]
    pins = [
        pin(*pair, at, driven=pair[1] == "crank") for pair, at in zip(pairwise(bodies), points, strict=True)
    ]
    return built(pins, "coupler")


def revolute_loop(lengths, twists, seed):
    """A loop of R joints with these Denavit-Hartenberg parameters and no offsets, assembled numerically."""

    def frames(angles):
        found = [np.eye(4)]
        for angle, length, twist in zip([1.0, *angles], lengths, twists, strict=True):
            step = np.eye(4)
            step[:3, :3] = Rotation.from_euler("ZX", [angle, twist]).as_matrix()
            step[:3, 3] = length * step[:3, 0]
            found.append(found[-1] @ step)
        return found

    random = np.random.default_rng(seed)
    for _ in range(50):
        start = random.uniform(-3, 3, len(lengths) - 1)
        fit = least_squares(lambda x: (frames(x)[-1] - np.eye(4)).ravel(), start, method="lm", xtol=1e-15)
        if fit.cost < 1e-29:
            bodies = ["ground", *(f"link{n}" for n in range(1, len(lengths))), "ground"]
            pairs = zip(pairwise(bodies), frames(fit.x), strict=False)
            return built([joint("R", *pair, X[:3, 3], X[:3, 2]) for pair, X in pairs], "link2")
    raise AssertionError("the loop does not assemble")


def goldberg(a=0.7, b=0.5, c=0.9):
    """Two Bennett linkages of one ratio sin(twist) / length, merged. Myard's has a = pi / 2, b + c = pi."""
    twists = np.array([a, b + c, a, c, b])
    lengths = 0.4 * np.sin(twists)
    lengths[1] = lengths[3] + lengths[4]
    return revolute_loop(lengths, twists, seed=0)


def watt_on_a_guide(arm=1.0):
    """Watt's linkage keeps to a straight line up to the fourth order; the guide asks for all orders."""
    pins = [
        ("ground", "a", (-arm, 0.5)),
        ("a", "bar", (0, 0.5)),
        ("bar", "b", (0, -0.5)),
        ("b", "ground", (arm, -0.5)),
    ]
    guide = [pin("bar", "slider", (0, 0)), joint("P", "ground", "slider", (0, 0), (0, 1, 0))]
    return built([pin(*item) for item in pins] + guide, "slider")


def cusp():
    """Connelly and Servatius's two Watt linkages on a tie: it leaves home in one sense only."""
    joints = [pin("bar1", "tie", (-2, 0)), pin("tie", "bar-1", (2, 0))]
    for side in (1, -1):
        x, (a, bar, b) = -2 * side, (f"{name}{side}" for name in ("a", "bar", "b"))
        joints += [pin("ground", a, (x - 1.5 * side, 0.5), driven=True), pin(a, bar, (x - 0.5 * side, 0.5))]
        joints += [pin(bar, b, (x + 0.5 * side, -0.5)), pin(b, "ground", (x + 1.5 * side, -0.5))]
    return built(joints, "tie")


def kinematotropic():
    """Two kites on one crank, folded. The crank turns (1 DOF), or stays while both kites swing (2 DOF)."""
    joints = [pin("ground", "crank", (0, 0))]
    for name, length in (("a", 2), ("b", 3)):
        joints += [pin("crank", name, (1, 0)), pin(name, f"{name}2", (length, 0))]
        joints.append(pin(f"{name}2", "ground", (1, 0), driven=True))
    return built(joints, "crank")


def scissor_mast(stages, rise=0.3):
    joints = [pin("ground", "a0", (0, 0), driven=True), pin("slider", "b0", (0.4, 0))]
    joints.append(joint("P", "ground", "slider", (0.4, 0), (1, 0, 0)))
    for n in range(stages):
        joints.append(pin(f"a{n}", f"b{n}", (0.2, (n + 0.5) * rise)))
        if n:
            joints += [pin(f"b{n - 1}", f"a{n}", (0, n * rise)), pin(f"a{n - 1}", f"b{n}", (0.4, n * rise))]
    return built(joints, f"a{stages - 1}")


def slender_truss(bays, depth=0.05):
    """A Warren cantilever of pinned bars: rigid, but with small singular values."""
    holder, joints = {0: "ground", 1: "ground"}, []
    points = [(n / 2, depth * (n % 2)) for n in range(bays + 2)]
    for n in range(2, bays + 2):
        joints += [
            pin(holder[n - 2], f"chord{n}", points[n - 2]),
            pin(holder[n - 1], f"web{n}", points[n - 1]),
        ]
        joints.append(pin(f"chord{n}", f"web{n}", points[n]))
        holder[n] = f"chord{n}"
    return built(joints, holder[bays + 1])


def straight_chain(count, first="ground", last="ground", start=0.0):
    """Bars in a taut line between two bodies."""
    bodies = [first, *(f"taut{n}" for n in range(count)), last]
    return [pin(*pair, (start + 0.3 * n, 0)) for n, pair in enumerate(pairwise(bodies))]


def rods_and_shaky(rods):
    """A shaky frame among many ball-ended rods that spin."""
    joints = straight_chain(2)
    for n in range(rods):
        joints += [joint("S", "ground", f"rod{n}", (n / 9, 1, 0)), joint("S", f"rod{n}", "ground", (0, 1, 1))]
    return built(joints, "taut0")


def shaky_on_four_bar():
    """The shaky frame rides on the coupler, so every pose of the four-bar is singular."""
    base = four_bar((0, 0), (0, 0.2), (0.4, 0.3), (0.4, 0))
    return built([*base.joints, *straight_chain(2, "coupler", "coupler", start=1.0)], "taut0")


def serial_arm():
    joints = [
        joint("C", "ground", "a", (0, 0, 0), Z),
        joint("H", "a", "b", (0.3, 0, 0), (1, 0, 0), pitch=0.01),
        joint("fixed", "b", "c", (0.3, 0.2, 0)),
    ]
    return built(joints, "c")


def parallel_legs(count, height, foot):
    """Wren's platform: equal legs on a circle let it sway two ways, or twist. Each pose is shaky."""
    joints = []
    for n in range(count):
        out = np.array([np.cos(2 * np.pi * n / count), np.sin(2 * np.pi * n / count), 0])
        axes = (out, np.cross(Z, out)) if foot == "U" else ()
        joints.append(joint(foot, "ground", f"leg{n}", out, *axes))
        joints.append(joint("S", f"leg{n}", "top", out + height * np.array(Z)))
    return built(joints, "top", height * np.array(Z))


def two_spins_on_a_shaky_loop():
    """Two pairs of coaxial axes turn the second limb's links and nothing else. The top is only shaky."""
    x, y, z = np.eye(3)
    joints = [
        joint("R", "ground", "a", (0, -1, -1), x),
        joint("R", "a", "b", (0, 1, -1), y),
        joint("R", "b", "top", (1, -1, 0), y),
        joint("U", "ground", "c", (1, 1, -1), z, y),
        joint("R", "c", "d", (0, 0, -1), x),
        joint("U", "d", "top", (1, 0, -1), x, y),
    ]
    return built(joints, "top", np.array([0.3, 0.2, 0.7]))


# name: (how to build it, (dof, instantaneous_dof, idle, redundant_constraints))
AWKWARD = {
    "two spins on a shaky loop": (two_spins_on_a_shaky_loop, (0, 1, 2, 1)),
    "parallel U-S legs": (lambda: parallel_legs(6, 1.3, "U"), (2, 3, 0, 3)),
    "tall parallel U-S legs": (lambda: parallel_legs(8, 3.3, "U"), (2, 3, 0, 5)),
    "parallel S-S legs": (lambda: parallel_legs(5, 0.5, "S"), (2, 3, 5, 2)),
    "goldberg": (goldberg, (1, 1, 0, 2)),
    "myard": (lambda: goldberg(np.pi / 2, 1.0, np.pi - 1.0), (1, 1, 0, 2)),
    "flat four-bar": (lambda: four_bar((0, 0), (0.1, 0), (0.6, 0), (0.4, 0)), (1, 2, 0, 4)),
    "flat parallelogram": (lambda: four_bar((0, 0), (0.1, 0), (0.5, 0), (0.4, 0)), (1, 2, 0, 4)),
    "folded kite": (lambda: four_bar((0, 0), (0.2, 0), (0.5, 0), (0.2, 0)), (1, 2, 0, 4)),
    "taut four-bar": (lambda: four_bar((0, 0), (0.1, 0), (0.3, 0), (0.4, 0)), (0, 2, 0, 4)),
    "nearly taut four-bar": (lambda: four_bar((0, 0), (0.1, 2e-4), (0.3, 1e-4), (0.4, 0)), (1, 1, 0, 3)),
    "nearly flat four-bar": (lambda: four_bar((0, 0), (0.1, 2e-5), (0.6, 1e-5), (0.4, 0)), (1, 1, 0, 3)),
    "triangle": (
        lambda: built(
            [pin("ground", "a", (0, 0)), pin("a", "b", (1, 1e-4)), pin("b", "ground", (2, 0))], "a"
        ),
        (0, 0, 0, 3),
    ),
    "watt on a guide": (watt_on_a_guide, (0, 1, 0, 7)),
    "cusp": (cusp, (1, 2, 0, 10)),
    "kinematotropic": (kinematotropic, (2, 3, 0, 8)),
    "rods and a shaky frame": (lambda: rods_and_shaky(6), (0, 1, 6, 10)),
    "shaky frame on a four-bar": (shaky_on_four_bar, (1, 2, 0, 7)),
    "serial arm": (serial_arm, (3, 3, 0, 0)),
    "welded": (lambda: built([joint("fixed", "ground", "a", (n, 0)) for n in range(2)], "a"), (0, 0, 0, 6)),
    "door": (lambda: built([pin("ground", "a", (0, 0, n)) for n in range(3)], "a"), (1, 1, 0, 10)),
    "scissor mast": (lambda: scissor_mast(4), (1, 1, 0, 12)),
    "slender truss": (lambda: slender_truss(12, 0.02), (0, 0, 0, 36)),
}
