"""Solve one step: M a + c(q, v + h a / 2) = springs(q_next) + G^T force, with the rows met at q_next."""

import math

import numpy as np

from sarrus.compiled import entry, kernel
from sarrus.compiled.vectors import add, cross, get, sub
from sarrus.model import Array
from sarrus.simulation.kernels import state as at
from sarrus.simulation.kernels.articulated import HINGES, PIVOT, factor_tree, solve_inwards, solve_outwards
from sarrus.simulation.kernels.bounded import solve_bounded
from sarrus.simulation.kernels.factor import backward_skyline, factor_skyline, forward_skyline
from sarrus.simulation.kernels.frames import ZERO, add_wrench, carry, turn, work
from sarrus.simulation.kernels.laws import (
    bounded_laws,
    catch_latches,
    friction_laws,
    resize_friction,
    spring_force,
    spring_law,
)
from sarrus.simulation.kernels.ledger import account
from sarrus.simulation.kernels.rows import (
    OUTSIDE,
    Rows,
    add_forces,
    couple,
    gather,
    linearize,
    measure,
    scatter,
    travel_along,
)
from sarrus.simulation.kernels.state import State, gravity
from sarrus.simulation.kernels.structure import elastic_force, slide_forces, steady_taut_spans, update_spans
from sarrus.simulation.kernels.tree import Tree, absorb_turns, bias_wrenches, place, prepare

# The stages of `solve`. A step may be solved again without ADVANCE, which makes the last one history.
# Robots that touch each other run the last three apart, and find their bounded forces together.
LOCATE, ADVANCE, FACTOR, PREDICT, BOUND, CORRECT = 1, 2, 4, 8, 16, 32
WEIGH = 64  # no part of a step: SPARE becomes the mass matrix times TRIAL
AGAIN = LOCATE | FACTOR | PREDICT | BOUND | CORRECT
ITERATIONS = 60
_ROUGH, _ACCURACY = 1e-3, 1e-7  # of the largest acceleration
_ROUND_OFF, _AS_EXPECTED = 1e-14, 1e-9  # of a unitless position


@entry
def solve(tree: Tree, rows: Rows, state: State, stages: int) -> tuple[float, float]:
    """Fill in the joint torques and the wrenches on links. Returns the widest unitless gap in a rigid row
    now, and the largest unitless travel of a joint in this step, which is NaN if no forces were found.
    """
    gap, travel = 0.0, math.nan
    if stages & WEIGH:
        _weigh(tree, state)
    if stages & LOCATE:
        gap = _locate(tree, rows, state, stages & ADVANCE != 0)
    if stages & FACTOR:
        _known_forces(tree, rows, state)
        _factor(tree, rows, state)
    is_first_pass, began = state.setting[at.SHARPENING] > 0, 0
    for iteration in range(ITERATIONS if stages & BOUND else 1):
        if stages & PREDICT:
            _predict(tree, rows, state, iteration == began > 0)
        if stages & BOUND and not solve_bounded(
            state.row[len(rows.active) : rows.used[0]], state.dense[1], state.newton, iteration
        ):
            break
        if stages & CORRECT:
            travel = _correct(tree, rows, state, iteration - began, _ROUGH if is_first_pass else _ACCURACY)
        if math.isnan(travel):
            continue
        if not is_first_pass:
            _finish(tree, rows, state)
            break
        is_first_pass, began, travel = False, iteration + 1, math.nan
    return gap, travel


@kernel
def _weigh(tree: Tree, state: State) -> None:
    joint, through = state.joint, state.wrenches[at.TRANSMITTED]
    bias_wrenches(tree, joint[at.ZEROS], joint[at.TRIAL], ZERO, state.wrenches[at.NONE], through)
    for i in range(len(tree.parent)):
        joint[at.SPARE, i] = work(tree.screws, i, get(through, i, 0), get(through, i, 3))


