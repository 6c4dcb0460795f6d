"""One step of the three-stage Radau IIA method, of order five, on positions and rotations.

The unknowns are each stage's changes since the step's start. Rates, accelerations and strain rates are
derivatives of the polynomial through the stages. Simplified Newton iteration solves for all stages with one
real and one complex factorisation (Hairer and Wanner, Solving Ordinary Differential Equations II, IV.8).
"""

import math

import numpy as np

from sarrus.analysis.full.kernels import layout as at
from sarrus.analysis.full.kernels.elements import apply_laws, evaluate
from sarrus.analysis.full.kernels.lu import Factors, substitute
from sarrus.analysis.full.kernels.rotations import exponential, product, quaternion, rotate, store
from sarrus.compiled import entry, kernel
from sarrus.compiled.vectors import add, cross, dot, get, plus, put, times
from sarrus.model import Array

STAGES = np.array([(4 - math.sqrt(6)) / 10, (4 + math.sqrt(6)) / 10, 1.0])
# From rates at the stages to the changes there, over a step of one.
INTEGRAL = (STAGES[:, None] ** np.arange(1, 4) / np.arange(1, 4)) @ np.linalg.inv(np.vander(STAGES, 3, True))
# From values at the stages to their parabola's at the step's start.
BACK = np.linalg.inv(np.vander(STAGES, 3, True))[0]
_DERIVATIVE = np.linalg.inv(INTEGRAL)
_values, _vectors = np.linalg.eig(_DERIVATIVE)
_order = np.argsort(_values.imag)[[1, 2]]
EIGENVALUES = float(_values[_order[0]].real), complex(_values[_order[1]])
# From the real mode and the two parts of the complex one to the stages.
_real, _pair = _vectors[:, _order].T
_FROM_MODES = np.column_stack([_real.real, 2 * _pair.real, -2 * _pair.imag])
_TO_MODES = np.linalg.inv(_FROM_MODES)

# Rows of `control` (rows, unknowns). SHARE is zero for what the error estimate leaves out.
UNIT, SHARE, IS_ELASTIC, PEAK, ALLOWED, TREND, CONTROLS = range(7)
# Entries of `setting`.
STEP, SPEED_TOLERANCE, FORCE_TOLERANCE, LEAST_SPEED, LEAST_FORCE, NOISE, DEFLECTION, IS_FRESH, SETTINGS = (
    range(9)
)
_ITERATIONS = 10
_ROUND_OFF = 1e-14  # unitless
_MOST_ROUND_OFF = 1e-11
_DRIFT = 3e-5  # unitless travel, over which a strain rate is found by central differences
FLOOR = 0.2  # of the largest peak of a kind: what smaller ones are judged against


@entry
def attempt(
    slots: Array,
    data: Array,
    pieces: Array,
    law: Array,
    nodes_end: int,
    first_row: int,
    states: Array,
    readings: Array,
    changes: Array,
    control: Array,
    setting: Array,
    work: Array,
    factors: Factors,
) -> tuple[int, float, float, float]:
    """Fill `states[1:]`, whose inputs are set, from `states[0]`.

    Returns the iterations taken (0 if they failed), the errors in speeds and in forces over what is
    allowed, and the largest turn.
    """
    h, size = setting[STEP], len(law)
    for s in range(3):
        t = STAGES[s] * h
        for i in range(6, first_row):
            start = states[0, at.RATE, i] + t / 2 * (
                states[0, at.ACCELERATION, i] + t / 3 * control[TREND, i]
            )
            changes[s, i] = t * start
        for i in range(first_row, size):
            changes[s, i] = t * control[TREND, i]
    previous, is_done = 0.0, False
    for iteration in range(_ITERATIONS + 1):
        _move(nodes_end, first_row, size, states, changes, h)
        for s in range(1, 4):
            evaluate(slots, data, pieces, states[s], readings[s])
        _differentiate(states, at.STRAIN, at.RATE, first_row, size, h)
        if is_done:
            of_speeds, of_forces, turn = _errors(
                nodes_end, first_row, size, states, changes, control, setting
            )
            return iteration, of_speeds, of_forces, turn
        for s in range(1, 4):
            apply_laws(law, pieces, first_row, states[s])
        _solve_stages(nodes_end, size, states, factors, work)
        _correct(nodes_end, size, states, changes)
        _allow(first_row, size, states, changes, control, setting)
        correction, travel = _correction(first_row, size, states, control, setting)
        if not correction < 1e30:
            break
        contraction = correction / previous if iteration else 1.0
        is_done = correction * min(1.0, max(contraction, 0.1) / max(1 - contraction, 0.2)) < 1
        # The forces lag the positions by an iteration, so the first ratio may be near one.
        if iteration > 1 and contraction > 0.8 and not is_done:
            # Near a singular pose round-off is magnified, and no iteration gets below it.
            if travel > _MOST_ROUND_OFF:
                break
            is_done = iteration > 2
        previous = correction
    return 0, math.inf, math.inf, 0.0


