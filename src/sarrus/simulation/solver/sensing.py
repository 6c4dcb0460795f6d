"""Turn the engine's joint sensors and the applied forces into one row of numbers."""

from typing import NamedTuple

from sarrus.model import Array
from sarrus.simulation.solver import state as at
from sarrus.simulation.solver.compiled import entry
from sarrus.simulation.solver.ledger import energies
from sarrus.simulation.solver.rows import Rows
from sarrus.simulation.solver.springs import Springs
from sarrus.simulation.solver.state import State
from sarrus.simulation.solver.stops import Stops
from sarrus.simulation.solver.tree import Tree, centre_of_mass
from sarrus.simulation.solver.vectors import add, carry, cross, get, put, sub, times, turn

# Columns of a joint's record.
POSITION, RATE, EFFORT, FRICTION, STOP, REACTION, POINT, AXIS, JOINT_COLUMNS = 0, 1, 2, 3, 4, 5, 11, 14, 17


class Sensors(NamedTuple):
    """One for each joint of the model."""

    places: Array  # its URDF joint, sign, the link that carries its point, and its stop or -1
    home: Array  # the sensor's axes at home, by columns, then the joint's point
    raw: Array  # as the engine reports: in those axes, about the link's centre of mass
    lines: Array  # the row of each line spring


@entry
def sense(
    tree: Tree, rows: Rows, springs: Springs, stops: Stops, state: State, sensors: Sensors, record: Array
) -> None:
    """The record holds the joints' columns, line springs' efforts, the output's frame, and the energies."""
    count = len(sensors.places)
    joints, rest = (
        record[: count * JOINT_COLUMNS].reshape(count, JOINT_COLUMNS),
        record[count * JOINT_COLUMNS :],
    )
    for s in range(count):
        i, sign, carrier, stop = sensors.places[s]
        point = carry(tree.frames, carrier, get(sensors.home, s, 9))
        force = turn(tree.frames, i, turn(sensors.home, s, get(sensors.raw, s, 0)))
        moment = turn(tree.frames, i, turn(sensors.home, s, get(sensors.raw, s, 3)))
        moment = add(moment, cross(centre_of_mass(tree, tree.frames, i), force))
        # The engine's Coriolis terms are half a step old, in its sensors as in its dynamics.
        force = add(force, sub(get(state.true_bias, i, 0), get(state.engine_bias, i, 0)))
        moment = add(moment, sub(get(state.true_bias, i, 3), get(state.engine_bias, i, 3)))
        put(joints, s, REACTION, times(float(sign), force))
        put(joints, s, REACTION + 3, times(float(sign), sub(moment, cross(point, force))))
        put(joints, s, POINT, point)
        put(joints, s, AXIS, turn(tree.frames, i, get(tree.home, i, 0)))
        joints[s, POSITION], joints[s, RATE] = state.joint[at.Q, i], state.joint[at.ON_STEP_RATE, i]
        joints[s, EFFORT] = state.joint[at.SPRING_EFFORT, i] + state.joint[at.DRIVE_EFFORT, i]
        joints[s, FRICTION] = stops.efforts[stop, 0] if stop >= 0 else 0.0
        joints[s, STOP] = stops.efforts[stop, 1] if stop >= 0 else 0.0
    lines, output = len(sensors.lines), state.pushed[-1, 0]
    for k in range(lines):
        rest[k] = rows.force[sensors.lines[k]]
    for k in range(9):
        rest[lines + k] = tree.frames[output, k]
    rest[lines + 9], rest[lines + 10], rest[lines + 11] = get(state.pushes, -1, 3)
    energies(tree, rows, springs, state, rest[lines + 12 :])