@kernel
def _locate(tree: Tree, rows: Rows, state: State, advance: bool) -> float:
    """Where everything is now, and what the springs hold."""
    joint, row, setting = state.joint, state.row, state.setting
    q, fresh = joint[at.Q], setting[at.MODE] != at.MOVING
    follows_jump = setting[at.LAST_MODE] != at.MOVING or setting[at.WAS_STRUCK] > 0
    if advance:
        setting[at.WAS_STRUCK] = 0.0
    for k in range(len(state.drive_rows)):
        drive = row[state.drive_rows[k]]
        if advance:
            drive[at.LAST_REST], drive[at.REST] = drive[at.REST], drive[at.NEXT_REST]
        drive[at.NEXT_REST] = state.commands[0, k]
        if drive[at.ACCOUNT] == at.DRIVEN:
            drive[at.PRELOAD] = state.commands[1, k]
            drive[at.ELASTIC_NOW] = drive[at.ELASTIC_1] = drive[at.ELASTIC_2] = drive[at.PRELOAD]
    absorb_turns(tree, q)
    prepare(tree, q)
    linearize(tree, rows)
    measure(rows, q, tree.frames, rows.alone)
    if fresh:
        update_spans(state, q)
    # A span that has slid into its joint is so stiff that the engine's round-off would be a large force.
    for i in range(len(q)):
        if fresh or abs(q[i] - joint[at.EXPECTED, i]) > _AS_EXPECTED * joint[at.SCALE, i]:
            joint[at.EXPECTED, i] = q[i]
    # A spring's history is its present value at a start. It is continued straight back after one, and
    # after the two steps of a rigid strike, or a damper would still feel the speed from before.
    for i in range(len(q) if advance or fresh else 0):
        now = elastic_force(joint, state.mate, joint[at.EXPECTED], i)
        last = now if fresh else joint[at.FORCE, i]
        joint[at.FORCE_2, i] = 2 * last - now if fresh or follows_jump else joint[at.FORCE_1, i]
        joint[at.FORCE, i], joint[at.FORCE_1, i] = now, last
    gap = 0.0
    for r in range(rows.used[0]):
        if rows.kind[r] == OUTSIDE:
            break
        if advance:
            if row[r, at.LAW] == at.STOP and rows.force[r] != 0 and row[r, at.LAST_FORCE] == 0:
                setting[at.WAS_STRUCK] = 1.0
            row[r, at.LAST_FORCE] = rows.force[r]
        if advance or fresh:
            g = rows.alone[r] - row[r, at.REST]
            for column, now in ((at.NOW, g), (at.ELASTIC_NOW, spring_force(state, r, g))):
                last = now if fresh else row[r, column]
                row[r, column + 2] = 2 * last - now if fresh or follows_jump else row[r, column + 1]
                row[r, column], row[r, column + 1] = now, last
        if row[r, at.LAW] == at.RIGID:
            gap = max(gap, abs(row[r, at.NOW]) / row[r, at.ROW_SCALE])
    if advance:
        for k in range(state.work.shape[1]):
            state.work[at.LAST_TOTAL, k] = state.work[at.TOTAL, k]
            state.work[at.LAST_POWER, k] = state.work[at.POWER, k]
        if setting[at.MODE] != at.RELAXING:
            catch_latches(rows, state)
    return gap


@kernel
def _weight(state: State, level: int) -> float:
    """Of the structure's force at the next, present or an earlier instant, with its damping."""
    return (
        state.setting[at.ELASTIC + level] + state.setting[at.TIME_CONSTANT] * state.setting[at.RATE + level]
    )


@kernel
def _known_forces(tree: Tree, rows: Rows, state: State) -> None:
    """The loads, the springs' laws, and the joint forces that do not depend on the acceleration."""
    joint, setting, loads = state.joint, state.setting, state.wrenches[at.LOADS]
    trial, moving = joint[at.TRIAL], setting[at.MODE] == at.MOVING
    for i in range(len(trial)):
        joint[at.SPARE, i] = setting[at.STEP] * joint[at.V, i]
        trial[i] = (
            joint[at.Q, i] + joint[at.SPARE, i] + moving * setting[at.REACH] * joint[at.ACCELERATION, i]
        )
        for column in range(6):
            loads[i, column] = state.wrenches[at.PUSHED, i, column]
    for r in range(rows.used[0]):
        if state.row[r, at.LAW] == at.SPRING:
            spring_law(state, r, gather(tree, rows, rows.jacobian, joint[at.SPARE], r))
    slide_forces(state)
    steady_taut_spans(state)
    update_spans(state, trial)
    for i in range(len(trial)):
        trial[i] = joint[at.Q, i] + joint[at.SPARE, i]
    for i in range(len(trial)):
        known = joint[at.LOAD, i] + joint[at.SLIDE_FORCE, i]
        for level in range(4):
            force = joint[at.FORCE + level - 1, i] if level else elastic_force(joint, state.mate, trial, i)
            known += _weight(state, level) * force
        joint[at.KNOWN, i] = known
    for k in range(len(state.load_links)):
        link, force, moment = state.load_links[k], get(state.loads, k, 0), get(state.loads, k, 3)
        if state.loads[k, 9]:
            force, moment = turn(tree.frames, link, force), turn(tree.frames, link, moment)
        point = carry(tree.frames, link, get(state.loads, k, 6))
        add_wrench(loads, link, force, add(moment, cross(point, force)))


@kernel
def _give(state: State, r: int) -> float:
    """How much a spring's acceleration gives per unit force."""
    return 1 / max(state.setting[at.REACH] * state.row[r, at.SLOPE], 1e-30)


