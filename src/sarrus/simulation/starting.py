"""The pose and the speeds from which a scenario starts."""

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from sarrus.formats.urdf.robot import Gap, Misfit, Part, Sensor, Span
from sarrus.kinematics.spatial import shift_twist
from sarrus.model import Array
from sarrus.model.scenario import Scenario
from sarrus.simulation.force_solver import ForceSolver
from sarrus.simulation.kernels import state as at
from sarrus.simulation.kernels.step import LOCATE
from sarrus.simulation.kernels.tree import FIXED
from sarrus.simulation.relaxation import relax, unheld_motions

_PROBE = 1e-4  # unitless travel of the drives
_SEEN = 1e-3  # of a motion: its least part in a joint that counts


def holding_efforts(solver: ForceSolver) -> Array:
    """Of the drives, after `relax`. Where rigid links allow any split, the least."""
    rows = solver.state.drive_rows
    efforts, free = solver.rows.force[rows], solver.redundancy.self_stresses(np.zeros(0, dtype=int))
    if not solver.redundancy.undetermined_rows(free)[rows].any():
        return efforts
    return efforts - free[rows] @ np.linalg.lstsq(free[rows], efforts, rcond=1e-6)[0]


def equilibrium_rates(solver: ForceSolver, speeds: Array) -> Array:
    """How fast the equilibrium that the solver is in moves with commands of these speeds."""
    rows = solver.state.drive_rows
    fastest = np.abs(speeds / solver.state.row[rows, at.ROW_SCALE]).max(initial=0.0)
    if fastest < 1e-12:
        return np.zeros_like(solver.q)
    time, rates = _PROBE / fastest, np.zeros_like(solver.q)
    q, turns, commands = solver.q.copy(), solver.tree.offsets.copy(), solver.commands.copy()
    # The second round finds the deformation anew, with what nothing holds where the first has put it.
    for _ in range(2):
        moves = []
        for sign in (1, -1):
            solver.place_drives(commands + sign * time * speeds)
            solver.q += sign * time * rates
            moves.append(relax(solver, True))
            solver.q[:], solver.tree.offsets[:] = q, turns
        solver.place_drives(commands)
        solver.run(LOCATE)
        found = rates + (moves[0] - moves[1]) / (2 * time)
        rates = _with_unheld_at_rest(solver, found)
        if np.array_equal(rates, found):
            break
    return rates


def _with_unheld_at_rest(solver: ForceSolver, rates: Array) -> Array:
    """Joints that nothing holds move as little as they can. An idle spin between balls keeps its share."""
    index, motions = solver.index, unheld_motions(solver)
    own = [sensor for sensor in solver.robot.all(Sensor) if sensor.type != "S"]
    joints = [index.joint[name] for sensor in own for name in sensor.freedoms]
    if not motions[joints].size:
        return rates
    U, sizes, Vt = np.linalg.svd(motions[joints], full_matrices=False)
    seen = sizes > _SEEN
    shares = Vt[seen].T @ ((rates / index.scales)[joints] @ U[:, seen] / sizes[seen])
    return rates - index.scales * (motions @ shares)


def assemble(solver: ForceSolver) -> None:
    """Balance misfits, warming and the drives' commands, and nothing else."""
    robot = solver.robot
    if robot.all(Misfit) or any(span.strain for span in robot.all(Span)) or solver.commands.any():
        with unloaded(solver, keeps_stiffness=True):
            relax(solver, True)


@contextmanager
def unloaded(solver: ForceSolver, keeps_stiffness: bool = False) -> Iterator[None]:
    """Without weight, loads or the model's springs meanwhile, or at least without their preloads."""
    state, rows = solver.state, np.array(list(solver.plan.named("spring", "line").values()), dtype=int)
    springs = rows[:, None], [at.PRELOAD, at.TABLE_END, *([] if keeps_stiffness else [at.SPRING_RATE])]
    acting = (solver.gravity, state.loads, state.joint[at.LOAD], state.wrenches[at.PUSHED])
    kept, laws = [array.copy() for array in acting], state.row[springs]
    for array in acting:
        array[:] = 0.0
    state.row[springs] = 0.0
    try:
        yield
    finally:
        state.row[springs] = laws
        for array, values in zip(acting, kept, strict=True):
            array[:] = values


def rates_of_twists(solver: ForceSolver, scenario: Scenario) -> Array:
    """The joints' speeds that give the bodies their twists, with no part deforming."""
    rates = np.zeros_like(solver.q)
    if scenario.twists is None:
        return rates
    solver.run(LOCATE)
    tree, index = solver.tree, solver.index
    twists = shift_twist(scenario.twists, index.centre - scenario.mechanism.centre)
    unitless, bodies = np.repeat([1 / index.size, 1.0], 3), []
    for part in solver.robot.all(Part):
        link, jacobian = index.link[part.links[0]], np.zeros((6, len(rates)))
        chain = tree.chain[link, : tree.depth[link] + 1]
        jacobian[:, chain] = unitless[:, None] * tree.screws[chain, :6].T * index.scales[chain]
        bodies.append(jacobian)
    joined = [r for r in solver.redundancy.rigid if r not in solver.state.drive_rows]
    loops = solver.redundancy.jacobian(
        np.union1d(joined, list(solver.plan.named("gearbox").values())).astype(int)
    )
    loose = (solver.state.joint[at.STIFFNESS] == 0) & (tree.kind != FIXED)
    loose[[index.joint[name] for gap in solver.robot.all(Gap) for name in gap.joints]] = False
    wanted = np.r_[(twists * unitless).ravel(), np.zeros(len(loops))]
    rates[loose] = np.linalg.lstsq(np.vstack([*bodies, loops])[:, loose], wanted, rcond=None)[0]
    return rates * index.scales
