"""Small structures whose elastic answers are in the textbooks."""

from dataclasses import replace

import numpy as np

from sarrus.model import Actuator, Beam, Body, Joint, Material, Mechanism, Output, Section

STEEL = Material(200e9, 0.3, 7850.0)
E, G, RHO = STEEL.E, STEEL.G, STEEL.density
L = 0.8
ROUND = Section.circle(0.02)
X, Y, Z = np.eye(3)
ORIGIN, TIP = np.zeros(3), L * X
DOWN = -9.81 * Z


def bar(name="bar", start=ORIGIN, end=TIP, section=ROUND, material=STEEL, **given):
    return Body(name, beam=Beam.uniform(start, end, section, material, Z), **given)


def mechanism(bodies, joints, at=TIP, **options):
    """The output is on the last body."""
    options = {"beam_theory": "euler-bernoulli", **options}
    return Mechanism("frame", tuple(bodies), tuple(joints), Output(bodies[-1].name, at), **options)


def joint(name, kind, at=ORIGIN, axis=None, bodies=("ground", "bar"), **fittings):
    return Joint(name, kind, bodies, at, () if axis is None else (axis,), **fittings)


def cantilever(body=None, **options):
    return mechanism([body or bar()], [joint("root", "fixed")], **options)


def simply_supported(body=None, **options):
    """Bends simply supported about y. Its output is at mid-span."""
    joints = [joint("left", "R", axis=Y), joint("right", "S", TIP)]
    return mechanism([body or bar()], joints, at=TIP / 2, **options)


def telescope(body=None, **options):
    return mechanism([body or bar()], [joint("slide", "P", axis=X, actuator=Actuator())], **options)


def with_joints(model, **changes):
    """`changes` maps a joint's name to its new fields."""
    return replace(model, joints=tuple(replace(j, **changes.get(j.name, {})) for j in model.joints))


def ladder(bays):
    """A plane frame of rigidly joined beams, with one loop a bay."""
    bodies, joints = [], []
    for n in range(bays):
        for side, y in (("a", 0.0), ("b", 0.3)):
            start, before = np.array([0.3 * n, y, 0]), f"{side}{n - 1}" if n else "ground"
            bodies.append(bar(f"{side}{n}", start, start + 0.3 * X))
            joints.append(joint(f"weld_{side}{n}", "fixed", start, bodies=(before, f"{side}{n}")))
        ends = {"a": np.array([0.3 * (n + 1), 0, 0]), "b": np.array([0.3 * (n + 1), 0.3, 0])}
        bodies.append(bar(f"rung{n}", *ends.values()))
        joints += [joint(f"ball_{s}{n}", "S", at, bodies=(f"{s}{n}", f"rung{n}")) for s, at in ends.items()]
    return mechanism(bodies[::-1], joints, at=0.3 * X, gravity=DOWN)


def options_of(arguments, flag):
    pairs = (arguments[n + 1].split("=") for n, word in enumerate(arguments) if word == flag)
    return {name: float(value) for name, value in pairs}


def assert_close(found, wanted, tolerance=1e-9):
    """Within a share of the largest wanted value."""
    np.testing.assert_allclose(found, wanted, rtol=0, atol=tolerance * np.nanmax(np.abs(wanted)))
