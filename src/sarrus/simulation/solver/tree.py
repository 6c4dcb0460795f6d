"""Kinematics and dynamics of the tree. Link i hangs on joint i; the root is the last row, -1."""

import math
from typing import NamedTuple

import numpy as np

from sarrus.formats.urdf.robot import Robot
from sarrus.model import Array
from sarrus.simulation.solver.compiled import kernel
from sarrus.simulation.solver.vectors import Vec, add, carry, cross, dot, get, put, sub, times, turn, work

FIXED, TURNING, SLIDING = range(3)
_KINDS = {"fixed": FIXED, "continuous": TURNING, "revolute": TURNING, "prismatic": SLIDING}
_AXIS, _ORIGIN, _COM, _MASS, _PRINCIPAL, _INERTIAL_FRAME = 0, 3, 6, 9, 10, 13
_FIRST_MOMENT, _TOTAL_MASS = 9, 12


class Tree(NamedTuple):
    parent: Array
    depth: Array
    chain: Array  # (links, deepest): each link's ancestors by depth, then itself
    kind: Array
    home: Array  # per link: axis, origin, centre of mass, mass, principal inertias and their axes
    frames: Array  # each link's displacement from home, now
    ahead: Array  # the same at a trial position
    screws: Array
    inertia: Array  # per link, now, about the centre: the tensor, the first moment, the mass
    scratch: Array


def build_tree(robot: Robot, centre: Array, orientation: Array) -> Tree:
    count = len(robot.links)
    index = {robot.root: -1, **{link.name: i for i, link in enumerate(robot.links)}}
    parent = np.array([index[link.parent] for link in robot.links])
    chains: list[list[int]] = []
    for i, above in enumerate(parent):
        chains.append([*(chains[above] if above >= 0 else []), i])
    depth = np.array([len(chain) - 1 for chain in chains] + [-1])
    chain = np.array([[*chain, *[-1] * (depth.max() + 1 - len(chain))] for chain in chains])
    principal, axes = np.linalg.eigh([link.solid.inertia for link in robot.links])
    points = [[*k.axis, *k.origin - centre, *k.solid.com - centre, k.solid.mass] for k in robot.links]
    home = np.hstack([points, principal, axes.swapaxes(1, 2).reshape(count, 9)])
    frames = np.zeros((count + 1, 12))
    frames[:, :9] = orientation.T.ravel()
    kind = np.array([_KINDS[link.type] for link in robot.links])
    spaces = (np.zeros((count + 1, columns)) for columns in (6, 13, 13))
    return Tree(parent, depth, chain, kind, home, frames, frames.copy(), *spaces)


@kernel
def place(tree: Tree, q: Array, frames: Array) -> None:
    home = tree.home
    for i in range(len(tree.parent)):
        above = tree.parent[i]
        axis, origin = turn(frames, above, get(home, i, _AXIS)), get(home, i, _ORIGIN)
        if tree.kind[i] == TURNING:
            sine, cosine = math.sin(q[i]), math.cos(q[i])
            for start in range(0, 9, 3):
                column = get(frames, above, start)
                along = times((1 - cosine) * dot(axis, column), axis)
                put(
                    frames, i, start, add(add(times(cosine, column), times(sine, cross(axis, column))), along)
                )
            put(frames, i, 9, sub(carry(frames, above, origin), turn(frames, i, origin)))
        else:
            for entry in range(9):
                frames[i, entry] = frames[above, entry]
            put(frames, i, 9, add(get(frames, above, 9), times(q[i], axis)))


@kernel
def prepare(tree: Tree, q: Array) -> None:
    """Frames, screws and inertias at q."""
    place(tree, q, tree.frames)
    home, frames, screws, inertia = tree.home, tree.frames, tree.screws, tree.inertia
    for i in range(len(tree.parent)):
        axis = turn(frames, i, get(home, i, _AXIS))
        if tree.kind[i] == TURNING:
            put(screws, i, 0, cross(carry(frames, i, get(home, i, _ORIGIN)), axis))
            put(screws, i, 3, axis)
        else:
            put(screws, i, 0, axis)
        mass = home[i, _MASS]
        if mass > 0:
            com = carry(frames, i, get(home, i, _COM))
            x = turn(frames, i, get(home, i, _INERTIAL_FRAME))
            y = turn(frames, i, get(home, i, _INERTIAL_FRAME + 3))
            z = turn(frames, i, get(home, i, _INERTIAL_FRAME + 6))
            ix, iy, iz = get(home, i, _PRINCIPAL)
            for c in range(3):
                own = add(add(times(ix * x[c], x), times(iy * y[c], y)), times(iz * z[c], z))
                put(inertia, i, 3 * c, sub(own, times(mass * com[c], com)))
                inertia[i, 4 * c] += mass * dot(com, com)
            put(inertia, i, _FIRST_MOMENT, times(mass, com))
            inertia[i, _TOTAL_MASS] = mass


