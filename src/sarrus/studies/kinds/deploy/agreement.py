"""Compare the two sides of a deployment where they should agree.

Forces jump at an impact and where friction reverses, so a shift of one step would count as a gross
error: rows next to a jump are left out, and the time of arrival is checked instead. Flexible links
ring, so their forces are compared as running means, and only until the first impact.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from sarrus.analysis.deployment import Deployment
from sarrus.analysis.deployment.contacts import Impact
from sarrus.analysis.deployment.loads import has_flexible_links, stuck
from sarrus.analysis.deployment.ringing import longest_period
from sarrus.model import Array
from sarrus.simulation.reading import Reading
from sarrus.studies.columns import blanked
from sarrus.studies.comparison import Quantity, gap_check, quantities, worst
from sarrus.studies.kinds.deploy.release import Arrival, arrival_in
from sarrus.studies.kinds.deploy.tables import (
    analytic_table,
    ledger_surplus,
    simulated_ledger,
    simulated_table,
)
from sarrus.studies.result import Check, Columns

_STEPS_AT_A_JUMP = 4
_PERIODS_IN_A_MEAN = 4
_IMPACTS_COMPARED = 4  # of rigid links: a longer rattle is chaotic


@dataclass(frozen=True, eq=False)
class Compared:
    analytic: Columns
    simulated: Columns
    checks: tuple[Check, ...]
    notes: tuple[str, ...]
    arrival: Arrival | None  # in the simulation
    first_impact: float | None  # its time in the simulation
    imbalance: float  # of the simulated ledger, as a share of the energy in play
    step: float
    spans: int
    gap: float


@dataclass(frozen=True, eq=False)
class Agreement:
    solved: Deployment
    flexible: bool
    tolerances: dict[str, float]
    window: int | None = None  # rows in a running mean, if not by the links' own ringing

    def compared(self, reading: Reading, gap: float, step: float, spans: int) -> Compared:
        solved, mechanism = self.solved, self.solved.linkage.mechanism
        ledger = simulated_ledger(reading, mechanism)
        analytic, simulated = blanked(self._analytic, simulated_table(solved, reading, ledger, self.flexible))
        reach = _STEPS_AT_A_JUMP * step
        blows = [self._blow(reading, ledger["impact"], impact) for impact in solved.impacts[:1]]
        before = solved.times <= max(self._end - reach, 0.0)
        smooth = before & ~_near(solved.times, solved.trajectory.jumps, reach)
        if self._rings:
            checks, notes = self._checks_while_ringing(analytic, simulated, smooth, before)
        else:
            simulated, notes = self._without_impulses(simulated, reach)
            checks = self._checks(analytic, simulated, smooth, ("efforts", "reactions", "motion", "energy"))
        arrival, arrival_checks = self._arrival(reading, ledger["impact"])
        missing = np.abs(ledger_surplus(ledger)) / self._energy_scale
        imbalance, judged = float(missing.max()), missing[reading.time <= max(self._end - reach, 0.0)].max()
        checks += [*arrival_checks, Check("ledger", judged, self.tolerances["ledger"], "simulated energy")]
        first = blows[0].time if blows and blows[0] else None
        checks.append(gap_check(mechanism, gap))
        return Compared(
            analytic, simulated, tuple(checks), tuple(notes), arrival, first, imbalance, step, spans, gap
        )

    @cached_property
    def rows_in_a_mean(self) -> int:
        solved, trajectory = self.solved, self.solved.trajectory
        instants = trajectory.instants[: max(1, int(np.sum(solved.times < self._end)) - 1)]
        period = longest_period(solved.linkage, trajectory.equations, instants)
        return min(max(math.ceil(_PERIODS_IN_A_MEAN * period / solved.times[1]), 30), len(solved.times))

    @cached_property
    def _rings(self) -> bool:
        return has_flexible_links(self.solved.linkage.mechanism)

    @property
    def _end(self) -> float:
        """Of what can be compared."""
        later = self.solved.impacts[0 if self._rings else _IMPACTS_COMPARED :]
        return later[0].time if later else np.inf

    @cached_property
    def _analytic(self) -> Columns:
        return analytic_table(self.solved, self.flexible)

    @cached_property
    def _energy_scale(self) -> float:
        """The largest entry of the ledger; for a mechanism that stays put, a little of what could move it."""
        largest = max(np.abs(values).max() for values in self.solved.energy.values())
        return float(max(largest, 0.01 * self.solved.trajectory.instants[0].force_scale)) or 1.0

    @cached_property
    def _quantities(self) -> list[Quantity]:
        pose, linkage = self.solved.motion.pose, self.solved.linkage
        scales = {name: linkage.scales[linkage.freedom(name)] for name in pose.coordinates}
        travel = max([1e-3, *(np.abs(q).max() / scales[name] for name, q in pose.coordinates.items())])
        # A mechanism that hardly moves would have its links' vibration judged against nothing.
        least = 0.1 if self._rings else 1e-3
        joints = [
            Quantity("motion", f"q.{n}", (f"q.{n}",), max(travel, least) * s) for n, s in scales.items()
        ]
        energies = [Quantity("energy", n, (f"energy.{n}",), self._energy_scale) for n in self.solved.energy]
        standard = [
            replace(q, scale=max(q.scale, least * linkage.size)) if q.check == "motion" else q
            for q in quantities(linkage.mechanism, self._analytic)
        ]
        return [*standard, *joints, *energies]

    def _checks(
        self, analytic: Columns, simulated: Columns, rows: Array, names: tuple[str, ...], window: int = 1
    ) -> list[Check]:
        """Over the mask `rows`, as running means of `window` rows."""

        def difference(column: str) -> Array:
            return running_mean(np.where(rows, simulated[column] - analytic[column], np.nan), window)

        errors = worst([quantity for quantity in self._quantities if quantity.check in names], difference)
        return [
            Check(
                check,
                error,
                self.tolerances[check],
                f"{name} at t = {analytic['t'][row + window // 2]:.4g} s",
            )
            for check, (error, name, row) in errors.items()
        ]

    def _checks_while_ringing(
        self, analytic: Columns, simulated: Columns, smooth: Array, before: Array
    ) -> tuple[list[Check], list[str]]:
        solved, trajectory = self.solved, self.solved.trajectory
        sliding = np.array(
            [not stuck(trajectory.equations, instant).any() for instant in trajectory.instants]
        )
        window = self.window or self.rows_in_a_mean
        forces = self._checks(
            analytic, simulated, smooth & sliding, ("efforts", "reactions", "deflection"), window
        )
        span = f"{window * solved.times[1]:.3g} s"
        notes = [
            f"The links ring, so forces and deflections are compared as running means over {span}."
            if forces
            else f"Forces and deflections were not compared: the links' ringing needs a mean over {span}, "
            "and the motion is never that long free of impacts and sticking."
        ]
        if solved.impacts:
            notes.append(
                "Curves are compared until the first impact. After it, flexible links keep as vibration or "
                "rebound the energy that rigid ones lose. Only the simulated table shows that."
            )
        return [*forces, *self._checks(analytic, simulated, before, ("motion",))], notes

    def _without_impulses(self, simulated: Columns, reach: float) -> tuple[Columns, list[str]]:
        if not self.solved.impacts:
            return simulated, []
        struck = _near(self.solved.times, np.array([impact.time for impact in self.solved.impacts]), reach)
        blank = {n: np.where(struck, np.nan, v) for n, v in simulated.items() if n.startswith("reaction.")}
        notes = [
            "Rigid links take an impact as an impulse, with no peak force, so the simulated reactions are "
            "nan for a few steps round each. Make the links beams to get the peak."
        ]
        if np.isfinite(self._end):
            notes.append(
                f"The joints rattle on their stops ({len(self.solved.impacts)} impacts), which magnifies "
                f"any small difference, so curves are compared until t = {self._end:.4g} s."
            )
        return simulated | blank, notes

    def _arrival(self, reading: Reading, lost: Array) -> tuple[Arrival | None, list[Check]]:
        impact = self.solved.stroke.arrival
        if impact is None:
            return None, []
        found = self._blow(reading, lost, impact)
        if impact.time > self._end:
            return found, []
        wanted = {"time": impact.time, "speed": impact.speeds[0], "impulse": impact.impulses[0]}
        errors = {
            name: abs(getattr(found, name) / value - 1) if found else 1.0 for name, value in wanted.items()
        }
        name = "time" if self._rings else list(errors)[int(np.nanargmax(list(errors.values())))]
        return found, [
            Check("arrival", errors[name], self.tolerances["arrival"], f"{name} of {impact.joints[0]}")
        ]

    def _blow(self, reading: Reading, lost: Array, impact: Impact) -> Arrival | None:
        """The engine's counterpart. Rows that hold another impact too cannot give its speed or impulse."""
        mechanism, spacing = self.solved.linkage.mechanism, reading.time[1] - reading.time[0]
        name, direction = impact.joints[0], np.sign(impact.speeds[0]) or 1.0
        others = np.array([other.time for other in self.solved.impacts if other is not impact]) - impact.time
        earlier = [
            other.time for other in self.solved.impacts if other.time < impact.time and name in other.joints
        ]
        after = (earlier[-1] + impact.time) / 2 if earlier else 0.0
        found = arrival_in(reading, lost, mechanism.joint(name), direction, after)
        if found is None or not (np.abs(others) < _STEPS_AT_A_JUMP * spacing).any():
            return found
        is_clear = not ((others < 0) & (others > -_STEPS_AT_A_JUMP * spacing)).any()
        return replace(found, speed=found.speed if is_clear else np.nan, impulse=np.nan)


def running_mean(values: Array, window: int) -> Array:
    """With Hann weights along the first axis, wherever the whole window fits."""
    weights = np.hanning(window + 2)[1:-1]
    return np.lib.stride_tricks.sliding_window_view(values, window, axis=0) @ (weights / weights.sum())


def _near(times: Array, events: Array, reach: float) -> Array:
    return np.searchsorted(events, times - reach) < np.searchsorted(events, times + reach, "right")
