"""Solve one step: M a + c(q, v + h a / 2) = springs(q_next) + G^T force, with the rows met at q_next."""

import math

from sarrus.simulation.solver import state as at
from sarrus.simulation.solver.compiled import entry, kernel
from sarrus.simulation.solver.factor import (
    backward_skyline,
    factor_skyline,
    factor_tree,
    forward_skyline,
    solve_inwards,
    solve_outwards,
)
from sarrus.simulation.solver.ledger import account
from sarrus.simulation.solver.rows import JOINTS, LINE, Rows, couple, gather, linearize, measure, scatter
from sarrus.simulation.solver.springs import Springs, structural_force, update_spans
from sarrus.simulation.solver.state import State
from sarrus.simulation.solver.stops import Stops, catch_latches, solve_stops
from sarrus.simulation.solver.tree import Tree, bias_wrenches, mass_matrix, place, prepare
from sarrus.simulation.solver.vectors import add, carry, cross, get, put, sub, times, work

# The stages of `solve`. A robot with gaps runs them apart, and finds its contact forces in between.
BEGIN, PREDICT, STOPS, CORRECT = 1, 2, 4, 8
WHOLE = BEGIN | PREDICT | STOPS | CORRECT
ITERATIONS = 40
_ACCURACY = 1e-6  # of the largest acceleration
_ROUND_OFF = 1e-14  # of a unitless position


@entry
def solve(box: list[tuple[Tree, Rows, Springs, Stops, State]], stages: int) -> tuple[float, float]:
    """Fill in the joint torques and the pushes on links. Returns the widest unitless gap in a row now,
    and the largest unitless travel of a joint in this step, which is NaN if no forces were found.
    """
    tree, rows, springs, stops, state = box[0]
    q, h = state.joint[at.Q], state.setting[at.TIMING, at.STEP]
    gap, travel = 0.0, math.nan
    if stages & BEGIN:
        prepare(tree, q)
        linearize(tree, rows)
        update_spans(springs, q)
        catch_latches(rows, stops, q)
        gap = _measure_rows(tree, rows, state)
        _factor(tree, rows, springs, state)
        _known_forces(tree, springs, state)
    for _ in range(ITERATIONS if stages == WHOLE else 1):
        if stages & PREDICT:
            _predict(tree, rows, state)
        if stages & STOPS:
            solve_stops(rows, stops, q, state.joint[at.V], h, rows.force)
        if stages & CORRECT:
            travel = _correct(tree, rows, state)
        if not math.isnan(travel):
            _joint_torques(tree, rows, springs, state)
            _pushes(tree, rows, state)
            account(tree, rows, springs, stops, state)
            break
    return gap, travel


@kernel
def _measure_rows(tree: Tree, rows: Rows, state: State) -> float:
    joint, row, h = state.joint, state.row, state.setting[at.TIMING, at.STEP]
    measure(rows, joint[at.Q], tree.frames, row[at.NOW])
    for k in range(len(state.drives)):
        i, r = state.drives[k, 0], state.drives[k, 1]
        if r >= 0:
            row[at.NOW, r] -= joint[at.COMMAND, i]
    gap, has_lines = 0.0, False
    for r in range(len(rows.active)):
        gap = max(gap, abs(row[at.NOW, r]) / row[at.ROW_SCALE, r])
        has_lines |= rows.kind[r] == LINE
    if has_lines:
        for i in range(len(tree.parent)):
            joint[at.TRIAL, i] = joint[at.Q, i] - h * joint[at.V, i]
        place(tree, joint[at.TRIAL], tree.ahead)
        measure(rows, joint[at.TRIAL], tree.ahead, row[at.BEFORE])
    return gap


@kernel
def _line_give(state: State, r: int) -> float:
    """How much a line spring's acceleration gives per unit force."""
    h, weight = state.setting[at.TIMING, at.STEP], state.setting[at.SPRING_WEIGHTS, 0]
    return 1 / max(h * h * weight * state.row[at.STIFFNESS, r] + h / 2 * state.row[at.DAMPING, r], 1e-30)


