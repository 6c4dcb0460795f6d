"""Turn the engine's state, before and after a step, and the applied forces into one row of numbers.

A joint's reaction is the change of momentum that the engine gave all that hangs on the joint, less
the forces applied to it. PyBullet's joint sensors read the same at rest, but in 3.2.7 they count
the Coriolis acceleration twice wherever a joint moves on a moving link.
"""

from typing import NamedTuple

from sarrus.compiled import entry, kernel
from sarrus.compiled.vectors import add, cross, get, put, sub, times
from sarrus.model import Array
from sarrus.simulation.kernels import state as at
from sarrus.simulation.kernels.frames import carry, turn, turn_back, unit
from sarrus.simulation.kernels.ledger import energies
from sarrus.simulation.kernels.rows import Rows, gather
from sarrus.simulation.kernels.state import State, gravity
from sarrus.simulation.kernels.structure import GAUSS_OFFSET, REACH, run_end
from sarrus.simulation.kernels.tree import Tree, bias_wrenches

# Columns of a joint's record, and of each end of a span's: its station, then its wrench.
POSITION, RATE, ACCELERATION, REACTION, POINT, AXIS, JOINT_COLUMNS = 0, 1, 2, 3, 9, 12, 15
SECTION_COLUMNS = 7
SLIPPING = 1 - 1e-4  # of friction's size
WARNING = 6  # steps
# Columns of `Sensors.beams`: the beam's frame and start as a frame; then its strip of mass, with the mass
# and the sections' inertia per length.
STRIP, DENSITY, OFFSET, SECTION_INERTIA, BEAM_COLUMNS = 12, 14, 15, 18, 27


class Sensors(NamedTuple):
    places: Array  # per joint: its URDF joint, its sign, and the link that carries its point
    points: Array  # per joint, at home: its point and its axis
    rows: Array  # those whose forces are recorded
    links: Array  # those whose frames are
    hinges: Array  # per end of a span: the joint at its hinge, the link at that end, and the wrench's sign
    beams: Array  # per span