@kernel
def _move(nodes_end: int, first_row: int, size: int, states: Array, changes: Array, h: float) -> None:
    for s in range(3):
        state = states[s + 1]
        for i in range(6, size):
            state[at.VALUE, i] = states[0, at.VALUE, i] + changes[s, i]
            rate = _DERIVATIVE[s, 0] * changes[0, i] + _DERIVATIVE[s, 1] * changes[1, i]
            state[at.RATE, i] = (rate + _DERIVATIVE[s, 2] * changes[2, i]) / h
        for node in range(6, nodes_end, 6):
            turn, rate = get(changes, s, node + 3), get(state, at.RATE, node + 3)
            put(state, at.VALUE, node + 3, (0.0, 0.0, 0.0))
            store(
                state, at.ATTITUDE, node, product(exponential(turn), quaternion(states[0], at.ATTITUDE, node))
            )
            # The angular velocity from the rotation vector's rate, by the series of the tangent map.
            square, once = dot(turn, turn), cross(turn, rate)
            rate = plus(rate, 1 / 2 - square * (1 / 24 - square / 720), once)
            put(
                state,
                at.RATE,
                node + 3,
                plus(rate, 1 / 6 - square * (1 / 120 - square / 5040), cross(turn, once)),
            )
    _differentiate(states, at.RATE, at.ACCELERATION, 6, first_row, h)


@kernel
def _differentiate(states: Array, field: int, into: int, start: int, end: int, h: float) -> None:
    for i in range(start, end):
        before = states[0, field, i]
        changes = states[1, field, i] - before, states[2, field, i] - before, states[3, field, i] - before
        for s in range(3):
            states[s + 1, into, i] = dot(get(_DERIVATIVE, s, 0), changes) / h


@kernel
def _solve_stages(nodes_end: int, size: int, states: Array, factors: Factors, work: Array) -> None:
    """Replace the stages' residuals by their Newton corrections, in the nodes' own axes."""
    sides = work[0]
    for s in range(1, 4):
        _turn_residual(nodes_end, states[s], -1.0)
    for i in range(size):
        stages = states[1, at.RESIDUAL, i], states[2, at.RESIDUAL, i], states[3, at.RESIDUAL, i]
        for s in range(3):
            sides[i, s] = dot(get(_TO_MODES, s, 0), stages)
    substitute(factors, sides, work[1])
    for i in range(6, size):
        for s in range(3):
            states[s + 1, at.RESIDUAL, i] = -dot(get(_FROM_MODES, s, 0), get(sides, i, 0))


@kernel
def _correct(nodes_end: int, size: int, states: Array, changes: Array) -> None:
    for s in range(3):
        state = states[s + 1]
        for node in range(6, nodes_end, 6):
            q, turn = quaternion(state, at.ATTITUDE, node), get(changes, s, node + 3)
            put(changes, s, node, add(get(changes, s, node), rotate(q, get(state, at.RESIDUAL, node))))
            spin = rotate(q, get(state, at.RESIDUAL, node + 3))
            once = cross(turn, spin)
            put(changes, s, node + 3, add(turn, plus(plus(spin, -0.5, once), 1 / 12, cross(turn, once))))
        for i in range(nodes_end, size):
            changes[s, i] += state[at.RESIDUAL, i]