@kernel
def _factor(tree: Tree, rows: Rows, springs: Springs, state: State) -> None:
    L, h = state.L, state.setting[at.TIMING, at.STEP]
    structure = h * h * state.setting[at.STRUCTURE_WEIGHTS, 0]
    own = h * h * state.setting[at.SPRING_WEIGHTS, 0]
    mass_matrix(tree, L)
    for i in range(len(tree.parent)):
        L[i, tree.depth[i]] += structure * springs.stiffness[i] + own * springs.own[i, 0]
        L[i, tree.depth[i]] += h / 2 * springs.own[i, 2]
        if springs.mate[i] < i:
            L[i, tree.depth[springs.mate[i]]] += structure * springs.coupling[i]
    factor_tree(tree, L)
    couple(tree, rows, L)
    for r in range(len(rows.active)):
        if rows.kind[r] == LINE:
            rows.S[r, r] += _line_give(state, r)
    factor_skyline(rows.S, rows.first, rows.active, rows.inverse)


@kernel
def _spring_efforts(springs: Springs, state: State, share: float) -> None:
    """Efforts of the structure and of the model's springs, with this share of the acceleration."""
    joint, h = state.joint, state.setting[at.TIMING, at.STEP]
    ahead, now, behind = get(state.setting, at.STRUCTURE_WEIGHTS, 0)
    own_ahead, _, own_behind = get(state.setting, at.SPRING_WEIGHTS, 0)
    for i in range(len(springs.mate)):
        q, v = joint[at.Q, i], joint[at.V, i]
        v_next = v + share * h * joint[at.ACCELERATION, i]
        rest = (
            ahead * joint[at.NEXT_COMMAND, i]
            + now * joint[at.COMMAND, i]
            + behind * joint[at.LAST_COMMAND, i]
        )
        joint[at.SPARE, i] = q + h * (ahead * v_next - behind * v) - rest
        stiffness, preload, damping = get(springs.own, i, 0)
        stretch = q + h * (own_ahead * v_next - own_behind * v)
        joint[at.SPRING_EFFORT, i] = preload - stiffness * stretch - damping * (v + v_next) / 2
    deformation = joint[at.SPARE]
    for i in range(len(springs.mate)):
        joint[at.DRIVE_EFFORT, i] = joint[at.EFFORT, i] + structural_force(springs, deformation, i)


@kernel
def _known_forces(tree: Tree, springs: Springs, state: State) -> None:
    """Joint forces that do not depend on the acceleration, and the engine's own inertial wrenches."""
    joint, setting = state.joint, state.setting
    _spring_efforts(springs, state, 0.0)
    for i in range(len(tree.parent)):
        joint[at.KNOWN, i] = joint[at.SPRING_EFFORT, i] + joint[at.DRIVE_EFFORT, i]
        joint[at.SPARE, i] = 0.0
    link, force = state.pushed[-1, 0], get(setting, at.FORCE, 0)
    point = carry(tree.frames, link, get(setting, at.LOAD_POINT, 0))
    moment = add(get(setting, at.MOMENT, 0), cross(point, force))
    for d in range(tree.depth[link] + 1):
        joint[at.KNOWN, tree.chain[link, d]] += work(tree.screws, tree.chain[link, d], force, moment)
    put(state.pushes, -1, 0, force)
    put(state.pushes, -1, 3, point)
    put(state.pushes, -1, 6, get(setting, at.MOMENT, 0))
    bias_wrenches(tree, joint[at.V], joint[at.SPARE], get(setting, at.GRAVITY, 0), state.engine_bias)


@kernel
def _predict(tree: Tree, rows: Rows, state: State) -> None:
    """Half a Newton step with this pose's matrices: how stops and gaps would move without their forces."""
    joint, h = state.joint, state.setting[at.TIMING, at.STEP]
    a, trial, spare, bias = joint[at.ACCELERATION], joint[at.TRIAL], joint[at.SPARE], state.true_bias
    for i in range(len(a)):
        joint[at.ON_STEP_RATE, i] = joint[at.V, i] + h / 2 * a[i]
        trial[i] = joint[at.Q, i] + h * (joint[at.V, i] + h * a[i])
        spare[i] = state.setting[at.TIMING, at.DRAG] * joint[at.V, i]
    bias_wrenches(tree, joint[at.ON_STEP_RATE], spare, get(state.setting, at.GRAVITY, 0), bias)
    place(tree, trial, tree.ahead)
    measure(rows, trial, tree.ahead, state.row[at.AFTER])
    for i in range(len(a)):
        spare[i] = joint[at.KNOWN, i] - work(tree.screws, i, get(bias, i, 0), get(bias, i, 3))
    solve_inwards(tree, state.L, spare)
    _row_targets(tree, rows, state)
    forward_skyline(rows.S, rows.first, rows.inverse, rows.force)


