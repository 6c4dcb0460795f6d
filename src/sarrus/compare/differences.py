"""How far two histories of one scenario are apart: two runs of one side, or one of each."""

import math
from collections.abc import Iterator

import numpy as np

from sarrus.compare.channels import TWIST, Key
from sarrus.compare.history import ISOLATED, History, within
from sarrus.compare.quantities import LOADS, Quantity, quantities
from sarrus.compare.refinement import Differences, Figure, running_maximum
from sarrus.model import Array, Mechanism
from sarrus.model.samples import Impact
from sarrus.model.scenario import Scenario

_STEPS_AT_A_JUMP = 2.5
_LONGEST_SHIFT = 0.005  # of the duration: how much later a jump may come on one side
_STEPS_A_HALF_CYCLE = 4  # a vibration with fewer is lost
_SMOOTH = ("motion", "deflection")
_SAME_FRICTION = 1e-3
_GRAZING = 0.05  # of the joint's peak speed
_IMPACTS_COMPARED = 10  # of each joint


def differences(
    scenario: Scenario, first: History, second: History, step: float = 0.0, leeway: Array | None = None
) -> Differences:
    """As shares of the scales in `first`. `step` is the longest that either run may smear a jump over.

    `leeway` (6,) is how far open gaps let the output stray, which is no difference.
    """
    strays = dict(zip(TWIST, np.zeros(6) if leeway is None else leeway, strict=True))
    free = {f"{stem}.{axis}": width for stem in ("output", "deflection") for axis, width in strays.items()}
    mechanism, times = scenario.mechanism, first.times
    singular, stuck = within(times, first.singular + second.singular), stuck_rows(first, second)
    near, reach = _near_jumps(scenario, first, second, step)
    instants = _instants(scenario, first, second, step)
    found: Differences = {}
    for quantity in quantities(mechanism, first, ~singular):
        check = quantity.figure.check
        ours, theirs = (_values(history, quantity) for history in (first, second))
        gaps = np.maximum(np.abs(ours - theirs) - [free.get(name, 0.0) for name in quantity.columns], 0.0)
        if near.any() and check not in _SMOOTH:
            gaps[near] = np.minimum(
                gaps, np.maximum(_outside(ours, theirs, reach), _outside(theirs, ours, reach))
            )[near]
        errors = np.where(np.isnan(gaps).all(axis=1), np.nan, np.sqrt(np.fmax(gaps**2, 0.0).sum(axis=1)))
        undetermined = (singular | stuck) & (check in LOADS)
        errors[undetermined | (instants & (check not in _SMOOTH))] = np.nan
        missing = (np.isnan(ours) != np.isnan(theirs)).any(axis=1) & ~undetermined
        if check == "motion":
            missing |= np.isnan(gaps).any(axis=1)
        # A deflection is missing only with the rigid pose: the output itself counts under motion.
        if check != "deflection" and (check not in LOADS or missing.mean() > ISOLATED):
            errors[missing] = np.inf
        found[quantity.figure] = errors / quantity.scale
        for name, key, scale in quantity.peaks:
            gap = _peak_gap(first, second, key, times[undetermined], errors)
            found[_peak_figure(mechanism, check, name, key)] = np.array([gap / scale])
    return found | dict(_impacts(mechanism, first, second))


