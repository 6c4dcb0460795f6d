"""Each row's force in this step, as a function of how much the row's value will change."""

import math

from sarrus.compiled import kernel
from sarrus.compiled.vectors import cross, dot, get, sub, times
from sarrus.model import Array
from sarrus.model.friction import friction_size
from sarrus.simulation.kernels import state as at
from sarrus.simulation.kernels.frames import across, carry, turn
from sarrus.simulation.kernels.rows import JOINTS, Rows
from sarrus.simulation.kernels.state import State
from sarrus.simulation.kernels.tree import AXIS, Tree

LOCKED = 1e-13  # of a row's own mobility: below this, the other rows leave it none
YIELD = 1e-10  # of a row's mobility: how much a rigid stop gives way to a change of its force
_PRESLIDING = 1e-11  # unitless: the least travel in which friction builds up
_JUST_CAUGHT = 2.0  # in place of IS_LATCH, for one step
_friction_size = kernel(friction_size)


@kernel
def table_at(state: State, r: int, g: float) -> tuple[float, float, float]:
    """A spring's table at g: its effort, its slope, and its integral from its first point."""
    tables, first, last = state.tables, int(state.row[r, at.TABLE]), int(state.row[r, at.TABLE_END]) - 1
    if last < first:
        return 0.0, 0.0, 0.0
    k, area = first, 0.0
    while k < last and g >= tables[k + 1, 0]:
        area += (tables[k, 1] + tables[k + 1, 1]) / 2 * (tables[k + 1, 0] - tables[k, 0])
        k += 1
    slope, beyond = 0.0, g - tables[k, 0]
    if k < last and beyond >= 0:
        slope = (tables[k + 1, 1] - tables[k, 1]) / (tables[k + 1, 0] - tables[k, 0])
    return tables[k, 1] + slope * beyond, slope, area + (tables[k, 1] + slope * beyond / 2) * beyond


@kernel
def spring_force(state: State, r: int, g: float) -> float:
    return state.row[r, at.PRELOAD] - state.row[r, at.SPRING_RATE] * g + table_at(state, r, g)[0]


@kernel
def spring_law(state: State, r: int, expected: float) -> None:
    """Linear about the `expected` change. One that only pushes or pulls is damped while it does."""
    row, elastic, rate = state.row[r], state.setting[at.ELASTIC :], state.setting[at.RATE :]
    g, now = row[at.NOW], row[at.ELASTIC_NOW]
    ahead = spring_force(state, r, g + expected)
    stiffness = row[at.SPRING_RATE] + max(-table_at(state, r, g + expected)[1], 0.0)
    unmoved = ahead + stiffness * expected
    row[at.BEND], row[at.BEND_SLOPE] = unmoved - 2 * now + row[at.ELASTIC_1], stiffness
    known = elastic[0] * unmoved + elastic[1] * now
    known += elastic[2] * row[at.ELASTIC_1] + elastic[3] * row[at.ELASTIC_2]
    damping = row[at.DAMPING]
    if row[at.LOW] == 0 or row[at.HIGH] == 0:
        engaged = now if row[at.LOW] == 0 else -now
        damping *= min(max(0.5 + engaged / max(abs(ahead - now), 1e-300), 0.0), 1.0)
    elif row[at.IS_LATCH] == _JUST_CAUGHT:
        damping *= min(0.5 + abs(now) / max(abs(ahead - now), 1e-300), 1.0)
    row[at.KNOWN_FORCE] = known - damping * (rate[2] * (row[at.NOW_1] - g) + rate[3] * (row[at.NOW_2] - g))
    row[at.SLOPE] = elastic[0] * stiffness + rate[0] * damping


@kernel
def bounded_laws(rows: Rows, state: State) -> None:
    """Of stops, friction and walls, once the equalities have said how freely their rows move."""
    for r in range(len(rows.active), rows.used[0]):
        row, mobility = state.row[r], state.setting[at.REACH] * rows.alone[r]
        if row[at.LAW] == at.STOP:
            # A stop on a joint that a rigid drive holds would have no limit to its force.
            mobility = max(state.setting[at.REACH] * rows.S[r, r], 1e-4 * mobility)
            row[at.SLOPE] = 1 / (YIELD * mobility) if rows.S[r, r] > LOCKED * rows.alone[r] else 0.0
            row[at.KNOWN_FORCE] = row[at.LAST_FORCE] * (row[at.SLOPE] > 0) - row[at.SLOPE] * row[at.NOW]
        elif row[at.LAW] == at.FRICTION:
            row[at.KNOWN_FORCE] = row[at.LAST_FORCE]
        elif row[at.LAW] == at.WALL:
            row[at.KNOWN_FORCE], row[at.COEFFICIENT] = row[at.LAST_FORCE], mobility


