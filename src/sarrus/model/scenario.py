"""One problem, as both the analysis and the simulation are given it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from sarrus.model.controller import Pid
from sarrus.model.mass import MassProperties
from sarrus.model.mechanism import Mechanism
from sarrus.model.values import Array

Signal = Callable[[Array], Array]  # from times (n,) to values (n, ...)
Commands = Callable[[Array], tuple[Array, Array, Array]]  # positions, speeds, accelerations (n, actuators)


@dataclass(frozen=True, eq=False)
class Constant:
    """A signal that does not vary."""

    value: Array

    def __call__(self, times: Array) -> Array:
        return np.broadcast_to(self.value, (len(times), *np.shape(self.value)))


@dataclass(frozen=True, eq=False)
class BodyLoad:
    """A wrench (n, 6) on the point of a body that is at `at` at home.

    It is in world axes, unless it `follows`: then it is in the world's axes at home, and turns with the body.
    """

    name: str
    body: str
    at: Array
    wrench: Signal
    follows: bool = False


@dataclass(frozen=True, eq=False)
class JointLoad:
    """An effort (n,) between a joint's two bodies. It is part of the reaction, but not of `effort.JOINT`."""

    name: str
    joint: str
    effort: Signal


@dataclass(frozen=True, eq=False)
class Payload:
    """Mass, placed as at home, that a body carries during each of the intervals `held`.

    It joins and leaves at the body's own speed, so without an impact.
    """

    name: str
    body: str
    solid: MassProperties
    held: tuple[tuple[float, float], ...]

    @property
    def at(self) -> Array:
        return self.solid.com

    def is_held(self, time: float) -> bool:
        return any(start <= time < end for start, end in self.held)


Load = BodyLoad | JointLoad | Payload


@dataclass(frozen=True, eq=False)
class Scenario:
    """A mechanism, what acts on it, and how it starts at t = 0.

    The mechanism's links are already rigid if they are to be, it has gaps only if they count, and its
    `structural_damping` is filled in. Signals accept any time, also a little outside the run.

    `commands` are the actuators' wanted positions, in the order of `mechanism.actuated`, with any
    offsets. None holds them at zero. Drives follow them exactly, or through their stiffness, unless there
    is a `controller`.

    A `start` in "equilibrium" is static equilibrium under the weight, and the loads and commands of t = 0,
    without friction. What nothing holds has its mass at home, and accelerates under them. Its velocity is
    the rate at which that equilibrium moves with the commands. An "undeformed" start is at home, with the
    bodies' `twists` (bodies, 6) about the mechanism's centre, or else at rest. Misfits and warming are in
    balance in both.

    `breaks` are the times at which a signal is known to jump or kink.
    """

    mechanism: Mechanism
    duration: float = 0.0
    loads: tuple[Load, ...] = ()
    commands: Commands | None = None
    controller: Pid | None = None
    start: Literal["equilibrium", "undeformed"] = "equilibrium"
    twists: Array | None = None
    breaks: tuple[float, ...] = ()

    def commanded(self, times: Array) -> tuple[Array, Array, Array]:
        if self.commands is not None:
            return self.commands(times)
        still = np.zeros((len(times), len(self.mechanism.actuated)))
        return still, still, still


def output_load(mechanism: Mechanism, wrench: ArrayLike) -> BodyLoad:
    """A constant wrench on the output point, in world axes."""
    return BodyLoad("load", mechanism.output.body, mechanism.output.at, Constant(np.array(wrench, float)))


def holding(positions: ArrayLike) -> Commands:
    """Commands that keep the actuators at these positions."""
    position, still = Constant(np.array(positions, float)), Constant(np.zeros(np.shape(positions)))
    return lambda times: (position(times), still(times), still(times))