@kernel
def _next_weight(state: State) -> float:
    setting = state.setting
    return setting[at.REACH] * (setting[at.ELASTIC] + setting[at.TIME_CONSTANT] * setting[at.RATE])


@kernel
def _factor(tree: Tree, rows: Rows, state: State) -> None:
    L, joint, weight, equal = state.L, state.joint, _next_weight(state), len(rows.active)
    for i in range(len(tree.parent)):
        L[i, PIVOT] = weight * joint[at.STIFFNESS, i] + joint[at.STEADYING, i]
        for k in range(HINGES, PIVOT):  # only a nearer hinge has a one there
            L[i, k] = weight * joint[at.COUPLING, i] * tree.screws[state.mate[i], k]
    factor_tree(tree, L)
    couple(tree, rows, L)
    for r in range(equal):
        if state.row[r, at.LAW] == at.SPRING:
            rows.S[r, r] += _give(state, r)
    factor_skyline(rows.S, rows.first[: rows.used[0]], rows.active, rows.inverse)
    for r in range(rows.used[0] - equal):
        for c in range(r + 1):
            mobility = state.setting[at.REACH] * rows.S[equal + r, equal + c] + state.dense[0, r, c]
            state.dense[1, r, c] = state.dense[1, c, r] = mobility
    bounded_laws(rows, state)


@kernel
def _predict(tree: Tree, rows: Rows, state: State, sharpens: bool) -> None:
    """Half a Newton step with this pose's matrices: how bounded rows would move without their forces."""
    joint, row, setting, bias = state.joint, state.row, state.setting, state.wrenches[at.TRUE_BIAS]
    a, trial, free, reach = joint[at.ACCELERATION], joint[at.TRIAL], joint[at.SPARE], setting[at.REACH]
    for i in range(len(a)):
        joint[at.ON_STEP_RATE, i] = joint[at.V, i] + setting[at.LAG] * a[i]
        trial[i] = joint[at.Q, i] + setting[at.STEP] * joint[at.V, i] + reach * a[i]
    bias_wrenches(
        tree, joint[at.ON_STEP_RATE], joint[at.ZEROS], gravity(setting), state.wrenches[at.LOADS], bias
    )
    place(tree, trial, tree.ahead)
    measure(rows, trial, tree.ahead, rows.force)
    for i in range(len(a)):
        if sharpens:
            bend = elastic_force(joint, state.mate, trial, i) - 2 * joint[at.FORCE, i] + joint[at.FORCE_1, i]
            joint[at.KNOWN, i] -= setting[at.SHARPENING] * bend
        free[i] = joint[at.KNOWN, i] - work(tree.screws, i, get(bias, i, 0), get(bias, i, 3))
    solve_inwards(tree, state.L, free)
    for r in range(rows.used[0]):
        if rows.kind[r] == OUTSIDE:
            change = travel_along(tree, rows, r) + row[r, at.DRIFT]
        else:
            change = rows.force[r] - row[r, at.NEXT_REST] - (row[r, at.LAW] != at.RIGID) * row[r, at.NOW]
        if sharpens and row[r, at.LAW] == at.SPRING:
            bend = row[r, at.BEND] - row[r, at.BEND_SLOPE] * change
            row[r, at.KNOWN_FORCE] -= setting[at.SHARPENING] * bend
        rows.force[r] = _unmet(tree, rows, a, free, r) - change / reach
        if r < len(rows.active) and row[r, at.LAW] == at.SPRING:
            rows.force[r] += row[r, at.KNOWN_FORCE] * _give(state, r)
    forward_skyline(rows.S, rows.first[: rows.used[0]], rows.inverse, rows.force)
    for r in range(len(rows.active), rows.used[0]):
        row[r, at.FREE] = -reach * rows.force[r]
    friction_laws(rows, state)


@kernel
def _unmet(tree: Tree, rows: Rows, a: Array, free: Array, r: int) -> float:
    """Row r's acceleration under `a`, less that without any row's force."""
    guessed = unforced = 0.0
    for side in range(rows.start[r], rows.start[r + 1]):
        link = rows.link[side]
        for d in range(tree.depth[link] + 1):
            i = np.uint64(tree.chain[link, d])
            guessed, unforced = guessed + rows.jacobian[side, d] * a[i], unforced + rows.Y[side, d] * free[i]
    return guessed - unforced