@kernel
def _allow(first_row: int, size: int, states: Array, changes: Array, control: Array, setting: Array) -> None:
    """The error allowed in each speed and each force: a share of its peak, this step's end included."""
    speed, force = setting[LEAST_SPEED], setting[LEAST_FORCE]
    for i in range(6, size):
        if i < first_row:
            peak = max(control[PEAK, i], abs(changes[2, i]) / (setting[STEP] * control[UNIT, i]))
            speed = max(speed, FLOOR * peak * control[SHARE, i])
        else:
            peak = max(control[PEAK, i], abs(states[0, at.VALUE, i] + changes[2, i]) * control[UNIT, i])
            force = max(force, FLOOR * peak)
        control[ALLOWED, i] = peak
    for i in range(6, first_row):
        control[ALLOWED, i] = setting[SPEED_TOLERANCE] * max(control[ALLOWED, i], speed) * control[UNIT, i]
    for i in range(first_row, size):
        control[ALLOWED, i] = setting[FORCE_TOLERANCE] * max(control[ALLOWED, i], force) / control[UNIT, i]


@kernel
def _correction(
    first_row: int, size: int, states: Array, control: Array, setting: Array
) -> tuple[float, float]:
    """The last correction over what may be left, and its unitless travel. Errors in speed add up."""
    largest = travel = total = 0.0
    for i in range(6, size):
        change = max(
            abs(states[1, at.RESIDUAL, i]), abs(states[2, at.RESIDUAL, i]), abs(states[3, at.RESIDUAL, i])
        )
        total += states[3, at.RESIDUAL, i]
        if i < first_row:
            allowed = setting[STEP] * control[ALLOWED, i] * (5e-3 if control[SHARE, i] else 0.1)
            allowed += _ROUND_OFF * (control[UNIT, i] + abs(states[0, at.VALUE, i]))
            travel = max(travel, change / control[UNIT, i])
        else:
            share = min(0.1, 10 * setting[SPEED_TOLERANCE] / setting[FORCE_TOLERANCE])
            allowed = share * control[ALLOWED, i] + setting[NOISE] / control[UNIT, i]
        largest = max(largest, change / allowed)
    return (largest if math.isfinite(total) else math.inf), travel


@kernel
def _errors(
    nodes_end: int, first_row: int, size: int, states: Array, changes: Array, control: Array, setting: Array
) -> tuple[float, float, float]:
    """How far the stages' parabola misses the speeds and forces at the step's start. It goes as h^3."""
    of_speeds = of_forces = turn = 0.0
    for i in range(6, size):
        field, unit = at.RATE if i < first_row else at.VALUE, control[UNIT, i]
        stages = states[1, field, i], states[2, field, i], states[3, field, i]
        miss = abs(dot((BACK[0], BACK[1], BACK[2]), stages) - states[0, field, i]) * control[SHARE, i]
        if i < first_row:
            noise = 100 * _ROUND_OFF * (unit + abs(states[0, at.VALUE, i])) / setting[STEP]
            # Positions between the stages are read off a cubic, which must not blur a small deflection.
            blur = 0.2 * setting[STEP] * miss / (setting[DEFLECTION] * unit)
            of_speeds = max(of_speeds, blur, miss / (control[ALLOWED, i] + noise))
            turn = max(turn, abs(changes[2, i]) * (i < nodes_end and i % 6 >= 3))
        elif control[IS_ELASTIC, i] or not setting[IS_FRESH]:
            of_forces = max(of_forces, miss / (control[ALLOWED, i] + 10 * setting[NOISE] / unit))
    return of_speeds, of_forces, turn


