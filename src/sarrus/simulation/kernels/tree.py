"""Kinematics and dynamics of the tree. Link i hangs on joint i; the root is the last row, -1.

A ball joint is three links that share a frame. Its speeds are about that frame's axes, and its three
coordinates are a further turn from the quaternion in `Tree.offsets`, so it has no gimbal lock.
"""

import math
from typing import NamedTuple

from sarrus.compiled import kernel
from sarrus.compiled.vectors import Vec, add, cross, dot, get, plus, put, sub, times
from sarrus.model import Array
from sarrus.simulation.kernels.frames import ZERO, carry, norm, turn

FIXED, TURNING, SLIDING, BALL, REST_OF_BALL = range(5)
AXIS, ORIGIN, COM, MASS, PRINCIPAL, INERTIAL_FRAME = 0, 3, 6, 9, 10, 13  # columns of `Tree.home`
FIRST_MOMENT, TOTAL_MASS = 9, 12  # columns of `Tree.inertia`
_SMALL_SQUARE = 1e-3


class Tree(NamedTuple):
    parent: Array
    carrier: Array  # the parent, or that of the whole ball joint
    depth: Array
    chain: Array  # (links, deepest): each link's ancestors by depth, then itself
    shared: Array  # (links, links): how many entries two chains have in common
    strand: Array  # the number of each link's unbranched stretch of the tree; the root's is the last
    kind: Array
    home: Array  # per link: axis, origin, centre of mass, mass, principal inertias and their axes
    offsets: Array  # per ball or fixed joint: a quaternion (x, y, z, w) about its origin, and a shift
    frames: Array  # each link's displacement from home, now
    ahead: Array  # the same at a trial position
    screws: Array
    inertia: Array  # per link, now, about the centre: the tensor, the first moment, the mass
    motion: Array  # per link, from the last `bias_wrenches`: its twist, then its acceleration less gravity
    articulated: Array  # work space, of eight rows a strand and at least one a link


@kernel
def _ball_turn(tree: Tree, q: Array, i: int) -> tuple[Vec, float]:
    vector, scalar = get(tree.offsets, i, 0), tree.offsets[i, 3]
    if tree.kind[i] != BALL:
        return vector, scalar
    further = q[i], q[i + 1], q[i + 2]
    angle = max(norm(further), 1e-30)
    sine, cosine = times(math.sin(angle / 2) / angle, further), math.cos(angle / 2)
    product = add(add(times(scalar, sine), times(cosine, vector)), cross(vector, sine))
    return product, scalar * cosine - dot(vector, sine)


@kernel
def absorb_turns(tree: Tree, q: Array) -> None:
    """Move the ball joints' coordinates into their quaternions."""
    for i in range(len(q)):
        if tree.kind[i] == BALL:
            vector, tree.offsets[i, 3] = _ball_turn(tree, q, i)
            put(tree.offsets, i, 0, vector)
            q[i] = q[i + 1] = q[i + 2] = 0.0


@kernel
def _sine_and_cosine(angle: float) -> tuple[float, float]:
    """Most are those of a beam's hinges, for which a few terms are exact."""
    square = angle * angle
    if square > _SMALL_SQUARE:
        return math.sin(angle), math.cos(angle)
    sine = angle * (1 - square * (1 / 6 - square * (1 / 120 - square * (1 / 5040))))
    return sine, 1 - square * (1 / 2 - square * (1 / 24 - square * (1 / 720)))


@kernel
def place(tree: Tree, q: Array, frames: Array) -> None:
    for i in range(len(tree.parent)):
        above, kind, axis = tree.parent[i], tree.kind[i], get(tree.home, i, AXIS)
        x, y, z, p = (
            get(frames, above, 0),
            get(frames, above, 3),
            get(frames, above, 6),
            get(frames, above, 9),
        )
        if kind == SLIDING:
            p = plus(p, q[i], turn(frames, above, axis))
        elif kind != REST_OF_BALL:
            origin = get(tree.home, i, ORIGIN)
            if kind == TURNING:
                sine, scalar = _sine_and_cosine(q[i] / 2)
                vector, p = times(sine, axis), carry(frames, above, origin)
            else:
                vector, scalar = _ball_turn(tree, q, i)
                p = carry(frames, above, add(origin, get(tree.offsets, i, 4)))
            (a, b, c), (a2, b2, c2) = vector, times(2.0, vector)
            x = turn(frames, above, (1 - b * b2 - c * c2, a * b2 + scalar * c2, a * c2 - scalar * b2))
            y = turn(frames, above, (a * b2 - scalar * c2, 1 - a * a2 - c * c2, b * c2 + scalar * a2))
            z = turn(frames, above, (a * c2 + scalar * b2, b * c2 - scalar * a2, 1 - a * a2 - b * b2))
            p = plus(plus(plus(p, -origin[0], x), -origin[1], y), -origin[2], z)
        put(frames, i, 0, x)
        put(frames, i, 3, y)
        put(frames, i, 6, z)
        put(frames, i, 9, p)


