"""The `controller` of a track study."""

import math
from fractions import Fraction

import numpy as np

from sarrus.formats.document import Node
from sarrus.model import Array, Mechanism
from sarrus.simulation.controller import Pid
from sarrus.studies.settings import Timing, coordinate_dimension, effort_dimension, positive


def read_pid(node: Node, mechanism: Mechanism) -> tuple[Pid, float]:
    """The controller, and the time constant of the filter on its encoder differences."""
    node.allow("type", "period", "delay", "kp", "ki", "kd", "effort_limit", "feedforward", "filter")
    if "type" in node:
        node["type"].choice(("pid",))

    def per_drive(key: str, formula: str, default: float) -> Array:
        names = [joint.name for joint in mechanism.actuated]
        if key not in node and key != "kp":
            return np.full(len(names), default)
        values = []
        for joint in mechanism.actuated:
            given = node[key].allow(*names)[joint.name] if node[key].is_mapping else node[key]
            values.append(
                _not_negative(given, formula.format(effort_dimension(joint), coordinate_dimension(joint)))
            )
        return np.array(values)

    gains = per_drive("kp", "{}/{}", 0), per_drive("ki", "{}/{}/time", 0), per_drive("kd", "{}/{}*time", 0)
    ahead = node["feedforward"].allow("velocity", "effort") if "feedforward" in node else None
    shares = (_not_negative(ahead.get(key) if ahead else None, "number") for key in ("velocity", "effort"))
    timing = positive(node["period"], "time"), _not_negative(node.get("delay"), "time")
    pid = Pid(*timing, *gains, per_drive("effort_limit", "{}", np.inf), *shares)
    return pid, _not_negative(node.get("filter"), "time")


def fitting_step(settings: Node, pid: Pid, timing: Timing) -> Timing:
    """The engine's step must divide both the period and the delay."""
    parts = Fraction(pid.delay / pid.period).limit_denominator(20).denominator
    if not timing.step_is_given:
        timing = timing.with_step(
            pid.period / parts / math.ceil(pid.period / parts / timing.step * (1 - 1e-9))
        )
    if any(abs(span / timing.step - round(span / timing.step)) > 1e-6 for span in (pid.period, pid.delay)):
        raise settings["controller"].error("give a `step` that divides both the period and the delay")
    timing.check_length(settings)
    return timing


def _not_negative(node: Node | None, dimension: str) -> float:
    value = 0.0 if node is None else node.quantity(dimension)
    if node is not None and value < 0:
        raise node.error(f"this must be zero or more, not {value:g}")
    return value