@kernel
def friction_laws(rows: Rows, state: State) -> None:
    """Friction of size RADIUS. Where the slip is about to reverse, it keeps its sign until it does."""
    h, moving = state.setting[at.STEP], state.setting[at.MODE] == at.MOVING
    for r in range(len(rows.active), rows.used[0]):
        row = state.row[r]
        if row[at.LAW] != at.FRICTION:
            continue
        size = 0.0 if state.setting[at.MODE] == at.RELAXING else row[at.RADIUS]
        least = _PRESLIDING * row[at.ROW_SCALE]
        row[at.SLOPE] = min(1 / (YIELD * h * h * rows.alone[r]), size / least)
        row[at.LOW], row[at.HIGH] = -size, size
        last = row[at.NOW] - row[at.NOW_1]
        expected = 2 * last - (row[at.NOW_1] - row[at.NOW_2])
        if moving and last * expected < 0 and abs(last) > 100 * least:
            row[at.HIGH if last > 0 else at.LOW] *= 1 - 2 * last / (last - expected)


@kernel
def resize_friction(tree: Tree, rows: Rows, state: State, wrenches: Array, share: float) -> float:
    """Move each size by this share towards what the joints' wrenches give. Returns the largest change."""
    places, bearings, change = state.bearing_places, state.bearings, 0.0
    # A joint that bears next to nothing still has the round-off of the largest force.
    largest = 0.0
    for i in range(len(tree.parent)):
        largest = max(largest, dot(get(wrenches, i, 0), get(wrenches, i, 0)))
    for k in range(len(places)):
        r, i, sign = places[k, 0], places[k, 1], float(places[k, 2])
        force = times(sign, get(wrenches, i, 0))
        point = carry(tree.frames, places[k, 3], get(bearings, k, 0))
        moment = sub(times(sign, get(wrenches, i, 3)), cross(point, force))
        x = times(sign, turn(tree.frames, i, get(tree.home, i, AXIS)))
        y = across(x)
        z = cross(x, y)
        size = _friction_size(
            (bearings[k, 3], bearings[k, 4], bearings[k, 5], bearings[k, 6], bearings[k, 7]),
            (dot(force, x), dot(force, y), dot(force, z)),
            (dot(moment, x), dot(moment, y), dot(moment, z)),
            -math.copysign(1.0, rows.force[r]),
        )
        old, used = state.row[r, at.RADIUS], abs(rows.force[r])
        if used >= 0.999 * min(old, size):
            round_off = 0.1 * bearings[k, 4] * math.sqrt(largest)
            change = max(change, abs(size - old) / (max(size, old) + round_off + 1e-300))
        state.row[r, at.RADIUS] = old + share * (size - old)
    return change


@kernel
def catch_latches(rows: Rows, state: State) -> None:
    """A latch is a one-sided row until its joint reaches it.

    The end stop on the far side then lets go, and so does friction behind a rigid latch.
    """
    for r in range(len(rows.active), rows.used[0]):
        row = state.row[r]
        if not row[at.IS_LATCH] or row[at.IS_LATCH] == _JUST_CAUGHT:
            row[at.IS_LATCH] = 0.0
            continue
        short = row[at.NOW] if row[at.LOW] == 0 else -row[at.NOW]
        if short < 1e-10 * row[at.ROW_SCALE] or (row[at.LAW] == at.STOP and row[at.LAST_FORCE] != 0):
            row[at.LOW], row[at.HIGH], row[at.IS_LATCH] = -math.inf, math.inf, _JUST_CAUGHT
            for k in range(len(rows.active), rows.used[0]):
                other = state.row[k]
                if k == r or rows.kind[k] != JOINTS or rows.link[rows.start[k]] != rows.link[rows.start[r]]:
                    continue
                if other[at.LAW] == at.FRICTION and row[at.LAW] == at.STOP:
                    other[at.LAW] = at.GIVEN
                if other[at.LAW] not in (at.FRICTION, at.WALL):
                    other[at.LOW] = other[at.HIGH] = 0.0