@entry
def sense(
    tree: Tree, rows: Rows, state: State, sensors: Sensors, records: Array, n: int
) -> tuple[float, int, float, bool]:
    """Record n gets joints, row forces, frames, sections and energies.

    Returns the largest unitless distance by which the engine missed the position that was predicted;
    a number that changes whenever a bounded row starts or ceases to bear, to stick or to slip; the
    greatest unitless speed of any stop or slack cable that will close within WARNING steps; and whether
    one has closed in this step.
    """
    joint, h, through, miss = state.joint, state.setting[at.STEP], state.wrenches[at.TRANSMITTED], 0.0
    rates, accelerations = joint[at.ON_STEP_RATE], joint[at.SPARE]
    for i in range(len(rates)):
        accelerations[i] = (joint[at.V_AFTER, i] - joint[at.V, i]) / h
        rates[i] = (joint[at.V_AFTER, i] + joint[at.V, i]) / 2 * (state.setting[at.MODE] != at.RELAXING)
        miss = max(miss, h * h * abs(accelerations[i] - joint[at.ACCELERATION, i]) / joint[at.SCALE, i])
    bias_wrenches(tree, rates, accelerations, gravity(state.setting), state.wrenches[at.APPLIED], through)
    column = 0
    for s in range(len(sensors.places)):
        i, sign, link = sensors.places[s, 0], float(sensors.places[s, 1]), sensors.places[s, 2]
        point, force = carry(tree.frames, link, get(sensors.points, s, 0)), get(through, i, 0)
        put(records, n, column, (joint[at.Q, i], rates[i], accelerations[i]))
        put(records, n, column + REACTION, times(sign, force))
        put(records, n, column + REACTION + 3, times(sign, sub(get(through, i, 3), cross(point, force))))
        put(records, n, column + POINT, point)
        put(records, n, column + AXIS, turn(tree.frames, link, get(sensors.points, s, 3)))
        column += JOINT_COLUMNS
    for k in range(len(sensors.rows)):
        records[n, column] = rows.force[sensors.rows[k]]
        column += 1
    for k in range(12 * len(sensors.links)):
        records[n, column] = tree.frames[sensors.links[k // 12], k % 12]
        column += 1
    for k in range(len(sensors.hinges)):
        _section(tree, state, sensors, k, records, n, column)
        column += SECTION_COLUMNS
    energies(tree, rows, state, records[n, column:])
    status, closing, has_closed = 0, 0.0, False
    for r in range(len(rows.active), rows.used[0]):
        row, size = state.row[r], rows.force[r]
        is_friction = row[at.LAW] == at.FRICTION
        bears = abs(size) > SLIPPING * row[at.RADIUS] * is_friction
        status = (status * 31 + bears * (1 + (is_friction and size > 0))) % 1_000_000_007
        has_closed |= size != 0 and row[at.LAST_FORCE] == 0 and not is_friction
        if row[at.LAW] <= at.STOP and size == 0:
            side = 1.0 * (row[at.LOW] == 0) - (row[at.HIGH] == 0)
            speed = -side * gather(tree, rows, rows.jacobian, joint[at.V_AFTER], r)
            gap = row[at.NOW] - row[at.PRELOAD] / row[at.SPRING_RATE] if row[at.PRELOAD] else row[at.NOW]
            if 0 <= side * gap < WARNING * h * speed:
                closing = max(closing, speed / row[at.ROW_SCALE])
    return miss, status, closing, has_closed


@kernel
def _section(tree: Tree, state: State, sensors: Sensors, k: int, records: Array, n: int, column: int) -> None:
    """The wrench at a span's nearer hinge, and what the strip between there and its end adds to it."""
    s, end, spans, beams, q = k // 2, k % 2, state.spans, sensors.beams, state.joint[at.Q]
    i, link, sign = sensors.hinges[k, 0], sensors.hinges[k, 1], float(sensors.hinges[k, 2])
    station = min(max(spans[s, REACH + end], run_end(state, q, s, 0)), run_end(state, q, s, 1))
    hinge = (spans[s, 0] + spans[s, 1]) / 2 + (2 * end - 1) * GAUSS_OFFSET * (spans[s, 1] - spans[s, 0])
    frames, through, axis = tree.frames, state.wrenches[at.TRANSMITTED], get(beams, s, 0)
    point = carry(frames, link, add(get(beams, s, 9), times(station, axis)))
    force = times(sign, get(through, i, 0))
    moment = sub(times(sign, get(through, i, 3)), cross(point, force))

    near = min(max(hinge, beams[s, STRIP]), beams[s, STRIP + 1])
    length = min(max(station, beams[s, STRIP]), beams[s, STRIP + 1]) - near
    middle = add(add(get(beams, s, 9), get(beams, s, OFFSET)), times(near + length / 2, axis))
    com, mass = carry(frames, link, middle), length * beams[s, DENSITY]
    omega, alpha = get(tree.motion, link, 3), get(tree.motion, link, 9)
    speed = add(get(tree.motion, link, 0), cross(omega, com))
    inertial = times(mass, add(add(get(tree.motion, link, 6), cross(alpha, com)), cross(omega, speed)))
    force, moment = add(force, inertial), add(moment, cross(sub(com, point), inertial))

    force, moment = turn_back(frames, link, force), turn_back(frames, link, moment)
    omega, alpha = turn_back(frames, link, omega), turn_back(frames, link, alpha)
    for c in range(3):
        row, along = times(length, get(beams, s, SECTION_INERTIA + 3 * c)), cross(axis, cross(unit(c), axis))
        row = add(row, times(mass * length**2 / 12, along))
        moment = add(moment, add(times(alpha[c], row), cross(omega, times(omega[c], row))))
    records[n, column] = station
    put(records, n, column + 1, turn_back(beams, s, force))
    put(records, n, column + 4, turn_back(beams, s, moment))
