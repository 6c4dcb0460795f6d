"""Turn the engine's state, before and after a step, and the applied forces into one row of numbers.

A joint's reaction is the change of momentum that the engine gave all that hangs on the joint, less
the forces applied to it. PyBullet's joint sensors read the same at rest, but in 3.2.7 they count
the Coriolis acceleration twice wherever a joint moves on a moving link.
"""

from typing import NamedTuple

from sarrus.model import Array
from sarrus.simulation.solver import state as at
from sarrus.simulation.solver.compiled import entry, kernel
from sarrus.simulation.solver.ledger import energies
from sarrus.simulation.solver.rows import Rows
from sarrus.simulation.solver.springs import Springs
from sarrus.simulation.solver.state import State
from sarrus.simulation.solver.stops import Stops
from sarrus.simulation.solver.tree import Tree, bias_wrenches
from sarrus.simulation.solver.vectors import add, carry, cross, get, put, sub, times, turn

# Columns of a joint's record.
POSITION, RATE, EFFORT, FRICTION, STOP, REACTION, POINT, AXIS, JOINT_COLUMNS = 0, 1, 2, 3, 4, 5, 11, 14, 17


class Sensors(NamedTuple):
    """One for each joint of the model."""

    places: Array  # its URDF joint, sign, the link that carries its point, and its stop or -1
    points: Array  # at home
    lines: Array  # the row of each line spring
    rates_after: Array  # per URDF joint: the engine's velocity after the step


@entry
def sense(box: list[tuple[Tree, Rows, Springs, Stops, State, Sensors]], record: Array) -> None:
    """The record holds the joints' columns, line springs' efforts, the output's frame, and the energies."""
    tree, rows, springs, stops, state, sensors = box[0]
    wrenches, joint, count = _transmitted(tree, state, sensors.rates_after), state.joint, len(sensors.places)
    joints = record[: count * JOINT_COLUMNS].reshape(count, JOINT_COLUMNS)
    for s in range(count):
        i, sign, stop = sensors.places[s, 0], float(sensors.places[s, 1]), sensors.places[s, 3]
        point, force = (
            carry(tree.frames, sensors.places[s, 2], get(sensors.points, s, 0)),
            get(wrenches, i, 0),
        )
        put(joints, s, REACTION, times(sign, force))
        put(joints, s, REACTION + 3, times(sign, sub(get(wrenches, i, 3), cross(point, force))))
        put(joints, s, POINT, point)
        put(joints, s, AXIS, turn(tree.frames, i, get(tree.home, i, 0)))
        joints[s, POSITION], joints[s, RATE] = joint[at.Q, i], joint[at.ON_STEP_RATE, i]
        joints[s, EFFORT] = joint[at.SPRING_EFFORT, i] + joint[at.DRIVE_EFFORT, i]
        joints[s, FRICTION] = stops.efforts[stop, 0] if stop >= 0 else 0.0
        joints[s, STOP] = stops.efforts[stop, 1] if stop >= 0 else 0.0
    rest, lines = record[count * JOINT_COLUMNS :], len(sensors.lines)
    for k in range(lines):
        rest[k] = rows.force[sensors.lines[k]]
    for k in range(9):
        rest[lines + k] = tree.frames[state.pushed[-1, 0], k]
    rest[lines + 9], rest[lines + 10], rest[lines + 11] = get(state.pushes, -1, 3)
    energies(tree, rows, springs, state, rest[lines + 12 :])


@kernel
def _transmitted(tree: Tree, state: State, rates_after: Array) -> Array:
    """The wrench through each URDF joint, from the engine's own change of velocity."""
    joint, wrenches = state.joint, state.true_bias
    h, drag = state.setting[at.TIMING, at.STEP], state.setting[at.TIMING, at.DRAG]
    for i in range(len(rates_after)):
        joint[at.ON_STEP_RATE, i] = (joint[at.V, i] + rates_after[i]) / 2
        joint[at.SPARE, i] = (rates_after[i] - joint[at.V, i]) / h + drag * joint[at.V, i]
    bias_wrenches(tree, joint[at.ON_STEP_RATE], joint[at.SPARE], get(state.setting, at.GRAVITY, 0), wrenches)
    for p in range(len(state.pushed)):
        link, force = state.pushed[p, 0], get(state.pushes, p, 0)
        moment = add(get(state.pushes, p, 6), cross(get(state.pushes, p, 3), force))
        for d in range(tree.depth[link] + 1):
            i = tree.chain[link, d]
            put(wrenches, i, 0, sub(get(wrenches, i, 0), force))
            put(wrenches, i, 3, sub(get(wrenches, i, 3), moment))
    return wrenches
