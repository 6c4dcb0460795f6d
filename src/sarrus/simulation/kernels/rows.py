"""Rows: closures, lines between points, sums of joint coordinates, and contacts. Each has its sides."""

from typing import NamedTuple

import numpy as np

from sarrus.compiled import kernel, summing_kernel
from sarrus.compiled.vectors import add, cross, dot, get, plus, put, sub, times
from sarrus.model import Array
from sarrus.simulation.kernels.articulated import solve_along_chain
from sarrus.simulation.kernels.frames import ZERO, add_wrench, carry, norm, unit, work
from sarrus.simulation.kernels.tree import COM, Tree

# A closure is six rows, of kinds 0 to 5: along, then about, the world's axes.
# An OUTSIDE row acts between a link and something else in the world, with a wrench that is given.
LINE, JOINTS, OUTSIDE = 6, 7, 8


class Rows(NamedTuple):
    """Equalities come first, then rows whose force is bounded, the OUTSIDE ones last."""

    used: Array  # (1,): how many there are in this step
    kind: Array
    start: Array  # the sides of row r are start[r] to start[r + 1]
    link: Array  # per side; -1 for the root
    point: Array  # per side: its point at home, or for JOINTS its coordinate's factor
    first: Array  # the first column of each row of S
    active: Array  # per equality: whether it is independent of the other active ones
    wrench: Array  # per side, per unit force of its row
    jacobian: Array  # per side, by depth
    Y: Array  # the jacobian through the mass matrix's factor
    S: Array
    inverse: Array  # per equality: one over its pivot
    alone: Array  # per row: its diagonal of S, before any other row acts
    force: Array


@kernel
def measure(rows: Rows, q: Array, frames: Array, values: Array) -> None:
    """Each row's gap, length or coordinate."""
    for r in range(rows.used[0]):
        kind, side = rows.kind[r], rows.start[r]
        if kind == JOINTS:
            values[r] = 0.0
            for term in range(side, rows.start[r + 1]):
                values[r] += rows.point[term, 0] * q[rows.link[term]]
        elif kind == 3:
            spin, a, b = ZERO, rows.link[side], rows.link[side + 1]
            for start in range(0, 9, 3):
                spin = add(spin, cross(get(frames, a, start), get(frames, b, start)))
            values[r], values[r + 1], values[r + 2] = times(0.5, spin)
        elif kind in (0, LINE):
            far = carry(frames, rows.link[side + 1], get(rows.point, side + 1, 0))
            gap = sub(far, carry(frames, rows.link[side], get(rows.point, side, 0)))
            if kind == LINE:
                values[r] = norm(gap)
            else:
                values[r], values[r + 1], values[r + 2] = gap


@kernel
def travel_along(tree: Tree, rows: Rows, r: int) -> float:
    """An OUTSIDE row's change from now to the trial position.

    Its link's turn counts to first order about the centre of mass, since a wheel's contact does not rise.
    """
    side, spin = rows.start[r], ZERO
    link, force = rows.link[side], get(rows.wrench, side, 0)
    if link < 0:
        return 0.0
    for start in range(0, 9, 3):
        spin = plus(spin, 0.5, cross(get(tree.frames, link, start), get(tree.ahead, link, start)))
    com, square = carry(tree.frames, link, get(tree.home, link, COM)), dot(spin, spin)
    turning = dot(sub(get(rows.wrench, side, 3), cross(com, force)), spin) * (
        1 + square / 6 + 0.075 * square**2
    )
    return dot(force, sub(carry(tree.ahead, link, get(tree.home, link, COM)), com)) + turning


@kernel
def linearize(tree: Tree, rows: Rows) -> None:
    for r in range(rows.used[0]):
        kind, first = rows.kind[r], rows.start[r]
        for side in range(first, rows.start[r + 1]):
            link = rows.link[side]
            if kind == JOINTS:
                rows.jacobian[side, tree.depth[link]] = rows.point[side, 0]
                continue
            if kind != OUTSIDE:
                point, sign = carry(tree.frames, link, get(rows.point, side, 0)), 2.0 * (side - first) - 1.0
                force = times(sign, unit(kind))
                if kind == LINE:
                    other = 2 * first + 1 - side
                    line = sub(point, carry(tree.frames, rows.link[other], get(rows.point, other, 0)))
                    force = times(1 / norm(line), line)
                put(rows.wrench, side, 0, force)
                put(rows.wrench, side, 3, add(cross(point, force), times(sign, unit(kind - 3))))
            force, moment = get(rows.wrench, side, 0), get(rows.wrench, side, 3)
            for d in range(tree.depth[link] + 1):
                rows.jacobian[side, d] = work(tree.screws, tree.chain[link, d], force, moment)


@summing_kernel
def couple(tree: Tree, rows: Rows, L: Array) -> None:
    """The lower triangle of S = G H^-1 G^T. A closure's six rows share their links, and go together."""
    Y, S, start, link = rows.Y, rows.S, rows.start, rows.link
    for r in range(rows.used[0]):
        for side in range(start[r], start[r + 1] if not 0 < rows.kind[r] < LINE else 0):
            sides = range(side, side + (12 if rows.kind[r] == 0 else 1), 2)
            solve_along_chain(tree, L, link[side], rows.jacobian, Y, sides)
    for r in range(rows.used[0]):
        c = rows.first[r]
        while c <= r:
            is_closure, along, about = rows.kind[c] == 0, ZERO, ZERO
            for a in range(start[r], start[r + 1]):
                for b in range(start[c], start[c + 1]):
                    shared = tree.shared[link[a], link[b]]
                    for d in range(shared if is_closure else 0):
                        y = Y[a, d]
                        along = along[0] + y * Y[b, d], along[1] + y * Y[b + 2, d], along[2] + y * Y[b + 4, d]
                        about = (
                            about[0] + y * Y[b + 6, d],
                            about[1] + y * Y[b + 8, d],
                            about[2] + y * Y[b + 10, d],
                        )
                    for d in range(0 if is_closure else shared):
                        along = along[0] + Y[a, d] * Y[b, d], 0.0, 0.0
            S[r, c] = along[0]
            if is_closure:
                put(S, r, c, along)
                put(S, r, c + 3, about)
            c += 6 if is_closure else 1
        rows.alone[r] = S[r, r]


@kernel
def gather(tree: Tree, rows: Rows, sides: Array, x: Array, r: int) -> float:
    """Row r of `sides` times a vector over the joints."""
    total = 0.0
    for side in range(rows.start[r], rows.start[r + 1]):
        link = rows.link[side]
        for d in range(tree.depth[link] + 1):
            total += sides[side, d] * x[tree.chain[link, d]]
    return total


@kernel
def scatter(tree: Tree, rows: Rows, x: Array) -> None:
    """x += Y^T force."""
    for r in range(rows.used[0]):
        for side in range(rows.start[r], rows.start[r + 1]):
            link, force = rows.link[side], rows.force[r]
            for d in range(tree.depth[link] + 1):
                x[np.uint64(tree.chain[link, d])] += rows.Y[side, d] * force


@kernel
def add_forces(rows: Rows, torques: Array, wrenches: Array) -> None:
    """The rows' forces, as torques in joints and wrenches on links."""
    for r in range(rows.used[0]):
        size = rows.force[r]
        for side in range(rows.start[r], rows.start[r + 1]):
            if rows.kind[r] == JOINTS:
                torques[rows.link[side]] += rows.point[side, 0] * size
            else:
                force, moment = get(rows.wrench, side, 0), get(rows.wrench, side, 3)
                add_wrench(wrenches, rows.link[side], times(size, force), times(size, moment))
