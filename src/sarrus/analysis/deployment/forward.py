"""Forward dynamics of the rigid linkage, released from rest at home."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from sarrus.analysis.chart import Chart
from sarrus.analysis.deployment.contacts import AT_REST, Impact, first_instant, strike
from sarrus.analysis.deployment.equations import Equations, Instant
from sarrus.analysis.deployment.stepping import Stretch, coasted, integrated
from sarrus.errors import NoSolutionError
from sarrus.kinematics import Linkage, Motion, Pose
from sarrus.model import Array, Mechanism

_NEAR_SINGULAR = 2e-4  # of the greatest margin so far
_MOST_COASTS = 200
_MOST_STEPS = 20_000
_MOST_CHATTER = 200  # events within a ten-thousandth of the duration
_STIFF = 3000.0  # the duration, in time constants of the quickest damper


@dataclass(frozen=True, eq=False)
class Trajectory:
    """`energies` (times, 4) are totals so far: lost in dampers, lost in friction, the load's work, lost
    in impacts. `jumps` are the times at which forces jump. `open_friction` names joints whose friction
    rests on a force that rigid links leave undetermined."""

    equations: Equations
    times: Array
    instants: tuple[Instant, ...]
    energies: Array
    impacts: tuple[Impact, ...]
    jumps: Array
    open_friction: tuple[str, ...]
    can_move: Array  # per freedom, in the end

    @cached_property
    def motion(self) -> Motion:
        return motion_of(self.equations.linkage, self.instants)


def motion_of(linkage: Linkage, instants: Sequence[Instant]) -> Motion:
    q, rates, accelerations = np.array([[i.q, i.rates, i.accelerations] for i in instants]).swapaxes(0, 1)
    return Motion(Pose(linkage, q), rates, accelerations)


def forward_dynamics(
    mechanism: Mechanism, load: Array, times: Array, progress: Callable[[float], None] = lambda _: None
) -> Trajectory:
    """The motion at rising `times`, which start at 0. Actuators hold, and impacts are inelastic."""
    run = _Run(Pose.home(mechanism), load, times)
    try:
        run.start()
        for _ in range(_MOST_STEPS):
            run.step()
            progress(min(run.time / times[-1], 1.0))
            if len(run.rows) == len(times):
                return run.trajectory()
        raise NoSolutionError(
            f"{_MOST_STEPS} steps were not enough: the mechanism vibrates too fast for this "
            "duration. Shorten it, or make stiff actuators rigid."
        )
    except NoSolutionError as error:
        raise NoSolutionError(f"{mechanism.label}: at t = {run.time:.6g} s {error}") from None


class _Run:
    def __init__(self, home: Pose, load: Array, times: Array) -> None:
        self.equations, self.times = Equations(home.linkage, load), times
        self.scales, self.held = home.linkage.scales, self.equations.bounds.driven
        self.chart = Chart(home, self.held)
        self.time, self.next_step, self.energies = 0.0, times[-1] / 30, np.zeros(4)
        self.rest_speed = self.quickest = 0.0
        self.widest_margin, self.coasts = self.chart.margin, 0
        self.rows: list[tuple[Instant, Array]] = []
        self.impacts: list[Impact] = []
        self.jumps: list[float] = []
        self.open_friction: set[int] = set()

    def start(self) -> None:
        home, springs = self.chart.origin, self.equations.springs
        self._begin(np.zeros_like(self.scales))
        mobility, _ = self.equations.mobility(home, self.chart.at(home).basis())
        jacobian = springs.coordinates(home)[1]
        decay = springs.damping @ np.diag(jacobian @ mobility @ jacobian.T)
        self.stiff = bool(decay * self.times[-1] > _STIFF)
        if self.quickest:
            self._require_regular(self.now.accelerations / self.quickest)

    def step(self) -> None:
        stretch = self._stretch().until_event(self.rest_speed)
        start, self.time = self.time, self.time + stretch.length
        for time in self.times[
            len(self.rows) : np.searchsorted(self.times, self.time * (1 + 1e-15), "right")
        ]:
            state = stretch.state(time - start)
            self.rows.append((stretch.instant(state), self.energies + np.append(state[-3:], 0.0)))
        state = stretch.state(stretch.length)
        self.energies = self.energies + np.append(state[-3:], 0.0)
        self.next_step = stretch.next_step
        if len(self.rows) < len(self.times):
            self.jumps += [self.time] * stretch.ends_in_event
            self._refuse_chatter()
            self._arrive(stretch, stretch.instant(state))

    def trajectory(self) -> Trajectory:
        instants, energies = zip(*self.rows, strict=True)
        open_friction = self.equations.bounds.names(sorted(self.open_friction))
        can_move = np.zeros_like(self.held)
        can_move[self.chart.free] = np.linalg.norm(self.chart.motions, axis=0) > 1e-6
        events = tuple(self.impacts), np.array(self.jumps), open_friction, can_move
        return Trajectory(self.equations, self.times, instants, np.array(energies), *events)

    def _stretch(self) -> Stretch:
        duration = self.times[-1]
        if self.now.is_still:
            return coasted(self.equations, self.now, duration)
        longest = min(duration / 10, max(duration - self.time, 1e-12 * duration))
        if self.coasts:
            speed = np.abs(self.now.rates / self.scales).max()
            return coasted(self.equations, self.now, min(longest, _NEAR_SINGULAR / speed))
        step = min(self.next_step, longest)
        return integrated(self.equations, self.chart, self.now, step, duration, self.stiff)

    def _arrive(self, stretch: Stretch, reached: Instant) -> None:
        """Close the loops again, take any impact, and decide the contacts of the next step."""
        self.rest_speed = max(self.rest_speed, AT_REST * np.abs(reached.rates / self.scales).max(initial=0.0))
        chart = Chart(Pose(self.equations.linkage, reached.q), self.held)
        singular = chart.rank < self.chart.rank or chart.margin < _NEAR_SINGULAR * self.widest_margin
        if singular and not stretch.ends_in_event:
            self._coast(reached)
            return
        if singular:
            # Accelerations are 0 / 0 here, so they are taken from just before.
            reached = replace(
                stretch.instant(stretch.state(0.9 * stretch.length)), q=reached.q, rates=reached.rates
            )
        self.coasts = 0
        # Off the loops by the integrator's error, a redundant equation could pass for an independent one.
        self.chart = chart if singular else Chart(self.chart.closed(reached.q), self.held)
        self.widest_margin = max(self.widest_margin, self.chart.margin)
        reached = replace(reached, q=self.chart.origin.q, rates=self._allowed(reached.rates))
        impact = strike(self.equations, self.chart, self.time, reached, self.rest_speed * self.scales)
        if impact is not None:
            self._take(impact)
        self._begin(reached.rates if impact is None else self._allowed(impact.after.rates))
        if impact is not None:
            self.impacts.append(replace(impact, after=self.now))

    def _take(self, impact: Impact) -> None:
        self.energies[3] += impact.energy_lost
        self.held = self.held.copy()
        self.held[[self.equations.linkage.freedom(name) for name in impact.latched]] = True
        self.chart = Chart(self.chart.origin, self.held)
        self.widest_margin = self.chart.margin

    def _begin(self, rates: Array) -> None:
        rest = self.rest_speed * self.scales
        self.now = first_instant(self.equations, self.chart, self.held, rates, rest, self.quickest)
        self.quickest = np.abs(self.now.accelerations / self.scales).max(initial=self.quickest)
        open_freedoms = self.equations.friction.open_freedoms(self.chart, self.now.friction_loads)
        self.open_friction.update(open_freedoms[self.now.contacts.sliding[open_freedoms] != 0])

    def _allowed(self, rates: Array) -> Array:
        pose, rates = self.chart.origin, rates * ~self.held
        return rates + self.chart.at(pose).closing(pose.loop_jacobian @ (rates / self.scales))

    def _coast(self, reached: Instant) -> None:
        self.now, self.coasts = reached, self.coasts + 1
        if self.coasts > _MOST_COASTS or not reached.rates.any():
            raise NoSolutionError(
                "the mechanism lingers at a singular pose, where rigid links do not decide which way it "
                "goes on. End the stroke a little before it with `limits` or a `latch`."
            )

    def _refuse_chatter(self) -> None:
        if len(self.jumps) > _MOST_CHATTER and self.time - self.jumps[-_MOST_CHATTER] < 1e-4 * self.times[-1]:
            raise NoSolutionError(
                "the joints chatter on their stops or their friction without end. Add damping."
            )

    def _require_regular(self, direction: Array) -> None:
        home = self.chart.origin
        nearby = self.chart.closed(home.linkage.advance(home.q, 1e-2 * direction))
        if Chart(nearby, self.held).rank > self.chart.rank:
            (joint,) = self.equations.bounds.names([int(np.argmax(np.abs(direction / self.scales)))])
            raise NoSolutionError(
                "the mechanism is released at a singular pose, such as one folded flat. It has more "
                f"freedoms there than anywhere near (joint '{joint}' moves most), so rigid links do not "
                "decide how it opens. Draw it a degree or more open, as a stowage stop would hold it."
            )
