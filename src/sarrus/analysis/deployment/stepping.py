"""One smooth stretch of motion: an adaptive SciPy step in a chart, cut short at the first event.

The state is [move from the chart's origin, rates, energies], with the first two unitless.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from sarrus.analysis.chart import Chart
from sarrus.analysis.deployment.contacts import margins
from sarrus.analysis.deployment.equations import Equations, Instant
from sarrus.errors import NoSolutionError
from sarrus.kinematics.spatial import cross
from sarrus.model import Array

TOLERANCE = 1e-9
LONGEST_MOVE = 0.4
_EVENT_SAMPLES = 17


@dataclass(frozen=True, eq=False)
class Stretch:
    """`state` takes a time from 0 to `length`, and `instant` a state. `next_step` is the step to try next."""

    equations: Equations
    first: Instant
    length: float
    state: Callable[[Array | float], Array]
    instant: Callable[[Array], Instant]
    next_step: float
    ends_in_event: bool = False

    def until_event(self, rest_speed: float) -> "Stretch":
        from scipy.optimize import brentq

        first, linkage = self.first, self.equations.linkage

        def raw(time: Array | float) -> Array:
            move, rates, _ = _split(self.state(time).T, linkage.scales)
            return margins(self.equations, first.contacts, first.q + move, rates)

        # A margin that starts at zero must not count as already crossed.
        floor = np.minimum(raw(0.0), 0.0) - np.array([[1e-13], [1e-13], [0.1 * rest_speed + 1e-300]])
        times = np.linspace(0.0, self.length, _EVENT_SAMPLES)
        crossed = (raw(times) < floor).any(axis=(1, 2))
        if not crossed.any():
            return self
        after = int(np.argmax(crossed))
        watched = raw(times[after]) < floor
        time = brentq(lambda t: (raw(t) - floor)[watched].min(), *times[after - 1 : after + 1], xtol=1e-18)
        return replace(self, length=time, ends_in_event=True)


def integrated(
    equations: Equations, chart: Chart, first: Instant, step: float, time_scale: float, stiff: bool
) -> Stretch:
    """One accepted step of at most `step`: DOP853, or Radau where the equations are `stiff`."""
    from scipy.integrate import DOP853, Radau

    linkage, scales = equations.linkage, equations.linkage.scales
    start = np.concatenate([np.zeros_like(scales), first.rates / scales, np.zeros(3)])

    def instant(state: Array) -> Instant:
        if np.array_equal(state, start):
            return first
        move, rates, _ = _split(state, scales)
        return equations.instant(chart, first.contacts, linkage.advance(first.q, move), rates)

    def derivative(_: float, state: Array) -> Array:
        now, moving = instant(state), state[len(scales) : -3].copy()
        moving[linkage.balls] = _turn_rate(state[linkage.balls], moving[linkage.balls])
        return np.concatenate([moving, now.accelerations / scales, now.powers])

    speed = np.abs(first.rates / scales).max(initial=0.0)
    quickest = np.abs(first.accelerations / scales).max(initial=0.0)
    step = min(step, LONGEST_MOVE / (speed + np.sqrt(quickest) + 1e-300))
    # The energies only follow the motion, so they take no part in the control of the step.
    sizes = np.repeat([1.0, max(speed, 1 / time_scale), 1e30], [len(scales), len(scales), 3])
    method = partial(Radau, jac=partial(_jacobian, derivative, chart)) if stiff else DOP853
    solver = method(
        derivative, 0.0, start, 10 * step, first_step=step, rtol=TOLERANCE, atol=TOLERANCE * sizes
    )
    solver.step()
    if solver.status == "failed" or solver.t < 1e-13 * time_scale < step:
        raise NoSolutionError(
            "the acceleration grows without bound, as it does at a singular pose or where the moving "
            "parts have no inertia. End the stroke before that pose with `limits` or a `latch`, or give "
            "every link a mass."
        )
    stretch = Stretch(equations, first, solver.t, solver.dense_output(), instant, solver.h_abs)
    vars(solver).clear()  # it refers to itself, which would keep every chart until the collector runs
    return stretch


def coasted(equations: Equations, first: Instant, step: float) -> Stretch:
    """A stretch at constant acceleration: a standstill, or the very short way through a singular pose."""
    linkage, scales = equations.linkage, equations.linkage.scales
    rates, accelerations, none = first.rates / scales, first.accelerations / scales, np.zeros_like(scales)
    terms = np.array(
        [
            [*none, *rates, 0, 0, 0],
            [*rates, *accelerations, *first.powers],
            [*accelerations / 2, *none, 0, 0, 0],
        ]
    )

    def instant(state: Array) -> Instant:
        move, rates, _ = _split(state, scales)
        return replace(first, q=linkage.advance(first.q, move), rates=rates)

    return Stretch(
        equations, first, step, lambda t: np.polynomial.polynomial.polyval(t, terms), instant, step
    )


def _jacobian(derivative: Callable[[float, Array], Array], chart: Chart, time: float, state: Array) -> Array:
    """By differences along the chart's motions, which are the only ways that the state changes."""
    count = chart.origin.linkage.count
    jacobian, here = np.zeros((len(state), len(state))), derivative(time, state)
    for first in (0, count):
        directions = np.zeros((len(chart.motions), len(state)))
        directions[:, first + chart.free] = chart.motions
        for direction in directions:
            jacobian += np.outer((derivative(time, state + 1e-7 * direction) - here) / 1e-7, direction)
    return jacobian


def _split(state: Array, scales: Array) -> tuple[Array, Array, Array]:
    count = len(scales)
    return state[..., :count] * scales, state[..., count:-3] * scales, state[..., -3:]


def _turn_rate(turn: Array, omega: Array) -> Array:
    """The derivative of a rotation vector that turns at the angular velocity omega."""
    angle = np.maximum(np.linalg.norm(turn, axis=-1, keepdims=True), 1e-4)
    weight = (1 - angle / 2 / np.tan(angle / 2)) / angle**2
    return omega - cross(turn, omega) / 2 + weight * cross(turn, cross(turn, omega))
