"""A sampled PID position loop, as a drive's controller runs it."""

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from sarrus.model import Array

# From a time to each drive's wanted position, speed, and change of effort since the start.
Reference = Callable[[float], tuple[Array, Array, Array]]


@dataclass(frozen=True, eq=False)
class Pid:
    """effort = kp e + ki sum(e period) + kd (velocity_feedforward * wanted speed - encoder speed)
    + effort_feedforward * wanted effort, clipped to the limit and applied `delay` later.

    Arrays have one entry for each drive. The encoder speed is the difference of two samples.
    """

    period: float
    delay: float
    kp: Array
    ki: Array
    kd: Array
    effort_limit: Array
    velocity_feedforward: float = 0.0
    effort_feedforward: float = 0.0


class PidLoop:
    """Runs on a grid of steps that divides the period. It starts out holding the efforts `holding`."""

    def __init__(self, pid: Pid, reference: Reference, step: float, holding: Array) -> None:
        self._pid, self._reference, self._step = pid, reference, step
        self._period_steps, self._delay_steps = round(pid.period / step), round(pid.delay / step)
        self._applied = self._integral = np.clip(holding, -pid.effort_limit, pid.effort_limit)
        self._pending: deque[tuple[int, Array]] = deque()
        self.samples: list[Array] = []
        self.saturated = 0

    def effort(self, number: int, encoders: Callable[[], Array]) -> Array:
        """The efforts at the start of step `number`. Where they jump, that is the mean of both sides."""
        if number % self._period_steps == 0:
            self._pending.append((number + self._delay_steps, self._sample(number * self._step, encoders())))
        before = self._applied
        if self._pending and self._pending[0][0] == number:
            self._applied = self._pending.popleft()[1]
        return (before + self._applied) / 2

    def _sample(self, time: float, position: Array) -> Array:
        pid, (wanted, speed, effort) = self._pid, self._reference(time)
        encoder_speed = (position - self.samples[-1]) / pid.period if self.samples else 0.0
        self.samples.append(position)
        error = wanted - position
        integral = self._integral + pid.ki * error * pid.period
        damping = pid.kd * (pid.velocity_feedforward * speed - encoder_speed)
        asked = pid.kp * error + integral + damping + pid.effort_feedforward * effort
        within = np.abs(asked) <= pid.effort_limit
        # The integral stands still while its drive is at the limit, so that it does not wind up.
        self._integral = np.where(within, integral, self._integral)
        self.saturated += not within.all()
        return np.clip(asked, -pid.effort_limit, pid.effort_limit)