@kernel
def _correct(tree: Tree, rows: Rows, state: State) -> float:
    """The other half, given those forces. The largest travel once converged, else NaN."""
    joint, h = state.joint, state.setting[at.TIMING, at.STEP]
    a, spare = joint[at.ACCELERATION], joint[at.SPARE]
    backward_skyline(rows.S, rows.first, rows.inverse, rows.force)
    scatter(tree, rows, spare)
    solve_outwards(tree, state.L, spare)
    change = largest = travel = total = 0.0
    for i in range(len(a)):
        scale = joint[at.SCALE, i]
        change, largest = max(change, abs(spare[i] - a[i]) / scale), max(largest, abs(spare[i]) / scale)
        travel = max(travel, h * abs(joint[at.V, i] + h * spare[i]) / scale, h * abs(joint[at.V, i]) / scale)
        total += spare[i]
        a[i] = spare[i]
    # What is left of the error is the correction times how far the matrices move within the step.
    left = change * (travel + h * h * change)
    return travel if math.isfinite(total) and left <= _ACCURACY * largest + _ROUND_OFF / (h * h) else math.nan


@kernel
def _row_targets(tree: Tree, rows: Rows, state: State) -> None:
    """The acceleration that each row needs from the rows' forces, left in `rows.force`."""
    joint, row, h = state.joint, state.row, state.setting[at.TIMING, at.STEP]
    _, now, behind = get(state.setting, at.SPRING_WEIGHTS, 0)
    for k in range(len(state.drives)):
        if state.drives[k, 1] >= 0:
            row[at.AFTER, state.drives[k, 1]] -= joint[at.NEXT_COMMAND, state.drives[k, 0]]
    free, a = joint[at.SPARE], joint[at.ACCELERATION]
    for r in range(len(rows.kind)):
        target = -gather(tree, rows, rows.Y, free, r)
        if r < len(rows.active):
            home = row[at.HOME_LENGTH, r]
            target += gather(tree, rows, rows.jacobian, a, r) - (row[at.AFTER, r] - home) / (h * h)
            if rows.kind[r] == LINE:
                present, past = row[at.NOW, r] - home, row[at.BEFORE, r] - home
                effort = row[at.PRELOAD, r] - row[at.STIFFNESS, r] * (now * present + behind * past)
                target += (effort + row[at.DAMPING, r] * past / (2 * h)) * _line_give(state, r)
        rows.force[r] = target


@kernel
def _joint_torques(tree: Tree, rows: Rows, springs: Springs, state: State) -> None:
    """Springs, drives and stops, and what takes the engine's Coriolis terms from half a step ago to now."""
    joint = state.joint
    _spring_efforts(springs, state, 1.0)
    for i in range(len(tree.parent)):
        force = sub(get(state.engine_bias, i, 0), get(state.true_bias, i, 0))
        moment = sub(get(state.engine_bias, i, 3), get(state.true_bias, i, 3))
        efforts = joint[at.SPRING_EFFORT, i] + joint[at.DRIVE_EFFORT, i]
        joint[at.TORQUE, i] = efforts + work(tree.screws, i, force, moment)
    for side in range(len(rows.link)):
        if rows.kind[side // 2] == JOINTS and rows.link[side] >= 0:
            joint[at.TORQUE, rows.link[side]] += rows.point[side, 0] * rows.force[side // 2]
    for k in range(len(state.drives)):
        if state.drives[k, 1] >= 0:
            joint[at.DRIVE_EFFORT, state.drives[k, 0]] += rows.force[state.drives[k, 1]]


@kernel
def _pushes(tree: Tree, rows: Rows, state: State) -> None:
    """The forces of closures and line springs, each on its own link and point."""
    for p in range(len(state.pushed) - 1):
        link, side = state.pushed[p, 0], state.pushed[p, 1]
        force = moment = (0.0, 0.0, 0.0)
        for k in range(state.pushed[p, 2]):
            size = rows.force[side // 2 + k]
            force = add(force, times(size, get(rows.wrench, side + 2 * k, 0)))
            if k >= 3:
                moment = add(moment, times(size, get(rows.wrench, side + 2 * k, 3)))
        put(state.pushes, p, 0, force)
        put(state.pushes, p, 3, carry(tree.frames, link, get(rows.point, side, 0)))
        put(state.pushes, p, 6, moment)
