"""Where and why a deployment falls short, in words."""

import numpy as np

from sarrus.analysis.deployment.equations import Equations, Instant
from sarrus.analysis.deployment.forward import Trajectory
from sarrus.kinematics import Pose
from sarrus.model import Array


def is_overpowered(equations: Equations, instant: Instant) -> bool:
    """Whether the mechanism has moved from home against the springs' preloads."""
    springs = equations.springs
    return bool(springs.preload @ springs.coordinates(Pose(equations.linkage, instant.q))[0] < 0)


def stall_text(trajectory: Trajectory, outward: int, freedom: int, efforts: Array) -> str:
    """The way out has `outward` rows. `efforts` are its last: of friction, weight, load and springs."""
    equations, last = trajectory.equations, trajectory.instants[outward - 1]
    (joint,) = equations.bounds.names([freedom])
    unit, effort_unit = ("rad", "N m") if equations.linkage.turn[freedom].any() else ("m", "N")
    sources = zip(("friction", "weight", "load", "springs"), [*efforts[:3], efforts[3:].sum()], strict=True)
    listed = [f"{name} {value:+.4g}" for name, value in sources if abs(value) > 1e-9 * np.abs(efforts).max()]
    balance = f" Efforts on '{joint}' along that motion, in {effort_unit}: {', '.join(listed)}."
    if last.is_still:
        return f"It does not leave home: {_held_at_home(last)}.{balance * bool(listed)}"
    row = min(outward, len(trajectory.times) - 1)
    end = trajectory.instants[row]
    place = f"{joint} = {end.q[freedom]:.4g} {unit} (t = {trajectory.times[row]:.4g} s)"
    if is_overpowered(equations, end):
        verdict = f"It moves the wrong way, to {place}: the springs are overpowered."
    elif end.stops.any():
        blocking = ", ".join(equations.bounds.names(np.flatnonzero(end.stops)))
        verdict = f"It is held at {place} by the end stop of {blocking}, short of its latch."
    elif outward > row:
        outlook = "Allow longer, or use less damping." if efforts.sum() > 0 else "It is coasting to a halt."
        verdict = f"It is still on its way when the time is up, at {place}. {outlook}"
    else:
        ending = "sticks" if end.is_still else "turns back"
        verdict = f"It {ending} at {place}, short of its stop: more resists it than drives it."
    return verdict + balance * bool(listed)


def _held_at_home(instant: Instant) -> str:
    if instant.stops.any():
        return "it is pushed the wrong way, against its stop"
    return "friction holds it" if instant.friction.any() else "nothing drives it, as at a dead centre"
