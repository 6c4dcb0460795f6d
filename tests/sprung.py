"""Small sprung mechanisms whose motion has a closed form."""

from dataclasses import replace

import numpy as np

from sarrus.model import Body, Joint, Mechanism, Output, PointSpring, Spring

X, Y, Z = np.eye(3)
ORIGIN = np.zeros(3)
NO_LOAD = np.zeros(6)


def refitted(mechanism, **fittings):
    """The mechanism with fields of the named joints replaced."""
    joints = tuple(replace(joint, **fittings.get(joint.name, {})) for joint in mechanism.joints)
    return replace(mechanism, joints=joints)


def slider(mass=2.0, gravity=ORIGIN, **fittings):
    """One mass on the joint `x`."""
    joint = Joint("x", "P", ("ground", "block"), ORIGIN, (X,), **fittings)
    return Mechanism("slider", (Body("block", mass, ORIGIN),), (joint,), Output("block", X), gravity)


def shallow_truss(stiffness=1e4, rise=0.1, **fittings):
    """Half a von Mises truss of span 1: a spring from the ground to a block that slides along z."""
    top = rise * Z
    joint = Joint("z", "P", ("ground", "block"), top, (Z,), **fittings)
    spring = PointSpring("strut", ("ground", "block"), np.array([X, top]), Spring(stiffness))
    return Mechanism("truss", (Body("block", 1.0, top),), (joint,), Output("block", top), springs=(spring,))


def parallelogram(angle, **fittings):
    """A 2 kg coupler on massless 0.5 m cranks, `angle` above the x axis. The joint `a` takes the fittings."""
    tip = 0.5 * np.array([np.cos(angle), np.sin(angle), 0])
    bodies = (Body("left"), Body("right"), Body("coupler", 2.0, tip + X / 2, 0.1 * np.eye(3)))
    joints = (
        Joint("a", "R", ("ground", "left"), ORIGIN, (Z,), **fittings),
        Joint("b", "R", ("left", "coupler"), tip, (Z,)),
        Joint("c", "R", ("right", "coupler"), tip + X, (Z,)),
        Joint("d", "R", ("ground", "right"), X, (Z,)),
    )
    return Mechanism("parallelogram", bodies, joints, Output("coupler", tip + X / 2))
