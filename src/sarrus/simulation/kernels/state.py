"""The arrays that one step reads and writes, and the names of their rows and columns."""

from typing import NamedTuple

from sarrus.compiled import kernel
from sarrus.compiled.vectors import Vec
from sarrus.model import Array
from sarrus.simulation.kernels.rows import Rows
from sarrus.simulation.kernels.tree import Tree

# Entries of `State.setting`. The next position is q + STEP v + REACH a, and the present speed v + LAG a.
# ELASTIC weighs a spring's force at the next, present and two earlier instants, and RATE gives its rate.
# A second pass takes SHARPENING times that force's second difference, as the first found it, off again.
STEP, REACH, LAG, TIME_CONSTANT, SHARPENING, MODE, LAST_MODE, LAST_STEP, WAS_STRUCK = range(9)
GRAVITY, ELASTIC, RATE, SETTINGS = 9, 12, 16, 20
MOVING, STARTING, RELAXING = range(3)

# Rows of `State.joint`. V is the engine's velocity, which lies half a step behind Q, and V_AFTER is what
# it has after the step. FORCE is the structure's elastic force, and the two after it its earlier values.
Q, V, ACCELERATION, TORQUE, V_AFTER, ON_STEP_RATE, SCALE, LOAD = range(8)
STIFFNESS, COUPLING, UNSTRAINED, FORCE, FORCE_1, FORCE_2, SLIDE_FORCE, STRUCTURAL = range(8, 16)
STEADYING, KNOWN, TRIAL, SPARE, ZEROS, LAST_MISS, LAST_GUESS, EXPECTED, JOINT_ROWS = range(16, 25)

# Columns of `State.row`. A row's value g is its measure less its rest. It has one of the LAWs.
LAW, ACCOUNT, ROW_SCALE, LAST_REST, REST, NEXT_REST, SPRING_RATE, DAMPING, PRELOAD, TABLE = range(10)
TABLE_END, IS_LATCH, NOW, NOW_1, NOW_2, ELASTIC_NOW, ELASTIC_1, ELASTIC_2, LAST_FORCE = range(10, 19)
# In this step its force is clip(KNOWN_FORCE - SLOPE * (its change of g), LOW, HIGH). WIDTH rows together
# may be a wall or a disc of RADIUS instead. FREE is that change without the bounded rows' forces.
KNOWN_FORCE, SLOPE, LOW, HIGH, RADIUS, WIDTH, COEFFICIENT, FREE, SOLVED, DRIFT, ROW_COLUMNS = range(19, 30)
CORRECTION, EASING = NOW_1, NOW_2  # of a disc's radius: its last one, and the share of it that is made
BEND, BEND_SLOPE = DRIFT, COEFFICIENT  # a spring's second difference is BEND - BEND_SLOPE * (its change of g)
RIGID, SPRING, STOP, FRICTION, WALL, GIVEN, GRIP = range(7)
# Where the work of a row's force is booked. The first five are the entries of `State.work`.
DAMPED, RUBBED, STRUCK, LOADED, DRIVEN, SPRUNG, STRAINED, UNBOOKED = range(8)
TOTAL, POWER, LAST_TOTAL, LAST_POWER = range(4)  # rows of `State.work`


class State(NamedTuple):
    setting: Array
    joint: Array
    row: Array
    drive_rows: Array
    commands: Array  # (2, drives): where each is to be after this step, or else the effort that it applies
    tables: Array  # the points of all springs' tables
    mate: Array  # per joint: its partner at its span's other hinge, or itself
    span_joints: Array  # per span: its six joints, then those that slide its run's two ends (or -1)
    spans: Array
    bearing_places: Array  # per friction that depends on a load: its row, joint, sign, and its point's link
    bearings: Array  # its point at home, and its law
    load_links: Array
    loads: Array  # per load: its wrench, its point at home, and whether it turns with its link
    wrenches: Array  # (WRENCHES, links + 1, 6)
    L: Array
    work: Array
    dense: Array  # (2, rows, rows), for the bounded rows: their mobility outside this robot, and in all
    newton: Array


# Sheets of `State.wrenches`: on links, none, the caller's pushes, all loads, and all that is applied; then
# through joints, what the engine will compute, the same at the on-step speed, and with the acceleration.
NONE, PUSHED, LOADS, APPLIED, ENGINE_BIAS, TRUE_BIAS, TRANSMITTED, WRENCHES = range(8)
Arrays = tuple[Tree, Rows, State]


@kernel
def gravity(setting: Array) -> Vec:
    return setting[GRAVITY], setting[GRAVITY + 1], setting[GRAVITY + 2]