@entry
def advance(
    slots: Array,
    data: Array,
    pieces: Array,
    law: Array,
    nodes_end: int,
    first_row: int,
    states: Array,
    readings: Array,
    control: Array,
    work: Array,
    factors: Factors,
    h: float,
    is_smooth: bool,
) -> float:
    """Make the step's end the next one's start. Returns the largest unitless strain of an elastic row.

    Only a smooth step's forces count towards the peaks, and predict the next step.
    """
    strain, fastest, size = 0.0, _DRIFT / (1e3 * h), len(law)
    for i in range(6, size):
        field = at.ACCELERATION if i < first_row else at.VALUE
        slope = (states[3, field, i] - states[1, field, i]) / (h * (1 - STAGES[0]))
        control[TREND, i] = slope if is_smooth else 0.0
        if i < first_row:
            speed = abs(states[3, at.RATE, i]) / control[UNIT, i]
            control[PEAK, i], fastest = max(control[PEAK, i], speed), max(fastest, speed)
        elif is_smooth:
            control[PEAK, i] = max(control[PEAK, i], abs(states[3, at.VALUE, i]) * control[UNIT, i])
            strain = max(strain, control[IS_ELASTIC, i] * abs(states[3, at.STRAIN, i]) / control[UNIT, i])
    for field in range(at.FIELDS):
        for i in range(states.shape[2]):
            states[0, field, i] = states[3, field, i]
    for e in range(readings.shape[1]):
        for k in range(at.READINGS):
            readings[0, e, k] = readings[3, e, k]
    _project(
        slots, data, pieces, law, nodes_end, first_row, states, readings, factors, work, h, _DRIFT / fastest
    )
    return strain


@kernel
def _project(
    slots: Array,
    data: Array,
    pieces: Array,
    law: Array,
    nodes_end: int,
    first_row: int,
    states: Array,
    readings: Array,
    factors: Factors,
    work: Array,
    h: float,
    instant: float,
) -> None:
    """Give the start's velocities the small impulse that makes them agree with its strain rates.

    They do so only to third order, and what they lack would come back as a force that grows as the next
    step shrinks. A second pass makes the impulse that of the present rows, so that it does no work.
    """
    size, rate = len(law), EIGENVALUES[0] / h
    start, ahead, behind, change = states[0], states[1], states[2], states[3]
    for s in (1, 2):
        _drift(nodes_end, first_row, start, states[s], instant * (3 - 2 * s))
        evaluate(slots, data, pieces, states[s], readings[s])
    for i in range(size):
        miss = (ahead[at.STRAIN, i] - behind[at.STRAIN, i]) / (2 * instant) - start[at.RATE, i]
        change[at.RESIDUAL, i] = miss * (law[i, at.STIFFNESS] + rate * law[i, at.DAMPING])
    for is_second in (False, True):
        if is_second:
            for i in range(6, size):
                field, factor = (at.ACCELERATION, rate) if i < first_row else (at.VALUE, 1 / rate)
                change[field, i] += factor * change[at.RESIDUAL, i]
            evaluate(slots, data, pieces, change, readings[3])
            for i in range(size):
                lack = rate * (change[at.RESIDUAL, i] - start[at.RESIDUAL, i])
                change[at.RESIDUAL, i] = lack if 6 <= i < first_row else 0.0
            _turn_residual(nodes_end, change, -1.0)
        for i in range(size):
            put(work[0], i, 0, (-change[at.RESIDUAL, i], 0.0, 0.0))
        substitute(factors, work[0], work[1])
        for i in range(size):
            change[at.RESIDUAL, i] = work[0, i, 0]
        _turn_residual(nodes_end, change, 1.0)
        for i in range(6, first_row):
            start[at.RATE, i] += change[at.RESIDUAL, i]


@kernel
def _turn_residual(nodes_end: int, state: Array, sense: float) -> None:
    """From the nodes' own axes into the world's; with a sense of -1, back."""
    for i in range(6, nodes_end, 3):
        w, x, y, z = quaternion(state, at.ATTITUDE, i - i % 6)
        put(state, at.RESIDUAL, i, rotate((sense * w, x, y, z), get(state, at.RESIDUAL, i)))


@kernel
def _drift(nodes_end: int, first_row: int, start: Array, moved: Array, time: float) -> None:
    """Where the start's velocities lead in this time."""
    for i in range(6, first_row):
        moved[at.VALUE, i] = start[at.VALUE, i] + time * start[at.RATE, i]
    for node in range(6, nodes_end, 6):
        turn = exponential(times(time, get(start, at.RATE, node + 3)))
        store(moved, at.ATTITUDE, node, product(turn, quaternion(start, at.ATTITUDE, node)))
    for i in range(start.shape[1]):
        moved[at.INPUT, i] = start[at.INPUT, i] + time * start[at.INPUT_RATE, i]
