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


@kernel
def account(tree: Tree, rows: Rows, springs: Springs, stops: Stops, state: State) -> None:
    """Add this step's work, force times on-step velocity, which is what changes the kinetic energy."""
    joint, power, h = state.joint, state.work[1], state.setting[at.TIMING, at.STEP]
    rates = joint[at.ON_STEP_RATE]
    ahead, _, behind = get(state.setting, at.STRUCTURE_WEIGHTS, 0)
    for k in range(len(power)):
        power[k] = 0.0
    for i in range(len(rates)):
        rates[i] = joint[at.V, i] + h / 2 * joint[at.ACCELERATION, i]
    for i in range(len(rates)):
        power[_DAMPING] += springs.own[i, 2] * rates[i] ** 2
        if joint[at.DRIVEN, i]:
            power[_DRIVES] += joint[at.DRIVE_EFFORT, i] * rates[i]
        else:
            power[_DAMPING] -= (ahead - behind) * h * structural_force(springs, rates, i) * rates[i]
    for r in range(len(rows.active)):
        if rows.kind[r] == LINE:
            speed = (state.row[at.AFTER, r] - state.row[at.BEFORE, r]) / (2 * h)
            power[_DAMPING] += state.row[at.DAMPING, r] * speed**2
    for k in range(len(stops.efforts)):
        rate = rates[rows.link[2 * (len(rows.active) + k)]]
        power[_FRICTION] -= stops.efforts[k, 0] * rate
        power[_IMPACT] -= stops.efforts[k, 1] * rate
    link, force = state.pushed[-1, 0], get(state.pushes, -1, 0)
    moment = add(get(state.pushes, -1, 6), cross(get(state.pushes, -1, 3), force))
    for d in range(tree.depth[link] + 1):
        power[_LOAD] += work(tree.screws, tree.chain[link, d], force, moment) * rates[tree.chain[link, d]]
    for k in range(len(power)):
        state.work[0, k] += h * power[k]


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
        result[4 + k] = state.work[0, k] - h / 2 * state.work[1, k]
