"""The steps of a run: how long each is, and the loads and commands that it gets."""

import math
from collections.abc import Iterator

import numpy as np

from sarrus.model import Array
from sarrus.model.scenario import Scenario
from sarrus.simulation.impacts import AFTER
from sarrus.simulation.inputs import JUST, ControlLoop, Loads
from sarrus.simulation.kernels.sensing import WARNING
from sarrus.simulation.logbook import Logbook
from sarrus.simulation.plant import Plant

_BLOCK = 512  # steps whose signals are worked out at once
_FIRST_GLANCE = 1 / 16  # of a step
# Shares of the duration after a shock, at which the step doubles. Damping lets it grow as the root of time.
_STAGES = (0.005, 0.02, 0.08, 0.32)
_SLIGHT = 0.1  # of the fastest strike so far
_CREEP = 1e-3  # unitless travel over the whole duration


class Pace:
    """The clock, in ticks of the shortest step. Without `graded`, each step is one tick.

    With it, a strike has the shortest step, which is halved again and again on the way to a stop. What
    `rings` has that step from a release too, and gets it back to the longest only by stages.
    """

    def __init__(self, scenario: Scenario, step: float, graded: bool, rings: bool, breaks: Array) -> None:
        self._longest = 2 ** len(_STAGES) if graded else 1
        self._tick, self._breaks = step / self._longest, np.r_[breaks, scenario.duration]
        self._stages = [rings * share * scenario.duration for share in _STAGES]
        is_released = rings and scenario.start == "undeformed"
        self._shocked = 0.0 if is_released else -math.inf
        self._stride: int = 1 if is_released else self._longest
        self._notable = _CREEP / (scenario.duration or 1.0)
        self._ticks = self._alike = 0

    @property
    def step(self) -> float:
        return self._stride * self._tick

    def times(self, count: int) -> Array:
        """Of this and the next steps, if they stay as long."""
        return (self._ticks + self._stride * np.arange(count)) * self._tick

    def advance(self, closing: float, has_closed: bool) -> bool:
        """Past a step, in which a stop `has_closed` or after which one is about to, at the speed `closing`.

        Returns whether the next step has another length.
        """
        self._ticks += self._stride
        if self._longest == 1:
            return False
        # A new step's history is drawn from the last two, across which nothing may jump.
        # A rigid stop takes its impulse in this step and the next.
        self._alike = -1 if has_closed else self._alike + 1
        time, stride = self._ticks * self._tick, self._stride
        if closing > self._notable:
            self._shocked, self._notable = time, max(self._notable, _SLIGHT * closing)
            stride = max(stride // 2, 1)
        elif stride < self._longest and self._ticks % (2 * stride) == 0:
            # A stop that halved the step may still be twice as many steps away.
            wait = max(self._stages[stride.bit_length() - 1], 2 * WARNING * self.step)
            stride *= 2 if time - self._shocked >= wait else 1
        if stride == self._stride or self._alike < 2 or time > self._breaks[-1]:
            return False
        if np.abs(self._breaks - time).min() < 3 * self.step:
            return False
        self._stride, self._alike = stride, 0
        return True


def run_steps(
    scenario: Scenario, plant: Plant, loads: Loads, loop: ControlLoop | None, log: Logbook, pace: Pace
) -> Iterator[float]:
    """Takes and notes step after step until the log is complete, and gives each one's time."""
    plant.set_step(pace.step)
    while not log.is_complete:
        yield from _block(scenario, plant, loads, loop, log, pace)


def _block(
    scenario: Scenario, plant: Plant, loads: Loads, loop: ControlLoop | None, log: Logbook, pace: Pace
) -> Iterator[float]:
    """Steps of one length.

    Where a force jumps within a step, that step is taken with its mean. Its sample comes from a step with
    the force of that instant, which is taken back.
    """
    solver, commands, step, start = plant.solver, plant.solver.commands, pace.step, pace.times(1)[0]
    left = (scenario.duration - start) / step
    last = math.ceil(left - JUST) + AFTER
    times = pace.times(min(max(last + 1, 1), _BLOCK))
    broken = set(np.rint((loads.breaks - start) / step).astype(int).tolist())
    # A move's jerk jumps where it ends, which the drives' second difference would show.
    end = round(left) if scenario.commands and loop is None else -1
    ahead, values = scenario.commanded(times + step)[0], loads.values(times + JUST * step)
    varies = bool(broken) or not (values == values[-1]).all()
    loads.set(values[0])

    def glance(size: float) -> None:
        plant.set_step(size)
        plant.step()
        log.glance()
        plant.take_back()
        plant.set_step(step)

    for k, time in enumerate(times.tolist()):
        if varies:
            loads.set(values[k])
        before = loop.change(round(time / step), plant) if loop else None
        if loop:
            solver.efforts[:] = loop.efforts
        if time == 0:
            brief = _FIRST_GLANCE * step
            position, speed, acceleration = (each[0] for each in scenario.commanded(np.zeros(1)))
            commands[:] = position + brief * speed + brief**2 / 2 * acceleration
            glance(brief)
        elif k in broken or k == end or before is not None:
            if k in broken or k == end:
                commands[:] = _with_acceleration(scenario, time, step, k in broken)
            glance(step)
            if k in broken:
                loads.set(loads.mean_values(time, step))
            if before is not None:
                solver.efforts[:] = (before + solver.efforts) / 2
        commands[:] = ahead[k]
        plant.step()
        stops = log.note(time, k >= last)
        yield time
        plant.move_on()
        if pace.advance(*stops):
            plant.rescale_step(pace.step)
            return
        if log.is_complete:
            return


def _with_acceleration(scenario: Scenario, time: float, step: float, after: bool) -> Array:
    """The next commands that give the drives the acceleration of just before or `after` this time."""
    positions, _, accelerations = scenario.commanded(
        time + step * np.array([-1.0, 0.0, JUST if after else -JUST])
    )
    return 2 * positions[1] - positions[0] + step**2 * accelerations[2]