@kernel
def _correct(tree: Tree, rows: Rows, state: State, iteration: int, accuracy: float) -> float:
    """The other half, given those forces. The largest travel once converged, else NaN."""
    joint, setting = state.joint, state.setting
    a, found, h, reach = joint[at.ACCELERATION], joint[at.SPARE], setting[at.STEP], setting[at.REACH]
    for r in range(len(rows.active), rows.used[0]):
        rows.force[r] = state.row[r, at.SOLVED]
    backward_skyline(rows.S, rows.first[: rows.used[0]], rows.inverse, rows.force)
    scatter(tree, rows, found)
    solve_outwards(tree, state.L, found)
    change = largest = travel = along = square = 0.0
    for i in range(len(a)):
        scale, miss = joint[at.SCALE, i], (found[i] - a[i]) / joint[at.SCALE, i]
        change, largest = max(change, abs(miss)), max(largest, abs(found[i]) / scale)
        travel = max(
            travel, abs(h * joint[at.V, i] + reach * found[i]) / scale, h * abs(joint[at.V, i]) / scale
        )
        along += miss * (miss - joint[at.LAST_MISS, i])
        square += (miss - joint[at.LAST_MISS, i]) ** 2
        joint[at.LAST_MISS, i], a[i] = miss, found[i]
    if not math.isfinite(square):
        return math.nan
    if setting[at.MODE] == at.RELAXING:
        return travel
    # What is left of the error is the correction times how far the matrices move within the step.
    is_found = change * (travel + reach * change) <= accuracy * largest + _ROUND_OFF / reach
    if len(state.bearings):
        _apply(tree, rows, state)
        through = state.wrenches[at.TRANSMITTED]
        bias_wrenches(tree, joint[at.ON_STEP_RATE], a, gravity(setting), state.wrenches[at.APPLIED], through)
        is_found &= (
            resize_friction(tree, rows, state, through, 1.0 if iteration < 10 else 0.5) < 10 * accuracy
        )
    if is_found:
        return travel
    # Near a singular pose the matrices change so much within a step that only the secant converges.
    secant = along / square if iteration >= 2 and square > 0 and not len(state.bearings) else 0.0
    for i in range(len(a)):
        a[i] -= secant * (found[i] - joint[at.LAST_GUESS, i])
        joint[at.LAST_GUESS, i] = found[i]
    return math.nan


@kernel
def _apply(tree: Tree, rows: Rows, state: State) -> None:
    """The torques in the joints, and the wrenches on the links."""
    joint, weight, a = state.joint, _next_weight(state), state.joint[at.ACCELERATION]
    for i in range(len(a)):
        elastic = joint[at.STIFFNESS, i] * a[i] + joint[at.COUPLING, i] * a[state.mate[i]]
        joint[at.TORQUE, i] = joint[at.KNOWN, i] - weight * elastic - joint[at.STEADYING, i] * a[i]
        joint[at.STRUCTURAL, i] = joint[at.TORQUE, i] - joint[at.LOAD, i] - joint[at.SLIDE_FORCE, i]
        joint[at.ON_STEP_RATE, i] = joint[at.V, i] + state.setting[at.LAG] * a[i]
        for column in range(6):
            state.wrenches[at.APPLIED, i, column] = state.wrenches[at.LOADS, i, column]
    add_forces(rows, joint[at.TORQUE], state.wrenches[at.APPLIED])


@kernel
def _finish(tree: Tree, rows: Rows, state: State) -> None:
    """With the torques that take the engine's Coriolis terms from half a step ago to now."""
    joint, setting, true = state.joint, state.setting, state.wrenches[at.TRUE_BIAS]
    engine = state.wrenches[at.ENGINE_BIAS]
    _apply(tree, rows, state)
    for i in range(len(tree.parent)):
        a = joint[at.ACCELERATION, i]
        joint[at.EXPECTED, i] = joint[at.Q, i] + setting[at.STEP] * joint[at.V, i] + setting[at.REACH] * a
        if setting[at.MODE] == at.STARTING:
            # The engine always gives a whole step's kick, so it starts from half a step back.
            joint[at.V, i] -= setting[at.STEP] / 2 * a
    bias_wrenches(tree, joint[at.V], joint[at.ZEROS], gravity(setting), state.wrenches[at.LOADS], engine)
    for i in range(len(tree.parent)):
        force, moment = sub(get(engine, i, 0), get(true, i, 0)), sub(get(engine, i, 3), get(true, i, 3))
        joint[at.TORQUE, i] += work(tree.screws, i, force, moment)
    if len(state.spans):
        # A stiff spring's force is a small difference of large terms, and a light link would feel their
        # round-off. The balance that it was solved from gives the same force without that.
        applied = state.wrenches[at.APPLIED]
        bias_wrenches(tree, joint[at.V], joint[at.ACCELERATION], gravity(setting), applied, true)
        for i in range(len(tree.parent)):
            if joint[at.STIFFNESS, i] > 0:
                joint[at.TORQUE, i] = work(tree.screws, i, get(true, i, 0), get(true, i, 3))
    account(tree, rows, state)