@kernel
def prepare(tree: Tree, q: Array) -> None:
    """Frames, screws and inertias at q."""
    place(tree, q, tree.frames)
    home, frames, screws, inertia = tree.home, tree.frames, tree.screws, tree.inertia
    for i in range(len(tree.parent)):
        axis = turn(frames, i, get(home, i, AXIS))
        if tree.kind[i] == SLIDING:
            put(screws, i, 0, axis)
        else:
            put(screws, i, 0, cross(carry(frames, i, get(home, i, ORIGIN)), axis))
            put(screws, i, 3, axis)
        mass = home[i, MASS]
        if mass > 0 or inertia[i, TOTAL_MASS] > 0:
            com = carry(frames, i, get(home, i, COM))
            x = turn(frames, i, get(home, i, INERTIAL_FRAME))
            y = turn(frames, i, get(home, i, INERTIAL_FRAME + 3))
            z = turn(frames, i, get(home, i, INERTIAL_FRAME + 6))
            ix, iy, iz = get(home, i, PRINCIPAL)
            for c in range(3):
                own = add(add(times(ix * x[c], x), times(iy * y[c], y)), times(iz * z[c], z))
                put(inertia, i, 3 * c, sub(own, times(mass * com[c], com)))
                inertia[i, 4 * c] += mass * dot(com, com)
            put(inertia, i, FIRST_MOMENT, times(mass, com))
            inertia[i, TOTAL_MASS] = mass


@kernel
def momentum(inertia: Array, i: int, v: Vec, omega: Vec) -> tuple[Vec, Vec]:
    first = get(inertia, i, FIRST_MOMENT)
    linear = add(times(inertia[i, TOTAL_MASS], v), cross(omega, first))
    return linear, add(turn(inertia, i, omega), cross(first, v))


@kernel
def bias_wrenches(
    tree: Tree, rates: Array, accelerations: Array, gravity: Vec, applied: Array, wrenches: Array
) -> None:
    """Newton-Euler: the wrench that each joint must pass to all that hangs on it, less those `applied`."""
    motion, screws, inertia = tree.motion, tree.screws, tree.inertia
    put(motion, len(motion) - 1, 6, times(-1.0, gravity))
    for i in range(len(tree.parent)):
        above, slide, spin = tree.parent[i], get(screws, i, 0), get(screws, i, 3)
        v, omega = get(motion, tree.carrier[i], 0), get(motion, tree.carrier[i], 3)
        a = add(get(motion, above, 6), times(rates[i], add(cross(omega, slide), cross(v, spin))))
        alpha = add(get(motion, above, 9), times(rates[i], cross(omega, spin)))
        a, alpha = add(a, times(accelerations[i], slide)), add(alpha, times(accelerations[i], spin))
        v = add(get(motion, above, 0), times(rates[i], slide))
        omega = add(get(motion, above, 3), times(rates[i], spin))
        put(motion, i, 0, v)
        put(motion, i, 3, omega)
        put(motion, i, 6, a)
        put(motion, i, 9, alpha)
        force = moment = ZERO
        if inertia[i, TOTAL_MASS] > 0:
            linear, angular = momentum(inertia, i, v, omega)
            force, moment = momentum(inertia, i, a, alpha)
            force = add(force, cross(omega, linear))
            moment = add(moment, add(cross(omega, angular), cross(v, linear)))
        put(wrenches, i, 0, sub(force, get(applied, i, 0)))
        put(wrenches, i, 3, sub(moment, get(applied, i, 3)))
    for i in range(len(tree.parent) - 1, -1, -1):
        if tree.parent[i] >= 0:
            for entry in range(6):
                wrenches[tree.parent[i], entry] += wrenches[i, entry]
