"""What acts when: the scenario's signals, the controller's efforts, and the times at which they jump."""

from collections import deque
from itertools import accumulate

import numpy as np

from sarrus.analysis.full.kernels import layout as at
from sarrus.analysis.full.kernels.radau import STAGES
from sarrus.analysis.full.system import System
from sarrus.model import Array
from sarrus.model.controller import PidLaw
from sarrus.model.scenario import Constant, Payload

_STEPS_AHEAD = 16


class Schedule:
    """No step goes past `limit`. `holding` are the efforts that a controller starts with."""

    def __init__(self, system: System, holding: Array) -> None:
        self._system, scenario = system, system.scenario
        self._close, pid = 1e-11 * scenario.duration, scenario.controller
        held = [t for load in scenario.loads if isinstance(load, Payload) for span in load.held for t in span]
        self._breaks = deque(
            sorted(t for t in (*scenario.breaks, *held) if self._close < t < scenario.duration)
        )
        self._pending: deque[tuple[float, Array]] = deque()
        self._next_sample, self.efforts, self.controller = np.inf, np.zeros(len(system.motors)), None
        if pid is not None:
            actuators = [joint.actuator for joint in scenario.mechanism.actuated if joint.actuator]
            self.controller = PidLaw(pid, actuators, scenario.commanded, scenario.duration, holding)
            self._next_sample, self.efforts = 0.0, self.controller.initial
        self.limit, self._ahead = 0.0, dict[tuple[float, float], Array]()
        varying = [place for place, signal in system.signals if not isinstance(signal, Constant)]
        varying += [system.commands] if pid is None and scenario.commands is not None else []
        self._varying = np.array([i for place in varying for i in range(place.start, place.stop)], dtype=int)
        entries = np.arange(4 * system.new_state().size).reshape(4, at.FIELDS, -1)
        self._places = entries[1:, [at.INPUT, at.INPUT_RATE]][..., self._varying].ravel()

    def pass_limit(self, state: Array) -> None:
        """The run has reached `limit` in this state."""
        now, pid = self.limit + self._close, self._system.scenario.controller
        self._ahead.clear()
        while self._breaks and self._breaks[0] <= now:
            self._breaks.popleft()
        if pid is not None and self.controller is not None and self._next_sample <= now:
            asked = self.controller.sample(state[at.VALUE, self._system.motors])
            self._pending.append((self._next_sample + pid.delay, asked))
            self._next_sample = len(self.controller.encoders) * pid.period
        while self._pending and self._pending[0][0] <= now:
            self.efforts = self._pending.popleft()[1]
        ahead = [self._next_sample, *([self._breaks[0]] if self._breaks else [])]
        self.limit, end = (
            min([*ahead, *([self._pending[0][0]] if self._pending else [])]),
            self._system.scenario.duration,
        )
        self.limit = self.limit if self.limit < end - self._close else end

    def fill(self, states: Array, start: float, h: float) -> None:
        """Set the inputs of a step's stages, `states[1:]`."""
        if self.controller is not None:
            states[1:, at.INPUT, self._system.motor_efforts] = self.efforts
        if len(self._varying):
            if (start, h) not in self._ahead:
                self._look_ahead(start, h)
            states.put(self._places, self._ahead[start, h])

    def _look_ahead(self, start: float, h: float) -> None:
        """The inputs of several such steps cost little more than those of one.

        At the limit itself a signal has its value from before.
        """
        system, count = self._system, min(max(round((self.limit - start) / h), 1), _STEPS_AHEAD)
        starts = list(accumulate([start] + [h] * (count - 1)))
        times, inputs = np.add.outer(starts, h * STAGES).ravel(), np.zeros((3 * count, 2, system.inputs))
        system.set_inputs(inputs[:, 0], np.minimum(times, self.limit - self._close))
        if self.controller is None and system.scenario.commands is not None:
            positions, speeds, _ = system.scenario.commands(np.minimum(times, np.nextafter(self.limit, 0)))
            inputs[:, 0, system.commands], inputs[:, 1, system.commands] = positions, speeds
        steps = inputs[..., self._varying].reshape(count, -1)
        self._ahead = {(time, h): values for time, values in zip(starts, steps, strict=True)}
