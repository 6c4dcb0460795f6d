"""The arrays that one step reads and writes."""

from typing import NamedTuple

import numpy as np

from sarrus.formats.urdf.robot import Drive, Extra, LineSpring, Robot
from sarrus.model import Array
from sarrus.simulation.solver.layout import Index
from sarrus.simulation.solver.rows import Rows
from sarrus.simulation.solver.tree import SLIDING, Tree

# Rows of `State.setting`. Weights are those of the next, present and previous deformation.
GRAVITY, FORCE, MOMENT, LOAD_POINT, STRUCTURE_WEIGHTS, SPRING_WEIGHTS, TIMING = range(7)
STEP, DRAG = 0, 1  # columns of TIMING
# Rows of `State.joint`.
Q, V, ACCELERATION, TORQUE, SCALE, EFFORT, SPRING_EFFORT, DRIVE_EFFORT = range(8)
NEXT_COMMAND, COMMAND, LAST_COMMAND, ON_STEP_RATE, DRIVEN, KNOWN, TRIAL, SPARE = range(8, 16)
# Rows of `State.row`.
NOW, BEFORE, AFTER, SCRATCH, ROW_SCALE, STIFFNESS, PRELOAD, DAMPING, HOME_LENGTH = range(9)


class State(NamedTuple):
    """V is the engine's velocity, which lies half a step behind Q. EFFORT is what a controller applies."""

    setting: Array
    joint: Array
    row: Array
    drives: Array  # per drive: its joint, and its row or -1
    pushed: Array  # per wrench on a link: the link, its first side, and its number of rows; the load last
    pushes: Array  # per wrench: force, the point it acts on, moment
    L: Array
    engine_bias: Array  # per joint: the inertial wrench that the engine will compute
    true_bias: Array  # the same at the on-step velocity, with any drag
    work: Array  # the ledger's memory


def build_state(robot: Robot, index: Index, tree: Tree, rows: Rows, row_of: dict[Extra, int]) -> State:
    count = len(robot.links)
    setting, joint, row = np.zeros((7, 3)), np.zeros((16, count)), np.zeros((9, len(rows.kind)))
    setting[LOAD_POINT] = robot.world.output_at - index.centre
    joint[SCALE] = np.where(tree.kind == SLIDING, index.size, 1.0)
    on_joint = joint[SCALE, rows.link[::2]]
    row[ROW_SCALE] = np.select(
        [rows.kind < 3, rows.kind < 6, rows.kind == 6], [index.size, 1, np.inf], on_joint
    )
    for spring in robot.all(LineSpring):
        length = np.linalg.norm(np.subtract(spring.points[3:], spring.points[:3]))
        row[STIFFNESS:, row_of[spring]] = spring.stiffness, spring.preload, spring.damping, length
    drives = [(index.joint[drive.joint], row_of.get(drive, -1)) for drive in robot.all(Drive)]
    joint[DRIVEN, [i for i, _ in drives]] = 1.0
    sides = [side for side, link in enumerate(rows.link) if link >= 0 and rows.kind[side // 2] in (0, 6)]
    pushed = [(rows.link[side], side, 6 if rows.kind[side // 2] == 0 else 1) for side in sides]
    pushed.append((index.link[robot.world.output_link], 0, 0))
    shapes = ((len(pushed), 9), tree.chain.shape, (count, 6), (count, 6), (12, max(count, 6)))
    tables = np.array(drives, dtype=int).reshape(-1, 2), np.array(pushed, dtype=int)
    return State(setting, joint, row, *tables, *map(np.zeros, shapes))