@kernel
def momentum(inertia: Array, i: int, v: Vec, omega: Vec) -> tuple[Vec, Vec]:
    first = get(inertia, i, _FIRST_MOMENT)
    linear = add(times(inertia[i, _TOTAL_MASS], v), cross(omega, first))
    return linear, add(turn(inertia, i, omega), cross(first, v))


@kernel
def mass_matrix(tree: Tree, M: Array) -> None:
    """By composite bodies. M[i, d] couples joint i with its ancestor at depth d."""
    composite, screws, chain = tree.scratch, tree.screws, tree.chain
    for i in range(len(composite)):
        for entry in range(13):
            composite[i, entry] = tree.inertia[i, entry]
    for i in range(len(tree.parent) - 1, -1, -1):
        force, moment = momentum(composite, i, get(screws, i, 0), get(screws, i, 3))
        for d in range(tree.depth[i] + 1):
            M[i, d] = work(screws, chain[i, d], force, moment)
        if tree.kind[i] == FIXED:
            M[i, tree.depth[i]] = 1.0
        for entry in range(13):
            composite[tree.parent[i], entry] += composite[i, entry]


@kernel
def bias_wrenches(tree: Tree, rates: Array, accelerations: Array, gravity: Vec, wrenches: Array) -> None:
    """Newton-Euler: the wrench that each joint must pass to all that hangs on it."""
    motion, screws, inertia = tree.scratch, tree.screws, tree.inertia
    for entry in range(12):
        motion[-1, entry] = 0.0
    put(motion, -1, 6, times(-1.0, gravity))
    for i in range(len(tree.parent)):
        above, slide, spin = tree.parent[i], get(screws, i, 0), get(screws, i, 3)
        v, omega = get(motion, above, 0), get(motion, above, 3)
        a = add(get(motion, above, 6), times(rates[i], add(cross(omega, slide), cross(v, spin))))
        alpha = add(get(motion, above, 9), times(rates[i], cross(omega, spin)))
        a, alpha = add(a, times(accelerations[i], slide)), add(alpha, times(accelerations[i], spin))
        v, omega = add(v, times(rates[i], slide)), add(omega, times(rates[i], spin))
        put(motion, i, 0, v)
        put(motion, i, 3, omega)
        put(motion, i, 6, a)
        put(motion, i, 9, alpha)
        force = moment = (0.0, 0.0, 0.0)
        if inertia[i, _TOTAL_MASS] > 0:
            linear, angular = momentum(inertia, i, v, omega)
            force, moment = momentum(inertia, i, a, alpha)
            force = add(force, cross(omega, linear))
            moment = add(moment, add(cross(omega, angular), cross(v, linear)))
        put(wrenches, i, 0, force)
        put(wrenches, i, 3, moment)
    for i in range(len(tree.parent) - 1, -1, -1):
        if tree.parent[i] >= 0:
            for entry in range(6):
                wrenches[tree.parent[i], entry] += wrenches[i, entry]


@kernel
def mechanical_energy(tree: Tree, rates: Array, frames: Array, gravity: Vec) -> tuple[float, float]:
    """Kinetic energy now, and the potential of gravity at `frames`, from home."""
    twists, kinetic, potential = tree.scratch, 0.0, 0.0
    for entry in range(6):
        twists[-1, entry] = 0.0
    for i in range(len(tree.parent)):
        for entry in range(6):
            twists[i, entry] = twists[tree.parent[i], entry] + rates[i] * tree.screws[i, entry]
        if tree.home[i, _MASS] > 0:
            linear, angular = momentum(tree.inertia, i, get(twists, i, 0), get(twists, i, 3))
            kinetic += work(twists, i, linear, angular) / 2
            com = get(tree.home, i, _COM)
            potential -= tree.home[i, _MASS] * dot(gravity, sub(carry(frames, i, com), turn(frames, -1, com)))
    return kinetic, potential
