"""Three-vectors as tuples, which compiled code keeps in registers. A frame is a row of [R | p] arrays."""

from sarrus.model import Array
from sarrus.simulation.solver.compiled import kernel

Vec = tuple[float, float, float]


@kernel
def get(array: Array, row: int, start: int) -> Vec:
    return array[row, start], array[row, start + 1], array[row, start + 2]


@kernel
def put(array: Array, row: int, start: int, a: Vec) -> None:
    array[row, start], array[row, start + 1], array[row, start + 2] = a


@kernel
def add(a: Vec, b: Vec) -> Vec:
    return a[0] + b[0], a[1] + b[1], a[2] + b[2]


@kernel
def sub(a: Vec, b: Vec) -> Vec:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


@kernel
def times(factor: float, a: Vec) -> Vec:
    return factor * a[0], factor * a[1], factor * a[2]


@kernel
def dot(a: Vec, b: Vec) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@kernel
def cross(a: Vec, b: Vec) -> Vec:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


@kernel
def turn(frames: Array, row: int, a: Vec) -> Vec:
    """R a, where the row starts with the three columns of R."""
    x, y, z = get(frames, row, 0), get(frames, row, 3), get(frames, row, 6)
    return add(add(times(a[0], x), times(a[1], y)), times(a[2], z))


@kernel
def carry(frames: Array, row: int, point: Vec) -> Vec:
    """R point + p, where p follows R in the row."""
    return add(turn(frames, row, point), get(frames, row, 9))


@kernel
def work(twists: Array, row: int, force: Vec, moment: Vec) -> float:
    return dot(get(twists, row, 0), force) + dot(get(twists, row, 3), moment)