def lost_ringing(mechanism: Mechanism, fine: History, coarse: History, step: float) -> Differences:
    """How much more `fine` has than `coarse` of a vibration that is too quick for the latter's `step`."""
    lag, found = math.ceil(_STEPS_A_HALF_CYCLE * step / (fine.times[1] - fine.times[0])), {}
    if 4 * lag >= len(fine.times):
        return {}

    def ripple(values: Array) -> Array:
        for _ in range(4):
            values = (values[lag:] - values[:-lag]) / 2
        sizes = np.pad(np.sqrt(np.nansum(values**2, axis=1)), 2 * lag, "edge")
        return running_maximum(sizes, len(sizes) // 50)

    for quantity in quantities(mechanism, fine, ~within(fine.times, fine.singular)):
        lost = np.maximum(ripple(_values(fine, quantity)) - ripple(_values(coarse, quantity)), 0.0)
        found[quantity.figure] = lost / quantity.scale
        for name, key, scale in quantity.peaks:
            row = np.searchsorted(fine.times[:-1], fine.peaks[key].time, "left")
            found[_peak_figure(mechanism, quantity.figure.check, name, key)] = lost[row : row + 1] / scale
    return found


def known_jumps(scenario: Scenario) -> Array:
    """When a signal breaks, or a controller changes its effort."""
    pid, end = scenario.controller, scenario.duration * (1 + 1e-9)
    return np.union1d(scenario.breaks, np.arange(pid.delay, end, pid.period) if pid else [])


def _instants(scenario: Scenario, first: History, second: History, step: float) -> Array:
    """The rows in which loads have no one value: in a shock, or on a jump that they cannot be allowed for."""
    times = first.times
    rows = within(times, [(start - step, end) for start, end in first.shocks + second.shocks])
    if len(times) > 1:
        rows[0] |= 0.0 in first.run.jumps  # as in steady running, where the last row has the same phase
        rows[-1] |= np.isclose(known_jumps(scenario), times[-1], 1e-9, 0).any()
        on_breaks = within(times, [(time * (1 - 1e-9), time * (1 + 1e-9)) for time in scenario.breaks])
        if on_breaks.mean() <= ISOLATED and any(body.beam for body in scenario.mechanism.bodies):
            rows |= on_breaks
    return rows


def _peak_figure(mechanism: Mechanism, check: str, name: str, key: Key) -> Figure:
    return Figure(
        "latch peak" if key[0] == "stop" and mechanism.joint(key[1]).latch else f"peak {check}", name
    )


def stuck_rows(first: History, second: History) -> Array:
    """Those in which friction may have any value within its size, and the two have not taken the same."""
    stuck = within(first.times, first.run.stuck + second.run.stuck)
    apart = np.zeros_like(stuck)
    for name, peak in first.peaks_of("friction").items() if stuck.any() else ():
        gap = np.abs(first.columns[f"friction.{name}"] - second.columns[f"friction.{name}"])
        apart |= ~(gap <= _SAME_FRICTION * peak.determined_part)
    return stuck & apart


def _values(history: History, quantity: Quantity) -> Array:
    """(rows, columns), stored by columns: NumPy is slow along a short axis."""
    absent = np.full(len(history.times), np.nan)
    return np.array([history.columns.get(name, absent) for name in quantity.columns]).T


def _outside(values: Array, others: Array, reach: int) -> Array:
    """How far each value lies outside the range of the others in the rows round it."""
    above, below = values - running_maximum(others, reach), -running_maximum(-others, reach) - values
    return np.maximum(np.maximum(above, below), 0.0)


def _near_jumps(scenario: Scenario, first: History, second: History, step: float) -> tuple[Array, int]:
    """The rows at which a jump may have come on one side and not yet on the other, and how many adjoin."""
    times = first.times
    if len(times) < 2:
        return np.zeros(1, dtype=bool), 0
    spacing, margin = times[1] - times[0], _STEPS_AT_A_JUMP * step + 1e-8 * times[-1]
    ours, theirs = (np.sort([*h.run.jumps, *(i.time for i in h.run.impacts)]) for h in (first, second))
    spans = [(time, time) for time in (*scenario.breaks, *ours, *theirs)]
    if len(ours) and len(theirs):
        after = np.searchsorted(theirs, ours)
        for partner in (theirs[np.maximum(after - 1, 0)], theirs[np.minimum(after, len(theirs) - 1)]):
            pairs = np.sort([ours, partner], axis=0).T
            spans += [(a, b) for a, b in pairs if b - a <= min(_LONGEST_SHIFT * times[-1], 5 * spacing)]
    near = within(times, [(start - margin, end + margin) for start, end in spans])
    if pid := scenario.controller:
        phase = (times - pid.delay + pid.period / 2) % pid.period - pid.period / 2
        near |= np.abs(phase) <= step + 1e-8 * times[-1]
    longest = max((end - start for start, end in spans), default=0.0) + margin
    return near, math.ceil(longest / spacing)


def _peak_gap(first: History, second: History, key: Key, undetermined: Array, errors: Array) -> float:
    """A peak at a time when the load is undetermined says nothing. The other rows then stand for it."""
    if key not in first.peaks or key not in second.peaks:
        return math.inf
    ours, theirs = first.peaks[key], second.peaks[key]
    if np.isnan(errors).all() or (key[0] == "deflection" and math.isnan(ours.value + theirs.value)):
        return math.nan
    if len(undetermined):
        spacing = np.ptp(first.times[:2])
        if min(np.abs(undetermined - peak.time).min() for peak in (ours, theirs)) <= spacing:
            return min(float(np.nanmax(errors)), abs(ours.determined_part - theirs.determined_part))
    return abs(ours.determined_part - theirs.determined_part)


def _impacts(mechanism: Mechanism, first: History, second: History) -> Iterator[tuple[Figure, Array]]:
    """Each joint's impacts in turn. One that a side lacks matters unless it is slow, or at the end."""
    end = first.times[-1]
    for joint in mechanism.joints:
        # The end of a beam has no mass of its own to stop, so its impulse goes to zero with the mesh.
        on_beam = any(mechanism.body(name).beam for name in joint.bodies)
        measures = ("speed",) if on_beam else ("speed", "impulse")
        for kind in ("stop", "latch") if joint.limits or joint.latch else ():
            ours, theirs = (_struck(history, joint.name, kind) for history in (first, second))
            for k in range(min(max(len(ours), len(theirs)), _IMPACTS_COMPARED)):
                name = f"{joint.name} on its {kind}" + (f", number {k + 1}" if k else "")
                pair = ours[k : k + 1] + theirs[k : k + 1]
                late = abs(pair[0].time - (pair[1].time if len(pair) > 1 else end)) / max(
                    pair[0].time, 0.01 * end
                )
                late = (
                    late if len(pair) > 1 else min(late, abs(pair[0].speed) / _top_speed(first, joint.name))
                )
                yield Figure("impacts" if k else "arrival", f"time of {name}"), np.array([late])
                for what in measures if len(pair) > 1 else ():
                    scale = max(abs(getattr(impact, what)) for impact in ours + theirs)
                    gap = abs(abs(getattr(pair[0], what)) - abs(getattr(pair[1], what)))
                    yield Figure("impacts", f"{what} of {name}"), np.array([gap / scale if scale else 0.0])


def _struck(history: History, joint: str, kind: str) -> list[Impact]:
    own = [
        i for i in history.run.impacts if (i.joint, i.kind) == (joint, kind) and i.time >= history.times[0]
    ]
    return [i for i in own if kind == "latch" or abs(i.speed) > _GRAZING * max(abs(j.speed) for j in own)]


def _top_speed(history: History, joint: str) -> float:
    return max(history.peaks["speed", joint].determined_part, 1e-300)
