"""Energy: what is stored now, and the work that the applied forces have done."""

from sarrus.model import Array
from sarrus.simulation.solver import state as at
from sarrus.simulation.solver.compiled import kernel
from sarrus.simulation.solver.rows import LINE, Rows, measure
from sarrus.simulation.solver.springs import Springs, structural_force
from sarrus.simulation.solver.state import State
from sarrus.simulation.solver.stops import Stops
from sarrus.simulation.solver.tree import Tree, mechanical_energy, place
from sarrus.simulation.solver.vectors import add, cross, get, work

STORED = ("kinetic", "gravity", "spring", "strain")
WORK = ("damping", "friction", "impact", "load", "drives")  # the first three are losses
_DAMPING, _FRICTION, _IMPACT, _LOAD, _DRIVES = range(5)
# Rows of `State.work`: the totals and the last step's size, its rates, then its forces and this step's.
_TOTALS, _RATES, _BEFORE, _NOW, _LAST_STEP = 0, 1, 2, 7, 5


@kernel
def account(tree: Tree, rows: Rows, springs: Springs, stops: Stops, state: State) -> None:
    """Add the work since the last step: mean force times mean velocity, which is exact for this scheme."""
    joint, ledger, h = state.joint, state.work, state.setting[at.TIMING, at.STEP]
    rates = joint[at.ON_STEP_RATE]
    for i in range(len(rates)):
        rates[i] = joint[at.V, i] + h / 2 * joint[at.ACCELERATION, i]
    _forces_by_kind(tree, rows, springs, stops, state)
    for k in range(len(WORK)):
        power = 0.0
        for i in range(len(rates)):
            power += (ledger[_NOW + k, i] + ledger[_BEFORE + k, i]) * (rates[i] + ledger[_RATES, i]) / 4
            ledger[_BEFORE + k, i] = ledger[_NOW + k, i]
        ledger[_TOTALS, k] += ledger[_TOTALS, _LAST_STEP] * power
    for i in range(len(rates)):
        ledger[_RATES, i] = rates[i]
    ledger[_TOTALS, _LAST_STEP] = h


@kernel
def _forces_by_kind(tree: Tree, rows: Rows, springs: Springs, stops: Stops, state: State) -> None:
    """The joint forces behind each kind of work, with those of losses reversed."""
    joint, forces, h = state.joint, state.work[_NOW:], state.setting[at.TIMING, at.STEP]
    rates = joint[at.ON_STEP_RATE]
    ahead, _, behind = get(state.setting, at.STRUCTURE_WEIGHTS, 0)
    for i in range(len(rates)):
        structural = (
            0.0 if joint[at.DRIVEN, i] else (behind - ahead) * h * structural_force(springs, rates, i)
        )
        forces[_DAMPING, i] = springs.own[i, 2] * rates[i] + structural
        forces[_DRIVES, i] = joint[at.DRIVEN, i] * joint[at.DRIVE_EFFORT, i]
        forces[_LOAD, i] = forces[_IMPACT, i] = 0.0
    for side in range(2 * len(rows.active)):
        r, link = side // 2, rows.link[side]
        if rows.kind[r] == LINE:
            drag = state.row[at.DAMPING, r] * (state.row[at.AFTER, r] - state.row[at.BEFORE, r]) / (2 * h)
            for d in range(tree.depth[link] + 1):
                forces[_DAMPING, tree.chain[link, d]] += drag * rows.jacobian[side, d]
    for k in range(len(stops.efforts)):
        i = rows.link[2 * (len(rows.active) + k)]
        forces[_FRICTION, i], forces[_IMPACT, i] = -stops.efforts[k, 0], -stops.efforts[k, 1]
    for side in range(2 * (len(rows.active) + len(stops.efforts)), len(rows.link)):  # those of gaps
        if rows.link[side] >= 0:
            forces[_IMPACT, rows.link[side]] -= rows.point[side, 0] * rows.force[side // 2]
    link, force = state.pushed[-1, 0], get(state.pushes, -1, 0)
    moment = add(get(state.pushes, -1, 6), cross(get(state.pushes, -1, 3), force))
    for d in range(tree.depth[link] + 1):
        forces[_LOAD, tree.chain[link, d]] = work(tree.screws, tree.chain[link, d], force, moment)


@kernel
def energies(tree: Tree, rows: Rows, springs: Springs, state: State, result: Array) -> None:
    """STORED, then WORK, in joules.

    The velocity is the mean of the two half steps', so the potentials are taken at the mean of the
    two half steps' positions. For a linear system that sum is conserved exactly.
    """
    joint, h = state.joint, state.setting[at.TIMING, at.STEP]
    mean, rates, lengths = joint[at.TRIAL], joint[at.ON_STEP_RATE], state.row[at.SCRATCH]
    for i in range(len(mean)):
        mean[i] = joint[at.Q, i] + h * h / 4 * joint[at.ACCELERATION, i]
    place(tree, mean, tree.ahead)
    measure(rows, mean, tree.ahead, lengths)
    result[0], result[1] = mechanical_energy(tree, rates, tree.ahead, get(state.setting, at.GRAVITY, 0))
    ahead, _, behind = get(state.setting, at.STRUCTURE_WEIGHTS, 0)
    spring = strain = 0.0
    for i in range(len(mean)):
        spring += mean[i] * (springs.own[i, 0] * mean[i] / 2 - springs.own[i, 1])
        if not joint[at.DRIVEN, i]:
            strain -= structural_force(springs, mean, i) * mean[i] / 2
            strain -= (ahead + behind - 0.5) * h * h / 4 * structural_force(springs, rates, i) * rates[i]
    for r in range(len(rows.active)):
        if rows.kind[r] == LINE:
            growth = lengths[r] - state.row[at.HOME_LENGTH, r]
            spring += growth * (state.row[at.STIFFNESS, r] * growth / 2 - state.row[at.PRELOAD, r])
    result[2], result[3] = spring, strain
    for k in range(len(WORK)):
        result[4 + k] = state.work[_TOTALS, k]
